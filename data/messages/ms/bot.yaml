# The welcome and the help
hello: Railbee merancang hari anda dengan tren.
purpose: Beritahu saya tempat yang ingin anda lawati. Saya cari susunan terbaik mengikut jadual sebenar, dan nyatakan sejauh mana ia boleh diharap.
try_one: "Ketik satu contoh, atau taip sendiri:"
example_1: KL Sentral, KLCC, Batu Caves, Pasar Seni
example_2: esok 9 pagi dari Bangsar, KLCC 2 jam, Pasar Seni
example_3: dari Gombak ke Kajang
hint: "Hantar tempat yang ingin anda lawati, dengan tempat mula dahulu. Lihat /help, atau ketik satu contoh:"
hint_after_plan: "Saya tidak menemui tempat atau perubahan dalam mesej itu. Anda boleh kata “tukar ke 10 pagi”, tambah atau buang perhentian, atau hantar senarai baharu. Lihat /help."
welcome: Sama-sama. Selamat berjalan!
all_right: Baiklah. Saya ada di sini jika diperlukan.
in_group: Dalam kumpulan, mulakan dengan /plan atau balas salah satu mesej saya.
help_trip: Rancang hari anda
help_trip_1: Senaraikan tempat, dengan tempat mula dahulu. Hotel, tarikan, jalan dan stesen semuanya boleh.
help_trip_2: "Tambah yang penting: “esok 9 pagi”, “KLCC 2 jam”, “balik sebelum 7 malam”, “tamat di Gombak”, “elak Monorail”."
help_trip_3: Kongsi lokasi anda untuk bermula dari tempat anda berada.
help_trip_4: Untuk lawatan lebih lama, mulakan dengan “3 hari mulai esok”, dan saya bahagikan tempatnya.
help_ask: Tanya
help_ask_1: “tren terakhir dari KLCC ke Kajang”, “berapa tambangnya?”, “Muzium Negara buka pukul berapa?”, “kenapa susunan ini?”
help_ask_2: Soalan tidak sekali-kali mengubah pelan anda.
help_then: Selepas itu
help_then_1: Gunakan butang, sunting mesej anda, atau kata “buat asal”.
help_then_2: "Ubah dengan kata-kata: “tambah Imbi”, “buang KLCC”, “tukar ke 10 pagi”."
help_then_3: "Tanya bagaimana jika: “KLCC +20 min”, “laluan Kelana Jaya lewat 15 minit”."
help_then_4: Kata “ingatkan saya” untuk mendapat mesej apabila tiba masa meninggalkan setiap perhentian.
help_then_5: "Dalam perjalanan: “saya di Pasar Seni, lewat 20 minit”."
help_commands: Arahan
about_start: Apa yang Railbee lakukan, dengan contoh
about_help: Cara bertanya
about_plan: Rancang lawatan
about_simulate: Lihat sama ada pelan akan menjadi
about_stations: Cari stesen, atau senaraikan laluan
about_home: Tetapkan tempat mula biasa anda
about_save: Simpan pelan terakhir dengan satu nama
about_tours: Buka lawatan yang disimpan
about_unsave: Buang lawatan yang disimpan
about_settings: Tempoh singgah, bahasa dan rangkaian
about_forget: Padam semua yang disimpan tentang anda

# Buttons, and the words that do the same (between commas)
button_earlier: ◀ Awal 30 min
button_later: Lewat 30 min ▶
button_shorter: − Singgah singkat
button_longer: + Singgah lama
button_safer: 🛡 Lebih selamat
button_fastest: ⚡ Terpantas
button_simulate: 🎲 Simulasi
button_map: 🗺 Peta
button_calendar: 📅 Kalendar
button_remind: 🔔 Ingatkan
button_unremind: 🔕 Hentikan peringatan
button_directions: 🧭 Panduan
button_fare: 🎫 Tambang
button_why: ❔ Kenapa begini
button_day: Hari {number}
button_trip: 🗓 Semua hari
button_take: ✔ Ambil pelan ini
button_figures: 🎲 Angka terperinci
location_onward: Rancang semula dari sini
location_start: Mulakan pelan terakhir dari sini
location_stop: Tambah sebagai perhentian
location_end: Tamatkan pelan di situ
button_unsave: 🗑 Buang satu…
words_earlier: lebih awal, awal sikit, awalkan
words_later: lebih lewat, lewat sikit, lewatkan
words_shorter: lebih singkat, singgah singkat, singgah lebih singkat
words_longer: lebih lama, singgah lama, singgah lebih lama
words_safer: lebih selamat, pelan lebih selamat, pelan selamat
words_fastest: terpantas, pelan terpantas, paling cepat
words_simulate: simulasi, carta
words_map: peta, tunjuk peta
words_calendar: kalendar, fail kalendar
words_remind: ingatkan, ingatkan saya, ingatkan aku, peringatan
words_unremind: hentikan peringatan, batal peringatan, batalkan peringatan, jangan ingatkan saya
words_directions: panduan, panduan penuh, butiran, arah
words_day: hari, hari ke, buka hari
words_trip: semua hari
words_missed: terlepas tren, saya terlepas tren, tertinggal tren, dah terlepas tren
words_skip_next: langkau perhentian seterusnya, langkau tempat seterusnya
words_go_home: balik rumah, nak balik, saya nak balik, nak balik rumah, bawa saya pulang
words_what_about: bagaimana pula, macam mana pula, bagaimana dengan
words_and: dan, kalau, atau
words_other_way: arah sebaliknya, sebaliknya, balik, balik pula
words_polite: tolong, sila, ya, la, lah
words_skip: buang, tidak, tak
words_off: tiada, padam
words_stay: singgah
words_language: bahasa
words_network: rangkaian
working: Sebentar…
not_yours: Butang ini milik orang lain. Hantar /plan untuk pelan anda sendiri.
stale_button: Butang ini tidak berfungsi lagi. Sila hantar perjalanan anda semula.

