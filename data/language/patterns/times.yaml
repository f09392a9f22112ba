# What a clock time is said of. Which place it is about, and that place's part in the tour, decide the rest.
about: clock period
alike: |
  at leave return by until arrive not_before opens closes event flight
  mention refused

at: |
  1 _

leave: |
  6.5 @place until _ joint? then
  7.3 lands|picked_up at|from? place&=here at? _
  7.3 resides !then&!sentence_end* and end at? _
  7.3 place&=here end|done at? _
  6 here place until _
  7.3 self end|done resides? at? _ if !before:place|clock
  7.3 appointment|resides end|done at? _ if !before:place|clock !after:start|leave|starts !message:asking
  6 start|leave at|from|by|before|after|date|to|change|tour|thing|dwelling* _
  6 start|leave at|from? place&origin at|by|before|after|date|from* _
  6.5 leave @place&!origin at|by|before|date* _
  6.5 @place&stopping leave by|before _
  6.5 @place&stopping joint leave there? by|before _ if before:=leave|=at
  6.2 _ date|before_that|after_that* starts
  5 _ date? start|leave $|from|at&!clock|place
  5.5 _ date? from place&origin
  5.5 place&origin starts? at|date* _&!period
  5 lands at|date* _ if !elsewhere:clock|period
  6 lands at? place&origin at|date* _
  5 end|done resides|appointment at? _ if !elsewhere:start|leave|starts
  5 appointment|resides end at? _ if !elsewhere:start|leave|starts|clock !before:stopping
  3 "free" from|after|at? _

return: |
  8.1 _ !clock&!sentence_end* by|before|end ~ "then"
  6.5 picked_up at|from? place&=end at? _
  6 mine mode|vehicle thing|leave|back* at _ if before:=leave
  7 back|end heading|at|by|before|until|date|dwelling|change|arrive|limit* _ if !clause:booking|resides|flight
  7 back|end heading|at? place at|by|before|until|date* _
  7 dwelling by|before|until _
  7 joint dwelling at? _ if before:place
  7 arrive|heading dwelling at|by|before* _
  7 _ before_that must|want|arrive* back|end|ends|dwelling
  6.3 _ must|want* back|ends !clock&!by&!before
  6.3 by|before _ must|want* back|end|dwelling
  4.5 _ back|end $

by: |
  7.2 @place&stopping want? end by|before _
  5 ^ vehicle|mode leave? at _ $ if before:=to|=go
  7.3 mine mode|vehicle from place leave at? _ if !elsewhere:clock
  4 by|before date|at? _
  4 _ before_that|by $|heading|visit|arrive|place|must|want
  4.2 _ before_that must|want? heading|visit|arrive @place
  5.6 place&origin by|before _ if !clause:start|leave|starts

until: |
  4 until|to date? _ if !clause:change

arrive: |
  5.2 arrive there|at|by|before|date|must* _
  5.7 arrive at|to? @place&!origin at|by|before|date* _
  5.2 _ before_that? must|want? arrive at? @place&!origin
  5.2 _ before_that? must|want? arrive
  5.7 _ before_that must|want? to @place&!origin if !after:place !before:stopping

not_before: |
  4 after date? _
  3.5 from date? _&clock
  4 _ after_that
  4.2 _ after_that heading|visit @place
  5.8 arrive at? place? after _

opens: |
  6.6 opens at|from|after|date* _
  6.6 _ opens if !after:clock
  6.7 _ ~ opens

closes: |
  6.8 closes|closed at|by|date* _
  6.8 opens until _
  6.8 _ ~ closes

event: |
  3 _ if clause:appointment
  6.1 appointment ~ start|starts at? _
  6.1 appointment at place start at? _

flight: |
  7.5 flight !place&!joint&!lands&!arrive&!clock* _ if !clause:lands|arrive|earlier_on|layover
  7.5 flight from|at|to|leave* place !joint&!clock* _ if !clause:lands|arrive|earlier_on
  7.5 _ ~ small? ~ flight if !clause:lands|arrive|earlier_on
  7.5 _ date? from? place? flight if !clause:lands|arrive|earlier_on|start|leave|heading|starts

mention: |
  7.4 mine mode|vehicle from place leave at? _ if elsewhere:clock
  6.9 _&vague if clause:=drop|=done
  6.9 _ if clause:=mention !clause:wanted|starting|ending|flight|rather elsewhere:wanted
  8 _ if clause:surely_earlier|usually !clause:want|starting|date
  6.9 earlier_on&!small .. _ if !clause:want|starting|place|appointment
  6.9 earlier_on .. "since"|until _ if !clause:want|starting|place
  7.7 lands|flight|vehicle .. _ if clause:lands|arrive !clause:origin after:clock after:from|start|leave|starts
  7.2 other !self&!joint&!place* end|leave|arrive|start|lands|resides|back at|until? _ if elsewhere:clock !clause:place|self|want
  7.2 appointment|resides end|until at? _ if after:start|leave|starts after:clock
  2.5 _&vague if clause:thing !clause:place|cue|date|change|want
  6.4 _&vague back then
  2.5 _&vague if message:previous clause:thing !clause:place|cue|change
  2.5 _ if clause:thing elsewhere:clock !clause:place|starting|ending|listing|date|change|appointment|by|before|after|until|rather
  8 "its" ~ now|small? ~ _ now|earlier_on

refused: |
  9 @not|instead_of heading? back|start|leave? by|before|at? _ joint|rather
  9 _ not $
