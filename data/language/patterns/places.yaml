# Why a place or a line is named. "mention" is a place that is no part of the trip, "none" a word that needs no role.
about: place line dwelling
alike: |
  start from leaving here lodging end back to go via visit add listed
  drop avoid allow replaced mention done none

listed: |
  2 _

start: |
  8.4 back heading? _&place ~ round_trip if !elsewhere:from|start|starts|here|lodging
  8.2 start dwelling|thing* bracket _&place
  8 start at|from? _
  8 start tour|when|visit|thing* at|from _ if !clause:change
  8 start ~ when ~ _&place
  8 start when|at* at|from _
  8.2 start and end at|from? _
  8.2 start change|to|at|from* _ if clause:change
  8.2 start at|from? dwelling|generic at _&place
  7 _ starts
  5.8 _ at? when when? starts
  7.5 ^ _ start at? when* $ if !after:start
  7.5 _ ~ bracket ~ start
  7.5 _ at? when when? start $ if !elsewhere:from|here|lodging !before:place
  7 layover for? length? at _&place
  7 at _&place layover
  7 _&place layover

from: |
  3 _&place ~ to place if before:=visit|=mention !before:=listed !message:from|start|starts|here|lodging|previous !clause:change
  6 from _
  6.2 from dwelling|venue at _&place
  6.2 from dwelling ~ _&place
  6.2 leave when|at* from _
  6.2 from thing thing? at _&place if !clause:fetch|other !outside:from|start

leaving: |
  6.1 latest from? _&place
  5.5 leave when|at* _&place if !clause:thing
  5.5 leave at? _&place
  5.5 ^ _&place leave when|at|$ if !before:place

here: |
  6 end|done resides at? when? at _&place if !before:place after:place !elsewhere:from|start|starts|here
  5 self each? at _&place if !outside:from|start|starts|here|lodging !clause:appointment|want|earlier_on
  5.2 at _&place now if !before:origin !clause:to
  6 picked_up at|from? _&place if !before:place
  5 thing done at _&place if !before:place after:now|then
  8.6 appointment|resides end|done when|at* at _&place if !before:place after:place
  7 appointment|resides at _&place end|done at? clock if !before:place after:place !elsewhere:from|start|starts|here
  7 end|done thing thing? at _&place at? clock if !before:place after:place !elsewhere:from|start|starts|here
  6.3 arrive|lands at|to? when|at* _&place if before:=mention !elsewhere:start|starts|here|lodging after:place !clause:want|by|before
  6 here _&place
  6 here dwelling|thing at _&place
  6 lands thing|base|when|at* at|to? _&place if !elsewhere:from|start|starts|here|lodging
  6 _&place when? lands if !elsewhere:from|start|starts|here|lodging
  6 vehicle|mode arrive at|to? _&place if !elsewhere:from|start|starts|here|lodging
  6 arrive at|to? when? at? _&place if !before:place|want !elsewhere:from|start|starts|here|lodging after:place !message:previous !clause:by|before|before_that
  5 ^ at _&place now
  5 now at _&place if !before:place
  5 self ~ now|small? ~ at _&place if !before:place
  5 end|done thing when|at* at _&place if !before:place !elsewhere:from|start|starts|here|lodging after:place

lodging: |
  5.5 dwelling bracket _&place
  4 sentence_end resides|unknown aux at|by _&place joint if before:=listed !before:origin !elsewhere:start|starts|here|lodging|dwelling
  4.5 _&names_dwelling if !clause:listing|ending|at !elsewhere:from|start|starts|here|lodging
  5.5 ^ dwelling _&place $
  5.5 dwelling aux _&place
  4 joint ~ article? ~ resides at _&place if !elsewhere:from|start|starts|here|lodging|leave|dwelling before:place
  4 joint|mine|bracket resides at _&place if !elsewhere:from|start|starts|here|lodging|leave|dwelling elsewhere:place
  6 lodging thing|when|dwelling* at|by? _&place
  6 lodging at? dwelling|generic thing* at|by _&place
  5.5 dwelling at|by|lodging* at|by _&place if !clause:appointment|other
  5.5 dwelling length thing* from _&place
  5.5 mine dwelling thing* at|by|from _&place if !clause:appointment
  5.5 dwelling ~ _&place
  5.5 mine dwelling _&place
  5.5 at dwelling at|by? _&place if !clause:other|appointment
  6 _&place dwelling if !elsewhere:from|start|starts|here|lodging !clause:heading|ending|visit
  5.5 self ~ visit&"stay" at _&place if !clause:length
  5.5 ^ _&place .. lodging $ if !clause:heading
  6.5 lodging _&dwelling if !clause:place

