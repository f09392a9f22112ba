# How a place is joined to the one before it.
about: place
alike: sequel further alternative

sequel: |
  2 then joint* .. _ if before:wanted

further: |
  1 and .. _ if before:stopping

alternative: |
  3 @place&stopping|origin joint? or heading|visit|at|from? _&wanted if !message:optional !clause:only|"just"
  3 heading @place ~ to _&wanted small question_mark  # nak ke KLCC ke Imbi ye?
