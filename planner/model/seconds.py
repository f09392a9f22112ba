"""Times as the router and the solvers count them: whole seconds on a service day's clock."""

MINUTE = 60
HOUR = 3600
DAY_S = 86_400
NEVER = 1 << 30  # a time that never comes, or a journey that cannot be made
