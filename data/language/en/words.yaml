# English, as spoken in Malaysia and by its visitors. ../README.md explains the keys.
short_forms: {tonight: today night, tonite: today night, halfhour: half hour}
contractions: we'd
and: and, n, nd, &, and also, as well as, plus
then: >-
  then, thn, den, and then, after that, aft that, after dat, after this, afterwards, afterward, followed by,
  next up, from there, before that, finally, lastly, but, so, before going, before heading, after which,
  later on, next, though, however, otherwise, also then, last of all, and finally, and lastly, and after,
  after lunch go
or: or, or else, or maybe
from: from, frm, fr, fm, coming from, form, out of
start: >-
  start, starts, starting, starting point, start point, start station, begin, begins, beginning, origin,
  kick off, set off, set out, setting off, setting out, board, boarding, get on, hop on, departure,
  departure time, start time, starting time, started, kicking off, kick things off, start off, starting off,
  start out, starting out, meet up first, meeting point, gather, gathering, first from, begin with,
  departure point, departure station, point of departure
leave: >-
  leave, leaves, leaving, depart, departs, departing, dep, head out, heading out, go out, move off, heading
  off, head off, get going, roll out, out the door, checkout, set sail, ready, ready to go, be ready, set
  out at, out by, through customs, out of the airport, clear customs, clear immigration
here: >-
  im at, i am at, am at, im in, i am in, im near, i am near, im around, were at, we are at, we re at, we are
  in, were in, we are near, were near, im now at, i am now at, im still at, i am still at, still at,
  currently at, currently in, currently near, now at, now in, i at, im @, im here at, just reached, just
  arrived, just got to, ive reached, i reached, we reached, stuck at, already at, i will be at, ill be at,
  well be at, my location, nearest station, closest station, im currently at, we are currently at, im by,
  were by, were staying at, im over at, im outside, im right at, i m at, im already at, reached, arrived at,
  arrived in, just landed at, im now in, now im at, we r at, im standing at, im waiting at, i am currently
  at, currently
lodging: >-
  staying, i stay, we stay, live, living, based, stay near, im staying, i work, i study, i sleep, we sleep,
  stay at a hotel, booked a hotel, checked in, checked into, checking out of, check out of, check out from,
  crashing, camped, lodging, putting up, living in, im based, we live, i live, residing, were staying, we
  are staying, i am staying, overnighting, sleeping, sleeping in
at: at, @, near, nearby, near to, close to, next to, around, in, inside, beside, opposite
to: to, towards, toward, onto, over to, down to, up to, all the way to
go: >-
  go, going, goto, go to, going to, head, heading, head to, heading to, headed, get to, getting to, travel
  to, travelling to, traveling to, take me to, bring me to, on to, off to, way to, headed to, gg, goin,
  getting, get me to, get us to, take us to, make our way to, make my way to, commute to, rushing to, rush
  to, hop over to, proceed to, move on to, travel, travelling, traveling, go down to, go up to, go over to,
  head down to, head over to, pop over to, cross over to, run to, dash to, shoot to, hop to, get me, get us,
  take me, take us, bring me
arrive: >-
  arrive, arriving, arrives, arrival, reach, reaching, be at, be in, be there, get there, eta, reaches,
  reached by, get in, gets in, getting in, make it to, be over at, pulls into, get here, be there by, clock
  in, report, gets into, get into, gets to, comes in, arrives into, 2 b at, b at, 2 be at, wants me at,
  needs me at, expected at, due at
visit: >-
  visit, visits, visiting, see, seeing, check out, checking out, explore, exploring, cover, covering, hit,
  hit up, tour, stops, stop, places, errands, sightseeing, first stop, next stop, second stop, 1st stop, 2nd
  stop, 3rd stop, spend, stay, hitting, swing round, look at, look around, walk around, hang out, kill time,
  show them, show her, show him, tick off, wander, checkout
via: >-
  via, through, thru, by way of, stop at, stop by, stop in, stop off, stop over, stopover, stopping, drop
  by, drop in, pass by, passing by, passing, swing by, pop by, with a stop, with stops, drop off, dropping
  by, stop for, stopping by, stopping at, detour, pit stop, quick stop, pop into, pop in, call at, dropping
  off, passing through, pass through
end: >-
  end, ends, ending, end up, ending up, end point, endpoint, finish, finishes, finishing, finished, last
  stop, final stop, last station, final destination, destination, wrap up, terminate, end time, get off,
  alight, end the evening, end the night, finish the evening, finish the night, end off, ending off, wind
  up, winding up, end the day, finish the day, finish up, finish off, finishing up, wrap things up, ends up,
  conclude, final, knock off, gets out, lets out, be done, all done, done by, finished by
back: >-
  back, return, returning, returns, be back, get back, come back, coming back, go back, going back, head
  back, heading back, be home, get home, be back home, back home, return home, return back, come home, reach
  home, circle back, loop back, drop back
add: >-
  add, adding, include, including, throw in, insert, squeeze in, fit in, put in, put back, add back, added,
  adding in, chuck in, slot in, tack on, plus also
drop: >-
  drop, remove, skip, skipping, delete, cancel, take out, take off, leave out, scrap, forget, forget about,
  minus, exclude, excluding, omit, ditch, get rid of, no more, scratch, cut, cut out, take away, nix, axe,
  lose, swap out, strike, kick out, cross off, give up, give up on, forgo, pass on, leaving out, dropping,
  removing, forget abt, no longer
not: >-
  no, not, dont, do not, never, wont, cant, cannot, no need, rather not, doesnt, dun, dowan, dont want, dont
  need, nor, already seen, already saw, already visited, already did, already done, already been, already
  went, neither, not interested, not interested in, not keen on, dont bother, dont bother with, next time,
  can wait till next time, another time, everything but, didnt, isnt, wouldnt, no time for, no time, not
  going, not doing, sick of, tired of, not into, no point, no interest, dont wanna, dun wan, dont feel like,
  not keen, hate, dislike, cant stand, shouldnt, aint
avoid: >-
  avoid, avoiding, avoids, without, w/o, stay off, keep off, stay away from, steer clear of, bypass,
  anything but, hate, keep me off, keep us off
allow: allow, dont avoid, do not avoid, is ok, is okay, is fine, is allowed, is alright, are ok, are fine
instead_of: instead of, rather than, in place of
must: >-
  must, a must, required, essential, compulsory, mandatory, definitely, priority, dont miss, dont forget,
  cant miss, cannot miss, do not miss, do not forget, dont skip, cant skip, cannot skip, not to be missed,
  no matter what, must not miss, cant leave without, cannot leave without, must see, must-see, must do,
  must-do, must visit, must go, must sees, must-sees, non negotiable, non-negotiable, top priority, most
  important, die die must, the main thing, main thing, the priority, main priority, highlight
