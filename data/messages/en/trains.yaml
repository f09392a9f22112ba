from: from {origin}
between: from {origin} to {target}
next: Next train {route}, {day}
nexts: Next trains {route}, {day}
first: First train {route}, {day}
firsts: First trains {route}, {day}
last: Last train {route}, {day}
lasts: Last trains {route}, {day}
none: No train runs {route} in the week from {day}.
later_day: None is left on {day}.
board_at: from {station}
alight_at: get off at {station}
walk: Walk to {place} ({length})
arrive: Arrive at {place} ({length})
or_on_foot: Or walk, which takes {length}.
or_by_taxi: Or take a taxi, which takes {length}.
gone: The last one has already left.
be_there: Set out by {time}, to allow for the wait.
after_midnight: "{time} is after midnight, in the night that follows."
needless: No train is worth taking {route}.
on_foot: The walk takes {length}.
by_taxi: A taxi takes {length}.
from_terminus: Where only the gap between trains is published, each is taken to start at a terminus. A real first train may start further along, and come earlier.
may_close: Do not count on this time. It is estimated from when service ends at the terminus, and stations can close well before it. Check the station's closing time, and take an earlier train.
