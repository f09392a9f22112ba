# The verdict
most_back: 9 daripada 10 simulasi pulang menjelang {time}.
most_there: 9 daripada 10 simulasi selesai menjelang {time}.
half_back: Separuh simulasi pulang menjelang {time}.
half_there: Separuh simulasi selesai menjelang {time}.
all_back: Setiap simulasi pulang menjelang {time}.
all_there: Setiap simulasi selesai menjelang {time}.
as_planned: Setiap simulasi selesai pada {time}, seperti dirancang.
stranded: Anda terkandas dalam {odds}, di {station} tanpa jalan ke {target}.
stranded_mostly: Anda terkandas dalam {odds}, paling kerap di {station} tanpa jalan ke {target}.
window_missed: Lawatan ke {station} belum selesai menjelang {time} dalam {odds}.
back_by_missed: Had anda, {time}, terlepas dalam {odds}.
missed: "{train} terlepas dalam {odds}, dan anda lewat {cost}."
missed_for_good: "{train} terlepas dalam {odds}, tanpa jalan lain."
knock_on: "{missed} Itu kebanyakannya akibat terlepas tren sebelumnya."
train: "{line} pukul {time} di {station}"
any_train: "{line} di {station}"
faulty: "Pelan ini mengandungi kesilapan. {fault}"
what_if_later: Andaian ini melewatkan waktu selesai sebanyak {length} secara purata.
what_if_sooner: Andaian ini mengawalkan waktu selesai sebanyak {length} secara purata.
what_if_nothing: Andaian ini tidak mengubah waktu selesai.
what_if_untouched: Andaian ini tidak menyentuh apa-apa dalam perjalanan ini.
odds: "{count} daripada {out_of} simulasi"
every_run: setiap simulasi
no_run: sifar simulasi
time_on_day: "{time} pada {day}"
dropped: "{station} terpaksa ditinggalkan dalam {odds}."
shortened: Lawatan ke {station} dipendekkan dalam {odds}.

# The same for a rider
rider_most_back: 9 daripada 10 kali anda pulang menjelang {time}.
rider_most_there: 9 daripada 10 kali anda selesai menjelang {time}.
rider_half_back: Separuh daripada masa anda pulang menjelang {time}.
rider_half_there: Separuh daripada masa anda selesai menjelang {time}.
rider_all_back: Anda sepatutnya pulang menjelang {time}.
rider_all_there: Anda sepatutnya selesai menjelang {time}.
rider_as_planned: Anda sepatutnya selesai pada {time}, seperti dirancang.
rider_stranded: Anda terkandas di {station} {odds}, tanpa jalan ke {target}.
rider_stranded_mostly: Anda terkandas {odds}, paling kerap di {station} tanpa jalan ke {target}.
rider_window_missed: Lawatan ke {station} melepasi {time} {odds}.
rider_back_by_missed: Anda terlepas had {time} {odds}.
rider_missed: "{train} terlepas {odds}. Ketika itu anda lewat kira-kira {cost}, termasuk kelewatan sebelumnya."
rider_missed_for_good: "{train} terlepas {odds}, tanpa jalan lain."
rider_dropped: Anda terpaksa meninggalkan lawatan ke {station} {odds}.
rider_shortened: Anda terpaksa beredar awal dari {station} {odds}.
rider_odds: "{count} daripada {out_of} kali"
rider_once: 1 daripada {out_of} kali
rider_every_run: setiap kali
rider_no_run: hampir tidak pernah
rider_undisturbed: "Pada hari biasa: {verdict}"
rider_table_key: Waktu setiap lawatan bermula. "90%" ialah waktu yang anda tepati 9 daripada 10 kali.
rider_table_never: Tanda sengkang bermaksud anda terlalu kerap tidak sampai.
rider_back_by_kept: Had anda, {time}, ditepati {odds}.
rider_window_kept: Lawatan ke {station} selesai menjelang {time} {odds}.
rider_chart_finish: Bila anda selesai
rider_chart_band: Mula (8 daripada 10 kali)

# The train not to miss
key_next: "Jangan terlepas {line} pukul {time} di {station}: berikutnya {then}."
key_other: "Jangan terlepas {line} pukul {time} di {station}. Jika terlepas, naik {other} pukul {then} dari {there} (lewat {cost})."
key_walk: "Jangan terlepas {line} pukul {time} di {station}. Jika terlepas, berjalan kaki (lewat {cost})."
key_last: "Jangan terlepas {line} pukul {time} di {station}: tiada jalan lain selepas itu."