change: >-
  change, changing, make it, make that, make, replace, swap, switch, instead, move, shift, push, reschedule,
  postpone, update, set, how about, what about, transfer, same but
starts: >-
  is the start, is my start, as the start, as start, is my starting point, as my starting point, as starting
  point, where i start, where we start
ends: is the end, is the last stop, is my last stop, as the end, as the last stop, as last stop
by: >-
  by, latest, latest by, at the latest, no later than, not later than, not after, deadline, by latest, max
  by, not past, cutoff, cut off
until: until, till, til, untill
before: before, b4, bef, bfr, prior to, earlier than
after: after, aft, aftr, not before, no earlier than, not earlier than, later than, earliest, not until
after_that: onwards, onward, or later
before_that: or earlier
opens: opens, open, opening, opening hours, opens at
closes: closes, close, closing, shuts, closing time
appointment: >-
  meeting, meet, appointment, movie, show, concert, class, interview, booking, reservation, ticket, tickets,
  dark, lunch, dinner, breakfast, brunch, supper, sunset, dentist, doctor, exam, wedding, checkup, check up,
  meetup, event, match, gig, lecture, shift, seminar, conference, prayers, date night, party, work starts,
  slot, appt, mtg, reserved, booked, meeting up, meet up, waiting for me, waiting for us, funeral, tuition,
  fair, practice, rehearsal, training, session, ceremony, service centre, viewing
for: for
each: >-
  each, ea, every, apiece, everywhere, per stop, per place, per station, per location, each stop, every
  stop, all stops, all the stops, all places, for all, at all, a stop, /stop, /place, both, default, per
  spot, each place, each spot, at each, every place, every spot, each one, for each, all of them, a piece,
  per site, per attraction
the_rest: >-
  the rest, rest, others, the others, other stops, the other stops, elsewhere, everywhere else, everything
  else, the other ones, the other two, remaining, the remaining, all the others, the other places, rest of
  them
in_all: >-
  in total, total, in all, altogether, overall, within, i have, we have, i only have, only have, ive got, i
  got, got, have, free for, only got, to spare, to kill, weve got, we got, we only have, time limit, have
  about, have around, got about
in: in
more: more, extra, longer, another, additional, extend, extended, more time
less: less, shorter, shorten, less time
later: later, from now, push back, push it back, push everything back, move it back, move everything back
earlier: earlier, sooner, bring forward
now: now, right now, asap, immediately, right away, straight away, rn
any_time: >-
  any time, anytime, whenever, best time, flexible time, time is flexible, time flexible, flexible timing,
  flexible start, time doesnt matter
in_order: >-
  in order, in this order, in that order, this order, that order, same order, exact order, exactly this
  order, keep order, keep the order, keep my order, keep this order, keep that order, fixed order, strict
  order, order is fixed, order fixed, order matters, in sequence, this sequence, that sequence, same
  sequence, exact sequence, follow sequence, keep sequence, follow the sequence, keep the sequence, follow
  the order, follow order, follow my order, as listed, as written, order given, given order, listed order,
  order listed, order i gave, order i listed, order i wrote, order i typed, in the order, sequentially, dont
  reorder, do not reorder, no reordering, dont rearrange, do not rearrange, dont shuffle, dont change the
  order, do not change the order, dont change order, dont change the sequence, original order, in the order
  given, in this exact order, in that exact order, exactly in this order, in exactly that order, in this
  sequence, in that sequence, dont change the ordering, dont mix up, dont switch, dont swap, order is
  important, order as listed, dont optimise, dont optimize, no shuffling, dont move them around, stick to
  this order, stick to the order, same order as, exactly like that, exactly as listed, just like that order,
  one after another, as i listed, keep it like that, keep it that way, keep it this way, keep it like this,
  like that order
any_order: >-
  any order, in any order, whatever order, whichever order, best order, order doesnt matter, order does not
  matter, no particular order, in no particular order, reorder, rearrange, any sequence, what order, which
  order, optimal order
round_trip: round trip, roundtrip, return trip, loop, there and back, where i started, where we started
one_way: >-
  one way, oneway, one-way, anywhere, wherever, no return, end at the last stop, finish at the last stop,
  end at last stop, open ended, open-ended, not coming back, not returning, no need to return, one way only
wish: >-
  cheapest, cheaper, fewest changes, fewer changes, no transfers, no transfer, no changes, reverse, peak
  hour, peak hours, rush hour, yesterday, a few hours, few hours, half day, half a day, a while, cheap,
  scenic route, shortest walk
what_if: what if, if, suppose, supposing, what happens if, in case, simulate
overrun: {surely: "overrun, overruns, runs over, run over, overstay, overstays", perhaps: takes}
late: late, delay, delayed, delays, behind, behind schedule, slow
early: early, ahead, ahead of schedule
hold: hold, held, holds, stuck, stalled, stalls, held up
suspended: >-
  suspend, suspended, suspension, down, not running, isnt running, stops running, not working, out of
  service, no service, breaks down, broke down, broken down, breakdown, broken, disrupted, cancelled
closed: closed, shut, shut down, closure
home: home, my home, my house, my place, mine, ours
base: >-
  hotel, hostel, airbnb, house, apartment, condo, accommodation, homestay, base, hotels, hostels,
  guesthouse, guest house, dorm, flat, apartments, our place, bnb, car
region: kl, kuala lumpur, malaysia, klang valley, selangor, town, city
fetch: >-
  buy, buying, collect, collecting, pick up, picking up, pickup, fetch, borrow, withdraw, purchase, tapau,
  eat, eating, get a, get my, get some
tour: trip, journey, itinerary, plan, route, adventure, outing, everything, things
rather: >-
  i mean, i meant, sorry, oops, no wait, wait no, correction, or rather, scratch that, typo, actually,
  actually no, wait, make that, make it, on second thought, on second thoughts, second thoughts, my bad,
  changed my mind, change of plan, change of plans, no no, no sorry, eh no, eh wait, hang on, hold on, nvm,
  never mind, meant, should be, better make it, wrong
