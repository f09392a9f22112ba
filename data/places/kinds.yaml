# The kinds of place. Stays and hours are model-written estimates, for a place of which nothing better is known.
#   stay    minutes
#   hours   in OpenStreetMap's syntax; none: at any time
#   weight  how likely a name is to mean one of these, where several places bear it
#   tags    OpenStreetMap's. The first kind that fits has the place, and a key alone takes any other value.
museum: {stay: 90, hours: "10:00-17:00", weight: 3, tags: {tourism: museum gallery, amenity: planetarium}}
attraction: {stay: 120, hours: "10:00-18:00", weight: 3, tags: {tourism: zoo aquarium theme_park, leisure: water_park}}
hotel: {stay: 30, weight: 3, tags: {tourism: hotel resort}}
hostel: {stay: 30, weight: 2, tags: {tourism: hostel guest_house motel apartment chalet}}
mall: {stay: 90, hours: "10:00-22:00", weight: 3, tags: {shop: mall department_store}}
hospital: {stay: 60, weight: 3, tags: {amenity: hospital}}
campus: {stay: 60, weight: 2.5, tags: {amenity: university college}}
worship: {stay: 30, hours: "08:00-19:00", weight: 2, tags: {amenity: place_of_worship monastery}}
market: {stay: 45, hours: "07:00-22:00", weight: 2, tags: {amenity: marketplace}}
venue:
  stay: 120
  weight: 2.5
  tags:
    amenity: theatre arts_centre cinema exhibition_centre conference_centre events_venue concert_hall
    leisure: stadium ice_rink
park: {stay: 60, hours: "07:00-19:00", weight: 2, tags: {leisure: park garden nature_reserve, natural: beach peak, waterway: waterfall}}
sight:
  stay: 30
  weight: 3
  tags: {tourism: attraction, historic: monument castle palace fort ruins archaeological_site, place: square}
airport: {stay: 30, weight: 2, tags: {aeroway: aerodrome terminal}}
terminal: {stay: 15, weight: 2, tags: {amenity: bus_station ferry_terminal}}
restaurant: {stay: 60, hours: "10:00-22:00", weight: 1.5, tags: {amenity: restaurant food_court}}
cafe: {stay: 45, hours: "08:00-22:00", weight: 1.5, tags: {amenity: cafe fast_food ice_cream, shop: bakery pastry}}
bar: {stay: 60, hours: "17:00-01:00", weight: 1.5, tags: {amenity: bar pub nightclub biergarten}}
area: {stay: 60, weight: 3, tags: {place: city town suburb quarter neighbourhood village hamlet locality borough}}
school: {stay: 30, weight: 1, tags: {amenity: school kindergarten}}
clinic: {stay: 45, hours: "09:00-18:00", weight: 1, tags: {amenity: clinic doctors dentist veterinary}}
library: {stay: 60, hours: "10:00-18:00", weight: 1.5, tags: {amenity: library}}
office:
  stay: 30
  hours: "Mo-Fr 09:00-17:00; PH off"
  weight: 1
  tags: {amenity: bank post_office townhall courthouse embassy, office: government diplomatic}
shop: {stay: 30, hours: "10:00-21:00", weight: 0.5, tags: {amenity: pharmacy, shop: ""}}
sport: {stay: 90, weight: 1, tags: {leisure: sports_centre golf_course fitness_centre swimming_pool marina}}
housing: {stay: 30, weight: 1, tags: {landuse: residential, building: apartments residential dormitory}}
building: {stay: 30, weight: 1.5, tags: {building: "", landuse: commercial retail, office: "", man_made: tower bridge lighthouse}}
street: {stay: 30, weight: 2}
place: {stay: 30, weight: 0, tags: {amenity: "", tourism: "", leisure: "", historic: "", landuse: "", craft: ""}}
point: {stay: 30, weight: 0}
