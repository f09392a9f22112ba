ambiguous: "Which “{name}” do you mean?"
unknown: "I know no station or landmark called “{name}”. Which station is it near?"
unknown_but_like: "I know no station or landmark called “{name}”. Did you mean one of these?"
unknown_id: "No stop of this network has the id “{id}”."
described: "{name} ({kind} near {station})"
swapped: "The coordinates {position} look swapped: latitude goes first. Did you mean this?"
off_the_globe: "{position} is no position: latitude runs from -90 to 90, and longitude from -180 to 180."
far_away: "{position} is {km} km from the nearest station, {station}: too far away. A place must be within {most} km of one."
link_without_position: "The link {link} holds no coordinates, and I do not open links. Give the place's name, or open the link and copy its full address."
bad_hours: "The hours “{hours}” cannot be read from “{rest}” on. Write them as OpenStreetMap does, such as Mo-Fr 09:00-12:30,14:00-17:00."
hours_too_long: "The hours are too long: the limit is {most} characters."
note_genting: "{place} is out of reach of the trains. Buses go there from KL Sentral and Gombak, in about an hour; allow most of a day."
note_coach: "{place} is out of reach of this network. Coaches go there from Terminal Bersepadu Selatan (TBS)."
note_intercity: "{place} is out of reach of this network. Intercity trains (ETS), which need a booking, go that way from KL Sentral."
note_far: "{place} is out of reach of this network: it is a trip of its own, by road, sea or air."
note_mosque: "The hours of {place} are those for non-Muslim visitors, between prayers. Dress modestly. To pray there, give your own hours."
note_skybridge: "The hours of {place} are those of the skybridge, whose tickets are for a set time and often sell out. From KLCC Park the towers can be seen on any day."
note_ferry: "{place} is out of reach of the trains. Ferries go there from the jetty by Pelabuhan Klang station."
note_steps: "{place} has many steps, and no lift."
kind_museum: museum
kind_attraction: attraction
kind_hotel: hotel
kind_hostel: lodging
kind_mall: mall
kind_hospital: hospital
kind_campus: campus
kind_worship: place of worship
kind_market: market
kind_venue: venue
kind_park: park
kind_sight: sight
kind_airport: airport
kind_terminal: terminal
kind_restaurant: restaurant
kind_cafe: café
kind_bar: bar
kind_area: neighbourhood
kind_school: school
kind_clinic: clinic
kind_library: library
kind_office: office
kind_shop: shop
kind_sport: sports ground
kind_housing: housing
kind_building: building
kind_street: street
kind_place: place
kind_point: point