# A plan
assumed: "Andaian: {what}."
assumed_now: bertolak sekarang
assumed_today: hari ini
assumed_stays: "{stay} di setiap perhentian"
assumed_other_stays: "{stay} di perhentian lain"
assumed_usual: tempoh singgah dan waktu buka biasa
assumed_return: kembali ke tempat mula
usual_stay: "Tempoh singgah ialah {stay} kecuali anda nyatakan, seperti dalam /settings anda."
from_here: Bermula dari lokasi yang anda kongsi.
your_location: Lokasi anda
shared_location: Tempat yang anda kongsi
stays_now: "Tempoh singgah kini {stays}."
stay_range: "{shortest} hingga {longest}"
start_passed: Waktu mula ini sudah berlalu.
means_tomorrow: "{time} sudah berlalu hari ini, jadi saya rancang untuk esok."
no_plan: Belum ada pelan. Hantar dahulu tempat yang ingin anda lawati.
tap_or_type: Ketik satu, taip yang lain, atau kata “buang”.
type_or_edit: Taip jawapannya, atau sunting mesej anda.
more_questions: "Soalan yang masih ada: {count}."
trip_kept: "Tak mengapa, perjalanan anda disimpan. Saya hanya perlukan ini:"
planned_without: "Tak mengapa: inilah perjalanan anda tanpa “{words}”. Beritahu saya apabila anda tahu."
undone: "Dibuat asal: inilah pelan anda yang sebelumnya."
nothing_to_undo: Tiada apa-apa untuk dibuat asal.
plan_unchanged: Pelan anda sendiri tidak berubah.

# The day at a glance
until: hingga {time}
closes: tutup {time}
closed_then: "{place} ditutup kepada pelawat pada {asked}, jadi lawatan anda pada {time}."
to_spare: "{length} terluang"
free_for_train: "{length} terluang: tiada tren lebih awal"
walk: jalan {length}
on_foot: jalan
walk_to: jalan {length} ke {place}
taxi: teksi, kira-kira {length}
taxi_to: teksi ke {place}, kira-kira {length}
ride: "{line} ke {station}"
timed: "{time} {ride}"
live: "{ride} (langsung)"
stay_aboard: "kekal dalam tren: {ride}"
left_out: "Ditinggalkan, {place}: {reason}"
left_out_named: "Ditinggalkan: {reason}"
back_at: Kembali di {place}
arrive_at: Tiba di {place}
more_notes: "Nota lain dalam Panduan: {count}."

# Several days
days: Lawatan {count} hari anda
day_of: Hari {number} daripada {count}. Perubahan di sini hanya untuk hari ini.
no_such_day: Lawatan ini ada {count} hari.
no_trip_of_days: Pelan ini untuk sehari. Untuk lebih, mulakan dengan “3 hari mulai esok”.
open_a_day: "Buka satu hari untuk itu: ketik hari itu, atau kata “hari 1”."
why_days: Tempat dibahagikan supaya paling banyak dapat dilawati, yang wajib dahulu, dan semuanya semasa buka. Selepas itu saya pendekkan hari yang terpanjang.

# Simulations
runs_range: Saya boleh mensimulasikan pelan antara 1 dan {most} kali.
runs_as_asked: Angka ini daripada {runs} larian.
nothing_to_ride: Pelan ini tiada perjalanan.
instead: Apa yang boleh dibuat
what_if: "Bagaimana jika: {what}"
if_kept: "Jika anda teruskan pelan asal: {verdict}"
nothing_better: Saya tidak menemui pelan yang lebih baik untuk itu.