end: |
  7 go|arrive|route _&home from
  7 picked_up at|from? _&place if before:=here
  7.2 flight when|at|leave* from _&place if !clause:lands|arrive elsewhere:place !outside:heading
  7 done "for" at _&place if before:place !after:place
  7 =to and continuing _&place if !after:place
  7.2 mine mode|vehicle .. from _&place if outside:here|from|start|lodging|dwelling !clause:arrive after:here|there|go
  8.2 end dwelling|thing* bracket _&place
  7 picked_up at|from? _&place if before:place !after:place
  7.5 _&place "where" self? end
  7 end&!one_token|"destination" joint joint? _&place if clause:place !elsewhere:heading
  7 and|then miss|thing article|other|it to _&place sentence_end if before:fetch
  7 thing* resides at _&place if before:done|now before:place !after:place clause:to
  7.2 then home _&place if before:place !after:place
  7.2 mine mode|vehicle from _&place leave if elsewhere:here|from|start|lodging|dwelling
  7.2 onward to|at? _&place if !after:listing|then|and
  7.2 then|back to? home at _&place if before:place
  8 end tour|when|visit|occasion|heading* at|to? _ if !clause:other
  8 end when|at* at _
  8 end thing thing? at _ if !before:end clause:"with"|"dengan"|"dgn"
  8.2 end change|to|at* _ if clause:change
  7 _ ends
  7.5 ^ _ end $
  7.5 _ ~ bracket ~ end
  7.5 _ !place&!sentence_end* end there
  7 heading dwelling at|to? _&place if before:place
  7 heading|back? dwelling to _&place if before:place
  7 go|arrive _&home if !clause:place
  6.5 to _&home if !after:place
  7 arrive at? _&place by|before|at? clock .. to miss|vehicle|flight if before:place
  5.6 _&place .. for|to miss? flight if before:place !after:place

back: |
  7 back heading|at? _
  7 back thing? to _
  7 back when|by|before|at* at|to _
  7.1 back to? dwelling at _&place
  7 heading _&base if before:place
  4 joint _&dwelling by|before|at|when|$ if before:place !after:place
  7 ^ _ back $
  7 _ ~ bracket ~ back

to: |
  5.5 =drop joint but _&place $ if !elsewhere:stopping !message:previous !after:and|comma
  5 edge !place* place when* ~ mark? ~ arrow _&place !place* edge
  6 for _&place if clause:leave|latest elsewhere:place
  5 at _&place !edge* from place to there
  5.2 at _&place !place&!edge* heading|arrive|route there if before:place !after:place
  6 to _
  6.1 to dwelling|venue at _&place
  6.2 place ~ arrive _&place if !clause:clock  # dari A sampai B
  5.5 arrive at|to? _&place
  5 _&place !place&!edge* heading|arrive there if before:place !after:place message:route|wh|how_long|by|before
  4 appointment at? when? at _&place .. clock if !elsewhere:visit|via|then|and message:latest
  4 appointment at? clock at _&place if message:latest

go: |
  7.3 _&place&!far !place&!edge* joint still|but? want heading|visit it? joint|unknown if !clause:starting|dwelling|drop|not !after:not
  7.3 at|to|go|hearsay|filler _&place&!far !place&!edge* heading|arrive|route to? there if !clause:starting|dwelling|drop !after:not
  6 go to? _
  6 go when|at* to _

via: |
  6.2 via at|to? _
  6.2 via thing|length|for* at _
  3 =via length? joint joint? _ if !clause:cue
  6.5 not via at? _&line

