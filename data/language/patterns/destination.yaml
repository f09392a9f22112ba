# Whether the only place to go to is the end of a journey, though no "to" says so. Otherwise the rider comes back.
about: =listed =visit

destination: |
  3 _ if clause:booking clause:heading
  3 _ if clause:appointment !clause:occasion|visit
  3 _ if clause:other|resides !clause:fetch|want
  3 at _ if clause:thing !clause:visit|fetch|occasion|want message:clock|route|here|now
  3 _ if message:route|there|latest !clause:visit|fetch|want !message:tour
  3 _ if clause:by|before message:clock !clause:visit
  3 edge _ at? when when? from

outing: |
  5 _ if message:=return|=total|=stay|=each
