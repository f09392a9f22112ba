journey: "{origin} → {target}"
typical: A plan on typical times has no date or clock, so it cannot go in a calendar.
empty: Nothing fits, so there is nothing to put in a calendar.
left_out: "Left out: {name}. {reason}"
