# The words of places' names, in every language together, since one name often mixes them.

# Each list means one thing. A word may stand in only one.
same_meanings:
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
  - hibiscus, bunga raya
  - palace, istana
  - monument, tugu, monumen
  - tower, towers, menara
  - building, bangunan, bldg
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
  - university, universiti, uni, 大学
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
  - restaurant, restoran, restaurante, 餐厅, 餐馆
  - cafe, kafe
  - food court, medan selera, hawker centre
  - mall, shopping mall, shopping centre, shopping complex, shopping gallery, shopping, 商场, 购物中心
  - condo, condominium, kondominium
  - apartment, apartments, pangsapuri
  - residence, residences, residensi, residency
  - suites, suite
  - hotel, hotels, 酒店, 饭店, 大酒店
  - hospital, 医院
  - us, usa, united states, american, amerika syarikat
  - old, lama
  - satay, sate
  - and, dan, n

# The same for proper names, which are no everyday words.
same_names:
  - kl, kuala lumpur, 吉隆坡
  - citycentre, city centre
  - uitm, universiti teknologi mara
  - haji, hj
  - pj, petaling jaya, 八打灵再也
  - aloft, 雅乐轩
  - ascott, 雅诗阁
  - banyan, 悦榕庄
  - dorsett, 帝盛
  - doubletree, 逸林
  - furama, 富丽华
  - hilton, 希尔顿
  - hyatt, 君悦, 凯悦
  - ibis, 宜必思
  - intercontinental, 洲际
  - majestic, 大华
  - mandarin, 文华东方
  - marriott, 万豪
  - melia, 美利亚
  - meridien, 艾美
  - novotel, 诺富特
  - parkroyal, 宾乐雅
  - pullman, 铂尔曼
  - regis, 瑞吉
  - renaissance, 万丽
  - ritz, 丽思卡尔顿
  - seasons, 四季
  - shangrila, 香格里拉
  - sheraton, 喜来登
  - sofitel, 索菲特
  - traders, 盛贸, 商贸
  - westin, 威斯汀
  - starbucks, 星巴克
  - mcdonalds, mcd, 麦当劳

# A word that says what a place is, or serves, need not be in its name, if the place is of one of these kinds.
kind_words:
  hotel: hotel hostel
  resort: hotel
  spa: hotel shop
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
  noodle: restaurant cafe
  noodles: restaurant cafe
  mee: restaurant cafe
  rice: restaurant cafe
  chicken: restaurant cafe
  beef: restaurant cafe
  seafood: restaurant cafe
  satay: restaurant cafe
  lemak: restaurant cafe
  market: market
  park: park attraction area housing
  shop: shop cafe
  store: shop mall
  kedai: shop cafe restaurant
  condo: housing
  apartment: housing hostel
  residence: housing hostel
  building: building
  area: area
  clinic: clinic

# These tell no place from another.
fillers: the, a, of, and, by, de, da, do, kl, citycentre, malaysia, sdn, bhd, berhad, my, our
# Between a name and where it is: "Starbucks near KLCC".
near_words: near, at, in, beside, opposite, di, dekat, kat, berhampiran

# People leave these off the front of a building: "Dayabumi".
titles: menara, wisma, kompleks
# People leave these off the front of a neighbourhood: "Hartamas".
area_words: sri, taman, bandar, bukit, kota

# Alone, one of these is a word and no name, whatever shop is called so.
everyday_words: >-
  boutique, branch, chilli, court, curry, deck, dining, entrance, gate, grill, lobby, observation, outlet, pan, rooftop,
  serviced, shopping, skating, stall, steamboat, tapas, wet,
  abandoned, about, accommodation, ace, advanced, after, afternoon, again, airbnb, all, also, anak, another, any,
  anything, anywhere, apartment, apple, appointment, around, arrive, asrama, atm, ayah, ayam, baby, back, bag, bakery,
  balik, bandar, bank, bar, barber, baru, basically, basketball, beach, beautiful, bed, beer, before, beli, bengkel,
  best, big, billion, blue, bones, book, books, boost, boss, break, breakfast, brunch, budget, bundle,
  burger, buy, cafeteria, cake, canteen, car, caring, carrier, cash, castle, cat, cendol, central, centre, change,
  cheap, check, chicken, children, cinema, city, class, classrooms, client, club, coffee, cold, come, concert,
  conference, cool, counter, cravings, customer, dad, day, dentist, dessert, dim, dinner, dobi, doctor, dome, done,
  donuts, downtown, drink, drinks, drop, durian, early, earth, east, easy, eat, end, esok, estate, evening, exam,
  explore, family, far, farm, fast, father, field, finish, first, fish, five, flight, flour, food, free, fresh,
  friend, friends, fruit, fun, futsal, game, gazebo, get, gift, gifts, glass, go, going, golden, good, grass, great,
  green, groceries, gym, haircut, hairdresser, happy, heaven, hello, help, here, heritage, hero, hi, hike, hiking,
  holiday, home, homestay, hot, hour, house, ibu, inn, interview, job, jog, jumpa, kampung, kantin, kawan, kerja,
  kids, kiosk, kitchen, kopi, laksa, large, last, late, launderette, laundry, law, leave, lecture, like, lit, little,
  local, lodging, long, look, lounge, love, lovely, luggage, lunch, main, mak, makan, malam, mamak, mandi, mansion,
  mass, massage, match, maybe, meal, medicine, mee, meet, meeting, minum, mix, mom, money, moon, more, morning,
  mother, movie, mum, nasi, natural, near, need, new, newsstand, next, nice, night, no, noodle, noodles, noon, north,
  nothing, now, nursery, office, ok, okay, old, one, open, order, other, overtime, padi, pagi, parking, party, peak,
  pejabat, pergi, petang, petrol, pharmacy, photo, photos, pick, pineapple, pizza, place, plan, play, playground,
  plaza, please, point, pondok, pool, popular, port, pray, prayer, professor, proof, public, quarters, quick, rain,
  rasa, raw, reach, really, recreation, red, rehat, relax, residential, rest, return, rice, road, room, roti, run,
  safe, sajian, salon, same, sarapan, satay, sate, sea, seafood, see, shed, ship, shops, short, shots, show,
  sightseeing, simple, singer, sky, sleep, small, snack, social, solat, something, somewhere, south, souvenir,
  souvenirs, spa, sport, stadium, stage, star, stars, start, station, stay, steakhouse, stop, stories, stream, street,
  study, sum, sun, sunrise, sunset, supermarket, supper, surau, sure, sushi, swim, swimming, tabika, tadika, take,
  taska, taxi, tea, teh, tengahari, tennis, terminal, thanks, theme, then, there, thursdays, ticket, tickets, tidur,
  time, today, toilet, tomorrow, tour, town, train, transit, travel, treats, trees, trip, truly, two, union,
  vegetarian, view, viewpoint, village, visit, wait, walk, want, warong, warung, watch, water, wedding, weekend, west,
  white, work, workshop, worship, yes, yoga
