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
help_trip_1: Senaraikan tempat, dengan tempat mula dahulu. Nama stesen dan mercu tanda boleh digunakan.
help_trip_2: "Tambah yang penting: “esok 9 pagi”, “KLCC 2 jam”, “balik sebelum 7 malam”, “tamat di Gombak”, “elak Monorail”."
help_trip_3: Kongsi lokasi anda untuk bermula dari stesen terdekat.
help_then: Selepas itu
help_then_1: Gunakan butang, atau sunting mesej anda.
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
button_onward: Rancang semula dari sini
button_from_here: Mulakan pelan terakhir dari sini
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
words_help: bantuan, bantu saya
words_thanks: terima kasih, trima kasih, ok terima kasih
words_hello: hai, helo, salam, selamat pagi, selamat petang
words_content: baik, baiklah, bagus, faham
words_never_mind: batal, tak jadi, tak apa, lupakan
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
assumed_return: kembali ke tempat mula
usual_stay: "Tempoh singgah ialah {stay} kecuali anda nyatakan, seperti dalam /settings anda."
from_here: Bermula dari stesen yang terdekat dengan lokasi yang anda kongsi.
stays_now: "Tempoh singgah kini {stays}."
stay_range: "{shortest} hingga {longest}"
start_passed: Waktu mula ini sudah berlalu.
no_plan: Belum ada pelan. Hantar dahulu tempat yang ingin anda lawati.
tap_or_type: Ketik satu, taip yang lain, atau kata “buang”.
type_or_edit: Taip jawapannya, atau sunting mesej anda.
more_questions: "Soalan yang masih ada: {count}."

# On the way
after_visit: "Baki lawatan anda, bertolak dari {station} pada {time} selepas singgah."
onward: "Baki lawatan anda, bertolak dari {station} pada {time}."
done_stops: "Dianggap selesai: {stations}."
tour_over: "Tiada perhentian lagi, dan lawatan anda tamat di {station}."
nearest: "Stesen terdekat anda ialah {station}, sejauh {distance}."
nearest_but_far: "Stesen terdekat anda ialah {station}, tetapi jaraknya {distance}. Pelan tidak mengira perjalanan ke sana."
where_from_here: Untuk sejam ini lawatan anda bermula di situ. Ke mana anda mahu pergi?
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
settings_how: Anda juga boleh menaipnya, seperti /settings singgah 40m atau /settings bahasa en.
language_name: Bahasa Melayu
language_aliases: ms, bm, malay, melayu, bahasa melayu, bahasa malaysia
unknown_language: "Saya boleh berbahasa: {known}."
unknown_network: "Rangkaian yang ada: {known}."
unknown_stay: Berikan tempoh singgah, seperti /settings singgah 40m.
home_is: Stesen rumah anda ialah {station}. Lawatan bermula di situ jika anda tidak menyebut tempat mula, seperti “ke” dan nama tempat. Senarai biasa tetap bermula di tempat pertamanya. /home tiada memadamkannya.
no_home: Anda belum menetapkan stesen rumah. Hantar /home dan nama stesen, dan lawatan akan bermula di situ jika anda tidak menyebut tempat mula.
home_off: Stesen rumah anda telah dipadam. Lawatan bermula di tempat pertama yang anda sebut.
forgotten: Saya telah memadam tetapan, stesen rumah, lawatan simpanan, pelan dan peringatan anda. Mesej dalam sembang ini boleh anda padam sendiri.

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
