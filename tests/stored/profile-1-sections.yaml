format: 1
profiles:
- lines:
  - Red
  measured: true
  source: a month of departures
  start_s: 40
  start_spread: 1.1
  late_starts: 0.05
  jitter_s: 160
  recovery_s: 85
  incidents_per_hour: 0.3
  incident_s: 350
  incident_spread: 0.8
  day_spread: 0.3
  longest_s: 7200
  uneven_gaps: 0
  sections:
  - {to: A, scheduled_s: 0, lost_s: 0, jitter: 1, incidents: 1.5, least_s: 90, stands_s: 0}
  - {from: A, to: '007', scheduled_s: 240, lost_s: -12, jitter: 1.4, incidents: 0.6, least_s: 30, stands_s: 19}
