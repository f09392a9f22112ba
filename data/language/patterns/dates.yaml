# Whether a date is the day of the tour. An "aside" is that only if no other date is.
about: date
alike: |
  day heading aside days last_day
  mention refused

day: |
  2 _
  5 _ if clause:starting|rather|change !clause:earlier_on|flight|not

heading: |
  5.5 joint _&!vague ~ place if outside:date message:day_count
  5.5 sentence_end|comma _ ~ colon if elsewhere:date

aside: |
  3 _ if clause:thing !clause:place|cue|want|tour|route|clock|period|change
  3 _ if clause:flight|appointment|lands|other !clause:place|want

days: |
  6 _&counted if elsewhere:date
  6 place|visit|tour _&counted if message:lodging|dwelling

last_day: |
  6.5 date to|until _&!vague if !clause:change

mention: |
  6 _&vague if clause:=mention
  6 _ if clause:=mention clause:earlier_on|hearsay !clause:wanted|want
  7 rank.last|after&"lepas" _  # last Friday
  7 _&by_weekday ~ after&"lepas"
  6 earlier_on&!small .. _ if !clause:want|starting|heading|day
  6 _ if clause:flight !clause:clock|place|lands !message:=flight
  6 until _ if !clause:clock
  6 closed _
  6 _ closed
  7 _&feast ~ thing|generic|place
  7 before|after|fetch _&feast|vague
  7 "for" _&vague
  7 "for" _&feast if elsewhere:date
  7 fetch .. "for" _&feast
  7 appointment|fetch ~ _&by_weekday
  7 thing&unknown ~ _&by_weekday&capital at place
  4 _ if message:previous clause:thing|person !clause:place|cue|change|clock|want|instead
  4 _&vague if clause:thing|self !clause:place|want|cue

refused: |
  8 scorn|not but|except _
  8 except _
  8 @not|instead_of _
  8 _ not|scorn|"busy" $
