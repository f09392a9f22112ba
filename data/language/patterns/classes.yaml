# Names for sets of tags, which patterns and code use alike. A class may use those above it.
joint: break and then or
"^": joint
"$": joint
sentence_end: edge full_stop new_line question_mark
gap: joint mark
filler: article small only person mode mark mine self
when: clock period date day_part now any_time day_count day_number
quantity: when length
thing: >-
  everyday appointment occasion fetch venue tour topic other label step_free taxi vehicle walk waiting resides scorn
  hearsay earlier_on fare pass
dwelling: home base

# Words that give a place its role
starting: from start starts leave here lodging
ending: end ends back
heading: to go
listing: heading visit via add arrive
refusing: not drop avoid except instead_of
cue: starting ending listing refusing at
edit: add drop avoid change allow instead_of
returning: ending dwelling
trouble: overrun late hold suspended closed
ordering: before after before_that after_that rank

# Labels that earlier sections give
asking: =next_train =first_train =last_train =homeward =fare =pass =hours =explain
supposed: =overrun =hold =late =suspended =closed
origin: =start =from =leaving =here =lodging
stopping: =listed =visit =via =to =go =add
wanted: origin stopping =end =back
changing: >-
  =stay =each =rest =total =layover =leave_in =later =earlier =somewhat_later =somewhat_earlier =max_walk =leave =return
  =by =until =arrive =not_before =at =flight =event =day =days =keep_order =any_order =one_way =round_trip =now =any_time
  =step_free =steps_ok =taxi_ok =taxi_never =slow_walk =short_walk =meal_break =latest =avoid =allow =drop =opens =closes
  =other_day