# Faults of a plan
no_street: Tiada jalan kaki atau teksi dari {origin} ke {target} dalam had permintaan.
short_street: Perjalanan dari {origin} ke {target} mengambil {actual}, tetapi pelan memberi {planned}.
outside_hours: Lawatan ke {station} berada di luar waktu bukanya.
no_such_train: Jadual tiada tren {line} pukul {time} dari {origin} ke {target}.
wrong_departure: "{line} bertolak dari {origin} pada {actual}, bukan {planned}."
wrong_running: "{line} mengambil {actual} dari {origin} ke {target}, bukan {planned}."
short_change: Pertukaran di {origin} mengambil {actual}, tetapi pelan memberi {planned}.
short_walk: Berjalan dari {origin} ke {target} mengambil {actual}, tetapi pelan memberi {planned}.
no_link: Pertukaran dari {origin} ke {target} tidak boleh dibuat.
no_change: Pertukaran di {origin} tidak boleh dibuat.
jump: Tiada apa-apa dalam pelan yang membawa anda dari {origin} ke {target}.
overlap: Di {station} pelan berundur masa, ke {time}.
outside_window: Lawatan ke {station} berada di luar tempoh waktunya.
wrong_stay: Lawatan ke {station} mengambil {actual}, bukan {planned}.
not_ready: Di {station} anda bersedia pada {actual}, tetapi pelan diteruskan pada {planned}.
wrong_name: Yang dinamakan {planned} dalam pelan ialah {actual} dalam jadual.
no_platform: "{station} tiada hentian dengan id {stop}."
idle_end: Pelan selesai pada {planned}, tetapi tiada apa-apa untuk dibuat selepas {actual}.
past_back_by: Pelan selesai selepas hadnya, {time}.
not_as_asked: Nilai "{key}" dalam pelan berbeza daripada permintaannya.
stop_dropped: Permintaan ada hentian di {station}, yang tidak dilawati dan tidak disenaraikan sebagai tertinggal.
other_window: Tempoh waktu di {station} dalam pelan berbeza daripada permintaannya.

# What-ifs
if_overrun: Lawatan ke {subject} terlebih masa {length}
if_hold: Tren ditahan di {subject}
if_late: "{subject} lewat {length}"
if_suspended: "{subject} digantung"
if_closed: "{subject} ditutup"
if_for: "{what} selama {length}"
if_from: "{what} dari {time}"
if_until: "{what} hingga {time}"
each_of: "Setiap satu daripada {names}"
if_until_next_day: "{what} hingga {time} keesokan harinya"
if_off_route: "{what} (bukan di laluan yang dirancang)"
undisturbed: "Tanpa gangguan, dengan cabutan rawak yang sama: {verdict}"

# Refusals
not_visited: Pelan ini tiada lawatan ke {station}, jadi tiada yang boleh terlebih masa di situ.
overrun_timed: Lawatan terlebih masa pada bila-bila ia berlaku. Buang waktu daripada andaian tentang {station}.
delay_range: 'Andaian tentang "{subject}" memerlukan tempoh masa, lebih daripada 0 dan paling lama {most}.'
unknown_station: Pelan ini menyebut {station}, yang bukan stesen dalam {network}. Rancang semula.
far_from_day: Pelan ini untuk {day}, tetapi ada waktu pada {other}. Rancang semula.
free_day: Hari ini lapang, jadi tiada apa-apa untuk disimulasikan.
nothing_to_ride: Perjalanan ini tidak muat dalam jadual, jadi tiada apa-apa untuk disimulasikan.

# The report
heading_faults: Kesilapan lain
heading_what_if: Andaian
heading_risks: Risiko
more: Dan {count} lagi.
finish: Selesai
finish_undisturbed: Selesai, tanpa gangguan
column_plan: pelan
column_mean: min
table_key: Waktu setiap lawatan bermula. "90%" ialah waktu yang ditepati 9 daripada 10 simulasi.
table_never: Tanda sengkang bermaksud terlalu sedikit simulasi yang sampai; min hanya mengira yang sampai.
back_by_kept: Had anda, {time}, ditepati dalam {odds}.
window_kept: Lawatan ke {station} selesai menjelang {time} dalam {odds}.
measured: "Kelewatan diukur bagi {lines}."
assumed: "Kelewatan diandaikan bagi {lines}."
runs: "Simulasi: {runs}, benih {seed}. Kelajuan berjalan dan lebihan masa anda ialah andaian."
runs_no_noise: "Simulasi: {runs}, benih {seed}, tanpa hingar."
error: "Ralat pensampelan (95%): min waktu selesai ±{mean}, kebarangkalian hingga ±{points} mata peratusan."
error_with_p90: "Ralat pensampelan (95%): min waktu selesai ±{mean}, persentil ke-90 ±{p90}, kebarangkalian hingga ±{points} mata peratusan."
out_of_time: Had masa menghentikan simulasi selepas {runs} daripada {asked} ulangan.
typical: Pelan ini menggunakan masa lazim. Simulasi mengikut laluannya pada jadual sebenar {day}.
profile_unused: "Laluan dalam profil kelewatan anda ini tiada dalam {network}, jadi tidak digunakan: {lines}."
phase_only: Tren menepati masa, tetapi jika jadual hanya memberi kekerapan, masa menunggu masih rawak.

