# English, as spoken in Malaysia and by its visitors. The keys are explained in planner/language/grammar/kinds.py.
short_forms:
  tonight: today night
  tonite: today night
  halfhour: half hour
contractions: we'd # that spell another word without their apostrophe

and: and, n, nd, &, and also, as well as, plus
then: >-
  then, thn, den, and then, after that, aft that, after dat, after this, afterwards, afterward, followed by, next,
  next up, from there, before that, finally, lastly, but, so, before going, before heading, after which, later on
or: or, or else, or maybe

from: from, frm, fr, fm, coming from
start: >-
  start, starts, starting, starting point, start point, start station, begin, begins, beginning, origin, kick off,
  set off, set out, setting off, setting out, board, boarding, get on, hop on, departure, departure time, start time,
  starting time, started
leave: leave, leaves, leaving, depart, departs, departing, dep, head out, heading out, go out, move off
here: >-
  im at, i am at, am at, im in, i am in, im near, i am near, im around, were at, we are at, we re at, we are in, were in,
  we are near, were near, im now at, i am now at, im still at, i am still at, still at, currently at, currently in,
  currently near, now at, now in, i at, im @, im here at, just reached, just arrived, just got to, ive reached, i reached,
  we reached, stuck at, already at, i will be at, ill be at, well be at, my location, nearest station, closest station
lodging: staying, i stay, we stay, live, living, based, stay near, im staying, i work, i study, i sleep, we sleep
at: at, @, near, nearby, near to, close to, next to, around, in, inside, beside, opposite
to: to, towards, toward, onto, over to, down to, up to, all the way to
go: >-
  go, going, goto, go to, going to, head, heading, head to, heading to, headed, get to, getting to, travel to,
  travelling to, traveling to, take me to, bring me to, on to, off to, way to
arrive: arrive, arriving, arrives, arrival, reach, reaching, be at, be in, be there, get there, eta
visit: >-
  visit, visits, visiting, see, seeing, check out, checking out, explore, exploring, cover, covering, hit, hit up, tour,
  stops, stop, places, errands, sightseeing, first stop, next stop, second stop, 1st stop, 2nd stop, 3rd stop, spend, stay
via: >-
  via, through, thru, by way of, stop at, stop by, stop in, stop off, stop over, stopover, stopping, drop by, drop in,
  pass by, passing by, passing, swing by, pop by, with a stop, with stops, drop off, dropping by
end: >-
  end, ends, ending, end up, ending up, end point, endpoint, finish, finishes, finishing, finished, last stop,
  final stop, last station, final destination, destination, wrap up, terminate, end time, done, get off, alight,
  end the evening, end the night, finish the evening, finish the night
back: >-
  back, return, returning, returns, be back, get back, come back, coming back, go back, going back, head back, heading back,
  be home, get home
add: add, adding, include, including, throw in, insert, squeeze in, fit in, put in, put back, add back
drop: >-
  drop, remove, skip, skipping, delete, cancel, take out, take off, leave out, cut, scrap, forget, forget about, minus,
  exclude, excluding, except, omit, ditch, get rid of, no more, scratch, done with
not: >-
  no, not, dont, do not, never, wont, cant, cannot, no need, rather not, doesnt, dun, dowan, dont want, dont need,
  nor, already seen, already saw, already visited, already did, already done, already been, already went, neither,
  not interested, not interested in, not keen on, dont bother, dont bother with, next time, can wait till next time,
  another time, everything but
avoid: >-
  avoid, avoiding, avoids, without, w/o, stay off, keep off, stay away from, steer clear of, bypass, anything but, hate
allow: allow, dont avoid, do not avoid, is ok, is okay, is fine, is allowed
instead_of: instead of, rather than, in place of
must: >-
  must, a must, required, essential, compulsory, mandatory, definitely, priority, dont miss, dont forget, cant miss,
  cannot miss, do not miss, do not forget, dont skip, cant skip, cannot skip, not to be missed, no matter what,
  must not miss, cant leave without, cannot leave without
change: >-
  change, changing, make it, make that, make, replace, swap, switch, instead, move, shift, push, reschedule, postpone,
  update, set, how about, what about, transfer, same but