venue:
  own: mall, shopping mall, shopping centre, shopping center, temple, market, towers, campus
  other: >-
    museum, mosque, church, tower, point, square, street, road, garden, gardens, hospital, clinic,
    university, uni, college, school, office, library, stadium, beach, island, lake, hill, hills, highlands,
    palace, bridge, plaza, centre, center, gallery, airport, terminal, bus terminal, zoo, aquarium, village,
    heights, valley, theme park, cave, caves, embassy, castle, avenue, building, downtown, resort,
    waterfall, gym, cinema, park, residence, residences, suites, inn, restaurant, cafe, kopitiam, bistro,
    complex, hall, arena, shrine, cathedral, planetarium, monument, memorial, forest, falls, estate, town,
    bazaar, court, bank
person: >-
  hi, hello, hey, dear, with, thanks, thank you, thx, im, i am, name is, this is, friend, mr, mrs, ms,
  uncle, aunty, auntie, regards, good morning, good afternoon, good evening, good night, goodnight, morning
  all, see you, see ya, see u, see you tomorrow, see you later, hi there, tourist from, tourists from,
  visitor from, here from, hello from, hi from, greetings from, kind regards, best regards, warm regards,
  sincerely, yours, best wishes, love from, cheers
article: >-
  the, a, an, my, our, this, that, some, also, maybe, just, about, approx, approximately, roughly, abt, ard,
  say, like, his, her
only: only
small: >-
  i, me, we, us, you, u, ur, your, it, its, he, she, they, them, id, ill, ive, weve, wed, were, well, youre,
  is, are, am, was, be, been, will, would, can, could, should, shall, might, may, do, does, did, have, has,
  had, got, get, want, wants, wanna, wan, need, needs, gotta, gonna, want to, wants to, need to, needs to,
  have to, has to, like to, love to, plan to, planning to, hope to, hoping to, wish to, trying to, how to,
  got to, able to, in order to, please, pls, plz, plss, kindly, ok, okay, okie, k, yes, yeah, yep, yup, ya,
  yo, oh, ah, eh, uh, um, hmm, hm, haha, hahaha, lol, la, lah, lor, loh, leh, meh, ma, mah, wei, weh, liao,
  ar, bah, sia, aiyo, wah, bot, railbee, guys, dude, sir, tq, ty, tqvm, tks, thks, cheers, bye, actually,
  really, very, too, quite, still, already, again, even, exactly, sharp, ish, or so, on, of, as, up, out,
  off, into, there, here, these, those, what, whats, which, when, where, how, hows, why, who, lets, let,
  all, any, one, take, taking, use, using, ride, riding, catch, time, the sun, we sat, i sat, area, side,
  probably, perhaps, possibly, than, at least, at most, max, thats, theres, no problem, no worries, no rush,
  no hurry, or not, can or not, why not, cant wait, if possible, if can, if you can, first time, a lot, so
  much, btw, etc, s, on the way, along the way, in between, way, place, location, somewhere, thank, never
  been, not been, havent been, dont mind, date, day, coming, preferably, ideally, hopefully, directly,
  straight, safely, eventually, 7-eleven, 7 eleven, seven eleven, live music, live band, live show, board
  game, board games, not only, not just, not more than, no more than, finish work, get back to me, their,
  bro, sis, boss, mate, dont know, never mind, nvm, not sure, no idea, never seen, never visited, not
  visited, havent seen, havent visited, never went, not seen, never tried, have never been, liddat, lo, hor,
  sial, kan, alright, right, anyway, fyi, kinda, sorta, hmmm, hehe, lmao, omg, r, ppl, tho, y, yah, yea,
  ohh, ooh, wow, aiya, aiyoh, alamak, basically, literally, honestly, definitely maybe, go ahead, no
  preference, no car, no clue, no kids, not too early, not too late, not so early, not too rushed, not too
  far, not in a rush, not in a hurry, not fussy, not picky, not familiar, dont care, end of year, year end,
  year-end, end of the year, end of term, back pack, back pain, bad back, my back, back hurts, back problem,
  back then, get back to you, close friend, close friends, second hand, second-hand, open to, open air, open
  house, drop dead, top up, in fact, in case of, at all costs, at first, at last, these days, one day, in
  one day, in a day, all day, whole day, full day, day trip, day out, day off, off day, on leave, take
  leave, taking leave, annual leave, took leave, sorry to bother you, sorry to bother, sorry to disturb,
  sorry for, as usual, by the way, by train, by rail, by public transport, after all, at the moment, for
  now, at some point, first timer, first timers, first visit, first trip, not bad, no choice, of course, in
  advance, so far, not yet, stay dry, last minute, last-minute, no more excuses, wondering if, wonder if,
  see if, check if, know if, even if, as if, if thats ok, if that helps, if it helps, if that works, should
  be, anything but that, as much as possible, left, neither of us, none of us, theyll, theyd, theyve, shell,
  hed, shed, youve, wouldve, itd, thatll, thatd, mid, ya know, you know, i guess, i think, or something,
  sort of, kind of, tryna, lemme, if you please, shd, enuf, cuz, abit, a bit, wanna just, kinda just, ngl,
  tbh, imo, idc, tmi, pls pls, thnx, kay, okies, yess, nah, ei, oi, woi, gonna just, u guys, smth, sth, cld,
  wld, alr, dy, edi, oso, nia, only lah, one lah, hah, huh, mmm, urgh, ugh, yeap, yepp, wif, wit, da, dat,
  dis one, den only, gets, ll
numeral:
  0: zero
  1: one
  2: two, a couple of, a couple, couple of
  3: three
  4: four
  5: five
  6: six
  7: seven
  8: eight
  9: nine
  10: ten
  11: eleven
  12: twelve
  15: fifteen
  20: twenty
  30: thirty
  40: forty, fourty
  50: fifty
  60: sixty
  90: ninety
one: a, an, of a, of an
fraction: {0.5: half, 0.25: quarter, 0.75: three quarters}
counter: ish
unit: {60: "h, hr, hrs, hour, hours", 1: "m, min, mins, minute, minutes, mn"}
lone_unit: {1440: "d, day, days", 1/60: "s, sec, secs, second, seconds"}
lone_meridiem: {morning: "a, a.", afternoon: "p, p."}
label: >-
  rm, myr, usd, sgd, $, paid, pay, cost, costs, price, budget, level, floor, exit, gate, platform, room,
  unit, block, aged, age, ages, table for, party of, family of, group of, flight no, flight number, mh, ak,
  sq, iphone, no., number, bus no, covid, lot no, size, grade, year, form, top, only got rm, spent rm, bus