visit: |
  8.5 appointment ~ start when|at* _&place
  8.3 hearsay .. start at? _&place if outside:here|from|lodging|dwelling
  6.5 occasion|"view"|"views" from _&place
  5.8 thing|visit|then article|mine|thing* base at _&place if elsewhere:from|start|starts !clause:lodging|back|from|start|leave|drop|other !clause:"hotel"|"hostel"|"airbnb"
  8.5 thing to back at _&place
  6.3 fetch|thing other|thing to _&place if after:place !clause:from|route|tour|vehicle|step_free|fare|how_long|want !message:asking clause:other
  7 leave at? _&planned
  8.6 drop|except _&place to|for? length
  6.5 =visit and thing* from _&place if before:fetch
  6.5 fetch thing* from venue|thing at _&place
  6.1 visit at|to? _
  3.5 =visit length? joint joint? _ if !clause:cue
  3 thing|length at _&place
  6.3 to visit _
  6.5 fetch thing|for|number* from _&place if elsewhere:place !clause:mode|line
  6.5 go|to thing at _&place
  8.5 ending|start|leave|drop|avoid|add ~ article|mine article|mine? thing|base thing* at _&place&!planned if !clause:tour|"with"|"last"|"final"  # return a book at
  8.5 back|drop thing thing* at _&place&!planned
  8.5 thing ~ start|end|back at _&place if clause:mine
  8.5 thing ~ back at _&place
  8.5 not leave? avoid visit _  # can't leave without seeing

add: |
  7 add visit|heading? at? _
  7 add thing|length* at _&place if !clause:length
  7 add length visit|thing at _&place
  7 add _&place
  3.8 =add length|at|when* joint joint? _ if !clause:starting|ending|refusing
  6.8 also want? heading|visit|via? at? _&place&!planned if message:previous !message:from|start|starts
  6.8 _&place&!planned also if message:previous !message:from|start|starts
  6.8 edge and _&place&!planned if message:previous
  7 ^ _ add $
  9.2 not drop _

drop: |
  8 not ~ _&place&!planned joint if !clause:must|want
  7.5 ^ _&place "aside" $
  7 not&!"didnt" ~ everyday&!earlier_on&!other ~ _&place if !clause:want|must|route elsewhere:place
  8 drop .. _&place $ if clause:hearsay
  8 drop article? thing ~ _&place
  8 drop visit|heading|at? _
  8 drop thing thing? at _&planned
  8 not want|heading|visit|at|for|earlier_on|thing&"like"* _ if !clause:change|ending|starting|via|must
  8 not from|start at? _&place
  8 except _ if !clause:length
  7.5 ^ _ not|drop|scorn want|heading|visit|it|earlier_on* $
  7.5 _ thing* scorn if !clause:want|but !after:must
  7.5 _&place not|drop want|heading|visit|it* $ if !clause:starting|ending|quantity
  7.6 ^ _&place !place&!edge* drop|not want|heading|visit? it|there $ if !sentence:must
  7.6 _&place !place&!sentence_end* so drop|not want|heading|visit? it|there? $
  6.9 =drop and|or|not _ if !clause:starting|listing|ending|quantity
  6.9 drop place comma _ if !clause:starting|listing|quantity|change|only|instead before:wanted|previous

avoid: |
  8.4 _&line !edge&!line* avoid it
  8.4 _&line !place&!sentence_end* avoid|not|drop|"off" miss? it
  8.4 avoid go|by|via|to|at|change* _ if !clause:visit
  8.6 not via|change at? _
  8.4 refusing miss|go|by|via|to|want* _&line
  8.4 _&line not|drop|avoid|scorn
  7.5 ^ _ avoid $
  7 =avoid and|or|not _ if !clause:listing|starting|quantity
  7 =avoid joint joint? _&line
  6.9 =avoid&place comma _ $ if before:wanted

allow: |
  9 allow _&line
  9 _&line allow|fine $
  9 allow _&place if message:previous

replaced: |
  9 @place !place&!sentence_end* instead_of heading|visit|at|from? _&place
  9 instead_of heading|visit|at|from? _&place !place&!sentence_end* @place
  9 change _&place to|for|filler @place if !clause:starting|ending message:previous
  9 _&place change heading? @place if !clause:starting|ending !clause:refusing
  9 change _&place to|for|filler @place if before:place !clause:starting|ending
  9 @place joint? not _&planned|planned_start|planned_end $ if !before:planned !message:add|from|start
  9.1 drop _&planned joint* heading|visit? @place&!planned instead

done: |
  9 done at? _&planned|planned_start if !clause:by|before|clock|length|when
  9 _&planned done if !clause:by|before|clock|length|when
  8.5 earlier_on earlier_on? visit|heading? _&planned if clause:"already"|"dah"|"sudah"|"just" message:act.what_next
  7 =done and|comma _&planned

