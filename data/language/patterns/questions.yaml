# The words that make a clause a question. "inquiring" is any other question, which Railbee cannot answer.
about: >-
  fare_kind "pass" polite latest mode line train_time rank how_long route fare pass hours opens closes closed can_enter why topic wh aux asks question_mark
  back home

next_train: |
  4.5 aux _&mode|line "run"|"running"|"operate"|"operating" if !clause:trouble message:place|clock
  4.5 ^ _&"trains" from|to|at place if !clause:trouble
  4.5 wh&!"which"&!"what"&!"how"&!route ~ _&mode|line if !clause:fare
  4.5 _&mode|line ~ wh&!one_token if !clause:fare
  4.5 _&mode|line if clause:waiting clause:wh|how_long
  4.5 _&how_long if clause:waiting clause:mode|line
  5 _&wh .. miss .. from|at place if !clause:route|"which"|"what"|latest
  4.5 _&wh .. mode|line .. place if clause:"when"|"whens"|"bila"
  4.5 ^ ~ filler&!self&!it&!mine* ~ _&aux mode|line from|to|at place if clause:question_mark !clause:trouble|"direct"
  6 _&train_time.next
  5 _&how_long if message:previous clause:place|from|to !clause:visit|for|each
  5 _&route heading|arrive? place if message:previous !message:from|start|here|lodging|starts|add message:question_mark|wh|"how"
  4 _&wh .. mode|line leave|arrive|thing at|from if !message:add|change

first_train: |
  6.1 wh .. _&mode|line .. start|opens if !clause:route|latest|"which"
  5 _&aux .. from place before clock|number if sentence:question_mark !clause:heading
  6 _&train_time.first
  6 _&rank.first place? mode|line if sentence:wh|question_mark|asks !clause:visit|go

last_train: |
  5 later _&mode|line if sentence:question_mark
  6.2 _&train_time.next after "midnight"
  6.1 wh .. _&mode|line .. end|closes|"stop"|"stops"|until if !clause:how_long|route|"which"
  6.1 until wh .. _&mode|line
  6.1 _&mode|line .. until|end wh
  6 _&latest if !message:clock|period
  6 still .. _&mode|line if sentence:question_mark !clause:trouble
  6 _&train_time.last
  6 _&rank.last place? mode|line if sentence:wh|question_mark|asks !clause:visit|go
  6.5 mode|line _&closes|closed|opens if sentence:wh !clause:place

homeward: |
  7 polite|aux .. _&back from if sentence:question_mark|asks !clause:by|before
  7 still .. _&back|home if sentence:question_mark|asks|wh|polite !clause:by|before|before_that|until|train_time
  7 _&back|home .. still if sentence:question_mark|asks !clause:by|before|before_that|until|train_time
  7 polite|aux .. _&back|home .. after if sentence:question_mark|asks !clause:by|before

fare: |
  5 ^ _&fare "for"|from|to
  5 _&fare_kind if sentence:question_mark clause:wish|"discount"|"pay"
  5 _&fare if sentence:wh|question_mark|asks|aux !clause:topic.entry|figure
  5 _&fare&!one_token if !clause:topic.entry
  5 ^ thing? _&fare thing|mode? joint|from|to|for|place|fare_kind if !clause:figure|topic.entry

pass: |
  6 _&"pass" if clause:wish|fare|fetch|topic.advice
  6 _&pass if sentence:wh|question_mark|asks|aux|wish

hours: |
  5 "when" polite|aux* _&can_enter if clause:place !clause:route|latest
  6 _&hours if !clause:period|clock
  6 _&hours if clause:day_part|vague
  6 _&hours if sentence:question_mark|wh|asks
  6 _&opens|closes|closed if clause:wh !clause:what_if|why
  6 ^ ~ filler&!self&!it&!mine* ~ aux&!"got"&!"must" .. _&opens|closes|closed if !clause:what_if|line
  6 _&opens|closes if clause:question_mark|asks !clause:what_if|line
  6 _&opens date? not if clause:place !clause:clock
  5 wh&!one_token polite|thing|other|mark|unknown* _&can_enter if clause:place !clause:route|latest|"how"
  5 polite _&can_enter can_enter? asks

explain: |
  6 _&polite&why if message:previous
  6 _&why if !clause:polite message:previous
  6 _&why if !clause:polite !message:from|start|starts|to

topic: |
  7 _&topic&!topic.children if clause:wh|question_mark|asks !clause:what_if|pass|route|why|latest
  7 ^ ~ filler&!self&!it&!mine* ~ aux|polite .. _&topic&!topic.advice&!topic.children if !clause:what_if|pass|route|add|drop sentence:question_mark|aux
  7 _&topic.lockers
  7 _&topic.entry if clause:fare !clause:figure
  7 fare .. _&topic.children
  7 what_if .. _&topic.weather if !message:place|line
  7 ^ _&topic.exits|topic.weather for|at|date|joint if !elsewhere:from|start|comma

statement: |
  8 before|miss|by|not|after|"with" _&train_time if !clause:wh|question_mark|asks
  8 _&topic.advice if clause:route|any_order|tour
  8 wh|aux .. _&topic.advice .. from|start
  8 _&wh if clause:what_if|latest|act.what_next|act.help

inquiring: |
  2 ^ ~ filler&!self&!it&!mine* ~ _&aux&!one_token if !clause:polite|what_if
  2 _&question_mark if message:previous clause:aux|wh|"you" !clause:polite|edit|also|what_if|route|starting|ending
  2 ^ ~ filler&!self&!it&!mine* ~ _&"will"|"would"|"do"|"did"|"should" ~ "i"|"we" if !clause:polite
  2 ^ ~ filler&!self&!it&!mine* ~ _&"is"|"are"|"does" if !clause:polite|what_if|fine
  2 _&polite .. "in" length .. question_mark if !clause:leave|start|edit
  2 _&polite .. "enough"|"time" .. question_mark if !clause:edit|more|less|leave|start
  2 ^ ~ filler&!self&!it&!mine* ~ _&wh&!polite if !clause:route
  2 ^ ~ _&wh&!polite if !clause:polite
  2 _&wh .. question_mark if !clause:polite
  2 ^ ~ filler&!self&!it&!mine* ~ _&aux .. question_mark if !clause:polite|what_if
  2 ^ ~ filler&!self&!it&!mine* ~ _&aux place|self|it|there if !clause:polite|what_if|"do"|"got"|"must"|"will"|"would"|"was"|"were"
  2 _&asks if !clause:polite|what_if|edit
  2 _&wh&unspaced if !clause:polite|what_if
