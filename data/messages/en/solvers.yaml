too_large: "The {solver} solver takes at most {most} stops, and this has {count}. Use auto or colony."
pins_out_of_order: "The order cannot be kept: {first} is on day {day}, but {second}, which follows it, is on day {next_day}."
too_many_days: "A trip has at most {most} days, and this has {count}."
too_many_for_days: "A trip of {days} days takes at most {most} stops, and this has {count}."
