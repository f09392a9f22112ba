# How English speakers write the names of stations and lines, on any network.
same_words: # the first stands for the rest
  - st street saint str
  - av avenue ave
  - rd road
  - sq square
  - blvd boulevard
  - pkwy parkway
  - hts heights
  - centre center ctr
  - junction jct
  - mount mt
  - hospital hosp
  - sector sec
ordinal_endings: st, nd, rd, th
mode_words: >-
  station, stations, stn, sta, lrt, mrt, ktm, komuter, commuter, monorail, mrl, brt, erl, metro, subway,
  train station, railway station, interchange, rapidkl, rapid kl
line_words: line, lines
train_words: train, trains, service, route # as in "the 7 train"
optional_endings: station, metro station, street, st
