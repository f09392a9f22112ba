# Dialogue acts. One counts only if the message does nothing else.
about: act

undo: 3 _&act.undo
rerun: 3 _&act.rerun
what_next: 3 _&act.what_next
dont_know: 3 _&act.dont_know
never_mind: 3 _&act.never_mind
help: 3 _&act.help
thanks: 3 _&act.thanks
hello: 3 _&act.hello if !message:=topic|=inquiring
content: 3 _&act.content if !message:topic|=inquiring|unknown|date|not