starts: >-
  is the start, is my start, as the start, as start, is my starting point, as my starting point, as starting point,
  where i start, where we start
ends: is the end, is the last stop, is my last stop, as the end, as the last stop, as last stop

by: by, latest, latest by, at the latest, no later than, not later than, not after, deadline
until: until, till, til, untill
before: before, b4, bef, bfr, prior to, earlier than
after: after, aft, aftr, not before, no earlier than, not earlier than, later than, earliest, not until
after_that: onwards, onward, or later
before_that: or earlier
opens: opens, open, opening, opening hours, opens at
closes: closes, close, closing, shuts, closing time
appointment: >-
  lunch, dinner, breakfast, brunch, supper, meeting, meet, appointment, movie, show, concert, class, interview, booking,
  reservation, ticket, tickets, sunset, dark
for: for
each: >-
  each, ea, every, apiece, everywhere, per stop, per place, per station, per location, each stop, every stop, all stops,
  all the stops, all places, for all, at all, a stop, /stop, /place, both, default
the_rest: the rest, rest, others, the others, other stops, the other stops, elsewhere, everywhere else, everything else
in_all: in total, total, in all, altogether, overall, within, i have, we have, i only have, only have, ive got, i got, layover
in: in
more: more, extra, longer, another, additional, extend, extended
less: less, shorter, shorten
later: later, from now, push back, push it back, push everything back, move it back, move everything back
earlier: earlier, sooner, bring forward

now: now, right now, asap, immediately, right away, straight away, rn
any_time: >-
  any time, anytime, whenever, best time, flexible time, time is flexible, time flexible, flexible timing, flexible start,
  time doesnt matter
in_order: >-
  in order, in this order, in that order, this order, that order, same order, exact order, exactly this order, keep order,
  keep the order, keep my order, keep this order, keep that order, fixed order, strict order, order is fixed, order fixed,
  order matters, in sequence, this sequence, that sequence, same sequence, exact sequence, follow sequence, keep sequence,
  follow the sequence, keep the sequence, follow the order, follow order, follow my order, as listed, as written, order given,
  given order, listed order, order listed, order i gave, order i listed, order i wrote, order i typed, in the order,
  sequentially, dont reorder, do not reorder, no reordering, dont rearrange, do not rearrange, dont shuffle,
  dont change the order, do not change the order, dont change order, dont change the sequence, original order
any_order: >-
  any order, in any order, whatever order, whichever order, best order, order doesnt matter, order does not matter,
  no particular order, in no particular order, reorder, rearrange, any sequence, what order, which order, optimal order
rank: first, last, at the end
round_trip: round trip, roundtrip, return trip, loop, there and back, where i started, where we started
one_way: >-
  one way, oneway, one-way, anywhere, wherever, no return, end at the last stop, finish at the last stop, end at last stop,
  open ended, open-ended
wish: >-
  cheapest, cheaper, fare, fares, wheelchair, step free, step-free, stroller, less walking, no walking, least walking,
  fewest changes, fewer changes, no transfers, no transfer, no changes, reverse, peak hour, peak hours, rush hour, optional,
  if time, if there is time, if theres time, if got time, if time permits, if we have time, if i have time, yesterday,
  a few hours, few hours, half day, half a day, a while

what_if: what if, if, suppose, supposing, what happens if, in case, simulate
overrun: {surely: "overrun, overruns, runs over, run over, overstay, overstays", perhaps: takes}
late: late, delay, delayed, delays, behind, behind schedule, slow
early: early, ahead, ahead of schedule
hold: hold, held, holds, stuck, stalled, stalls, held up
suspended: >-
  suspend, suspended, suspension, down, not running, isnt running, stops running, not working, out of service, no service,
  breaks down, broke down, broken down, breakdown, broken, disrupted, cancelled
closed: closed, shut, shut down, closure

home: home, my home, my house, my place
base: hotel, hostel, airbnb, house, apartment, condo, accommodation, homestay, base
region: kl, kuala lumpur, malaysia, klang valley, selangor, town, city
fetch: >-
  buy, buying, collect, collecting, pick up, picking up, pickup, fetch, borrow, withdraw, purchase, tapau, eat,
  eating, get a, get my, get some