measure: >-
  ringgit, bucks, dollars, dollar, km, pax, people, adults, kids, years old, year old, %, nights, st floor,
  nd floor, rd floor, th floor, floor, kg, g, grams, litres, ppl, persons, person, children, child, adult,
  kid, toddlers, of us, yo, y/o, yrs, years, months, months old, month old, degrees, stars, star, steps,
  bags, suitcases, pieces, pcs, boxes, tickets, seats, sen, cents, rm, myr, night, st birthday, nd birthday,
  rd birthday, th birthday, st anniversary, th anniversary, nd anniversary, rd anniversary, nd time, rd
  time, st time, th time, weeks pregnant, months pregnant
oclock: oclock, o clock, ish
meridiem: {morning: "am, a.m, a.m.", afternoon: "pm, p.m, p.m."}
day_part:
  morning: morning, in the morning, morn
  noon: noon, midday, at noon
  afternoon: afternoon, in the afternoon, arvo, after lunch
  evening: evening, in the evening, after work
  night: night, at night, nite
  midnight: midnight
past: {after: past, before: to}
between: between, btw, btwn
day:
  0: today, tdy, 2day, todays
  1: tomorrow, tmr, tmrw, tmw, tomo, tomoro, tmoro, tml, 2moro, 2mrw, tomm, tomorrows
  2: >-
    day after tomorrow, day after tmr, day after tmrw, the day after tomorrow, the day after tmr, the day
    after tmrw
days: {1: "day, days, full days, whole days, full day", 7: "week, weeks"}
weekday:
  0: monday, mon
  1: tuesday, tue, tues
  2: wednesday, wed, weds
  3: thursday, thu, thur, thurs
  4: friday, fri
  5: saturday, sat
  6: sunday, sun
weekend: weekend
week: {0: this week, 1: next week}
next: next
month:
  1: january, jan
  2: february, feb
  3: march, mar
  4: april, apr
  5: may
  6: june, jun
  7: july, jul
  8: august, aug
  9: september, sep, sept
  10: october, oct
  11: november, nov
  12: december, dec
feast:
  24/12: christmas eve, xmas eve
  25/12: christmas, christmas day, xmas, xmas day
  26/12: boxing day
  31/12: new years eve, new year eve, nye
  1/1: new years day, new year day, new years, new year
day_mark: st, nd, rd, th
some_day: next month, next year, chinese new year, cny, deepavali, thaipusam, next day, following day
affixes: >-
  -s -es -ed -ing -ly -er -est
of: of
day_label: day
nth_day:
  1: first day, 1st day
  2: second day, 2nd day
  3: third day, 3rd day
  4: fourth day, 4th day
but: but, though, however
so: so
because: because, cos, coz, cuz, since, bcos, bcoz, bc, cause
also: also, too, as well, and also, additionally, another, one more, oh and, forgot, not forgetting
there: there, over there
it: it, that, them, that one, those, its, they, that place
self: i, we, im, were, me, us, ive, weve, id, ill, well, i am, we are, myself
mine: my, our
other: >-
  friend, friends, mum, mom, mother, dad, father, parents, sister, sis, brother, cousin, colleague,
  colleagues, boss, wife, husband, hubby, girlfriend, boyfriend, gf, bf, aunt, aunty, auntie, uncle,
  grandma, grandpa, grandparents, son, daughter, kids, he, she, they, hes, shes, theyre, someone, everyone,
  people, roommate, housemate, in laws, in-laws, relatives, niece, nephew, partner, neighbour, client,
  guest, guests, blog, tiktok, reddit, guidebook, everybody, family, visitors, classmate, mate, buddy, fren,
  frens, frd, frend, bestie, bro in law, fam, mak
want: >-
  want, wants, wanna, wan, need, needs, gotta, gonna, want to, wants to, need to, needs to, have to, has to,
  like to, love to, plan to, planning to, hope to, hoping to, wish to, got to, lets, keen, keen on, prefer,
  rather, thinking, fancy, must, will, ill, dying to, keen to, wanted to, supposed to, promised
earlier_on: >-
  went, visited, saw, did, came, been, was, yesterday, last week, last month, last year, last time, last
  night, last trip, last weekend, ago, already, used to, previously, woke, woke up, spent, tried, had, ytd,
  covered, seen, loved, enjoyed, got back, landed, flew in, grew up, born, originally, moved, stayed, slept,
  walked, took, waited, forgot, lost, theyve done, weve done, ive done
surely_earlier: >-
  yesterday, last week, last month, last year, last time, last night, last trip, last weekend, ago, used to,
  previously, ytd, grew up, born, originally, the other day, yesterdays, last weeks
usually: usually, normally, every day, everyday, always, daily, on weekdays, most days
hearsay: >-
  said, says, recommended, recommends, told, heard, hear, suggested, suggests, mentioned, recommend,
  suggest, raves, keeps saying, insists, read, was thinking, thought of, thought about, considered, was
  going to, were going to, initially, at first, was gonna, were gonna, was planning, were planning, was
  planning to, wanted to, originally, telling, tells, keeps telling, had planned, planned to, meant to,
  thought, original plan was, plan was, wanted
resides: >-
  lives, works, studies, stays, work, working, live, office, workplace, job, study, depot, hq, headquarters,
  warehouse
scorn: >-
  overrated, too far, too crowded, too touristy, boring, too hot, not worth, not worth it, too expensive,
  meh, sucks, not for me, not for us, too tiring, too packed, tourist trap, not my thing, not our thing, no
  thanks, not this time, not today, not needed, not necessary, can wait, can skip, is out, off the list, too
  much, pass, nah, nope, no go, too many stairs, too many steps, too out of the way, out of the way, no
  time, too late, too long, not feasible, too pricey, any day, another day, some other time, some other day,
  another trip, loses, lost out, rejected, vetoed, is off, is cancelled, got cancelled, was cancelled
lands: >-
  land, lands, landing, touch down, touches down, touching down, fly into, flying into, flying in, fly in,
  park, parking, parked, drop me, dropping me, drops me, drop us, dropping us, drops us, dropped off,
  dropped, drop me off, drop us off, dropping me off, drops me off
vehicle: bus, coach, flight, plane, ets, ferry
flight: >-
  flight, flights, fly, flying, fly out, flying out, fly home, flying home, fly back, flying back, plane,
  takeoff, takes off, take off at, flight out, flight home
layover: layover, stopover, transit, lay over, in transit
airport: airport, klia, aeroporto, aeropuerto, flughafen
booking: >-
  meeting, appointment, movie, show, concert, class, interview, booking, reservation, ticket, tickets,
  dentist, exam, slot, appt, mtg, reserved, booked, lecture, gig
occasion:
  breakfast: breakfast, bfast, brekkie
  brunch: brunch
  lunch: lunch
  dinner: dinner
  supper: supper
  sunset: sunset, sundown, golden hour, dusk
  sunrise: sunrise, dawn
