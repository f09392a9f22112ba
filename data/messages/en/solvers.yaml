too_large: "The {solver} solver takes at most {most} stops, and this has {count}. Use auto or colony."
