# What a span is that could be several things. With no label it stays what it was: a bare number is asked about.
about: link digits everyday base doubtful common_part number mode bare names_line day_part or_length like_length colon comma new_line between and

place: |
  8 heading|from|visit|via ~ _&homonym&upper_case&capital&!"i"&!"a"
  4.2 and|comma|then "that" thing* _&generic sentence_end|comma if before:place
  5 dwelling aux? article? _&unknown&capital|title|mapped&capital
  5 _&names_dwelling
  4.2 comma article? _&generic ~ of if before:place
  5 starting|ending|listing|at _&title
  4 gap _&title gap if before:place
  5 lodging at ~ article? ~ _&everyday&!topic&!appointment&!venue&!other ~ gap|when if !clause:place|mine
  4.2 then|comma|and mine? _&generic ~ sentence_end|comma|then|thing&!at if before:place !clause:station|landmark
  8 cue ~ _&place&homonym&upper_case ~ gap|quantity|cue|place
  8 gap|place ~ _&place&homonym&upper_case ~ gap|quantity|to|place
  6 gap|quantity|place ~ _&or_everyday|or_venue|or_base|or_region ~ gap|quantity|place|cue|for|before|after
  6 mode ~ _&or_everyday|or_region|unknown&capital
  6 _&or_everyday|or_region|unknown&capital ~ mode
  6 starting|ending|listing|refusing|at ~ article? ~ _&or_everyday ~ gap|quantity|cue|place|small
  6 !gap ~ _&or_everyday&capital
  5 !place ~ _&or_venue|or_base
  6 gap ~ _&or_cue&own_name ~ gap
  6 place gap* ~ gap ~ _&or_cue|or_number ~ gap gap* place
  6 gap ~ _&or_number ~ gap
  5 cue ~ _&or_cue&!or_number ~ gap|quantity|place
  6 from|start|end|via|add|drop|avoid at? ~ _&or_region|region if !outside:lodging|start|dwelling|from|here
  6 place .. to|go|visit ~ _&or_region|region&upper_case|region&!one_token ~ gap|quantity if !after:place
  5 gap ~ _&region ~ gap if message:station|landmark
  # Unknown words, and names on the map
  7 _&mapped&!one_token&capital
  6 gap|cue|quantity|place article? _&mapped&!one_token&!homonym gap|quantity|cue|place
  5 from|start|leave|here|lodging|end|via|add|drop|avoid|arrive|done|instead_of at|to|from? _&unknown|generic
  5 go|to _&unknown&capital|generic|name_part|mapped
  4.5 go|to ~ _&unknown|generic gap|quantity|from|starts|via|for
  4.5 visit|at _&unknown&capital|unknown&name_part|mapped&!homonym
  4.5 visit|at ~ article? ~ _&unknown|generic gap|quantity|starts if !clause:station|landmark
  4.5 appointment|fetch|thing at ~ _&unknown gap|quantity if !clause:station|landmark
  4.5 cue ~ _&unknown&unspaced&!one_token
  4 gap ~ article? ~ _&unknown|generic gap|quantity|to|starts|for if before:place after:place !clause:self|want|other
  4 quantity ~ _&unknown ~ quantity|place if before:place !message:comma
  4 gap|quantity ~ article? ~ _&unknown&capital|generic|mapped|unknown&name_part gap|quantity|to|starts|for
  4 place quantity? gap* ~ comma|and|arrow|new_line|then|mark ~ article? ~ _&unknown gap|quantity
  4 edge ~ _&unknown ~ edge
  4 edge ~ _&unknown ~ gap|to gap* place
  4 _&unknown|generic length|starts|trouble|closes|opens|hours|plus
  4 place ~ _&unknown ~ place
  3.5 _&unknown&name_part&capital
  3.5 _&unknown&capital&venue
  3.5 place and|comma _&unknown&capital
  3.5 _&unknown&capital and|comma place
  3.5 _&unknown&capital if clause:hours|opens|closes|closed|train_time|fare

