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