mention: |
  6.9 _&place .. date&vague if outside:date elsewhere:place !clause:starting|want
  8.1 place&named_again joint? or _&place&!named_again
  8.1 _&place&!named_again joint? or place&named_again
  6.9 _&place ~ thing|small|suspended .. so only|"just" place if !clause:starting|dwelling|want
  7 _&place joint act.never_mind it? joint if after:place !clause:starting
  6.9 not thing* filler* thing|generic "like" _&place
  6.6 _&place ~ "already" so|but
  7.2 heading _&place !sentence_end&!heading* firm joint* heading place
  7.2 hearsay .. _&place !sentence_end* only|"just" place if !clause:starting
  6.9 other thing|heading|visit|at* _&place but if after:place !clause:want|starting
  7 mine thing|unknown .. from _&place if before:=from|=start !clause:heading|leave|start
  8.1 instead_of heading|dwelling|miss|thing* heading _&place if after:heading
  6.9 _&place if clause:surely_earlier clause:via|tour !clause:want
  6.9 _&place !place&!edge* joint heading|visit? place instead if !clause:starting|dwelling !message:previous
  7.1 _&place !place&!sentence_end* but !place&!sentence_end* scorn if !clause:starting|dwelling after:place
  6.6 other at _&place want if elsewhere:place
  7.4 vehicle|mode|line|flight to|for _&far
  7.4 person ~ _&far
  8.3 surely_earlier|usually .. start|leave|lodging from|at? _&place if outside:starting
  7.2 hearsay .. _&place joint* rather|scorn if after:place
  7.4 from _&far if elsewhere:place
  6.9 _&far if clause:other|self|earlier_on|vehicle|lodging|flight !clause:want|listing elsewhere:place
  6.9 _&place and|place* !place&!sentence_end* but !place&!sentence_end* so|joint only|"just" heading|visit? place if !clause:starting|dwelling|must !message:previous
  6.9 _&place !place&!edge* but thing* scorn if !clause:starting|dwelling after:place
  2.0 _&place&!planned if message:previous clause:hearsay|earlier_on|other|scorn|act !message:want|edit|also|quantity|starting|ending|listing|occasion !elsewhere:place
  2.5 _&planned if clause:thing|self !message:want|edit|also|quantity|cue|occasion|must|optional|only|ordering|trouble|done
  6.6 fetch ~ _&place ~ thing if clause:at
  7 other thing|arrive|go|visit* from _&place at place
  7 from _&place&unknown|place&mapped .. start|here|lodging
  7.2 _&place if clause:surely_earlier !clause:want|starting|dwelling
  7.2 surely_earlier .. from|lodging|at _&place if elsewhere:starting !clause:want
  6.6 earlier_on earlier_on|heading|visit|at* _&place if !clause:want|starting|dwelling|not|hearsay elsewhere:place
  6.6 =mention and _&place $|earlier_on|so
  7.2 hearsay .. _&place !place&!sentence_end* but if !clause:starting !sentence:must elsewhere:place
  7.2 hearsay .. _&place and place !place&!sentence_end* but if !clause:starting !sentence:must
  6.6 other resides|lodging at? _&place if elsewhere:place !after:there|appointment|visit|fetch !clause:visit|heading|fetch
  6.6 resides|"work" at _&place if elsewhere:from|start|starts|here|dwelling !clause:want|heading|visit|appointment after:but|want
  6.6 at _&place resides if elsewhere:from|starts|here|lodging after:but|want
  7.2 usually .. _&place if elsewhere:place after:but|want|date
  7 other thing|arrive|go|visit|here* from _&place if outside:from|start|starts|here|lodging|dwelling !clause:heading|leave|start
  7 from _&place go|thing|arrive if clause:other outside:from|start|starts|here|lodging !clause:to|want|leave|start|starts
  7 from _&place&unknown|mapped|region if outside:start|starts|here|lodging|dwelling|from !clause:leave|start|starts|fetch
  7 vehicle|lands|flight thing|arrive* from|to _&place&unknown|mapped|region if elsewhere:place
  7 person ~ _&place&unknown if elsewhere:place
  6.6 than _&place
  9.3 not end at? _&place
  8.2 date&vague|"next" .. _&place if outside:date !clause:starting

none: |
  9.5 _&dwelling bracket place
  9.5 _&dwelling thing|at|by|length* at|by place
  9.5 _&dwelling length thing* from place
  9.5 heading|back _&dwelling to place
  9.5 _&dwelling at place
  9.5 _&base ~ place
  9.5 place ~ _&base
  9.5 refusing back|go|heading* _&dwelling
  9.5 flight _&dwelling
  3 _&dwelling
  9.4 not to? back heading? _&place
