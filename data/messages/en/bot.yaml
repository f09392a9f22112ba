# The welcome and the help
hello: Railbee plans your day by train.
purpose: Tell me the places you want to visit. I find the best order on the real timetable, and say how far to trust it.
try_one: "Tap an example, or type your own:"
example_1: KL Sentral, KLCC, Batu Caves, Pasar Seni
example_2: tomorrow 9am from Bangsar, Twin Towers 2h, Chinatown
example_3: from Gombak to Kajang
hint: "Send me the places you want to visit, the start first. /help says more, or tap an example:"
hint_after_plan: "I found no place or change in that. You can say “make it 10am”, name a stop to add or drop, or send a new list. /help says more."
welcome: You're welcome. Enjoy the ride!
all_right: All right. I am here when you need me.
in_group: In a group, begin with /plan or reply to one of my messages.
help_trip: Plan a day
help_trip_1: List the places, the start first. Hotels, sights, streets and stations all work.
help_trip_2: "Add what matters: “tomorrow 9am”, “KLCC 2h”, “back by 7pm”, “end at Gombak”, “avoid Monorail”."
help_trip_3: Share your location to start from where you are.
help_trip_4: For a longer stay, begin with “3 days from tomorrow”, and I share the places among them.
help_ask: Ask
help_ask_1: “last train from KLCC to Kajang”, “how much is it?”, “is the National Museum open on Monday?”, “why this order?”
help_ask_2: A question never changes your plan.
help_then: Then
help_then_1: Use the buttons, edit your message, or say “undo”.
help_then_2: "Change it in words: “add Imbi”, “drop KLCC”, “make it 10am”."
help_then_3: "Ask what if: “KLCC +20 min”, “Kelana Jaya line is 15 minutes late”."
help_then_4: Say “remind me” for a message when it is time to leave each stop.
help_then_5: "On the way: “I'm at Pasar Seni, 20 minutes late”."
help_commands: Commands
about_start: What Railbee does, with examples
about_help: How to ask
about_plan: Plan a tour
about_simulate: See whether a plan will hold
about_stations: Find a station, or list a line
about_home: Set your usual start
about_save: Save the last plan under a name
about_tours: Open a saved tour
about_unsave: Remove a saved tour
about_settings: Usual stay, language and network
about_forget: Erase all that is kept about you

# Buttons, and the words that do the same (between commas)
button_earlier: ◀ 30 min earlier
button_later: 30 min later ▶
button_shorter: − Shorter stays
button_longer: + Longer stays
button_safer: 🛡 Safer plan
button_fastest: ⚡ Fastest plan
button_simulate: 🎲 Simulate
button_map: 🗺 Map
button_calendar: 📅 Calendar
button_remind: 🔔 Remind me
button_unremind: 🔕 Stop reminders
button_directions: 🧭 Directions
button_fare: 🎫 Fare
button_why: ❔ Why this order
button_day: Day {number}
button_trip: 🗓 All days
button_take: ✔ Take this plan
button_figures: 🎲 The figures
location_onward: Replan the rest from here
location_start: Start my last plan from here
location_stop: Add it as a stop
location_end: End my plan there
button_unsave: 🗑 Remove one…
words_earlier: earlier, leave earlier, start earlier
words_later: later, leave later, start later
words_shorter: shorter, shorter stays, shorter stay
words_longer: longer, longer stays, longer stay, stay longer
words_safer: safer, safer plan, safe plan, make it safer
words_fastest: fastest, fastest plan, faster
words_simulate: simulate, simulate it, simulation, chart
words_map: map, route map
words_calendar: calendar, calendar file, add to calendar, ics
words_remind: remind, remind me, reminder, reminders, set reminders, remind me to leave, remind me when to leave, remind me when it's time to leave, remind me when it is time to leave, remind me when to leave each stop, remind me to leave each stop, remind me when it's time to leave each stop, remind me when it is time to leave each stop
words_unremind: stop reminders, stop reminder, cancel reminders, cancel reminder, no reminders, reminders off, stop reminding me, don't remind me
words_directions: directions, full directions, details, full details, more details, full itinerary, step by step, how do i get there
words_day: day, open day
words_trip: all days, whole trip, overview
words_missed: missed it, missed train, missed my train, we missed it, we missed train, we missed our train, just missed it, just missed train, i've missed train, i've missed my train
words_skip_next: skip next stop, skip next one, skip next place, drop next stop, drop next one
words_go_home: take me home, take us home, get me home, get us home, go home, let's go home, i want to go home, home now, take me back, take me back to hotel, take us back to hotel, back to hotel now
words_what_about: what about, how about, and what about, and how about
words_and: and, or
words_other_way: other way, other way round, other direction, opposite direction, way back, back, return, reverse
words_polite: please, pls, plz, thanks, ok, okay, the, a, can, could, would, you, me, i, want, give, show, send
words_skip: skip, skip it, drop it, no
words_off: off, none, clear
words_stay: stay
words_language: language
words_network: network
working: One moment…
not_yours: These buttons are someone else's. Send /plan for your own.
stale_button: This button no longer works. Please send your trip again.

