feed: The live feed
feed_numbered: Live feed {number}
timetable: "{feed} {trouble}, so these are the timetable's times."
unused: "{feed} {trouble}, so it was not used."
stale: is dated {day} {time}, which is not the present
empty: has nothing to report
damaged: is damaged or is not GTFS Realtime
differential: sends only its changes, which Railbee does not read
too_large: is over the limit of {megabytes} MB
no_file: is a file that does not exist
unreadable: cannot be read
unreachable: cannot be reached
slow: did not answer in time
refused: answered with error {status}
unmatched_updates: "Live updates that match no train of the timetable, and were left out: {count} of {total}."
unmatched_positions: None of the {total} live positions matches a train of this timetable.
alert: "Service alert: {text}"
alert_unheeded: "Service alert, which this plan does not allow for: {text}"
more_alerts: "Further alerts that touch this tour: {count}."
no_service: No service on a line or at a station of this tour.
wordless: Service is disrupted. The operator gives no details.
cancelled: The {time} {line} from {station} is cancelled.
passes: The {time} {line} from {station} does not stop at {skipped} today.
line_guessed: The {time} from {station} is an extra train. The operator does not name its line, so check the sign.
from_position: Delays are estimated from where the trains are now. A train can make up time, so be there a few minutes early.
contradictory: "Live updates whose times run backward, and were left out: {count}."
