title: Your tour
left_out: "Left out: {stops}"
closer: A closer look
start: Start
end: End
change: Change
walk: Walk
trains: Trains
straight: North is up. Lines are drawn straight from station to station.
no_font: "Some names are not shown, because no installed font has their letters (the Noto fonts do). The numbers are those of the itinerary."
taxi: Taxi
day: "Day {number}"
straight_taxis: North is up. Lines and taxis are drawn straight, not along their tracks and roads.
streets: "Streets and places {credit}"