ends_name: |
  7 place&!doubtful ~ _&unknown&capital if message:comma|new_line|and|to|then|from|arrow  # Ampang Hilir is not Ampang
  4.8 joint|cue ~ place&!doubtful ~ _&unknown&name_part|unknown&mapped ~ joint if message:comma|new_line|and|to|then|from|arrow
  7 station ~ _&generic&venue.other&capital
  7 place ~ _&common_part if message:comma|new_line|and|then|arrow  # Cheras Sentral

begins_name: |
  5.2 starting|ending at? article? ~ _&base&!home ~ everyday&!other&!resides&!topic&!waiting ~ gap|when|heading if !clause:place|mine
  5.2 starting|ending at? article? ~ _&everyday&!topic&!other ~ base ~ gap|when|heading if !clause:place|mine|"a"|"an"
  7.6 _&base ~ unknown if !clause:mine|"a"
  7.6 _&unknown ~ base if !clause:mine
  7.5 _&unknown&capital ~ place&!doubtful if message:comma|new_line|and|to|then|from|arrow before:place|cue
  7.2 _&generic&!unspaced ~ station  # Taman Cheras
  4.8 joint|cue ~ _&unknown&!unspaced&name_part ~ station ~ joint

describes: |
  6.5 station ~ _&generic  # Batu Caves temple

filler: |
  6.5 landmark ~ _&generic|region|or_region
  6.5 _&generic|region ~ landmark
  7.3 place ~ _&region|or_region&!capital
  2 _&region
  7 edge ~ _&day_part ~ gap  # Morning!
  7 _&day_part ~ thing|generic  # morning market
  7 start|end|mine|person ~ mine? ~ _&day_part
  7 earlier_on .. _&day_part if !clause:place
  3 _&between

word: |
  6 station|landmark ~ bracket ~ _&generic
  6 heading _&generic if before:venue
  5.2 leave|end|arrive|done ~ _&unknown&!capital&!name_part&!mapped&!unspaced ~ !quantity
  5.2 drop|back|end mine _&generic ~ thing
  5.6 sentence_end _&unknown&!name_part&!mapped|generic filler* colon
  5.5 earlier_on .. at _&generic
  1.2 _&unknown&!capital&!name_part&!unspaced if !clause:station|landmark|heading|visit|at|from
  5.5 person|act joint? _&unknown&!name_part&!venue&!names_dwelling joint* edge
  6.5 heading _&region if !clause:station|landmark
  6.5 _&landmark&or_venue ~ base
  5.5 earlier_on|done|end&"done" article? _&generic|mapped&!capital
  8.5 _&unknown ~ date at place&!doubtful
  1 _&homonym
  1.5 _&generic|title
  8.5 _&unknown|generic|mapped at|bracket place&!doubtful if !clause:dwelling  # Din Tai Fung at Pavilion
  8.5 _&unknown|generic ~ thing at place&!doubtful
  5.5 person|other|mine ~ _&unknown&!name_part
  5.5 appointment|fetch ~ _&unknown&!venue
  6 _&unknown&unspaced&one_token
  5.5 place&!doubtful .. visit|at|to ~ article? ~ _&generic|unknown&!capital&!name_part if !clause:from|start|starts|here|lodging  # KLCC to see the fountain
  5.5 _&unknown|generic ~ mark? ~ position
  7.4 _&unknown&capital if !message:station|landmark|cue|length|comma|hours|opens|closes|closed|trouble|train_time|fare|mapped|plus|question_mark|previous|first_message

passed_over: |
  2 _&number if !clause:station|landmark clause:self|other|each|thing
  5.5 not ~ _&number
  2 place comma _&everyday comma place
  8 place&!doubtful ~ _&link if !clause:from|to
  1 _&unknown|mapped
  3.5 !place ~ for|small|thing ~ _&number&digits&!attached gap
  1 _&bare

