# How much a place matters, and whether enough was said of it.
about: place dwelling
alike: more_time less_time unsure must optional only unexplained unnamed in_list

must: |
  4 must .. _&stopping if !clause:clock|not
  4 _&stopping !place&!joint* must if !clause:clock|not
  3 =must and _&stopping
  3 must colon !sentence_end&!optional&!then* _&stopping
  3 _&stopping and place must $

optional: |
  5 _&stopping !place&!joint* optional
  5 optional .. _&stopping
  4.5 _&stopping comma optional sentence_end
  4.5 joint optional comma .. _&stopping
  3.5 =optional and|or _&stopping
  3.5 optional colon !sentence_end&!must&!then* _&stopping
  3.5 comma|then|sentence_end _&stopping and|or place optional

only: |
  3 only|"just" heading|visit? _&planned if !message:quantity|starting|opens|closes|drop
  3 _&planned only $ if !message:quantity|starting
  3 =only and|comma _&planned
  3 _&planned and|comma place only $

unexplained: |
  2 edge ~ _&=listed ~ edge|full_stop|question_mark
  2 _&=listed if clause:change|instead !message:drop|not

unnamed: |
  3 _&dwelling&origin if !elsewhere:origin !message:previous
  3 _&dwelling&=start|dwelling&=from if !elsewhere:origin
  3 _&dwelling&=to|dwelling&=go|dwelling&=end|dwelling&=back if clause:heading !message:=listed|=visit|=via|previous|back|then !elsewhere:heading|=to|=go

unsure: |
  1 _&=listed|=visit if clause:hearsay|earlier_on|usually|scorn|not|resides|than|other !clause:want|visit|fetch|heading|appointment|length

more_time: |
  3 _&planned if clause:more !clause:length|add|also

less_time: |
  3 _&planned if clause:less !clause:length

in_list: |
  6 joint _&=overrun if before:wanted !clause:what_if  # Bangsar, KLCC +20 min, Imbi
