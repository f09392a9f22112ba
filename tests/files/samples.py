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
OBSERVED = TSPLIB = TSPTW = ""
