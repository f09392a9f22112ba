# The verdict
most_back: 9 in 10 runs are back by {time}.
most_there: 9 in 10 runs finish by {time}.
half_back: Half of the runs are back by {time}.
half_there: Half of the runs finish by {time}.
all_back: Every run is back by {time}.
all_there: Every run finishes by {time}.
as_planned: Every run finishes at {time}, as planned.
stranded: You are stranded in {odds}, at {station} with no way to {target}.
stranded_mostly: You are stranded in {odds}, most often at {station} with no way to {target}.
window_missed: The visit to {station} runs past {time} in {odds}.
back_by_missed: Your limit of {time} is missed in {odds}.
missed: "{train} is missed in {odds}, which costs {cost}."
missed_for_good: "{train} is missed in {odds}, with no way on."
knock_on: "{missed} That mostly follows from an earlier miss."
train: The {time} {line} at {station}
any_train: The {line} at {station}
faulty: "This plan is wrong as written. {fault}"
what_if_later: The what-if makes the finish {length} later on average.
what_if_sooner: The what-if makes the finish {length} sooner on average.
what_if_nothing: The what-if makes no difference to the finish.
what_if_untouched: The what-if touches nothing on this tour.
odds: "{count} of {out_of} runs"
every_run: every run
no_run: no run
time_on_day: "{time} on {day}"
dropped: "{station} has to be dropped in {odds}."
shortened: The visit to {station} is cut short in {odds}.

# The same for a rider
rider_most_back: 9 times in 10 you are back by {time}.
rider_most_there: 9 times in 10 you finish by {time}.
rider_half_back: Half the time you are back by {time}.
rider_half_there: Half the time you finish by {time}.
rider_all_back: You should be back by {time}.
rider_all_there: You should finish by {time}.
rider_as_planned: You should finish at {time}, as planned.
rider_stranded: You are stuck at {station} {odds}, with no way to {target}.
rider_stranded_mostly: You are stuck {odds}, most often at {station} with no way to {target}.
rider_window_missed: The visit to {station} goes past {time} {odds}.
rider_back_by_missed: You miss your limit of {time} {odds}.
rider_missed: "{train} is missed {odds}. You are then about {cost} behind, earlier delays included."
rider_missed_for_good: "{train} is missed {odds}, with no way on."
rider_dropped: You have to drop {station} {odds}.
rider_shortened: You have to leave {station} early {odds}.
rider_odds: "{count} times in {out_of}"
rider_once: 1 time in {out_of}
rider_every_run: every time
rider_no_run: hardly ever
rider_undisturbed: "On a normal day: {verdict}"
rider_table_key: When each visit begins. "90%" is the time that you keep 9 times in 10.
rider_table_never: A dash means that you too often do not get there.
rider_back_by_kept: Your limit of {time} is kept {odds}.
rider_window_kept: The visit to {station} is over by {time} {odds}.
rider_chart_finish: When you finish
rider_chart_band: Begins 8 times in 10

# The train not to miss
key_next: "Don't miss the {time} {line} at {station}: the next is at {then}."
key_other: "Don't miss the {time} {line} at {station}. If you do, take the {then} {other} from {there} ({cost} later)."
key_walk: "Don't miss the {time} {line} at {station}. If you do, walk ({cost} later)."
key_last: "Don't miss the {time} {line} at {station}: there is no later way on."

# Faults of a plan
no_street: Nothing on foot or by taxi leads from {origin} to {target} within the request's limits.
short_street: The way from {origin} to {target} takes {actual}, and the plan allows {planned}.
outside_hours: The visit to {station} is outside its opening hours.
no_such_train: The timetable has no such train as the {time} {line} from {origin} to {target}.
wrong_departure: The {line} leaves {origin} at {actual}, not at {planned}.
wrong_running: The {line} takes {actual} from {origin} to {target}, not {planned}.
short_change: The change at {origin} takes {actual}, and the plan allows {planned}.
short_walk: The walk from {origin} to {target} takes {actual}, and the plan allows {planned}.
no_link: The change from {origin} to {target} is not possible.
no_change: The change at {origin} is not possible.
jump: Nothing in the plan leads from {origin} to {target}.
overlap: At {station} the plan goes back in time, to {time}.
outside_window: The visit to {station} is outside its window.
wrong_stay: The visit to {station} lasts {actual}, not {planned}.
not_ready: At {station} you are ready at {actual}, and the plan goes on at {planned}.
wrong_name: What the plan calls {planned} is {actual} in the timetable.
no_platform: "{station} has no stop with the id {stop}."
idle_end: The plan finishes at {planned}, but has nothing to do after {actual}.
past_back_by: The plan finishes after its limit of {time}.
not_as_asked: The plan's "{key}" is not its request's.
stop_dropped: The request has a stop at {station}, which the plan neither visits nor lists as left out.
other_window: The plan's window at {station} is not its request's.

# What-ifs
if_overrun: The visit to {subject} overruns by {length}
if_hold: Trains are held at {subject}
if_late: "{subject} runs {length} late"
if_suspended: "{subject} is suspended"
if_closed: "{subject} is closed"
if_for: "{what} for {length}"
if_from: "{what} from {time}"
if_until: "{what} until {time}"
each_of: "Each of {names}"
if_until_next_day: "{what} until {time} the next day"
if_off_route: "{what} (not on the planned route)"
undisturbed: "Undisturbed, on the same draws: {verdict}"