# A rider's questions
trains_how: Dari mana? Tanya, contohnya, “tren terakhir dari KLCC ke Kajang”.
home_where: Di manakah rumah anda? Tetapkannya dengan /home, atau tanya “tren terakhir dari KLCC ke Kajang”.
home_from_where: Di manakah anda? Kongsi lokasi anda, atau kata “dari” satu tempat “ke rumah”.
home_on_foot: "Dari {origin} ke {target} anda tidak perlukan tren: berjalan kaki kira-kira {length} sahaja."
home_yes: "Boleh: bertolak selewat-lewatnya {time}."
home_spare: "Boleh: bertolak selewat-lewatnya {time}, iaitu {length} selepas {leaving}."
home_spare_roughly: "Boleh, jika anda bertolak pada {leaving}. Yang terakhir kira-kira {time}, tetapi itu anggaran: jangan harapkan seluruh {length} itu."
home_perhaps: "Mungkin boleh: pada anggaran saya anda perlu bertolak selewat-lewatnya {time}, tetapi stesen mungkin tutup lebih awal. Bertolak lebih awal jika boleh, dan bersedia untuk naik teksi."
home_no: "Tidak dengan tren pada {leaving}: anda perlu bertolak selewat-lewatnya {time}. Selepas itu, naik teksi."
fare_how: Untuk perjalanan mana? Tanya, contohnya, “berapa tambang dari KLCC ke Kajang?”, atau rancang perjalanan dahulu.
other_passes: Saya tidak tahu harga pas yang lain.
hours_how: Tempat yang mana? Tanya, contohnya, “Muzium Negara buka pukul berapa?”
hours_on: "{place} pada {day}: {hours}"
hours_closed: tutup
hours_all_day: buka sepanjang hari
hours_open_at: Pada {time} ia buka.
hours_closed_at: Pada {time} ia tutup.
hours_opens_later: Pada {time} ia ditutup kepada pelawat, hingga {opens}.
hours_of: "{days} {hours}"
hours_days: "{first}–{last}"
hours_daily: Setiap hari
hours_unknown: Saya tidak tahu waktu buka {place}, jadi saya anggap ia sentiasa buka.
hours_always: Setahu saya, {place} buka sepanjang masa.
hours_station: Saya tidak tahu waktu buka stesen {place}. Tanya tren pertama atau terakhirnya.
hours_source_given: Inilah waktu yang anda berikan.
hours_source_place: Waktu ini belum disahkan dengan tempat itu, jadi semak sebelum pergi.
hours_source_kind: "Saya tidak tahu waktunya sendiri: inilah waktu biasa bagi tempat sebegini."

# On the way
after_visit: "Baki lawatan anda, bertolak dari {station} pada {time} selepas singgah."
onward: "Baki lawatan anda, bertolak dari {station} pada {time}."
done_stops: "Dianggap selesai: {stations}."
tour_over: "Tiada perhentian lagi, dan lawatan anda tamat di {station}."
next_up: "Seterusnya: dari {origin} ke {target}"
next_how: Awal atau lewat? Kata “dah habis di” dan nama tempat, dan saya rancang bakinya dari situ.
nothing_next: Mengikut pelan, lawatan anda sudah tamat. Jika masih ada perhentian, kata “dah habis di” dan tempat terakhir anda.
none_missed: Belum ada tren dalam pelan anda yang bertolak. Beritahu di mana anda, dan saya rancang dari situ.
missed_taken: Saya anggap anda terlepas {train}. Jika anda di tempat lain, beritahu saya.
no_next_stop: Mengikut pelan, tiada perhentian lagi.
skipped_next: "{place} telah dibuang."
nearest: "Stesen terdekat anda ialah {station}, sejauh {distance}."
nearest_but_far: Stesen terdekat anda ialah {station}, tetapi jaraknya {distance}, jadi anda mungkin perlukan teksi.
where_from_here: Untuk sejam ini lawatan anda bermula di tempat anda berada. Ke mana anda mahu pergi?
too_far: "Anda berada {distance} dari {station}, stesen terdekat yang saya tahu. Nyatakan sendiri tempat mula, atau pilih rangkaian lain dalam /settings."