tour: trip, journey, itinerary, plan, route, adventure, outing, everything, things
rather: i mean, i meant, sorry, oops, no wait, wait no, correction, or rather, scratch that, typo
venue:
 own: mall, shopping mall, shopping centre, shopping center, temple, market, towers, campus # "Batu Caves temple"
 other: >-
  museum, park, mosque, church, night market, tower, point, square, street, road, garden, gardens,
  hospital, clinic, university, uni, college, school, office, library, stadium, beach, island, lake, hill, hills,
  highlands, palace, bridge, plaza, centre, center, gallery, airport, terminal, bus terminal, zoo, aquarium, village, heights,
  valley, theme park, cave, caves, bank, embassy, castle, avenue, building, downtown, resort, waterfall, gym, cinema
person: >-
  hi, hello, hey, dear, with, thanks, thank you, thx, im, i am, name is, this is, friend, mr, mrs, ms, uncle, aunty,
  auntie, regards, good morning, good afternoon, good evening, good night, goodnight, morning all, see you, see ya,
  see u, see you tomorrow, see you later, hi there, tourist from, tourists from, visitor from, visiting from,
  here from, hello from, hi from, greetings from
article: >-
  the, a, an, my, our, this, that, some, also, maybe, just, about, approx, approximately, roughly, abt, ard, say,
  like, his, her
only: only
small: >-
  i, me, we, us, you, u, ur, your, it, its, he, she, they, them, id, ill, ive, weve, wed, were, well, youre, is, are,
  am, was, be, been, will, would, can, could, should, shall, might, may, do, does, did, have, has, had, got, get,
  want, wants, wanna, wan, need, needs, gotta, gonna, want to, wants to, need to, needs to, have to, has to, like to,
  love to, plan to, planning to, hope to, hoping to, wish to, trying to, how to, got to, able to, in order to, please,
  pls, plz, plss, kindly, ok, okay, okie, k, yes, yeah, yep, yup, ya, yo, oh, ah, eh, uh, um, hmm, hm, haha, hahaha,
  lol, la, lah, lor, loh, leh, meh, ma, mah, wei, weh, liao, ar, bah, sia, aiyo, wah, bro, sis, boss, bot, railbee,
  guys, mate, dude, sir, tq, ty, tqvm, tks, thks, cheers, bye, actually, really, very, too, quite, still, already,
  again, even, exactly, sharp, ish, or so, on, of, as, up, out, off, into, there, here, these, those, what, whats,
  which, when, where, how, hows, why, who, lets, let, all, any, one, take, taking, use, using, ride, riding, catch,
  time, the sun, we sat, i sat, area, side, probably, perhaps, possibly, than, at least, at most, max, thats, theres,
  no problem, no worries, no rush, no hurry, not sure, no idea, dont know, never mind, nvm, or not, can or not,
  why not, cant wait, if possible, if can, if you can, first time, a lot, so much, btw, etc, s, on the way,
  along the way, in between, way, place, location, somewhere, thank, never been, not been, havent been, dont mind,
  date, day, coming, preferably, ideally, hopefully, directly, straight, safely, eventually, 7-eleven, 7 eleven,
  seven eleven, live music, live band, live show, board game, board games, not only, not just, not more than,
  no more than, finish work, get back to me, their

numeral:
  {0: zero, 1: one, 2: "two, a couple of, a couple, couple of", 3: three, 4: four, 5: five, 6: six, 7: seven, 8: eight,
   9: nine, 10: ten, 11: eleven, 12: twelve, 15: fifteen, 20: twenty, 30: thirty, 40: "forty, fourty", 50: fifty, 60: sixty,
   90: ninety}
one: a, an, of a, of an
fraction: {0.5: half, 0.25: quarter, 0.75: three quarters}
counter: ish
unit: {60: "h, hr, hrs, hour, hours", 1: "m, min, mins, minute, minutes, mn"}
lone_unit: {1440: "d, day, days", 1/60: "s, sec, secs, second, seconds"}
lone_meridiem: {morning: "a, a.", afternoon: "p, p."}
label: >-
  rm, myr, usd, sgd, $, paid, pay, cost, costs, price, budget, level, floor, exit, gate, platform, room, unit, block,
  aged, age, ages, table for, party of, family of, group of
