# Whether a stay is said outright, or as a change to the one so far.
about: =stay =each =rest

longer: |
  3 _&says_more
  3 add _
  3 _ if clause:more

shorter: |
  4 drop _
  4 drop place by _
  4 _ if clause:less

outright: |
  5 to _  # extend KLCC to 2h
  5 limit _