# Reminders
reminders_set: "Saya akan ingatkan anda apabila tiba masa bertolak:"
reminders_follow: Peringatan anda kini mengikut pelan ini.
reminders_off: Peringatan telah dihentikan.
no_reminders: Anda tiada peringatan di sini.
no_tour_reminders: Lawatan ini tiada peringatan lagi. Tulis “hentikan peringatan” untuk menamatkan peringatan lawatan lain.
nothing_to_remind: Semua waktu bertolak dalam pelan ini sudah berlalu, jadi tiada apa yang perlu diingatkan.
too_many_reminders: Anda ada peringatan untuk {most} pelan, iaitu had maksimum. Kata “hentikan peringatan” dahulu.
time_to_leave: "🔔 Masa untuk bertolak dari {origin} ke {target}"
reminder_late: "Maaf, peringatan ini lewat {length}. Beritahu di mana anda berada untuk pelan baharu."
watching: Saya memantau tren, dan akan menghantar pelan baharu jika sambungan hampir gagal.
train: "{line} {time} dari {station}"
alert_cancelled: ⚠ {train} dibatalkan, atau tidak akan sampai ke sana.
alert_missed: ⚠ Dengan keadaan tren sekarang, anda akan terlepas {train}.
alert_late: ⚠ {train} lewat {length}.

# Saved tours
saved: "Disimpan sebagai “{name}”. Buka dengan /tours."
saved_over: "Disimpan sebagai “{name}”, menggantikan lawatan yang sama namanya. Buka dengan /tours."
name_too_long: Nama lawatan tidak boleh melebihi {most} aksara.
too_many_tours: Anda ada {most} lawatan yang disimpan, iaitu had maksimum. Buang satu dengan /unsave.
no_tours: Anda tiada lawatan yang disimpan. Rancang satu, kemudian hantar /save dan satu nama.
no_such_tour: "Anda tiada lawatan bernama “{name}”. /tours menyenaraikan lawatan anda."
pick_tours: "Lawatan yang anda simpan. Ketik satu untuk merancangnya:"
pick_unsave: "Ketik lawatan yang hendak dibuang:"
opened: "Lawatan simpanan anda, “{name}”."
next_occasion: "Ia dirancang untuk {day}, apabila waktu mulanya tiba lagi."
unsaved: "“{name}” telah dibuang."
network_gone: "Rangkaian untuk “{name}” sudah tiada di sini."

# Settings
settings: Tetapan
setting_stay: "Tempoh singgah biasa: {stay}"
setting_language: "Bahasa: {language}"
setting_network: "Rangkaian: {network}"
stay_by_place: Ikut tempat
language_as_written: Bahasa yang saya tulis
settings_how: Anda juga boleh menaipnya, seperti /settings singgah 40m atau /settings bahasa en.
language_name: Bahasa Melayu
language_aliases: ms, bm, malay, melayu, bahasa melayu, bahasa malaysia
unknown_language: "Saya boleh berbahasa: {known}."
unknown_network: "Rangkaian yang ada: {known}."
unknown_stay: Berikan tempoh singgah, seperti /settings singgah 40m.
home_is: Rumah anda ialah {station}. Lawatan bermula di situ jika anda tidak menyebut tempat mula, seperti “ke” dan nama tempat. Senarai biasa tetap bermula di tempat pertamanya. /home tiada memadamkannya.
no_home: Anda belum menetapkan rumah. Hantar /home dan nama tempat, dan lawatan akan bermula di situ jika anda tidak menyebut tempat mula.
home_off: Rumah anda telah dipadam. Lawatan bermula di tempat pertama yang anda sebut.
forgotten: Saya telah memadam tetapan, rumah, lawatan simpanan, pelan dan peringatan anda. Mesej dalam sembang ini boleh anda padam sendiri.

# Stations
stations_how: "Saya tahu {stations} stesen di {lines} laluan. Hantar /stations dan satu nama untuk mencarinya, atau ketik satu laluan:"
no_station: "Tiada stesen atau laluan yang menyerupai “{query}”. /stations menyenaraikan laluan."
more_stations: "Dan {count} lagi. Taip nama yang lebih lengkap untuk mengecilkan carian."

# Trouble
unknown_command: "Saya tiada arahan /{command}. /help menyenaraikan arahan saya."
edited_command: Suntingan tidak menjalankan arahan. Hantarkannya sebagai mesej baharu.
text_only: Saya hanya boleh membaca teks dan lokasi. Taip tempat yang ingin anda lawati.
private: "Bot ini peribadi. Untuk dibenarkan masuk, berikan id anda kepada pemiliknya: {user}."
too_fast: Terlalu banyak mesej sekali gus, jadi sebahagiannya tidak dijawab. Tunggu seminit, kemudian hantar semula yang masih anda perlukan.
too_much_work: Anda telah meminta banyak kerja. Sila cuba lagi dalam beberapa minit.
took_too_long: Ini mengambil masa terlalu lama, jadi saya berhenti. Cuba kurangkan perhentian.
undelivered: Saya tidak dapat menghantar seluruh jawapan. Sila cuba lagi.
failed: Maaf, ada masalah di pihak saya, dan saya tidak dapat menjawabnya.