pause: break, somewhere, anywhere, time for, stop for, along the way, on the way, in between
optional: >-
  optional, if time, if there is time, if theres time, if got time, if time permits, if we have time, if i
  have time, time permitting, if time allows, if there is still time, if theres still time, if still got
  time, if we still have time, if i still have time, would be nice, nice to have, if it fits, if we can fit
  it in, if we can squeeze it in, if there is enough time, if we have enough time, if enough time, if we get
  time, if we have energy, bonus, low priority, if there is any time left, if there is time left, not a
  must, not essential, if have time, maybes, if possible, can skip if no time, skip if no time, if not no
  worries
step_free: >-
  wheelchair, wheelchairs, wheel chair, step free, step-free, stepfree, stroller, strollers, pram,
  pushchair, buggy, no stairs, no steps, avoid stairs, avoid steps, without stairs, cant do stairs, cant
  climb stairs, cannot climb stairs, cannot do stairs, cant manage stairs, accessible route, crutches,
  mobility scooter, barrier free, barrier-free, lifts only
taxi: taxi, taxis, cab, cabs, uber, e-hailing, ehailing, grab, grabcar, grab car
slow_walk: >-
  walk slowly, walks slowly, walk slow, walks slow, slow walker, slow walkers, slow walking, walking slowly,
  slow pace, cant walk fast, cannot walk fast, bad knee, bad knees, walking stick, walk very slowly, walks
  very slowly, elderly, dont walk fast, doesnt walk fast, not fast walkers, walk at a slow pace, slow on his
  feet, slow on her feet, slow on my feet
short_walk: >-
  less walking, no walking, least walking, little walking, minimal walking, not much walking, not too much
  walking, cant walk far, cannot walk far, cant walk much, cannot walk much, short walks, dont want to walk
  much, avoid walking, minimise walking, minimize walking, dont want to walk so much, dont want to walk far,
  dont want to walk, dont like walking, too much walking, walk less, hate walking
walk: walk, walking, walks, on foot
waiting: >-
  wait, waiting, queue, queued, drive, driving, drove, commute, flight, ride, jam, traffic, sleep, slept,
  away, cant wait more than, wait more than
limit: >-
  max, maximum, at most, no more than, not more than, under, less than, more than, over, limit, up to, tops,
  within
fine: ok, okay, fine, alright, allowed, dont mind, happy to, can, willing
latest: >-
  as late as possible, latest i can leave, latest we can leave, latest time to leave, latest start, latest
  departure, when should i leave, when should we leave, what time should i leave, what time should we leave,
  when do i need to leave, when do we need to leave, what time do i need to leave, what time do we need to
  leave, when to leave, what time to leave, when must i leave, what time must i leave, when do i have to
  leave, how late can i leave, how late can we leave, the latest i can leave, the latest we can leave
wh: >-
  what, whats, which, when, whens, where, wheres, how, hows, why, who, what time, wat, any idea, do you
  know, tell me, wondering
aux: >-
  is, are, does, do, did, will, would, should, was, isnt, has, any, got, is there, are there, is it, must,
  were
asks: or not, right, meh, anot, isit
polite: >-
  can we, can i, can you, can u, could we, could i, could you, shall we, would you, will you, is it possible
  to, possible to, is it ok to, pls, please, lets, how about, what about, why not, why dont we, can
route: >-
  how to go, how to get, how do i get, how do we get, how do i go, how do we go, how can i get, how can we
  get, how to reach, best way, fastest way, quickest way, route, directions, how to, itinerary, plan, how
  ah, easiest way, how should i, how should we, what order, which order, best order, best route
how_long: how long, how far, how many stops, how much time, how many minutes, travel time, is it far
train_time:
  next: >-
    next train, next trains, next lrt, next mrt, next ktm, next komuter, next monorail, next departure, next
    departures, next service, next bus, next one, departures, train times, train timings, train schedule,
    timetable, when is the train, whens the train, what time is the train, upcoming trains, next erl, next
    express, any trains, any train, how often, is there a train, trains coming, train coming, next klia
    ekspres, next klia transit
  first: >-
    first train, first trains, first lrt, first mrt, first ktm, first komuter, first monorail, first
    departure, first service, first bus, earliest train, earliest lrt, earliest mrt, earliest ktm, earliest
    departure, 1st train, first erl, start running, starts running, begin running, start operating, how
    early
  last: >-
    last train, last trains, last lrt, last mrt, last ktm, last komuter, last monorail, last departure, last
    service, last bus, latest train, final train, last erl, stop running, how late do, how late does, run
    until, run till, running until, running till, stop operating, still running, still trains, still a
    train, still got train, still be trains, trains stop, trains end, trains finish, lrt close, mrt close
still: still, in time, make it, able to
miss: miss, missing, missed, catch, catching, take, taking
rank: {first: first, last: last}
fare: >-
  fare, fares, how much, cost, costs, price, prices, ticket price, train fare, how expensive, total cost, hw
  much, set me back, set us back, what would it cost, i pay, we pay, the damage, how much would, how much
  does, how much is, how much for, whats the cost, budget for the train, how many ringgit, how many rm, how
  many myr
pass: >-
  travelpass, travel pass, day pass, mycity, my city pass, mycity pass, my50, city pass, tourist pass, rapid
  kota, rapid kembara, weekly pass, monthly pass, unlimited pass, a pass, the pass, kl pass
fare_kind:
  cash: cash, token, tokens
  cashless: cashless, touch n go, touch and go, tng, touchngo, touch & go
  concession: concession, senior, seniors, senior citizen, student, students, oku, disabled, pensioner
hours: >-
  opening hours, opening times, opening time, closing time, operating hours, visiting hours, business hours,
  hours of, visiting times, hours for
can_enter: visit, enter, go in, go inside, get in, get into, go into
why: >-
  why, how come, explain, whats the reason, the reason, what is the logic, whats the logic, how you decided,
  how did you decide, how did you choose, how you chose, how did you pick, reasoning, rationale, logic, why
  not, any reason, what made you
