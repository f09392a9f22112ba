# No figure in this file is measured. docs/reference/simulation.md explains the keys.
format: 1

profiles:
  # The press counted 31 stoppages of more than 5 minutes on Rapid KL's rail lines in 2025, 16 of them on
  # the Kelana Jaya line: most under 15 minutes, a few about 30. A stoppage is taken to stop every train
  # of its line, and a line to run 18 hours a day: 16 / (365 × 18) = 0.0024 an hour.
  - &rapid_kl
    lines: [KJ]
    timezone: Asia/Kuala_Lumpur
    source: press counts of Rapid KL stoppages in 2025
    start_s: 10
    start_spread: 0.8
    jitter_s: 60
    recovery_s: 60
    incidents_per_hour: 0.0024
    incident_s: 600
    incident_spread: 0.6
    day_spread: 0.3
    longest_s: 2700
    uneven_gaps: 0.2

  # The other 15, shared among the six other lines that ran in 2025.
  - <<: *rapid_kl
    lines: [AG, PH, KGL, PYL, MR, BRT, SA]
    incidents_per_hour: 0.0004

  - &metro
    modes: [metro, monorail, funicular]
    source: the default for a metro
    start_s: 15
    start_spread: 0.8
    jitter_s: 90
    recovery_s: 90
    incidents_per_hour: 0.02
    incident_s: 360
    incident_spread: 0.6
    day_spread: 0.3
    longest_s: 1800
    uneven_gaps: 0.2

  - <<: *metro
    modes: [tram, bus, ferry, other]
    source: the default for trams, buses and ferries
    start_s: 30
    jitter_s: 180
    recovery_s: 120
    uneven_gaps: 0.35

  - modes: [rail]
    source: the default for a railway
    start_s: 30
    start_spread: 1
    jitter_s: 120
    recovery_s: 120
    incidents_per_hour: 0.05
    incident_s: 420
    incident_spread: 0.8
    day_spread: 0.4
    longest_s: 7200
    uneven_gaps: 0.05

rider:
  pace_spread: 0.15
  overstay_share: 0.2
  overstay_s: 300
