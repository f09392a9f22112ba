import numpy as np
import openpyxl
import pytest

from planner.model.errors import InputError
from planner.solvers.tsp.instances.reading import read_instance

SYMMETRIC = [[0, 1, 2, 3], [1, 0, 4, 5], [2, 4, 0, 6], [3, 5, 6, 0]]
ONE_WAY = [[0, 1.5, np.inf], [3, 0, 4], [5, 6, 0]]


@pytest.fixture
def read(tmp_path):
    def from_text(text, encoding="utf-8"):
        (tmp_path / "instance").write_text(text, encoding)
        return read_instance(tmp_path / "instance")

    return from_text


def explicit(form, numbers, kind="TSP"):
    header = f"TYPE: {kind}\nDIMENSION : 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: {form} \n"
    return f"{header}EDGE_WEIGHT_SECTION\n{numbers}\nEOF\n"


def placed(kind, *rows):
    return f"NAME: x\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: {kind}\nNODE_COORD_SECTION\n" + "\n".join(rows)


@pytest.mark.parametrize(
    ("form", "numbers"),
    [
        ("FULL_MATRIX", "9999 1 2 3 1 9999 4\n5 2 4 9999 6 3 5 6 9999"),
        ("UPPER_ROW", "1 2 3\n4 5\n6"),
        ("LOWER_ROW", "1 2 4 3 5 6"),
        ("UPPER_DIAG_ROW", "0 1 2 3 0 4 5 0 6 0"),
        ("LOWER_DIAG_ROW", "0 1 0 2 4 0 3 5 6 0\nDISPLAY_DATA_SECTION\n1 0 0"),
        ("UPPER_COL", "1 2 4 3 5 6"),
        ("LOWER_COL", "1 2 3 4 5 6"),
        ("UPPER_DIAG_COL", "0 1 0 2 4 0 3 5 6 0"),
        ("LOWER_DIAG_COL", "0 1 2 3 0 4 5 0 6 0"),
    ],
)
def test_every_tsplib_matrix_format(read, form, numbers):
    assert read(explicit(form, numbers)).costs.tolist() == SYMMETRIC


@pytest.mark.parametrize(
    ("kind", "place", "distance"),
    [
        ("EUC_2D", "1.5 2", 3),  # 2.5 rounds up
        ("CEIL_2D", "1 1", 2),
        ("MAN_2D", "-3 4.2", 7),
        ("MAX_2D", "-3 4.2", 4),
        ("EUC_3D", "2 3 6e0", 7),
        ("MAN_3D", "2 3 6", 11),
        ("MAX_3D", "2 3 6", 6),
        ("ATT", "30 40", 16),  # √250 = 15.8
        ("GEO", "0 -1.30", 167),  # a degree and a half of the equator is 166.99 km
    ],
)
def test_every_tsplib_distance(read, kind, place, distance):
    text = placed(kind, f"2 {place}", "1" + " 0" * len(place.split()))
    assert read(text, "utf-16").costs.tolist() == [[0, distance], [distance, 0]]


def test_the_time_window_format(read):
    instance = read("# a comment\n3\n0 1 2\n3 10 4.5\n5 6 10\n0 100\n20 30 \n0 50\n")
    assert instance.windows.tolist() == [[0, 100], [20, 30], [0, 50]]
    assert instance.cost((1, 2)) == 20 + 4.5 + 5


@pytest.mark.parametrize(
    ("text", "names"),
    [
        (",a,b,c\na,0,1.5,\nb,3,0,4\nc,5,6,0\n", "abc"),
        ("Minutes\n\nfrom;c;a;b\na;-;0;1,5\nb;4;3;0\nc;0;5;6\n", "abc"),
        ("a,b,c\n,1.5,inf\n3,,4\n5,6,\n", "abc"),
        ("a,0,1.5,\nb,3,0,4\nc,5,6,0\n", "abc"),
        (",1,2,3\n1,0,1.5,\n2,3,0,4\n3,5,6,0\n", "123"),
        ("0,1,2\n0,1.5,\n3,0,4\n5,6,0\n", "012"),
        ("0,1.5,,\n3,0,4,\n5,6,0,\n", ""),
        (",1.5,\n3,,4\n5,6,\n", ""),
        ("0 1.5 -\n3  0 4\n5 6 0\n", ""),
        ("0\t1.5\tNA\n3\t0\t4\n5\t6\t0", ""),
    ],
)
def test_a_matrix_as_people_save_it(read, text, names):
    instance = read(text)
    assert (instance.costs.tolist(), instance.names) == (ONE_WAY, tuple(names))


def test_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    for row in ([None, "a", "b", "c"], ["a", 0, 1.5, None], ["b", 3, 0, 4], ["c", 5, 6, 0]):
        book.active.append(row)
    book.save(tmp_path / "matrix.xlsx")
    assert read_instance(tmp_path / "matrix.xlsx").costs.tolist() == ONE_WAY


@pytest.mark.parametrize("text", ["0,1,2,3\n,0,4,5\n,,0,6\n,,,0\n", "0\n1,0\n2,4,0\n3,5,6,0\n"])
def test_half_a_matrix_is_mirrored_and_says_so(read, text):
    instance = read(text)
    assert instance.costs.tolist() == SYMMETRIC and "one half" in instance.notes[0]


def test_a_half_of_zeros_is_kept_and_pointed_out(read):
    instance = read("0,1,2\n0,0,3\n0,0,0\n")
    assert instance.costs[2].tolist() == [0, 0, 0] and "read as free" in instance.notes[0]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "no matrix"),
        (explicit("UPPER_ROW", "1 2 3 4 5"), "5 numbers, where DIMENSION calls for 6"),
        (explicit("UPPER_ROW", "1 2 3\n4 five 6"), 'line 7: "five" is not a number'),
        (explicit("UPPER_ROW", "1 2 3 4 nan 6"), '"nan" is not a number'),
        (explicit("UPPER_ROW", "1 2 3 4 -5 6"), "from node 1 to node 3, counting from 0, is negative"),
        (explicit("UPPER_ROW", "1 2 3 4 1e300 6"), "too large"),
        (explicit("SPIRAL", "1"), '"SPIRAL" is unknown'),
        (explicit("UPPER_ROW", "1 2 3 4 5 6", "CVRP"), '"CVRP" cannot be solved'),
        (explicit("UPPER_ROW", "1 2 3 4 5 6\nFIXED_EDGES_SECTION\n1 2\n-1"), "FIXED_EDGES_SECTION is not"),
        (placed("XRAY1", "1 0 0", "2 1 1"), '"XRAY1" is not supported'),
        (placed("EUC_2D", "1 0 0", "1 1 1"), "each once"),
        (placed("EUC_2D").replace("2\n", "999999999\n", 1), "1 to 6000 nodes"),
        ("DIMENSION: 3\n", "EDGE_WEIGHT_TYPE is missing"),
        ("2\n0 1\n1 0\n0 10\n", "but 6 numbers follow"),
        ("2\n0 1\n1 0\n0 10\n9 8\n", "window of node 1"),
        ("0,1,2\n1,0,3\n", "not square"),
        ("0,1,2\n1,0\n2,3,0\n", "row 2 has 2 costs"),
        (",a,b,c\na,0,1,2\nb,1,0,3\n", "not square"),
        (",a,b\na,0,1\nz,1,0\n", '"z" has no column'),
        ("0,1,2\n1,0,3\n2,soon,0\n", 'row 3: "soon" is not a number'),
        (",1,2\n1,,7\n2,7,\n", "node numbers or costs"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(read, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)