# The chart
chart_if: "Andaian: {what}."
chart_timeline: Bila setiap lawatan bermula
chart_finish: Bila simulasi tamat
chart_runs: "Simulasi: {runs}, benih {seed}"
chart_planned: Lawatan dirancang
chart_band: Mula (8 daripada 10)
chart_median: Median
chart_limit: Mesti tamat
chart_never: tidak sampai
chart_plan_at: Dirancang {time}
chart_p90: 9 daripada 10 menjelang {time}
chart_back_by: Had {time}
chart_undisturbed: Tanpa gangguan
chart_what_if: Dengan gangguan
chart_stranded: "Terkandas: {percent}%"
chart_beyond: "Lebih lewat: {percent}%"

# A safer plan
safe_already: "Ini juga yang paling selamat antara {count} pelan yang disimulasikan. {verdict}"
safe_only: "Tiada pelan lain ditemui untuk dibandingkan. {verdict}"
safe_costs: "Pelan lebih selamat: di atas kertas ia selesai {length} lebih lewat daripada yang terpantas."
safe_free: "Pelan lebih selamat: di atas kertas ia selesai tidak lewat daripada yang terpantas."
safe_gain: Dalam {runs} simulasi baharu, 9 daripada 10 selesai menjelang {time}, berbanding {other} bagi yang terpantas ({length} lebih awal).
safe_stranded: Daripada {runs} simulasi baharu, anda terkandas dalam {odds}, berbanding {other} bagi yang terpantas.
safe_gain_span: Dalam {runs} simulasi baharu, 9 daripada 10 mengambil paling lama {time}, berbanding {other} bagi yang terpantas (kurang {length}).
rider_safe_gain: 9 daripada 10 kali anda selesai menjelang {time}, berbanding {other} bagi yang terpantas ({length} lebih awal).
rider_safe_stranded: Anda terkandas {odds}, berbanding {other} bagi yang terpantas.
rider_safe_gain_span: 9 daripada 10 kali ia mengambil paling lama {time}, berbanding {other} bagi yang terpantas (kurang {length}).

# Advice
adapting: Jika pelan tergendala, anda diandaikan memilih jalan lain, berjalan, memendekkan lawatan atau meninggalkan satu hentian.
latest_safe: "Waktu bertolak selamat yang paling lewat: sempat {odds}."
latest_sooner: "Waktu bertolak selamat yang paling lewat: sempat {odds}. Di atas kertas {time} memadai, tetapi itu hanya sempat {other}."
latest_unsafe: "Tiada waktu bertolak yang selamat daripada kelewatan tren. Yang ini sempat {odds}."
advice_heading: Apa yang boleh dibuat
advice_gain: Dengan pelan ini anda selesai kira-kira {time}, berbanding {other} dengan pelan asal.
advice_holds: Pelan asal tidak akan berjalan seperti tertulis. Pelan ini boleh, dan selesai kira-kira {time}.
advice_only: Dengan pelan ini anda selesai kira-kira {time}. Pelan asal tidak dapat diselesaikan.
advice_none: Tiada pelan lain yang lebih baik dalam andaian ini.

# Live and observed days
live_start: Tren yang melapor disimulasikan daripada ramalan pukul {time}, dengan keraguan yang bertambah mengikut masa.
column_actual: sebenar
observed_heading: Pada hari itu
observed_finish: Dengan perjalanan tren yang sebenar anda selesai pada {time}, berbanding {planned} di atas kertas.
observed_rank: "{percent}% simulasi selesai menjelang waktu itu."
observed_stranded: Dengan perjalanan tren yang sebenar anda terkandas di {station}.
observed_missed: "{train} terlepas."
observed_unseen: "{train} tiada dalam cerapan, dan dianggap menepati masa."
observed_empty: Cerapan ini tiada tren dengan waktu berjadual dan waktu sebenar.
observed_rider: Waktu sebenar ialah bagi penumpang yang menepati tempoh lawatan dan kelajuan yang dirancang.
observed_other_day: Pelan ini untuk {day}, tetapi cerapan tiada tren pada hari itu. Cerapan meliputi {first} hingga {last}.
observed_no_match: Cerapan {day} tidak menamakan mana-mana perjalanan dalam {network}. Berikan jadualnya dengan --network.
