too_many_stops: "That is {count} stops; a tour can have at most {most}."
year: "The year {year} is out of range: use {first} to {last}."
stay_range: "A stay must be between nothing and {most}."