measure: >-
  ringgit, bucks, dollars, dollar, km, pax, people, adults, kids, years old, year old, %, nights, st floor, nd floor,
  rd floor, th floor, floor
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
  0: today, tdy, 2day
  1: tomorrow, tmr, tmrw, tmw, tomo, tomoro, tmoro, tml, 2moro, 2mrw, tomm
  2: day after tomorrow, day after tmr, day after tmrw
days: {1: "day, days", 7: "week, weeks"}
weekday:
  {0: "monday, mon", 1: "tuesday, tue, tues", 2: "wednesday, wed, weds", 3: "thursday, thu, thur, thurs",
   4: "friday, fri", 5: "saturday, sat", 6: "sunday, sun"}
weekend: weekend
week: {0: this week, 1: next week}
next: next
month:
  {1: "january, jan", 2: "february, feb", 3: "march, mar", 4: "april, apr", 5: may, 6: "june, jun", 7: "july, jul",
   8: "august, aug", 9: "september, sep, sept", 10: "october, oct", 11: "november, nov", 12: "december, dec"}
feast:
  24/12: christmas eve, xmas eve
  25/12: christmas, christmas day, xmas, xmas day
  26/12: boxing day
  31/12: new years eve, new year eve, nye
  1/1: new years day, new year day, new years, new year
day_mark: st, nd, rd, th
some_day: next month, next year, chinese new year, cny, deepavali, thaipusam, next day, following day