# Refusals
not_visited: The plan has no visit to {station}, so none can overrun there.
overrun_timed: A visit overruns whenever it takes place. Leave the time of day out of the what-if about {station}.
delay_range: 'The what-if about "{subject}" needs a length of time, above 0 and at most {most}.'
unknown_station: The plan names {station}, which is not a station of {network}. Plan it again.
far_from_day: The plan is for {day}, but has a time on {other}. Plan it again.
free_day: This day is free, so there is nothing to simulate.
nothing_to_ride: This tour does not fit the timetable, so there is nothing to simulate.

# The report
heading_faults: More faults
heading_what_if: What if
heading_risks: Risks
more: And {count} more.
finish: Finish
finish_undisturbed: Finish, undisturbed
column_plan: plan
column_mean: mean
table_key: When each visit begins. "90%" is the time that 9 in 10 runs keep.
table_never: A dash means that too few runs get there; the mean is of those that do.
back_by_kept: Your limit of {time} is kept in {odds}.
window_kept: The visit to {station} is over by {time} in {odds}.
measured: "Delays are measured for {lines}."
assumed: "Delays are assumed for {lines}."
runs: "Runs: {runs}, seed {seed}. Your pace and overstays are assumed."
runs_no_noise: "Runs: {runs}, seed {seed}, without noise."
error: "Sampling error (95%): mean finish ±{mean}, chances up to ±{points} percentage points."
error_with_p90: "Sampling error (95%): mean finish ±{mean}, 90th percentile ±{p90}, chances up to ±{points} percentage points."
out_of_time: The time limit stopped the simulation after {runs} of {asked} runs.
typical: The plan uses typical times. The simulation rides its route on the real timetable of {day}.
profile_unused: "These lines of your delay profiles are not in {network}, so they were not used: {lines}."
phase_only: Trains are punctual, but where the timetable gives only a headway the wait is still random.

# The chart
chart_if: "What if: {what}."
chart_timeline: When each visit begins
chart_finish: When the runs finish
chart_runs: "Runs: {runs}, seed {seed}"
chart_planned: Planned visit
chart_band: Begins in 8 of 10 runs
chart_median: Median
chart_limit: Must be over
chart_never: not reached
chart_plan_at: Planned {time}
chart_p90: 9 in 10 by {time}
chart_back_by: Limit {time}
chart_undisturbed: Undisturbed
chart_what_if: With the what-if
chart_stranded: "Stranded: {percent}%"
chart_beyond: "Later still: {percent}%"

# A safer plan
safe_already: "This is also the safest of the {count} plans that were simulated. {verdict}"
safe_only: "No other plan was found to compare this one with. {verdict}"
safe_costs: "A safer plan: on paper it finishes {length} later than the fastest."
safe_free: "A safer plan: on paper it finishes no later than the fastest."
safe_gain: In {runs} fresh runs, 9 in 10 finish by {time}, against {other} for the fastest ({length} sooner).
safe_stranded: In {runs} fresh runs you are stranded in {odds}, against {other} for the fastest.
safe_gain_span: In {runs} fresh runs, 9 in 10 take at most {time}, against {other} for the fastest ({length} less).
rider_safe_gain: 9 times in 10 you finish by {time}, against {other} for the fastest ({length} sooner).
rider_safe_stranded: You are stuck {odds}, against {other} for the fastest.
rider_safe_gain_span: 9 times in 10 it takes at most {time}, against {other} for the fastest ({length} less).

# Advice
adapting: Where the plan fails, you are taken to go another way, walk, shorten a stay or drop a stop.
latest_safe: "The latest safe start: you make it {odds}."
latest_sooner: "The latest safe start: you make it {odds}. On paper {time} would do, but you would make it only {other}."
latest_unsafe: "No start is safe from late trains. With this one you make it {odds}."
advice_heading: What to do instead
advice_gain: With this plan you finish at about {time}, against {other} if you sat it out on the first.
advice_holds: The first plan would not go as written. This one does, and finishes at about {time}.
advice_only: With this plan you finish at about {time}. The first plan cannot be completed.
advice_none: No other plan does better under this what-if.

# Live and observed days
live_start: Trains that report are simulated from their predictions of {time}, with more doubt the further ahead they are.
column_actual: actual
observed_heading: On the day
observed_finish: With the trains as they really ran you finish at {time}, against {planned} on paper.
observed_rank: "{percent}% of the simulated runs finish by then."
observed_stranded: With the trains as they really ran you are stranded at {station}.
observed_missed: "{train} is missed."
observed_unseen: "{train} is not in the observations, and is taken as on time."
observed_empty: The observations have no train with a scheduled and an actual time.
observed_rider: The actual times are those of a rider who keeps the planned stays and pace.
observed_other_day: The plan is for {day}, and the observations have no train of that day. They run from {first} to {last}.
observed_no_match: The observations of {day} name no trip of {network}. Give the timetable that they belong to with --network.
