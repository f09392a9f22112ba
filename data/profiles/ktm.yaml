# KTM Komuter, as `railbee calibrate` fits it. docs/reference/simulation.md explains the keys and checks the fit.
# The departures come from KTMB's public vehicle positions (data.gov.my, CC BY 4.0), as archived in
# malaysiatrec/my-ktmb-gtfs-r-history: 19 days of November 2025 and June 2026, of which 13 were fitted.
format: 1
profiles:
- lines:
  - KA15_KD19
  timezone: Asia/Kuala_Lumpur
  measured: true
  source: 5,066 departures from 2025-11-10 to 2026-06-14
  start_s: 82.6
  start_spread: 1.04
  late_starts: 0.0495
  jitter_s: 254
  recovery_s: 123
  incidents_per_hour: 0.231
  incident_s: 417
  incident_spread: 0.861
  day_spread: 0.357
  longest_s: 6240
  uneven_gaps: 0
- lines:
  - KC05_KB18
  timezone: Asia/Kuala_Lumpur
  measured: true
  source: 2,806 departures from 2025-11-10 to 2026-06-14
  start_s: 54.3
  start_spread: 0.331
  late_starts: 0.124
  jitter_s: 288
  recovery_s: 48.2
  incidents_per_hour: 0.0861
  incident_s: 327
  incident_spread: 2
  day_spread: 0.564
  longest_s: 7200
  uneven_gaps: 0