# A plan
assumed: "Assumed: {what}."
assumed_now: leaving now
assumed_today: today
assumed_stays: "{stay} at each stop"
assumed_other_stays: "{stay} at the other stops"
assumed_usual: usual stays and hours
assumed_return: back to the start
usual_stay: "Stays are {stay} unless you say otherwise, as in your /settings."
from_here: Starting from the location you shared.
your_location: Your location
shared_location: The place you shared
stays_now: "Stays are now {stays}."
stay_range: "{shortest} to {longest}"
start_passed: This start has already passed.
means_tomorrow: "{time} has passed today, so I planned for tomorrow."
no_plan: There is no plan yet. Send me the places you want to visit first.
tap_or_type: Tap one, type another, or say “skip”.
type_or_edit: Type the answer, or edit your message.
more_questions: "Questions still to come: {count}."
trip_kept: "No problem, your trip is kept. I only need this:"
planned_without: "No problem: here is your trip without “{words}”. Tell me which it is whenever you know."
undone: "Undone: this is your plan as it was."
nothing_to_undo: There is nothing to undo.
plan_unchanged: Your own plan is unchanged.

# The day at a glance
until: until {time}
closes: closes {time}
closed_then: "{place} is closed to visitors at {asked}, so your visit is at {time}."
to_spare: "{length} to spare"
free_for_train: "{length} free: there is no earlier train"
walk: walk {length}
on_foot: walk
walk_to: walk {length} to {place}
taxi: taxi, about {length}
taxi_to: taxi to {place}, about {length}
ride: "{line} to {station}"
timed: "{time} {ride}"
live: "{ride} (live)"
stay_aboard: "stay aboard: {ride}"
left_out: "Left out, {place}: {reason}"
left_out_named: "Left out: {reason}"
back_at: Back at {place}
arrive_at: Arrive at {place}
more_notes: "More notes under Directions: {count}."

# Several days
days: Your trip of {count} days
day_of: Day {number} of {count}. A change here is to this day alone.
no_such_day: This trip has {count} days.
no_trip_of_days: This plan is for one day. For more, begin with “3 days from tomorrow”.
open_a_day: "Open one day for that: tap it, or say “day 1”."
why_days: The places are shared among the days so that the most fit, those you must see first, each while it is open. After that I keep the longest day short.

# Simulations
runs_range: I can simulate a plan between 1 and {most} times.
runs_as_asked: These figures are from {runs} runs.
nothing_to_ride: This plan has nothing to ride.
instead: What to do instead
what_if: "What if: {what}"
if_kept: "If you keep your plan: {verdict}"
nothing_better: I found no better plan for that.

# A rider's questions
trains_how: From where? Ask, for example, “last train from KLCC to Kajang”.
home_where: Where is home? Set it with /home, or ask, for example, “last train from KLCC to Kajang”.
home_from_where: Where are you? Share your location, or say “from” a place “to home”.
home_on_foot: "From {origin} to {target} you need no train: it is a walk of about {length}."
home_yes: "Yes: leave by {time}."
home_spare: "Yes: leave by {time}, which is {length} after {leaving}."
home_spare_roughly: "Yes, if you leave at {leaving}. The last way is at about {time}, but that is an estimate: do not count on all {length}."
home_perhaps: "Probably: by my estimate you must leave by {time}, but stations may close sooner. Go earlier if you can, and be ready to take a taxi."
home_no: "Not by train at {leaving}: you would have to leave by {time}. After that, take a taxi."
fare_how: For which journey? Ask, for example, “how much from KLCC to Kajang?”, or plan a trip first.
other_passes: I know the price of no other pass.
hours_how: Of which place? Ask, for example, “when is the National Museum open?”
hours_on: "{place} on {day}: {hours}"
hours_closed: closed
hours_all_day: open all day
hours_open_at: At {time} it is open.
hours_closed_at: At {time} it is closed.
hours_opens_later: At {time} it is closed to visitors, until {opens}.
hours_of: "{days} {hours}"
hours_days: "{first}–{last}"
hours_daily: Every day
hours_unknown: I don't know of any opening hours for {place}, so I plan as if it were always open.
hours_always: "{place} is open at all hours, as far as I know."
hours_station: I don't know the hours of {place} station. Ask for its first or last train.
hours_source_given: These are the hours that you gave.
hours_source_place: I have not confirmed these hours with the place, so check before you go.
hours_source_kind: "I don't know its own hours: these are the usual ones for such a place."