affixes: -s -es -ed -ing -ly -er -est
# Words that name no place. Any other word where a place could stand is asked about.
everyday: >-
  able above absolutely accept access accompany according across act activity actual admire adult advance advice
  advise afford afraid against ago agree ahh ain aint air aiya almost alone along alright alrighty although always
  amazing among amount angry anniversary annoying answer anybody anymore anyone anything anyway anyways apart app
  apparently appear apply appreciate appreciated approach architecture arrange art aside ask assist attend attraction
  aunt avail available average aware away awesome awful baby backpack backpacker bad bag balance basic basically bear
  beat beautiful because become beer beforehand behalf believe below benefit best better beyond big bike bill birthday
  bit bless blog boat body book bored boring bother bottle bought box boy boyfriend brain break brief brilliant bring
  broke brother brought browse bubble bucks buddy build built bunch burn bus business busy cafe cake calculate call
  came camera car card care carry case cash casual catchup cause celebrate celebration cendol certain challenge chance
  charge chat cheap check cheer chicken child children chill choice choose chore chose cincai circuit claim clean
  clear clever client climb clock clothes cloud clue code coffee cold colleague color colour combine come comfortable
  comfy command comment commit common commute company compare complete concern condition conference confirm confused
  connect connection consider contact contain continue control convenient cook cool copy corner correct cos couldnt
  count country couple course cousin coz crazy create cross crowd crowded culture curious current customer cute cuz
  cycle dad daily damn dance daughter days deal decent decide decision decoration deep definite deliver delivery
  dentist depend describe deserve design desperate dessert detail determine didnt diet different difficult dine direct
  direction directions dish display distance disturb dm doctor document doing dollar double doubt draw dream dress
  drink drive dry due dunno duration durian during duty eager earn ease easiest easy efficient effort either elderly
  ello else email emergency empty energy enjoy enough enter entire entry equal errand escape especially estimate event
  ever everybody everyone exact exam example excellent exchange excited excuse exercise exhaust exhibition exist
  expect expensive experience explain express eye face fact fail fair fall fam familiar family famous fancy fantastic
  far fast father favor favorite favour favourite fear feed feel feet fellow felt few fiance fiancee figure fill film
  final find fine fingers firstly fit fix flat flexible flight flow flower fly focus folks follow food foodie foot
  force foreign foreigner forgot form forth forward found free fresh friends front full fun funny further future fyi
  game gather gave geez general generate genius gentle gf gift gimme girl girlfriend give given glad gm goal god goes
  golden gone good goodbye gosh gotcha grab grandma grandpa grandparents grateful great greeting groceries grocery
  ground group grow guess guest guide guy hair haircut hand handle handy hang hangout happen happy hard hasnt hassle
  havent having health hear heard heart heat heavy hectic hehe help helpful heres heritage hes hesitate heya hihi hike
  hire historical history hiya holiday honest honestly honeymoon hop hope hopefully horrible hot howdy however hubby
  huge human humid hungry hunt hurry hurt husband ice idea ideal ideally idk imagine immediate imo important
  impossible improve indeed info inform information input instruction intend intention interest interested internet
  introduce invite involve isnt issue item itll jacket jam job jog join joke joy jump keen keep key kick kid kiddo
  kill kind kinda km knee knew know kopi lady laksa land landmark language laptop large lately laugh launch lazy lead
  learn least leg leisure lemak lemme lend length lepak letter licence license liddat life lift light likely limit
  link list listen literally little load local lock logic logical long look loose lose lost lot loud love lovely low
  luck lucky luggage lunchtime mad madam made magic mail main major makan mamak man manage many map mark marry match
  matter maximum meal mean meant medical medicine member membership memory mention mess message met method middle mind
  mine minimal minimise minimize minimum miss mistake mix mobile mode modern mom moment mommy money month mood most
  mostly mother much mum mummy music myself mystery nah name narrow nasi natural nature nearest nearly neat necessary
  neither nephew nervous new newbie news nice niece nobody noisy none noodle nope normal normally note nothing notice
  nowadays number obviously occasion odd offer official often oi okey oki okok old omg once opinion opportunity
  optimal optimise optimize option order organise organize original other otherwise ought ours ourselves outdoor
  outside over overnight overseas owe own pace pack pain pair paiseh paper paperwork parcel parent part particular
  partner party pass passenger passport path patient pax payment peace peak people per perfect period permit person
  personal phone photo photography pic pick picnic picture piece plain plane planner play pleasant pleasure plenty
  plot plsss pocket polite poor pop popular position possible post power practical practice pray prayer precise prefer
  preferably pregnant prepare present press pretty previous print prior private problem proceed process produce
  program project promise proper properly propose provide public pull purpose put quality question queue quick quiet
  rail rain random range rare rate rather read ready real realise realistic realize reason reasonable receive recent
  recommend recommendation record reduce refer regard regular relative relax remain remember remind renew rent repair
  repeat reply report request require research respond response restaurant result review rice right ringgit risk roam
  rough routine rule run rush sad safe said sake sale same sample satay save saw scared scene scenic schedule search
  seat second secondly seek seem seen select self sell send senior sense sent sequence series serious serve session
  settle several share shes shiok shirt shoe shoot shop short shortly shot shoulder shouldnt sibling sick sigh sight
  sightsee sign silly similar simple simply since single sister sit situation size skyline sleep slight small smart
  smile smooth snack solid solo solution solve somebody someday somehow someone something sometime sometimes somewhat
  son soon sort sorta sound souvenir speak special specific speed spent split sport spot squeeze staff stand standard
  state steady step stick storm story straight strange stress strict stroll strong student study stuff stupid style
  submit success such sudden suggest suggestion suit suitable suitcase summary sunny sup super support sure surely
  surprise survive sweet swim system table talk tarik task taste tasty taxi tea teach team technically teh tell
  temporary tend terrible test text thankful thanku thankyou thanx themselves therefore theyre thing think third
  thirdly thirsty thnks thnx thorough though thought throughout throw tight timing tiny tip tired toddler together
  toilet told took tool top touch tough tourist touristy track traffic transit transport travel treat trek tricky
  tried trouble true truly trust truth try turn twice type typical ugh unable uncertain under understand unfamiliar
  unfortunately unless unsure upcoming upon upset urgent useful usual vacation value various version video view visa
  visitor voice volunteer wait wake walao walk wander warm wash wasnt waste watch water wear weather wedding week
  weekday weird welcome went werent wet whatever whatsapp wheres whether while whole whom whose wide wife willing win
  window wise wish woman wonder wonderful wondering word work worker world worry worse worst worth wouldnt wow write
  written wrong wtf yay yea year yet youd youll young yours yourself yummy