line: |
  7 refusing|allow|suspended miss? _&everyday&names_line gap|when|from|line
  7 _&everyday&names_line length? trouble|plus
  7 _&mode&names_line !station&!landmark&!sentence_end* avoid|not|drop|"off" miss? it
  7 _&bare if message:avoid|not|drop|late|suspended|closed|allow
  7 refusing|allow go|by|via|to|at|miss* _&mode&names_line ~ !place
  7 refusing _&mode&names_line ~ place ~ place
  7 =line|line gap gap* _&mode&names_line ~ !place
  7 gap _&mode&names_line not|drop|avoid|allow|scorn gap  # monorail tak nak
  6 !place ~ _&mode&names_line length|thing? trouble|closes|plus|allow
  6 trouble|closes _&mode&names_line ~ !place
  6 only _&mode&names_line ~ !place
  6 gap _&mode&names_line ~ only
  7 refusing _&place&names_line and|or line  # avoid the Ampang and Kajang lines
  7 !at&!mode ~ _&place&names_line late|suspended if !clause:self|here
  7 suspended ~ _&place&names_line

begins_line: |
  8 refusing|allow go|by|via|to|miss* _&begins_line  # avoid LRT Ampang
  8 _&begins_line ~ place length? late|suspended|hold|overrun

clock: |
  4.7 gap ~ _&or_clock ~ fine|asks gap if !message:clock
  4 article ~ _&or_clock ~ gap if message:leave|start|later|earlier !clause:place
  4 now ~ _&or_clock gap if before:clock|=clock
  2 _&day_part
  5 at|by|until|before|after|opens|closes|arrive|from|start|leave|back|end|change|rather|date|day_part|home|flight ~ article|mark|to* ~ _&or_clock
  5 start|leave|back|flight|appointment|rather small small? ~ _&or_clock gap|place
  5 _&or_clock ~ starts|start|leave|before_that|after_that
  4 _&like_clock
  4 clock|=clock gap|not|rather* rather|not|or gap|not|rather|change* _&or_clock gap
  4 article ~ _&or_clock ~ gap if clause:start|leave|back|date

half_of_day: |
  6 _&day_part date|at|leave|start|after|before|by|break* clock|or_clock
  6 clock|=clock date|at|leave|start|after|before|by* _&day_part

count: |
  5.5 other|figure bracket|comma number|and|comma* _&number if !clause:at|by
  5.2 self ~ _&number
  5.2 other small? ~ _&number gap
  6 _&number ~ thing|visit|via|mode|person|more|generic|unknown|"s"|of
  4.5 _&number ~ small|self
  4.2 _&number&!digits
  4.2 thing|unknown ~ _&number&attached  # anak2
  3 thing|article|self|small ~ _&number ~ !gap
  6 _&date&feast ~ thing

runs_count: |
  8 _&digits runs if message:simulate|act.rerun|"runs"|"run"
  8 simulate|act.rerun _&digits gap
  8 "runs" _&digits gap

to: |
  8 place ~ _&"2" ~ place if !message:"1"|"3"
  8 go|want ~ _&"2" ~ place|go|visit
  8 =from place _&and place

from: |
  7 _&between place and place edge
  7 _&between place and place joint !place* ~ edge if !message:visit|new_line !elsewhere:start|from

length: |
  5.6 in_hours gap|not|rather* rather gap|rather|change* _&number&small_number gap
  5.6 place for _&number&small_number gap if before:in_hours
  6.1 gap _&number&small_number at place if before:in_hours
  6 place for _&or_length  # KLCC for 1:30
  6 place for? _&like_length

break: |
  5.5 gap|place|quantity ~ _&number&digits&one_token&!like_clock mark? ~ place if message:"1" message:"2"  # 1 Bangsar 2 KLCC
  5 place|quantity|thing&!cue|end_bracket ~ _&colon !quantity&!filler&!break
  5 day_number|date ~ _&colon

mark: |
  6 cue|by|must|optional ~ colon ~ _&new_line  # a heading, with its place on the next line
  6 place ~ bracket !place&!end_bracket&!not&!each&!new_line* ~ _&comma ~ !place&!not&!each&!new_line* ~ end_bracket  # KLCC (lunch, 1h)
  6 late|hold _&comma by|for? length gap
