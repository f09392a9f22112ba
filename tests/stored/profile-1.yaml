format: 1
profiles:
- lines: [Red]
  timezone: Asia/Kuala_Lumpur
  measured: true
  source: a month of departures
  start_s: 90
  start_spread: 1.1
  late_starts: 0.05
  jitter_s: 240
  recovery_s: 95
  incidents_per_hour: 0.2
  incident_s: 460
  incident_spread: 0.95
  day_spread: 0.4
  longest_s: 6000
  uneven_gaps: 0.1
- modes: [metro, tram]
  start_s: 15
rider:
  pace_spread: 0.15
  overstay_share: 0.2
  overstay_s: 300