# On the way
after_visit: "The rest of your tour, leaving {station} at {time} after your visit."
onward: "The rest of your tour, leaving {station} at {time}."
done_stops: "Taken as done: {stations}."
tour_over: "No stop is left, and {station} is where your tour ends."
next_up: "Next: from {origin} to {target}"
next_how: Ahead or behind? Say “done with” and the place, and I plan the rest from there.
nothing_next: By the plan your tour is over. If stops remain, say “done with” and the last place that you saw.
none_missed: No train of your plan has been due yet. Tell me where you are, and I plan from there.
missed_taken: I took it that you missed the {train}. If you are elsewhere, tell me where.
no_next_stop: By the plan no stop is still to come.
skipped_next: "{place} is dropped."
nearest: "Your nearest station is {station}, {distance} away."
nearest_but_far: Your nearest station is {station}, but it is {distance} away, so you may need a taxi.
where_from_here: For the next hour your tours start where you are. Where would you like to go?
too_far: "You are {distance} from {station}, the nearest station I know. Name the start yourself, or choose another network in /settings."

# Reminders
reminders_set: "I will remind you when it is time to leave:"
reminders_follow: Your reminders now follow this plan.
reminders_off: The reminders are off.
no_reminders: You have no reminders here.
no_tour_reminders: This tour has no reminders left. Say “stop reminders” to end those of any other.
nothing_to_remind: Every time to leave in this plan has passed, so there is nothing to remind you of.
too_many_reminders: You have reminders for {most} plans, which is the most. Say “stop reminders” first.
time_to_leave: "🔔 Time to leave {origin} for {target}"
reminder_late: "Sorry, this reminder is {length} late. Tell me where you are for a fresh plan."
watching: I am watching the trains, and will send a new plan if a connection is about to fail.
train: "{time} {line} from {station}"
alert_cancelled: ⚠ The {train} is cancelled, or will not take you there.
alert_missed: ⚠ As the trains are going, you will miss the {train}.
alert_late: ⚠ The {train} is {length} late.

# Saved tours
saved: "Saved as “{name}”. Open it with /tours."
saved_over: "Saved as “{name}”, in place of the tour that had this name. Open it with /tours."
name_too_long: A tour's name can have at most {most} characters.
too_many_tours: You have {most} saved tours, which is the most. Remove one with /unsave.
no_tours: You have no saved tours. Plan one, then send /save and a name.
no_such_tour: "You have no tour called “{name}”. /tours lists yours."
pick_tours: "Your saved tours. Tap one to plan it:"
pick_unsave: "Tap the tour to remove:"
opened: "Your saved tour “{name}”."
next_occasion: "It is planned for {day}, when its start next comes round."
unsaved: "“{name}” is removed."
network_gone: "The network of “{name}” is no longer here."

# Settings
settings: Settings
setting_stay: "Usual stay: {stay}"
setting_language: "Language: {language}"
setting_network: "Network: {network}"
stay_by_place: As suits the place
language_as_written: The language I write in
settings_how: You can also type one, such as /settings stay 40m or /settings language ms.
language_name: English
language_aliases: en, english, inggeris, bahasa inggeris
unknown_language: "I speak these languages: {known}."
unknown_network: "I have these networks: {known}."
unknown_stay: Give the stay as a length of time, such as /settings stay 40m.
home_is: Your home is {station}. Tours start there when you name no start, as in “to” and a place. A plain list still starts at its first place. /home off clears it.
no_home: You have set no home. Send /home and a place, and tours will start there when you name no start.
home_off: Your home is cleared. Tours start at the first place you name.
forgotten: I have erased your settings, home, saved tours, plans and reminders. The messages in this chat are yours to delete.

# Stations
stations_how: "I know {stations} stations on {lines} lines. Send /stations and a name to find one, or tap a line:"
no_station: "No station or line is like “{query}”. /stations lists the lines."
more_stations: "And {count} more. Type more of the name to narrow it down."

# Trouble
unknown_command: "I have no command /{command}. /help lists mine."
edited_command: An edit does not run a command. Send it as a new message.
text_only: I can read text and locations only. Type the places you want to visit.
private: "This bot is private. To be let in, give its owner your id: {user}."
too_fast: That is too many messages at once, so I am leaving some unanswered. Wait a minute, then send again what you still need.
too_much_work: You have asked for a lot of work. Please try again in a few minutes.
took_too_long: That took too long, so I stopped. Try fewer stops.
undelivered: I could not send the whole answer. Please try again.
failed: Sorry, something went wrong on my side, and I could not answer that.
