"""The kinds of span, and the classes of word that code reads. Only patterns read the other classes."""

from enum import StrEnum, auto


class Kind(StrEnum):
    """In lower case these are also keys of data/language/*/words.yaml, and tags in the patterns."""

    # Spans
    WORD = auto()
    UNKNOWN = auto()
    PLACE = auto()
    LINE = auto()
    CLOCK = auto()
    PERIOD = auto()
    LENGTH = auto()
    DATE = auto()
    DAY_COUNT = auto()  # "3 days"
    DAY_NUMBER = auto()  # "Day 2"
    NUMBER = auto()
    BREAK = auto()  # a comma, a new line, an arrow
    MARK = auto()  # a dash, a bracket or an emoji: it parts two names, but not a name from its stay

    # Words that the grammar looks at
    AND = auto()
    OR = auto()
    FROM = auto()
    TO = auto()
    UNTIL = auto()
    IN = auto()
    MORE = auto()
    LATER = auto()
    AFTER_THAT = auto()
    VISIT = auto()
    MODE = auto()  # "LRT", "station"
    ARTICLE = auto()
    SMALL = auto()
    EVERYDAY = auto()
    VENUE = auto()  # "museum"
    REGION = auto()  # "KL"
    DAY_PART = auto()

    # Parts of numbers, lengths, clock times and dates, which mean nothing alone
    NUMERAL = auto()
    TIMES_TEN = auto()
    PLUS_TEN = auto()
    ONE = auto()  # "an" hour
    OF = auto()
    FRACTION = auto()
    COUNTER = auto()
    UNIT = auto()
    LABEL = auto()  # before a figure that is no time: "RM", "level"
    MEASURE = auto()  # after one: "ringgit"
    HOUR_IS = auto()  # "pukul" 9
    OCLOCK = auto()
    MERIDIEM = auto()
    PAST = auto()  # the minutes come first: "ten past nine"
    HOUR_PAST = auto()  # the hour comes first: "9 lewat 15"
    HALF_HOUR = auto()  # "half ten" is half an hour after it, and "setengah 10" half an hour before
    BETWEEN = auto()
    DAY = auto()
    DAYS = auto()
    NTH_DAY = auto()  # "first day"
    DAY_LABEL = auto()  # "day" 2
    WEEKDAY = auto()
    WEEKEND = auto()
    WEEK = auto()
    NEXT = auto()
    MONTH = auto()
    FEAST = auto()
    YEAR_MARK = auto()
    MONTH_MARK = auto()
    DAY_MARK = auto()
    SOME_DAY = auto()  # "next month"


PARTS: frozenset[str] = frozenset(list(Kind)[list(Kind).index(Kind.NUMERAL) :])
QUANTITIES = frozenset({Kind.CLOCK, Kind.PERIOD, Kind.LENGTH, Kind.DATE})
