# Words about the whole tour. "unused" is a wish that a request cannot hold, of which the rider is told.
about: >-
  other_day in_order any_order one_way round_trip back end now any_time step_free taxi slow_walk short_walk latest later earlier
  occasion wish stray ordering refusing add trouble by until
alike: >-
  planned_meal way_back other_day keep_order any_order one_way round_trip now any_time step_free steps_ok taxi_ok taxi_never slow_walk short_walk latest
  somewhat_later somewhat_earlier occasion meal_break unused sequence incomplete

keep_order: |
  3 _&in_order

any_order: |
  3 _&any_order
  4 not .. _&in_order if !clause:place
  4 _&in_order not $

one_way: |
  3 _&one_way if !clause:occasion|thing
  3 _&one_way&!one_token
  4 end _&one_way
  5 not heading? _&back if !clause:clock

round_trip: |
  3 _&round_trip
  3 _&back $ if !clause:clock|earlier_on|thing|other
  3 _&back heading? there|round_trip|start|dwelling if !clause:clock|flight
  3 _&back if clause:=return message:=to|=go !clause:place
  4 not _&end at? place

now: |
  3 _&now if !clause:thing|add|drop|act|=here
  3 _&now if clause:leave|start|starts

any_time: |
  3 _&any_time if !clause:occasion

step_free: |
  3 _&step_free

steps_ok: |
  4 not|avoid|drop want|thing? _&step_free

taxi_ok: |
  3 _&taxi if clause:fine|allow|optional !clause:fetch|occasion
  3 ^ _&taxi&!"grab" $
  3 miss|by _&taxi if !clause:hearsay|earlier_on|usually

taxi_never: |
  4 not|avoid|drop want|miss|by* _&taxi gap|or|small
  4 _&taxi not $

slow_walk: |
  3 _&slow_walk

short_walk: |
  3 _&short_walk

other_day: |
  3 _&other_day if message:previous !message:date

way_back: |
  4 _&back|round_trip at|leave|after* clock if message:previous !clause:by|before|place

planned_meal: |
  3.6 _&occasion if message:previous clause:clock|length !clause:place|pause

latest: |
  3 _&latest

somewhat_later: |
  3 _&later if message:previous !clause:place|thing|length|person
  3 _&later if message:previous clause:leave|start|starts|change !clause:place|length

somewhat_earlier: |
  3 _&earlier if message:previous !clause:place|thing|length
  3 _&earlier if message:previous clause:leave|start|starts|change !clause:place|length

occasion: |
  4 _&occasion thing|length|for|visit* at|heading|from|mark @place&stopping
  4 _&occasion ~ @place&stopping
  3.5 @place&stopping !place&!joint&!before&!after&!until&!by* _&occasion
  3 @place&stopping comma .. _&occasion there

meal_break: |
  3.2 _&occasion if clause:pause|=break !clause:place|before|after
  4.5 _&occasion ~ pause if !clause:at

unused: |
  2 _&wish|stray
  5 _&before|after|by|until @appointment if !clause:clock|length
  1.5 _&not|drop|avoid @thing|generic if before:wanted after:wanted !clause:place|line|clock|date|length

sequence: |
  2 _&rank if clause:stopping !clause:clock|period|length|thing
  2 place _&ordering place
  2 _&before|after place&stopping if clause:stopping !clause:clock|period|length

incomplete: |
  3 ^ _&avoid|drop|add ~ article? ~ end|rank|visit? ~ edge|comma|full_stop if !message:=drop|=add|=avoid|=mention|act
  3 ^ _&drop rank? end|visit $
