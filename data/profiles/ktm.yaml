# KTM Komuter, as `python -m benchmarks.simulation_days --fit` has `railbee calibrate` fit it. The keys are in
# docs/reference/simulation.md. The departures come from KTMB's public vehicle positions (data.gov.my,
# CC BY 4.0), as archived in malaysiatrec/my-ktmb-gtfs-r-history: 78 of 116 days. The others are kept to check it.
format: 1
profiles:
- lines:
  - KA15_KD19
  timezone: Asia/Kuala_Lumpur
  measured: true
  source: 48,972 departures from 2025-08-26 to 2026-07-01
  start_s: 41.6
  start_spread: 1.19
  late_starts: 0.0519
  jitter_s: 160
  recovery_s: 85.7
  incidents_per_hour: 0.338
  incident_s: 348
  incident_spread: 0.823
  day_spread: 0.337
  longest_s: 13140
  uneven_gaps: 0
  sections:
  - {to: '19100', scheduled_s: 0, lost_s: -42, jitter: 1.15, incidents: 1.08, least_s: 99, stands_s: 0}
  - {to: '55200', scheduled_s: 0, lost_s: -42, jitter: 1.15, incidents: 0.55, least_s: 118, stands_s: 0}
  - {to: '15200', scheduled_s: 0, lost_s: -37, jitter: 1.15, incidents: 1.22, least_s: 79, stands_s: 0}
  - {from: '19100', to: '19000', scheduled_s: 240, lost_s: -1, jitter: 1.44, incidents: 1.4, least_s: 39, stands_s: 19}
  - {from: '19000', to: '18900', scheduled_s: 240, lost_s: -10, jitter: 0.91, incidents: 0.64, least_s: 24, stands_s: -11}
  - {from: '18900', to: '18800', scheduled_s: 180, lost_s: -30, jitter: 1.02, incidents: 0.75, least_s: 0, stands_s: -11}
  - {from: '18800', to: '18700', scheduled_s: 240, lost_s: 19, jitter: 0.93, incidents: 0.76, least_s: 9, stands_s: 28}
  - {from: '18700', to: '18600', scheduled_s: 300, lost_s: -15, jitter: 1.18, incidents: 1.02, least_s: 2, stands_s: -6}
  - {from: '18600', to: '18400', scheduled_s: 180, lost_s: -34, jitter: 1.17, incidents: 0.68, least_s: 0, stands_s: -24}
  - {from: '18400', to: '18500', scheduled_s: 420, lost_s: 0, jitter: 1.02, incidents: 0.56, least_s: 8, stands_s: 4}
  - {from: '18500', to: '18100', scheduled_s: 480, lost_s: 4, jitter: 0.93, incidents: 0.69, least_s: 24, stands_s: 1}
  - {from: '18100', to: '17800', scheduled_s: 480, lost_s: 5, jitter: 1.03, incidents: 0.89, least_s: 45, stands_s: 21}
  - {from: '17800', to: '17300', scheduled_s: 480, lost_s: -9, jitter: 1.03, incidents: 1.16, least_s: 19, stands_s: 30}
  - {from: '17300', to: '16500', scheduled_s: 480, lost_s: -22, jitter: 0.86, incidents: 0.85, least_s: 0, stands_s: 33}
  - {from: '16500', to: '16300', scheduled_s: 240, lost_s: -24, jitter: 0.83, incidents: 0.69, least_s: 0, stands_s: -25}
  - {from: '16300', to: '16100', scheduled_s: 300, lost_s: 22, jitter: 0.87, incidents: 0.8, least_s: 13, stands_s: -19}
  - {from: '16100', to: '15400', scheduled_s: 540, lost_s: 2, jitter: 1.03, incidents: 0.89, least_s: 0, stands_s: 0}
  - {from: '15400', to: '15200', scheduled_s: 240, lost_s: 5, jitter: 0.83, incidents: 0.75, least_s: 0, stands_s: 0}
  - {from: '55200', to: '55100', scheduled_s: 360, lost_s: -34, jitter: 3.43, incidents: 2.15, least_s: 56, stands_s: 75}
  - {from: '55100', to: '55000', scheduled_s: 240, lost_s: -59, jitter: 1.03, incidents: 0.9, least_s: 0, stands_s: -8}
  - {from: '55000', to: '54900', scheduled_s: 120, lost_s: 119, jitter: 1.99, incidents: 0.96, least_s: 64, stands_s: 57}
  - {from: '54900', to: '54800', scheduled_s: 180, lost_s: -19, jitter: 0.83, incidents: 0.88, least_s: 30, stands_s: -7}
  - {from: '54800', to: '54700', scheduled_s: 240, lost_s: 2, jitter: 1.06, incidents: 0.87, least_s: 37, stands_s: 16}
  - {from: '54700', to: '54500', scheduled_s: 180, lost_s: 163, jitter: 2.33, incidents: 0.97, least_s: 119, stands_s: 69}
  - {from: '54500', to: '54400', scheduled_s: 420, lost_s: 59, jitter: 1.32, incidents: 1, least_s: 138, stands_s: 24}
  - {from: '54400', to: '54200', scheduled_s: 480, lost_s: -23, jitter: 1.35, incidents: 1.01, least_s: 60, stands_s: 14}
  - {from: '54200', to: '53800', scheduled_s: 600, lost_s: -37, jitter: 2.33, incidents: 0.87, least_s: 135, stands_s: 83}
  - {from: '53800', to: '53700', scheduled_s: 540, lost_s: -15, jitter: 1.35, incidents: 0.79, least_s: 110, stands_s: 19}
  - {from: '53700', to: '53600', scheduled_s: 480, lost_s: -44, jitter: 1.29, incidents: 1.46, least_s: 43, stands_s: 8}
  - {from: '53600', to: '53500', scheduled_s: 120, lost_s: -7, jitter: 0.74, incidents: 0.93, least_s: 0, stands_s: 0}
  - {from: '53500', to: '53400', scheduled_s: 180, lost_s: 18, jitter: 1.13, incidents: 0.97, least_s: 45, stands_s: 49}
  - {from: '53400', to: '53100', scheduled_s: 360, lost_s: -78, jitter: 1.25, incidents: 0.77, least_s: 0, stands_s: -3}
  - {from: '53100', to: '53000', scheduled_s: 120, lost_s: 96, jitter: 1.2, incidents: 1.4, least_s: 61, stands_s: 79}
  - {from: '53000', to: '52900', scheduled_s: 180, lost_s: -1, jitter: 1.01, incidents: 0.88, least_s: 41, stands_s: -17}
  - {from: '52900', to: '52800', scheduled_s: 180, lost_s: 6, jitter: 0.9, incidents: 0.85, least_s: 39, stands_s: 49}
  - {from: '52800', to: '52700', scheduled_s: 180, lost_s: -58, jitter: 0.82, incidents: 0.85, least_s: 19, stands_s: -1}
  - {from: '52700', to: '19100', scheduled_s: 480, lost_s: 40, jitter: 2.29, incidents: 1.52, least_s: 77, stands_s: 13}
  - {from: '15200', to: '15400', scheduled_s: 180, lost_s: 3, jitter: 0.44, incidents: 0.79, least_s: 0, stands_s: 0}
  - {from: '15400', to: '16100', scheduled_s: 600, lost_s: 31, jitter: 1.1, incidents: 0.84, least_s: 69, stands_s: 31}
  - {from: '16100', to: '16300', scheduled_s: 300, lost_s: 5, jitter: 0.89, incidents: 0.75, least_s: 53, stands_s: 27}
  - {from: '16300', to: '16500', scheduled_s: 240, lost_s: -28, jitter: 0.97, incidents: 0.77, least_s: 15, stands_s: -25}
  - {from: '16500', to: '17300', scheduled_s: 480, lost_s: -2, jitter: 1.14, incidents: 0.58, least_s: 18, stands_s: -21}
  - {from: '17300', to: '17800', scheduled_s: 540, lost_s: 11, jitter: 1.16, incidents: 1, least_s: 22, stands_s: 22}
  - {from: '17800', to: '18100', scheduled_s: 420, lost_s: 93, jitter: 1.21, incidents: 1.08, least_s: 47, stands_s: 62}
  - {from: '18100', to: '18500', scheduled_s: 480, lost_s: 2, jitter: 1.81, incidents: 0.91, least_s: 36, stands_s: 2}
  - {from: '18500', to: '18400', scheduled_s: 420, lost_s: -58, jitter: 0.79, incidents: 0.47, least_s: 13, stands_s: 39}
  - {from: '18400', to: '18600', scheduled_s: 180, lost_s: -25, jitter: 0.77, incidents: 0.97, least_s: 0, stands_s: 40}
  - {from: '18600', to: '18700', scheduled_s: 300, lost_s: -37, jitter: 1.16, incidents: 0.63, least_s: 9, stands_s: -24}
  - {from: '18700', to: '18800', scheduled_s: 300, lost_s: -11, jitter: 1.15, incidents: 0.76, least_s: 9, stands_s: -7}
  - {from: '18800', to: '18900', scheduled_s: 180, lost_s: -22, jitter: 0.87, incidents: 0.79, least_s: 0, stands_s: -4}
  - {from: '18900', to: '19000', scheduled_s: 240, lost_s: 46, jitter: 2.61, incidents: 3.06, least_s: 35, stands_s: 25}
  - {from: '19000', to: '19100', scheduled_s: 180, lost_s: -8, jitter: 2.97, incidents: 2.39, least_s: 88, stands_s: 0}
  - {from: '19100', to: '52700', scheduled_s: 360, lost_s: 13, jitter: 1.15, incidents: 1.13, least_s: 40, stands_s: 46}
  - {from: '52700', to: '52800', scheduled_s: 180, lost_s: -53, jitter: 1.1, incidents: 0.86, least_s: 0, stands_s: -8}
  - {from: '52800', to: '52900', scheduled_s: 120, lost_s: 48, jitter: 1.58, incidents: 0.91, least_s: 53, stands_s: 44}
  - {from: '52900', to: '53000', scheduled_s: 180, lost_s: 50, jitter: 1.16, incidents: 1, least_s: 47, stands_s: 18}
  - {from: '53000', to: '53100', scheduled_s: 120, lost_s: 51, jitter: 1.08, incidents: 0.94, least_s: 34, stands_s: 46}
  - {from: '53100', to: '53400', scheduled_s: 360, lost_s: -60, jitter: 1.49, incidents: 0.71, least_s: 23, stands_s: -8}
  - {from: '53400', to: '53500', scheduled_s: 120, lost_s: 24, jitter: 0.91, incidents: 0.88, least_s: 30, stands_s: 0}
  - {from: '53500', to: '53600', scheduled_s: 180, lost_s: 76, jitter: 1.06, incidents: 2.08, least_s: 26, stands_s: 1}
  - {from: '53600', to: '53700', scheduled_s: 480, lost_s: -27, jitter: 1.28, incidents: 0.87, least_s: 18, stands_s: 8}
  - {from: '53700', to: '53800', scheduled_s: 480, lost_s: 31, jitter: 1.45, incidents: 0.95, least_s: 75, stands_s: 25}
  - {from: '53800', to: '54200', scheduled_s: 540, lost_s: 112, jitter: 2.21, incidents: 2.08, least_s: 32, stands_s: 11}
  - {from: '54200', to: '54400', scheduled_s: 360, lost_s: 160, jitter: 2.48, incidents: 1.63, least_s: 0, stands_s: 78}
  - {from: '54400', to: '54500', scheduled_s: 360, lost_s: 113, jitter: 2.09, incidents: 1.05, least_s: 138, stands_s: 71}
  - {from: '54500', to: '54700', scheduled_s: 240, lost_s: 37, jitter: 2.59, incidents: 1.06, least_s: 118, stands_s: 12}
  - {from: '54700', to: '54800', scheduled_s: 180, lost_s: 41, jitter: 1.31, incidents: 0.84, least_s: 60, stands_s: 49}
  - {from: '54800', to: '54900', scheduled_s: 180, lost_s: -20, jitter: 1.18, incidents: 0.84, least_s: 0, stands_s: 3}
  - {from: '54900', to: '55000', scheduled_s: 120, lost_s: 86, jitter: 1.76, incidents: 1.07, least_s: 69, stands_s: 55}
  - {from: '55000', to: '55100', scheduled_s: 180, lost_s: 50, jitter: 0.92, incidents: 0.99, least_s: 41, stands_s: 0}
  - {from: '55100', to: '55200', scheduled_s: 360, lost_s: -15, jitter: 1.24, incidents: 0.85, least_s: 0, stands_s: 0}