topic:
  exits: exit, exits, entrance, which gate, which door, which platform
  lockers: >-
    locker, lockers, luggage storage, left luggage, store luggage, store my luggage, store our luggage,
    store my bags, store our bags, leave my bags, leave our bags, leave my luggage, leave our luggage, bag
    storage, baggage storage, keep my luggage, keep our luggage, leave my suitcase, leave our suitcases,
    store my suitcase, leave luggage, leave bags, store bags, luggage locker, leave my bag, leave my
    backpack
  weather: weather, rain, raining, rainy, forecast, umbrella, temperature, haze, thunderstorm, sunny
  facilities: >-
    toilet, toilets, restroom, washroom, wifi, wi-fi, atm, parking, prayer room, surau, money changer, sim
    card, lift, lifts, elevator, escalator
  entry: >-
    entrance fee, entry fee, admission, dress code, entry ticket, entrance ticket, entry price, wear, book
    in advance, entry, free entry, to enter
  advice: >-
    worth it, worth visiting, worth going, worth seeing, safe, crowded, good food, where to eat, what to
    eat, halal, recommend, recommendations, good restaurant, good hotel, best food, what to see, what to do,
    things to do
  children: child, children, kid, kids, toddler, baby
act:
  undo: >-
    undo, undo that, revert, go back to the previous plan, previous plan, the old plan, last plan, put it
    back, change it back, take that back, as before, roll back, the plan before, original plan, earlier
    plan, switch back, change back
  rerun: >-
    run again, run it again, rerun, re-run, simulate again, simulate it again, try again, another run, once
    more, run the simulation again, one more time, resimulate, another simulation
  what_next: >-
    what next, whats next, what is next, what now, now what, where next, where to next, where to now, where
    now, whats left, what is left, whats my next stop, whats the next stop, missed my train, missed the
    train, missed our train, done here
  dont_know: >-
    dont know, do not know, dunno, idk, no idea, not sure, no clue, cant remember, dont remember, donno
  never_mind: never mind, nevermind, nvm, forget it, cancel that, cancel
  help: help, what can you do, how does this work, how do i use this, who are you, what are you
  thanks: >-
    thanks, thank you, thx, tq, ty, tqvm, tks, thks, cheers, thanx, thankyou, thank u, appreciate it, much
    appreciated, bye, goodbye, see you, see ya, good night, goodnight, thanks a lot
  hello: >-
    hi, hello, hey, hiya, heya, good morning, good afternoon, good evening, hi there, yo, howdy, morning all
  content: >-
    ok, okay, okie, k, great, good, nice, perfect, cool, got it, looks good, awesome, alright, noted, sounds
    good, yes, sure, fine
runs: runs, run, times, simulations, iterations, trials, draws, samples
simulate: simulate, simulation, rerun
except: except, apart from, other than, except for, besides, but not
done: >-
  done with, finished with, finished, just finished, done at, finished at, just left, we left, i left, done,
  just did, just done, through with, completed, leaving now
firm: >-
  i mean, i meant, sorry, oops, no wait, wait no, correction, or rather, scratch that, typo, make that, my
  bad, no sorry, eh no, no no, meant, actually no
instead: instead
than: than, beats, better than, unlike, compared to, compared with, versus, vs, similar to, reminds me of
onward: >-
  before heading, before going, before heading to, before going to, before heading off to, on my way to, on
  the way to, on our way to, en route to, ultimately, eventually to, before continuing to, before heading
  over to, before moving on to
half_hour: {after: half}
picked_up: >-
  pick me up, picks me up, picking me up, pick us up, picks us up, picking us up, fetch me, fetching me,
  collect me, picked up, get picked up, be picked up
continuing: on to, onward to, onwards to, continue to, continuing to
other_day:
  1: the day after, day after, a day later, one day later, the next day, the following day
  -1: the day before, a day earlier, one day earlier
