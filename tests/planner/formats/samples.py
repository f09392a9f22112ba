"""A small sample of each kind of file that people hand to Railbee."""

TOURS = """\
tour,station,stay,after,before,date,depart
Zoë,KL Sentral,,,,2027-03-23,09:00
Zoë,KLCC,1.5h,10:00,16:00,2027-03-23,09:00
Zoë,Imbi,45,,,2027-03-23,09:00
Wei,Bangsar,,,,2027-03-23,13:30
Wei,Masjid Jamek,20,14:15,,2027-03-23,13:30
"""
MATRIX = "name,Café,B,C\nCafé,0,1.5,9\nB,9,0,2.5\nC,3,9,0\n"
OBSERVED = """\
date,route_id,trip_id,stop_id,scheduled,actual
2026-06-13,Red,T1,Café,13:00:00,13:01:30
2026-06-13,Red,T1,B,13:10:00,13:09:45
"""
TSPLIB = """\
TYPE: TSP
DIMENSION: 3
EDGE_WEIGHT_TYPE: EUC_2D
NODE_COORD_SECTION
1 0 0
2 3 0
3 3 4
EOF
"""
TSPTW = "3\n0 1 2\n1 0 1.5\n2 1.5 0\n0 100\n5 10\n0 50\n"