- lines:
  - KC05_KB18
  timezone: Asia/Kuala_Lumpur
  measured: true
  source: 29,574 departures from 2025-08-26 to 2026-07-01
  start_s: 32
  start_spread: 0.716
  late_starts: 0.0456
  jitter_s: 184
  recovery_s: 10.8
  incidents_per_hour: 0.07
  incident_s: 448
  incident_spread: 1.67
  day_spread: 0.571
  longest_s: 12000
  uneven_gaps: 0
  sections:
  - {to: '25100', scheduled_s: 0, lost_s: -16, jitter: 1.15, incidents: 0.82, least_s: 92, stands_s: 0}
  - {to: '50600', scheduled_s: 0, lost_s: -22, jitter: 1.15, incidents: 1.05, least_s: 53, stands_s: 0}
  - {to: '20400', scheduled_s: 0, lost_s: -9, jitter: 1.15, incidents: 1.21, least_s: 154, stands_s: 0}
  - {to: '19100', scheduled_s: 0, lost_s: -18, jitter: 1.15, incidents: 1.02, least_s: 105, stands_s: 0}
  - {to: '19400', scheduled_s: 0, lost_s: -20, jitter: 1.15, incidents: 0.95, least_s: 70, stands_s: 0}
  - {from: '50000', to: '18800', scheduled_s: 360, lost_s: 1, jitter: 0.92, incidents: 0.9, least_s: 37, stands_s: 2}
  - {from: '18800', to: '18900', scheduled_s: 180, lost_s: -22, jitter: 1.1, incidents: 0.82, least_s: 20, stands_s: -1}
  - {from: '18900', to: '19000', scheduled_s: 240, lost_s: 23, jitter: 1.4, incidents: 1.03, least_s: 72, stands_s: 22}
  - {from: '19000', to: '19100', scheduled_s: 300, lost_s: -12, jitter: 1.3, incidents: 1.06, least_s: 57, stands_s: 4}
  - {from: '19100', to: '19205', scheduled_s: 420, lost_s: -74, jitter: 1.12, incidents: 0.82, least_s: 0, stands_s: 3}
  - {from: '19205', to: '19300', scheduled_s: 120, lost_s: -8, jitter: 1.2, incidents: 0.9, least_s: 0, stands_s: 1}
  - {from: '19300', to: '19400', scheduled_s: 360, lost_s: 123, jitter: 5.16, incidents: 3.26, least_s: 40, stands_s: 5}
  - {from: '19400', to: '19600', scheduled_s: 420, lost_s: -90, jitter: 1.69, incidents: 1.05, least_s: 1, stands_s: 9}
  - {from: '19600', to: '19900', scheduled_s: 480, lost_s: 1, jitter: 2.01, incidents: 1.55, least_s: 18, stands_s: 21}
  - {from: '19900', to: '20400', scheduled_s: 1020, lost_s: -4, jitter: 3.63, incidents: 1.71, least_s: 52, stands_s: 38}
  - {from: '25100', to: '23900', scheduled_s: 1020, lost_s: -55, jitter: 0.79, incidents: 0.83, least_s: 1, stands_s: -6}
  - {from: '23900', to: '23100', scheduled_s: 780, lost_s: -40, jitter: 1.81, incidents: 0.75, least_s: 31, stands_s: 2}
  - {from: '23100', to: '22900', scheduled_s: 300, lost_s: -23, jitter: 0.97, incidents: 0.77, least_s: 0, stands_s: 37}
  - {from: '22900', to: '22700', scheduled_s: 360, lost_s: 14, jitter: 2.25, incidents: 1.08, least_s: 86, stands_s: 55}
  - {from: '22700', to: '22400', scheduled_s: 480, lost_s: 132, jitter: 2.17, incidents: 0.92, least_s: 182, stands_s: 35}
  - {from: '22400', to: '22000', scheduled_s: 360, lost_s: 58, jitter: 1.15, incidents: 0.98, least_s: 74, stands_s: 63}
  - {from: '22000', to: '21500', scheduled_s: 600, lost_s: -240, jitter: 0.85, incidents: 0.72, least_s: 5, stands_s: 63}
  - {from: '21500', to: '21300', scheduled_s: 360, lost_s: 58, jitter: 3.65, incidents: 2.28, least_s: 149, stands_s: 87}
  - {from: '21300', to: '20900', scheduled_s: 780, lost_s: -113, jitter: 1.37, incidents: 0.81, least_s: 72, stands_s: 105}
  - {from: '20900', to: '20500', scheduled_s: 360, lost_s: -31, jitter: 1, incidents: 1.05, least_s: 31, stands_s: 53}
  - {from: '20500', to: '20402', scheduled_s: 180, lost_s: 27, jitter: 1.48, incidents: 1.01, least_s: 65, stands_s: 1}
  - {from: '20402', to: '20400', scheduled_s: 180, lost_s: 167, jitter: 3.37, incidents: 1.95, least_s: 85, stands_s: 28}
  - {from: '20400', to: '19900', scheduled_s: 720, lost_s: -19, jitter: 1.33, incidents: 1.21, least_s: 83, stands_s: 23}
  - {from: '19900', to: '19600', scheduled_s: 420, lost_s: -5, jitter: 0.79, incidents: 0.98, least_s: 58, stands_s: 21}
  - {from: '19600', to: '19400', scheduled_s: 360, lost_s: -19, jitter: 0.93, incidents: 0.74, least_s: 50, stands_s: 57}
  - {from: '19400', to: '19300', scheduled_s: 300, lost_s: -15, jitter: 1.01, incidents: 0.94, least_s: 54, stands_s: 68}
  - {from: '19300', to: '19205', scheduled_s: 180, lost_s: -35, jitter: 0.92, incidents: 0.86, least_s: 18, stands_s: 27}
  - {from: '19205', to: '19100', scheduled_s: 420, lost_s: 23, jitter: 2.21, incidents: 1.24, least_s: 70, stands_s: 20}
  - {from: '19100', to: '19000', scheduled_s: 240, lost_s: -24, jitter: 1.26, incidents: 0.91, least_s: 36, stands_s: 24}
  - {from: '19000', to: '18900', scheduled_s: 240, lost_s: -6, jitter: 0.9, incidents: 0.73, least_s: 31, stands_s: -8}
  - {from: '18900', to: '18800', scheduled_s: 180, lost_s: -7, jitter: 0.93, incidents: 0.78, least_s: 13, stands_s: 9}
  - {from: '18800', to: '50000', scheduled_s: 360, lost_s: 11, jitter: 1.35, incidents: 0.83, least_s: 51, stands_s: 8}
  - {from: '50000', to: '50300', scheduled_s: 240, lost_s: -48, jitter: 0.91, incidents: 0.75, least_s: 0, stands_s: -14}
  - {from: '50300', to: '50400', scheduled_s: 120, lost_s: 10, jitter: 0.9, incidents: 0.83, least_s: 4, stands_s: -17}
  - {from: '50400', to: '50500', scheduled_s: 120, lost_s: 10, jitter: 1, incidents: 0.83, least_s: 12, stands_s: 39}
  - {from: '50500', to: '50600', scheduled_s: 240, lost_s: 17, jitter: 0.98, incidents: 1, least_s: 0, stands_s: 0}
  - {from: '20400', to: '20402', scheduled_s: 180, lost_s: 42, jitter: 1.43, incidents: 0.87, least_s: 64, stands_s: 29}
  - {from: '20402', to: '20500', scheduled_s: 180, lost_s: 13, jitter: 1.08, incidents: 0.92, least_s: 44, stands_s: 47}
  - {from: '20500', to: '20900', scheduled_s: 480, lost_s: -94, jitter: 1.17, incidents: 0.89, least_s: 19, stands_s: 99}
  - {from: '20900', to: '21300', scheduled_s: 780, lost_s: -116, jitter: 1.52, incidents: 0.72, least_s: 7, stands_s: 78}
  - {from: '21300', to: '21500', scheduled_s: 360, lost_s: -14, jitter: 1, incidents: 0.69, least_s: 17, stands_s: 40}
  - {from: '21500', to: '22000', scheduled_s: 420, lost_s: -19, jitter: 1.16, incidents: 0.75, least_s: 0, stands_s: 69}
  - {from: '22000', to: '22400', scheduled_s: 360, lost_s: 0, jitter: 0.82, incidents: 0.75, least_s: 0, stands_s: 30}
  - {from: '22400', to: '22700', scheduled_s: 480, lost_s: 166, jitter: 2.16, incidents: 1.06, least_s: 141, stands_s: 34}
  - {from: '22700', to: '22900', scheduled_s: 360, lost_s: 11, jitter: 1.05, incidents: 0.75, least_s: 58, stands_s: -19}
  - {from: '22900', to: '23100', scheduled_s: 300, lost_s: -34, jitter: 0.91, incidents: 0.79, least_s: 54, stands_s: 33}
  - {from: '50600', to: '50500', scheduled_s: 240, lost_s: 8, jitter: 1.71, incidents: 0.8, least_s: 30, stands_s: -22}
  - {from: '50500', to: '50400', scheduled_s: 180, lost_s: -26, jitter: 1.09, incidents: 0.81, least_s: 10, stands_s: -14}
  - {from: '50400', to: '50300', scheduled_s: 120, lost_s: -2, jitter: 1.07, incidents: 0.85, least_s: 10, stands_s: -19}
  - {from: '50300', to: '50000', scheduled_s: 240, lost_s: 13, jitter: 1.31, incidents: 0.72, least_s: 31, stands_s: 24}
  - {from: '23100', to: '23900', scheduled_s: 780, lost_s: -163, jitter: 0.95, incidents: 0.79, least_s: 12, stands_s: 32}
  - {from: '23900', to: '25100', scheduled_s: 1020, lost_s: -170, jitter: 1.15, incidents: 0.86, least_s: 0, stands_s: 0}
