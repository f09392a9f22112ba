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
help_trip_1: List the places, the start first. Stations and landmarks both work.
help_trip_2: "Add what matters: “tomorrow 9am”, “KLCC 2h”, “back by 7pm”, “end at Gombak”, “avoid Monorail”."
help_trip_3: Share your location to start from the nearest station.
help_then: Then
help_then_1: Use the buttons, or edit your message.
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
button_onward: Replan the rest from here
button_from_here: Start my last plan from here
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
words_help: help, how does this work, what can you do
words_thanks: thanks, thank you, thx, tq, ty, ok thanks, thanks a lot
words_hello: hi, hello, hey, hi there, good morning, good afternoon, good evening
words_content: ok, okay, good, great, nice, perfect, cool, got it, looks good
words_never_mind: cancel, never mind, nevermind, forget it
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
assumed_return: back to the start
usual_stay: "Stays are {stay} unless you say otherwise, as in your /settings."
from_here: Starting from the station nearest to the location you shared.
stays_now: "Stays are now {stays}."
stay_range: "{shortest} to {longest}"
start_passed: This start has already passed.
no_plan: There is no plan yet. Send me the places you want to visit first.
tap_or_type: Tap one, type another, or say “skip”.
type_or_edit: Type the answer, or edit your message.
more_questions: "Questions still to come: {count}."

# On the way
after_visit: "The rest of your tour, leaving {station} at {time} after your visit."
onward: "The rest of your tour, leaving {station} at {time}."
done_stops: "Taken as done: {stations}."
tour_over: "No stop is left, and {station} is where your tour ends."
nearest: "Your nearest station is {station}, {distance} away."
nearest_but_far: "Your nearest station is {station}, but it is {distance} away. Plans leave out getting there."
where_from_here: For the next hour your tours start there. Where would you like to go?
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
settings_how: You can also type one, such as /settings stay 40m or /settings language ms.
language_name: English
language_aliases: en, english, inggeris, bahasa inggeris
unknown_language: "I speak these languages: {known}."
unknown_network: "I have these networks: {known}."
unknown_stay: Give the stay as a length of time, such as /settings stay 40m.
home_is: Your home is {station}. Tours start there when you name no start, as in “to” and a place. A plain list still starts at its first place. /home off clears it.
no_home: You have set no home. Send /home and a station, and tours will start there when you name no start.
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
