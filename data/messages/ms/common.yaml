joined: "{first} {second}"
seconds: "{seconds} saat"
minutes: "{minutes} min"
hours: "{hours} jam"
hours_minutes: "{hours} jam {minutes} min"
day: "{weekday} {day} {month} {year}"
weekday_0: Isnin
weekday_1: Selasa
weekday_2: Rabu
weekday_3: Khamis
weekday_4: Jumaat
weekday_5: Sabtu
weekday_6: Ahad
month_1: Jan
month_2: Feb
month_3: Mac
month_4: Apr
month_5: Mei
month_6: Jun
month_7: Jul
month_8: Ogos
month_9: Sep
month_10: Okt
month_11: Nov
month_12: Dis
