# The place or line that a disturbance is about.
about: place line

late: |
  6 _&line if clause:hold|late clause:length|clock|period !clause:usually|surely_earlier
  6 _&line if clause:hold|late !elsewhere:place !clause:usually|surely_earlier
  4 _&line if clause:length clause:plus|overrun|more

hold: |
  6 !here&!self ~ _&place if clause:hold !clause:here|self
  5 _&place if clause:late clause:length clause:mode !clause:starting|heading
  5 _&place if clause:late clause:length message:supposing
  5 ^ what_if? _&place late if clause:length !clause:self|leave|start

suspended: |
  5 _&line if clause:suspended|closed|closes !clause:usually|surely_earlier

closed: |
  5 ^ what_if|because? _&place suspended gap|quantity|from|until if !clause:to
  5 _&place closed|closes if !clause:clock|period|date|earlier_on !message:from|start|starts
  5 closed|closes ~ _&place if !clause:clock|period
  5 closed|closes ~ _&place if message:what_if
  5 _&place closed|closes if message:what_if
  5 _&place closed if !clause:clock|date|earlier_on
  5 _&place closed if !elsewhere:place !clause:earlier_on

overrun: |
  6 _&place ~ plus? ~ plus ~ length
  6 plus ~ length at? _&place if !clause:add
  5 _&place if clause:length clause:overrun.surely
  5 _&place if clause:length clause:more|says_more|overrun|late message:what_if !clause:optional|add
  5 _&place if clause:length clause:more|says_more clause:overrun

asked: |
  9 _ if clause:asking|=topic