everyday: >-
  able above abroad absolute absolutely accept access accident accompany according account ache acquaintance
  across act activity actual add-on address admire adult advance adventure advice advise afford affordable
  afraid afterall against agency agenda agent ago agree ahh ain air aircon aircond alarm album alcohol alive
  allergic allergy almost alone along alrighty alternative altho although always amaze amazing ambitious
  among amount ancient angry animal ankle anniversary annoying annual answer antique anxious anybody anymore
  anyone anything anyways apart apologies apologise apology app apparently appear appetite appliance
  applicant application apply appreciate appreciated approach arcade architecture argue arm arrange art
  artist artsy aside ask asleep assignment assist assume ate atmosphere attack attempt attend attention
  attraction audition aunt authentic auto avail available average awake award aware away awesome awful
  awhile babe baby bachelor backpack backpacker backup bad badly badminton bag bake baker bakery balance
  ball balloon banana band bar barber barely bargain basic basket basketball bath batik battery bbq bean
  bear beat beautiful beauty because become bed bedtime beef beer beforehand beg beginner behalf behave
  belated believe belly belong below bench benefit best bestie bet better beyond bff bicycle big bike bill
  bird birthday biryani biscuit bit bite black blah blame blank blast blazing bless blind blister blog blood
  blow blue blur boat boba body bonkers book bookshop bookstore boot bore bored boring borrow bother bottle
  bottom bought boutique bowl bowling box boy boyfriend brain brand brave bread break breath breeze bride
  brief bright brilliant bring broad broke brother brought brown browse bruh brush bubble bucket bucks buddy
  buffet bug build built bump bumped bunch burger burn bus business busy butter butterfly button buzz cable
  cake calculate calendar call calm came camera camp candle candy capital card care carefully carry cart
  cartoon case cash cashier casual cat catchup cater caught cause celebrate celebrating celebration cendol
  ceremony certain certificate chain chair challenge chance chaos chaotic chapter charge charger chase chat
  chatty cheap cheat check checklist cheeky cheer cheese chef cheque chest chicken child children chill
  chilli chilling chinese chip chocolate choice choose chop chore chose chosen cig cincai cinematic circle
  circuit citizen civil claim clash classic clean cleaner clear clearly clever click client climate climb
  clock clothes clothing cloud club clue clueless coast coat cocktail coconut code coffee coin cold
  colleague collection colonial color colour combine come comedy comfortable comfy comic command comment
  commit common community commute company compare compete competition complain complete complicated computer
  concentrate concern condition conference confident confirm confuse confused congrats connect connection
  conquer consider constantly construction consultation contact contain content contest continue contract
  control convenient convention conversation convince cook cookie cool cope copy corner correct cos cosplay
  costume cosy cough couldnt count counter country couple coupon courier course cousin coworker coz cozy
  crab craft cram cramp cranky crash crave craving crazy cream create credit crew crisis cross crowd crowded
  cruise cry cuisine cultural culture cup curfew curious current curry custom customer customs cute cutting
  cuz cycle dad daddy daily damage damn dance danger dangerous dark darling data dating daughter days dead
  deal dear debate debit decent decide decision decor decoration deep definite degree delicious delight
  deliver delivery demand demo dental dentist department depend deposit depot describe deserve design desk
  desperate dessert detail determine device diaper die diesel diet different difficult digital dim dine
  dining direct direction directions dirty disabled disappoint disaster discount discover discuss disease
  dish display distance disturb dive divide dizzy dm doable doctor document dog doing doll dollar donate
  door dope dose double doubt drag drama drank draw dream dress drink drive driven driver drizzle drone
  drove drunk dry duck due dumb dump dumpling dunno duration durian durians during duty dying eager ear earn
  ease easiest easily east easy eaten economy edit education efficient effort egg either elder elderly
  electric electronic elephant ello else email embarrass emergency employee empty encourage energy engage
  engagement engine engineer english enjoy enough enter entertain enthusiast entire entry envelope
  environment epic equal equipment errand error escape especially estimate europe european event ever
  everybody everyone exact exam example excellent exchange excite excited exciting excuse exercise exhaust
  exhausted exhibit exhibition exist expat expect expense expensive experience expert expire explain expo
  express extremely eye eyes fabric face facebook facial fact factory fail fair faith fake fall fallen fam
  familiar family famous fan fantastic fantasy far farewell farm fashion fast fasting fat father fault favor
  favorite favour favourite fear feasible feast feature fee feed feedback feel feeling feet fell fellow felt
  female festival festive fever few fiance fiancee fiber field fight figure file fill film finance find fine
  finger fingers fire firework fireworks firm firstly fish fit fitting fix flash flavour flea flew flexible
  flight flood floor flow flower flown flu fly focus fold folks follow fond food foodie foot football force
  forecast foreign foreigner forever forgive forgot forgotten formal forth fortune forum forward found
  fountain frame frankly freak free freelance frequent fresh fresher fridge fried friendly friends frog
  front fruit frustrate fry fuel full fully fun fund funeral funny furniture further fuss fussed fussy
  future gadget gain game gaming gang gap garage gas gate gave gear geek geez gem general generate generous
  genius gentle gentleman gently german gf ghost giant gift gig gimme girl girlfriend give given glad glass
  glasses global gm gmaps goal god goes gold golden golf gone good goodbye goodies goodness goods google
  goreng gorgeous gosh gossip gotcha gotten government gown grab grad graduate graduation gram grand
  grandchildren granddaughter grandfather grandkids grandma grandmother grandpa grandparents grandson granny
  grass grateful gratitude great green greet greeting grew grey grill groceries grocery groom ground group
  grow grown grumpy guarantee guard guess guest guidance guide guilty guitar guy habit hackathon hair
  haircut half hamper hand handbag handle handover handsome handy hang hanging hangout hangover hangry
  happen happily happy hard harder harm hasnt hassle hat havent having hawker hazy headache headphones
  headquarters heal health healthy heaps hear heard heart heat heatwave heavily heavy heck hectic height
  hell helmet help helper helpful herb heres heritage hero herself hes hesitate heya hid hidden hide high
  highlight highly highway hihi hike himself hint hipster hire historic historical history hiya hobby
  holiday holy hometown homework honest honeymoon hood hook hooray hop hope horrendous horrible horse host
  hosting hot housewarming howdy hq hubby hug huge human humble humid humidity hunger hungry hunt hurray
  hurry hurt husband ice icon iconic idea ideal idk ignore illness image imagine immediate immigration imo
  impatient import important impossible impress impromptu improve incredible indeed independent indian
  indoor indoors industry infant influencer info inform information injure injury ink input insane insist
  inspect inspection inspire insta instagram instagrammable install instant instruction insurance intend
  intense intention interest interested intern international internet internship interrupt intro introduce
  invitation invite invoice involve iron irritate issue itch item itll itself jacket jam jammed japanese
  jealous jeans jet jetlag jetlagged jewellery jewelry job jog jogging join joint joke journal joy juice
  jump jungle junior karaoke keep kept key keyboard kick kid kiddo kiddos kill killer killing kind
  kindergarten kindness king kiss kit kitchen kitten km knackered knee knees knew knife knock know knowledge
  known kopi korean kuih lab labour lack ladies lady lag laid laksa lamp land landmark lane language lantern
  laptop large laser lately latte laugh launch laundry law lawyer lay layout lazy lead leak learn lease
  least leather leftover leg legal legend legit legs leisure leisurely lemak lemme lemon lend length lens
  lent lepak lesson letter level liar licence license lie life lifetime lift light lighting lights likely
  limit limited limp link lip liquid list listen little lively load loads loan lobby local locate lock logic
  logical lonely long longish look looking loose lord loser loss lost lot lots loud lounge love lovely lover
  low luck luckily lucky luggage lunchtime luxury machine mad madam made magazine magic magnet maid mail
  main major makan makeup malay malaysian male mama mamak man manage manageable manager mango manual many
  map maps marathon mark marriage married marry mask mass massage massive master match matcha material math
  matter mattress maximum meal mean meant meantime meanwhile meat mechanic media medical medication medicine
  medium meds mee melt melting member membership memorable memory mental mention menu merch merchandise mere
  merry mess message messy met metal meter method middle midterm mighty mild mile milk million mind mine
  mini minimal minimise minimize minimum minor miracle mirror miss mission mistake mix mixed moan mobile
  mode model modern modest mom moment mommy money monitor monkey monsoon month monthly mood moon moreover
  most mostly mother motor motorbike mountain mouse mouth moving much multiple mum mummy mural muscle music
  musical muslim muslims mystery naan nah nail name nap narrow nasi nasty national native natural nature
  naughty navigate navigation nearest nearly neat necessary neck necklace needless negative negotiate
  neighbor neighbourhood nephew nerd nervous nest network new newbie newly newlywed news newspaper nice
  niece nightlife nightmare nobody noise noisy non none nonsense noob noodle nope normal normally north nose
  nostalgia nostalgic note notebook nothing notice novel nowadays nowhere number nurse nut object
  observation observe obsessed obvious obviously occasion ocean odd offer officer official offline often oi
  oil okayy okey oki okok old older oldest olds once online opera operate operation opinion opportunity
  optician optimal optimise optimize option optometrist orange orchid order ordinary organic organise
  organize orientation original other ouch ought ours ourselves outdoor outfit outlet outlets outside
  outstation oven over overall overdue overload overnight overseas oversleep overslept overtime overwhelm
  overwhelming owe own owner pace pack package packet page paid pain painful paint painting pair paiseh palm
  pancake panic panoramic pants papa paper paperwork parade parcel pardon parent part participate particular
  partner party pass passenger passion passport password pasta pastry path patience patient pattern pause
  pax payday payment peace peaceful peak pen pencil pending pension people per percent perfect perform
  performance perfume period permanent permission permit person personal pet petrol pharmacy phew phone
  photo photogenic photographer photography photoshoot physical physio piano pic pick pickleball picnic
  picture pie piece pig pile pill pillow pilot pin pink pity pizza plain plane planner plant plastic plate
  play playground pleasant pleased pleasure plenty plot plsss plug pocket poem pointless police policy
  polite pool poor pop popular porridge portrait posh position positive possible post postcard poster pot
  potato potential pottery pour pouring power powerbank practical practice pray prayer precious precise
  pregnant premium prep prepare prescription present presentation president press pressure pretty prevent
  previous pricey pride primary prince princess print printer printing prior privacy private prize pro prob
  probable problem probs procedure proceed process produce product profession professional professor profile
  program progress project promise promo promotion pronto proof proper properly property proposal propose
  prospect protect protest proud prove provide pub public publish pudding pull pump pumped punctual puppy
  pure purple purpose purse put puzzle quality quarter queen query quest question queue quick quickly quiet
  quit quiz quote rabbit race radio rail rain raincoat raise rally ramen ran random range rank rant rapid
  rare rate raw react read ready real realise realistic realistically reality realize reason reasonable
  rebook recall receipt receive recent reception recipe reckon recommend recommendation record recover red
  reduce refer refill reflect refresh refund refuse regard region register registration regret regular
  rehearsal reject relate relation relationship relative relax relaxed relaxing release reliable relief
  religion religious reluctant rely remain remember remind remote renew renewal renovation rent rental
  repair repeat replacement reply request require research reserve resident resign resolve respect respond
  response responsible restless result resume retail retire retired retiree retirement reunion reveal review
  revise revision reward rice rich rid ridiculous ring ringgit rise risk river roam roast rock rode role
  roll romantic roof rooftop rope roti rough rounds routine row royal rubbish rude ruin rule run runner
  running rush rushed rushing sack sacred sad sadly safe safety said sake salad salary sale sales salon salt
  same sample sandwich sane sang satay satisfy sauce sausage save saving saw scam scan scare scared scarf
  scary scene scenery scenic schedule science scooter score scout screen sea seafood search season seat
  second secondly secret section secure security seek seem seen select self selfie sell seller semester send
  senior sense sent separate sequence series serious seriously servant serve servicing session settle
  several shade shake shame shape share shark shave sheet shelf shes shine shiok ship shirt shock shoe shoes
  shoot shop shopper short shortcut shortly shot shoulder shout shower shown shy sibling sick sickness sigh
  sight sightsee sign signal signature silent silk silly silver similar simple simply since sing singer
  single sink sister sit site sitting situation size sketch skill skin skincare skirt sky skybridge skyline
  skyscraper sleep sleepy slice slide slight slightly slip slowly small smart smell smile smoke smooth snack
  snap sneak sneakers snow soak soap soccer social sock sofa soft software sold sole solely solid solo
  solution solve somebody someday somehow someone something sometime sometimes somewhat son song soon sore
  sort soul sound soup south souvenir spa space spare speak special specialist specially specific specs
  spectacles speech speed spell spent spice spicy spin spirit split splurge spoil spoke spoken sponsor
  spontaneous spoon sport spot spouse sprain spread spring sprint squeeze stack staff stage stair stairs
  stall stamina stamp stand standard star starve starving state statement stationery statue status steady
  steak steal steam steamboat steep step stick sticker stiff stock stole stomach stone stood stopper store
  storm story strange strategy stream strength stress stressed stressful stretch strict string strip stroll
  strong struggle student studio study stuff stunning stupid style subject submission submit success such
  suck sudden suffer sugar suggest suggestion suit suitable suitcase sum summary summer sunburn sunny
  sunscreen sunshine sup super superb supermarket supervisor supplier supplies supply support sure surely
  surgery surprise surround survey survive suspect swam swear sweat sweaty sweep sweet swim swimming swing
  sync system table tablet tad tag tailor taken talent talk tall tan tank tap tape target tarik task taste
  tasty tattoo taught tax tea teach teacher team teammate tear tech technically teen teenage teenager teeth
  teh telephone tell temper template temporary tempt tend tennis tent tentative term terrible terribly
  terrific test text textbook textile thai thankful thankfully thanku thankyou thanx theater theatre theme
  themselves theory therapy therefore thesis theyre thick thin thing think third thirdly thirsty thnks thnx
  thorough thought thousand thread threw thrift thrill thrilled throat throughout throw thrown thumb thunder
  tick tidy tie tiger tight timeline timing tin tiny tip tired tiring tissue title toast toddler todo toe
  tofu together toilet told ton tone tongue tons took tool tooth top topic torture totally touch tough
  tourist touristy tournament towel toy track trade tradition traditional traffic trail trainer training
  transit transport trap trash traveler traveller treasure treat treatment tree trek trend trendy trial
  trick tricky tried tropical trouble trousers truck true truly trust truth try tuition tune tunnel turn
  tutor twice twin twins twist type typical ugh ugly ultimate umm unable unavailable unbearable unbelievable
  uncertain uncomfortable undecided under underground understand understood unexpected unfamiliar
  unfortunate unfortunately unhappy uniform union unique unit unknown unless unlike unlikely unlimited
  unlucky unpack unplanned unreal unsure unusual unwell unwind upcoming upgrade uphill upload upon upper
  upset upstairs urban urge urgent urgently useful useless user usual vacation vaccination vaccine vague
  valid valuable value van variety various vase vegan vegetable vegetarian veggie vehicle vendor venture
  venue verify version vet vibe vibes vibrant victory video view vintage vinyl viral virtual visa visible
  vision visitor vital vlog voice volume volunteer vote voucher waffle wage waist wait waiter wake walao
  walk wall wallet war wardrobe warehouse warm warn warning warranty wash wasnt waste wasted watch water
  wave waze weak wealth wear weather web website wedding week weekday weekly weigh weight weird welcome went
  werent west western wet whatever whatsapp wheel whenever whether whew while whine white whoa whole whom
  whoops whose wide wife wild wildlife willing win window windy wine wing winner winter wipe wire wise wish
  wishlist witness woah woke woman won wonder wonderful wood woohoo wool word wore work worker workout
  workshop world worn worried worry worse worship worst worth worthwhile wound wrap wrist write writer
  written wrong wtf xoxo yard yawn yay year yearly yell yellow yet yikes yoga youd youll young youngest
  youngster yours yourself youth youtube yum yummy zero zone zoom
