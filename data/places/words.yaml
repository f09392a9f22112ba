# The words of places' names, in every language together, since one name often mixes them.

# Each list means one thing. A word may stand in only one.
same_meanings:
  - kl, kuala lumpur
  - pj, petaling jaya
  - national, negara, nasional, kebangsaan
  - international, antarabangsa, intl
  - royal, diraja
  - museum, muzium, musium, museu, museo
  - gallery, galeri, galleria
  - art, arts, seni
  - science, sains
  - mosque, masjid
  - temple, kuil, tokong, kovil
  - church, gereja, igreja
  - cathedral, katedral, catedral
  - park, taman, garden, gardens, parque
  - botanical, botani, botanic
  - lake, tasik
  - hill, hills, bukit
  - river, sungai
  - waterfall, waterfalls, falls, air terjun
  - hot spring, hot springs, air panas
  - cave, caves, gua
  - forest, hutan, rimba
  - beach, pantai
  - island, pulau
  - bird, burung
  - butterfly, rama rama
  - orchid, orkid
  - deer, rusa
  - palace, istana
  - monument, tugu, monumen
  - tower, towers, menara
  - building, bangunan
  - bridge, jambatan
  - sq, dataran
  - hall, dewan
  - house, rumah
  - library, perpustakaan
  - night market, pasar malam
  - market, pasar, mercado
  - jalan, rd, st
  - lane, lorong
  - centre, pusat
  - complex, kompleks
  - university, universiti, uni
  - college, kolej
  - institute, institut
  - school, sekolah
  - medical, perubatan
  - specialist, pakar
  - clinic, klinik
  - police, polis
  - court, mahkamah
  - embassy, kedutaan besar, kedutaan
  - high commission, suruhanjaya tinggi
  - ministry, kementerian
  - department, jabatan
  - immigration, imigresen
  - parliament, parlimen
  - post office, pejabat pos
  - airport, lapangan terbang
  - convention, konvensyen
  - bus, bas
  - federal territory, wilayah persekutuan
  - seksyen, section
  - mont, mount
  - restaurant, restoran, restaurante
  - cafe, kafe
  - food court, medan selera, hawker centre
  - mall, shopping mall, shopping centre, shopping complex, shopping gallery, shopping
  - condo, condominium, kondominium
  - apartment, apartments, pangsapuri
  - residence, residences, residensi, residency
  - suites, suite
  - hotel, hotels
  - us, usa, united states, american, amerika syarikat
  - and, dan, n

# A word that says what a place is need not be in its name, if the place is of one of these kinds.
kind_words:
  hotel: hotel hostel
  resort: hotel
  hostel: hostel hotel
  guesthouse: hostel hotel
  suites: hotel hostel housing
  mall: mall
  museum: museum
  gallery: museum
  hospital: hospital
  university: campus
  college: campus
  campus: campus
  restaurant: restaurant cafe bar
  cafe: cafe restaurant
  kopitiam: cafe restaurant
  bar: bar restaurant
  market: market
  park: park attraction
  shop: shop cafe
  store: shop mall
  kedai: shop cafe restaurant
  condo: housing
  apartment: housing hostel
  residence: housing hostel
  building: building
  area: area
  clinic: clinic
  酒店: hotel hostel

# These tell no place from another.
fillers: the, a, of, and, by, de, da, do, kl, malaysia, sdn, bhd, berhad, my, our
# Between a name and where it is: "Starbucks near KLCC".
near_words: near, at, in, beside, opposite, di, dekat, kat, berhampiran

# Alone, one of these is a word and no name, whatever shop is called so.
everyday_words: >-
  about, after, afternoon, again, all, also, any, anywhere, around, atm, baby, back, bag, bank, bar, bed, beer, before,
  best, big, blue, book, books, boss, break, breakfast, brunch, budget, buy, cake, car, central, cheap, check, chicken,
  children, cinema, city, class, client, club, coffee, customer, dad, day, dentist, dinner, doctor, done, downtown,
  drink, drinks, early, east, easy, eat, end, evening, family, fast, father, finish, first, fish, flight, food, free,
  fresh, friend, friends, fun, good, great, green, groceries, gym, happy, hello, here, hi, holiday, home, hour, inn,
  interview, job, kids, kitchen, last, late, laundry, little, lounge, love, luggage, lunch, main, massage, meal,
  meeting, mom, more, morning, mother, movie, mum, new, next, nice, night, no, noodle, noodles, noon, north, now, office,
  ok, okay, old, one, open, order, parking, party, pharmacy, photo, photos, pizza, place, plan, play, plaza, please, point,
  pool, prayer, quick, red, relax, rest, rice, room, run, salon, seafood, see, sleep, snack, somewhere, south, spa, sport,
  stadium, start, station, stay, stop, sunrise, sunset, supermarket, supper, sushi, swim, taxi, tea, terminal, thanks,
  then, there, ticket, tickets, time, today, toilet, tomorrow, tour, town, train, travel, trip, two, view, village, visit, walk,
  wedding, weekend, west, work, yes, anak, ayah, ayam, bandar, baru, beli, esok, ibu, kampung, kawan, kerja, kopi, mak,
  makan, malam, mamak, mee, minum, nasi, pagi, pejabat, petang, rehat, sarapan, satay, sate, solat, surau, teh, tengahari,
  tidur, warung
