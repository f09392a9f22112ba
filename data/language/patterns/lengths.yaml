# What a length of time, or a number of days, is for.
about: length day_count day_number
alike: |
  stay each rest total layover leave_in later earlier behind ahead max_walk break days pin
  mention refused

stay: |
  2 _&length
  4 _&length thing* at|for @place&wanted
  4 _&length for? visit at? @place&wanted
  5.5 place&stopping|planned for|visit|in|limit* _&length if !clause:each|the_rest|later|earlier|late|early|in_all|layover|walk|after_that
  4.2 =stay&!overrides @place&stopping for|visit? _&length
  6.5 @place&stopping for|visit|limit* _&length ~ walk

each: |
  6 _&length for|at|visit|thing* each
  6 each for|at|visit|thing|limit* _&length
  3 _&length if clause:each !clause:place

rest: |
  6.2 _&length each? for|at|visit* the_rest
  6.2 the_rest each? for|at|visit* _&length

total: |
  5 in_all figure and _&length
  5.6 and|comma place&stopping "in"|"within"|"into" _&length if !clause:each
  5 in_all _&length if !clause:each|stopping|appointment|walk
  5 in_all _&length to|for|from if !clause:each
  5 _&length in_all if !clause:each|stopping
  5 _&length tour if !clause:each
  6 back|end|dwelling in|in_all _&length
  5 "it"|tour in _&length

layover: |
  7 _&length layover
  7 layover for|at|place|of* _&length

leave_in: |
  6 in _&length if !clause:stopping|back|end|appointment|tour|"it"
  6.2 leave|start|heading in _&length
  6 _&length after_that starts|leave
  6 leave|start _&length more
  6.3 _&length later&!one_token if clause:"from"

later: |
  6.1 _&length if clause:later !clause:stopping
  6.4 leave|start|starts _&length late
  6.4 late _&length starts
  6 change|late tour|it|start? by _&length if !clause:place|line|earlier|self message:previous

earlier: |
  6.1 _&length if clause:earlier !clause:stopping
  6.4 leave|start _&length early

behind: |
  6.2 _&length if clause:late !clause:supposed|surely_earlier|flight|vehicle

ahead: |
  6.2 _&length early if !clause:supposed|arrive|flight
  6.2 early _&length if !clause:supposed|arrive|flight

max_walk: |
  7 short_walk|walk|slow_walk joint* limit _&length
  7 limit _&length of? walk if !clause:dwelling
  7 walk .. limit _&length
  7 limit walk _&length
  7 _&length of? walk limit
  7 walk _&length limit

break: |
  5 _&length occasion pause? if !clause:place
  5 occasion pause? for? _&length if !clause:place

mention: |
  6.5 _&length to walk|waiting
  6.5 waiting limit|more|for* _&length
  7 _&whole_day ~ thing|generic|place
  7 dwelling|lodging .. _&length thing* from|to|waiting
  6.6 _&length if clause:surely_earlier|usually
  6 _&length if clause:waiting|earlier_on !clause:stopping|each|late|layover|more|want
  6 _&length ~ walk|waiting if !clause:limit|layover
  6 _&length if clause:supposed
  6 _&length early|before if clause:arrive|flight
  7 _&day_count if clause:earlier_on|surely_earlier
  6 _&day_count if elsewhere:day !message:day_number !clause:from|start|tour|date
  6 _&day_count if !clause:tour|from|start|date|route|change|colon|in clause:self|here|region|thing !message:day_number

refused: |
  8 not|instead_of _&length joint

days: |
  3 _&day_count
  7 _&day_count from|start date

pin: |
  3 _&day_number
  4 @place&wanted to|for|at? _&day_number gap if !clause:colon !after:place
