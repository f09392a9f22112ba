# KTM Komuter, as `railbee calibrate` fits it. docs/simulation.md explains the keys and checks the fit.
# The departures come from KTMB's public vehicle positions (data.gov.my, CC BY 4.0), as archived in
# malaysiatrec/my-ktmb-gtfs-r-history: 19 days of November 2025 and June 2026, of which 13 were fitted.
format: 1
profiles:
- lines:
  - KA15_KD19
  timezone: Asia/Kuala_Lumpur
  measured: true
  source: 5,066 departures from 2025-11-10 to 2026-06-14
  start_s: 89.5
  start_spread: 1.08
  jitter_s: 243
  recovery_s: 95.8
  incidents_per_hour: 0.193
  incident_s: 527
  incident_spread: 0.855
  day_spread: 0.399
  longest_s: 6240
  uneven_gaps: 0
- lines:
  - KC05_KB18
  timezone: Asia/Kuala_Lumpur
  measured: true
  source: 2,806 departures from 2025-11-10 to 2026-06-14
  start_s: 50.9
  start_spread: 0.621
  jitter_s: 271
  recovery_s: 59.2
  incidents_per_hour: 0.257
  incident_s: 249
  incident_spread: 2
  day_spread: 0.531
  longest_s: 7200
  uneven_gaps: 0

