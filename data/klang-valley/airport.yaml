# The airport line is in neither official feed. These figures are unofficial, so its rides show as estimates.
# The form is that of timetable.yaml. The stop ids are our own. So are the shades of purple and teal, colours
# that agree with an unofficial reading of the official map.
format: 1
sources:
  - name: airport line
    credit: unofficial figures
    timezone: Asia/Kuala_Lumpur
    services:
      daily: {days: [Mon, Tue, Wed, Thu, Fri, Sat, Sun]}
      weekday: {days: [Mon, Tue, Wed, Thu, Fri]}
      weekend: {days: [Sat, Sun]}
    stops:
      ERL1: [KL Sentral, 3.1345, 101.6864]
      ERL2: [Bandar Tasik Selatan, 3.0766, 101.7105]
      ERL3: [Putrajaya & Cyberjaya, 2.9313, 101.6711]
      ERL4: [Salak Tinggi, 2.8253, 101.7131]
      ERL5: [KLIA Terminal 1, 2.7545, 101.7039]
      ERL6: [KLIA Terminal 2, 2.7438, 101.6855]
    lines:
      ERL_EKSPRES:
        name: KLIA Ekspres
        colour: "#792a90"
        mode: rail
        approximate: true
        runs:
          - stops: [ERL1, ERL5, ERL6]
            running: [1800, 180]
            dwell: [0, 0, 0]
            trips:
              - {id: ekspres_south, service: daily, every: &ekspres [["05:00", "24:00", 1200]]}
          - stops: [ERL6, ERL5, ERL1]
            running: [180, 1800]
            dwell: [0, 0, 0]
            trips:
              - {id: ekspres_north, service: daily, every: *ekspres}
      ERL_TRANSIT:
        name: KLIA Transit
        colour: "#00a3ad"
        mode: rail
        approximate: true
        runs:
          - stops: [ERL1, ERL2, ERL3, ERL4, ERL5, ERL6]
            running: [420, 720, 600, 420, 180]
            dwell: [0, 0, 0, 0, 0, 0]
            trips:
              - id: transit_south_weekday
                service: weekday
                every: &weekday
                  - ["05:00", "07:00", 1800]
                  - ["07:00", "09:30", 900]
                  - ["09:30", "17:00", 1800]
                  - ["17:00", "20:30", 900]
                  - ["20:30", "24:00", 1800]
              - {id: transit_south_weekend, service: weekend, every: &weekend [["05:00", "24:00", 1800]]}
          - stops: [ERL6, ERL5, ERL4, ERL3, ERL2, ERL1]
            running: [180, 420, 600, 720, 420]
            dwell: [0, 0, 0, 0, 0, 0]
            trips:
              - {id: transit_north_weekday, service: weekday, every: *weekday}
              - {id: transit_north_weekend, service: weekend, every: *weekend}
complete: true
