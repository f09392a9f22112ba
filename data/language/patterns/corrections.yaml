# What the rider takes back. A withdrawn span goes, with all up to the linked one, which takes its place.
about: place clock period length date number

withdrawn: |
  5 _&date joint not joint @date
  5 _&clock joint not joint @clock
  5 _&clock joint "no"|"nope"|"eh" joint? @clock
  5 _&place joint|not|rather* firm joint|rather|change|at* @place ~ filler&!rather* ~ gap|quantity|starts if !after:also
  5 from|start at? _&place joint|not|rather* firm|rather joint|rather|change* from|start at? @place
  5 go|to|add|visit _&place joint|not|rather* firm joint|rather|change* go|to|add|visit @place
  5 from|start|end|to at? _&place joint|not* rather joint|rather|change* @place joint if !clause:also
  5 _&clock|period joint|not|rather* rather joint|rather|change|at|to* @clock|period|number
  5 _&length joint|not|rather* rather joint|rather|change|for|to* @length
  5 _&date joint|not|rather* rather joint|rather|change|to* @date
  5 change _&date to @date
  5 change _&clock to @clock

refused: |
  6 not ~ _

overrides: |
  2 now ~ _&clock
  2 so|act.content want|start|leave|at|for* _&!place
  2 rather|change|instead !place&!sentence_end* _
  2 rather|change ... _&!place
  2 rather|change ... starting|ending at|from|to? _
  2 _ .. instead
