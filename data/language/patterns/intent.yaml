# After an earlier trip: whether the message changes it or is a new one. Each place votes, and the best score wins.
about: place line

change: |
  4 _&wanted&!=to&!=go if !elsewhere:place
  4 _&=to|=go if !elsewhere:place clause:length|change|instead|also|occasion|by|arrive
  4 _&planned_end if !elsewhere:place
  7 _&=add|=drop|=replaced|=done if !before:wanted
  7 _&=replaced|=only
  5 _&wanted if message:change|instead !message:=to|=go
  5 edge and|then|also .. _&wanted
  5 _&planned if message:ordering !message:origin|clock
  3 _&planned if clause:length|clock|period|must|each|optional|occasion|day_number
  3 _&=end|=back|=start|=here|=from
  2 _
  3.5 _&=listed&!planned if elsewhere:=listed !message:planned|planned_start|origin|=to|=go|=end|=back|date|=leave|=at|arrow|day_count|tour|route

plan: |
  6 home&=end from _&place
  6 _&=lodging|=from|=here if elsewhere:=end message:=flight
  8 _&=from|=start|=lodging if elsewhere:=to|=go|=visit !message:=add|=replaced|instead|also
  6 _&stopping&!=add&!planned if elsewhere:origin !message:=add|=replaced|instead
  6 _&=from if elsewhere:=listed !message:=add|=replaced|instead|length|=only
  3.5 _&stopping&!=add if elsewhere:wanted !clause:length|clock|period|must|each|optional|occasion|day_number|day_count !message:each|=here
  3.5 _&stopping&!=add&!planned if elsewhere:stopping
  3.6 _&=to|=go if !message:=here|=drop|=done
