ambiguous: "Which “{name}” do you mean?"
unknown: "I know no station or landmark called “{name}”. Which station is it near?"
unknown_but_like: "I know no station or landmark called “{name}”. Did you mean one of these?"
unknown_id: "No stop of this network has the id “{id}”."
