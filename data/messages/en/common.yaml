joined: "{first} {second}"
seconds: "{seconds} s"
minutes: "{minutes} min"
hours: "{hours} h"
hours_minutes: "{hours} h {minutes} min"
day: "{weekday} {day} {month} {year}"
weekday_0: Mon
weekday_1: Tue
weekday_2: Wed
weekday_3: Thu
weekday_4: Fri
weekday_5: Sat
weekday_6: Sun
month_1: Jan
month_2: Feb
month_3: Mar
month_4: Apr
month_5: May
month_6: Jun
month_7: Jul
month_8: Aug
month_9: Sep
month_10: Oct
month_11: Nov
month_12: Dec
