# What the official feeds lack or get wrong. Keyed on their stop and route ids, which outlast their names.
credit: Timetables from Prasarana and KTMB, through data.gov.my (CC BY 4.0)
holidays: MY-14  # Kuala Lumpur's; they run the Sunday service

# `stops` is how many of the stops below are that feed's. A download that has far fewer is refused.
feeds:
  - name: Rapid KL
    credit: Prasarana, through data.gov.my (CC BY 4.0)
    address: https://api.data.gov.my/gtfs-static/prasarana?category=rapid-rail-kl
    stops: 187
  - name: KTM Komuter
    credit: KTMB, through data.gov.my (CC BY 4.0)
    address: https://api.data.gov.my/gtfs-static/ktmb
    routes: [KC05_KB18, KA15_KD19]
    stops: 58

lines:
  MR: {name: KL Monorail, mode: monorail}
  BRT: {mode: bus}
  KC05_KB18: {name: KTM Seremban Line, mode: rail}
  KA15_KD19: {name: KTM Port Klang Line, mode: rail}

# Estimates: each is put between its two neighbours on the line.
coordinates:
  "53500": [3.0841, 101.6219]  # Seri Setia, which the feed puts at Setia Jaya
  "15400": [3.6497, 101.5508]  # Kalumpang, 5.5 of the 20.5 km from Tanjung Malim to Kuala Kubu Bharu

# On foot, both ways, between every two entries of `stops`; "/" joins stops that count as one side.
# No measured times are published. `minutes` are other developers' estimates (the middle of a range, rounded
# up); without them the time is estimated from the distance.
links:
  - {stops: [KJ15, "19100", ERL1], minutes: 4}  # KL Sentral
  - {stops: [KJ15/19100/ERL1, MR1], minutes: 7}  # KL Sentral, to the Monorail through NU Sentral
  - {stops: [KJ15/19100/ERL1, KG15], minutes: 6}  # KL Sentral to Muzium Negara
  - {stops: [KJ14, KG16], minutes: 4}  # Pasar Seni
  - {stops: [KJ14, "19000"], minutes: 6}  # Pasar Seni to Kuala Lumpur
  - {stops: [KJ13, AG7/SP7], minutes: 4}  # Masjid Jamek
  - {stops: [AG6/SP6, "18900"], minutes: 6}  # Bandaraya to Bank Negara
  - {stops: [AG4/SP4, "18800"]}  # PWTC to Putra
  - {stops: [AG5/SP5, MR9]}  # Sultan Ismail to Medan Tuanku
  - {stops: [KJ12, MR8], minutes: 5}  # Dang Wangi to Bukit Nanas
  - {stops: [AG8/SP8, KG17], minutes: 5}  # Plaza Rakyat to Merdeka
  - {stops: [AG9/SP9, MR4], minutes: 4}  # Hang Tuah
  - {stops: [KG18A, MR6], minutes: 5}  # Bukit Bintang
  - {stops: [AG3/SP3, PY17, MR11], minutes: 5}  # Titiwangsa
  - {stops: [AG11/SP11, PY24], minutes: 4}  # Chan Sow Lin
  - {stops: [AG13, KG22], minutes: 5}  # Maluri
  - {stops: [KG20, PY23], minutes: 4}  # Tun Razak Exchange
  - {stops: [KJ9, PY20], minutes: 4}  # Ampang Park
  - {stops: [SP16, PY29], minutes: 4}  # Sungai Besi
  - {stops: [KG04, PY01], minutes: 4}  # Kwasa Damansara
  - {stops: [KJ37, SP31], minutes: 2}  # Putra Heights
  - {stops: [KJ31, BRT7], minutes: 2}  # USJ 7
  - {stops: [KG09, SA1], minutes: 4}  # Bandar Utama
  - {stops: [KJ27, SA7], minutes: 4}  # Glenmarie to Glenmarie 2
  - {stops: [KG35, "20400"], minutes: 5}  # Kajang
  - {stops: [PY04, "18500"], minutes: 4}  # Sungai Buloh
  - {stops: [PY08, "18400"]}  # Sri Damansara Timur to Kepong Sentral
  - {stops: [PY13, "50400"]}  # Kampung Batu
  - {stops: [SP15, "19600"], minutes: 3}  # Bandar Tasik Selatan
  - {stops: [SP15/19600, ERL2]}  # Bandar Tasik Selatan, to the airport line
  - {stops: [KJ17, "52700"], minutes: 3}  # Abdullah Hukum
  - {stops: [KJ28, "53700"], minutes: 3}  # Subang Jaya
  - {stops: [BRT1, "53600"], minutes: 3}  # Sunway-Setia Jaya to Setia Jaya
  - {stops: [PY41, ERL3]}  # Putrajaya Sentral
  # Walkable, though not on the official map
  - {stops: [KJ10, PY21]}  # KLCC to Persiaran KLCC
  - {stops: [KJ17/52700, "19205"]}  # Abdullah Hukum to Mid Valley
  - {stops: [PY14, "50300"]}  # Kentonmen to Batu Kentonmen

# The codes on the signs. Rapid KL's stop ids are its codes; KTM's are not, and were not checked against
# KTMB's own list. The feed's route ids bear out KA15, KC05 and KD19. An unofficial list agrees on 24 of the
# 45; it has Angkasapuri and Pantai Dalam as KD01 and KD02, but lacks Abdullah Hukum. The rest follow the order
# of the stations. Those south of Kajang, and Kalumpang, have no code.
coded_ids: "(KJ|AG|SP|KG|PY|MR|BRT|SA)[0-9]+A?"
codes: {
  "19100": KA01, "19000": KA02, "18900": KA03, "18800": KA04, "18700": KA05, "18600": KA06, "18400": KA07,
  "18500": KA08, "18100": KA09, "17800": KA10, "17300": KA11, "16500": KA12, "16300": KA13, "16100": KA14,
  "15200": KA15, "19205": KB01, "19300": KB02, "19400": KB03, "19600": KB04, "19900": KB05, "20400": KB06,
  "50000": KC01, "50300": KC02, "50400": KC03, "50500": KC04, "50600": KC05, "52700": KD01, "52800": KD02,
  "52900": KD03, "53000": KD04, "53100": KD05, "53400": KD06, "53500": KD07, "53600": KD08, "53700": KD09,
  "53800": KD10, "54200": KD11, "54400": KD12, "54500": KD13, "54700": KD14, "54800": KD15, "54900": KD16,
  "55000": KD17, "55100": KD18, "55200": KD19}

# Names as on the signs, without sponsors. Two KTM stations bear the name of an LRT station that is elsewhere,
# and have "KTM" added.
stations:
  # LRT Kelana Jaya Line
  Gombak: [KJ1]
  Taman Melati: [KJ2]
  Wangsa Maju: [KJ3]
  Sri Rampai: [KJ4]
  Setiawangsa: [KJ5]
  Jelatek: [KJ6]
  Dato' Keramat: [KJ7]
  Damai: [KJ8]
  Ampang Park: [KJ9, PY20]
  KLCC: [KJ10]
  Kampung Baru: [KJ11]
  Dang Wangi: [KJ12]
  Masjid Jamek: [KJ13, AG7, SP7]
  Pasar Seni: [KJ14, KG16]
  KL Sentral: [KJ15, MR1, "19100", ERL1]
  Bangsar: [KJ16]
  Abdullah Hukum: [KJ17, "52700"]
  Kerinchi: [KJ18]
  Universiti: [KJ19]
  Taman Jaya: [KJ20]
  Asia Jaya: [KJ21]
  Taman Paramount: [KJ22]
  Taman Bahagia: [KJ23]
  Kelana Jaya: [KJ24]
  Lembah Subang: [KJ25]
  Ara Damansara: [KJ26]
  Glenmarie: [KJ27]
  Subang Jaya: [KJ28, "53700"]
  SS 15: [KJ29]
  SS 18: [KJ30]
  USJ 7: [KJ31, BRT7]
  Taipan: [KJ32]
  Wawasan: [KJ33]
  USJ 21: [KJ34]
  Alam Megah: [KJ35]
  Subang Alam: [KJ36]
  Putra Heights: [KJ37, SP31]
  # LRT Ampang Line
  Sentul Timur: [AG1, SP1]
  Sentul: [AG2, SP2]
  Titiwangsa: [AG3, SP3, PY17, MR11]
  PWTC: [AG4, SP4]
  Sultan Ismail: [AG5, SP5]
  Bandaraya: [AG6, SP6]
  Plaza Rakyat: [AG8, SP8]
  Hang Tuah: [AG9, SP9, MR4]
  Pudu: [AG10, SP10]
  Chan Sow Lin: [AG11, SP11, PY24]
  Miharja: [AG12]
  Maluri: [AG13, KG22]
  Pandan Jaya: [AG14]
  Pandan Indah: [AG15]
  Cempaka: [AG16]
  Cahaya: [AG17]
  Ampang: [AG18]
  # LRT Sri Petaling Line
  Cheras: [SP12]
  Salak Selatan: [SP13]
  Bandar Tun Razak: [SP14]
  Bandar Tasik Selatan: [SP15, "19600", ERL2]
  Sungai Besi: [SP16, PY29]
  Bukit Jalil: [SP17]
  Sri Petaling: [SP18]
  Awan Besar: [SP19]
  Muhibbah: [SP20]
  Alam Sutera: [SP21]
  Kinrara: [SP22]
  IOI Puchong Jaya: [SP24]
  Pusat Bandar Puchong: [SP25]
  Taman Perindustrian Puchong: [SP26]
  Bandar Puteri: [SP27]
  Puchong Perdana: [SP28]
  Puchong Prima: [SP29]
  # MRT Kajang Line
  Kwasa Damansara: [KG04, PY01]
  Kwasa Sentral: [KG05]
  Kota Damansara: [KG06]
  Surian: [KG07]
  Mutiara Damansara: [KG08]
  Bandar Utama: [KG09, SA1]
  Taman Tun Dr Ismail: [KG10]
  Phileo Damansara: [KG12]
  Pusat Bandar Damansara: [KG13]
  Semantan: [KG14]
  Muzium Negara: [KG15]
  Merdeka: [KG17]
  Bukit Bintang: [KG18A, MR6]
  Tun Razak Exchange: [KG20, PY23]
  Cochrane: [KG21]
  Taman Pertama: [KG23]
  Taman Midah: [KG24]
  Taman Mutiara: [KG25]
  Taman Connaught: [KG26]
  Taman Suntex: [KG27]
  Sri Raya: [KG28]
  Bandar Tun Hussein Onn: [KG29]
  Batu 11 Cheras: [KG30]
  Bukit Dukung: [KG31]
  Sungai Jernih: [KG33]
  Stadium Kajang: [KG34]
  Kajang: [KG35, "20400"]
  # MRT Putrajaya Line
  Kampung Selamat: [PY03]
  Sungai Buloh: [PY04, "18500"]
  Damansara Damai: [PY05]
  Sri Damansara Barat: [PY06]
  Sri Damansara Sentral: [PY07]
  Sri Damansara Timur: [PY08]
  Metro Prima: [PY09]
  Kepong Baru: [PY10]
  Jinjang: [PY11]
  Sri Delima: [PY12]
  Kampung Batu: [PY13, "50400"]
  Kentonmen: [PY14]
  Jalan Ipoh: [PY15]
  Sentul Barat: [PY16]
  Hospital Kuala Lumpur: [PY18]
  Raja Uda: [PY19]
  Persiaran KLCC: [PY21]
  Conlay: [PY22]
  Kuchai: [PY27]
  Taman Naga Emas: [PY28]
  Serdang Raya Utara: [PY31]
  Serdang Raya Selatan: [PY32]
  Serdang Jaya: [PY33]
  UPM: [PY34]
  Taman Equine: [PY36]
  Putra Permai: [PY37]
  16 Sierra: [PY38]
  Cyberjaya Utara: [PY39]
  Cyberjaya City Centre: [PY40]
  Putrajaya Sentral: [PY41, ERL3]
  # KL Monorail
  Tun Sambanthan: [MR2]
  Maharajalela: [MR3]
  Imbi: [MR5]
  Raja Chulan: [MR7]
  Bukit Nanas: [MR8]
  Medan Tuanku: [MR9]
  Chow Kit: [MR10]
  # BRT Sunway Line
  Sunway-Setia Jaya: [BRT1]
  Mentari: [BRT2]
  Sunway Lagoon: [BRT3]
  SunMed: [BRT4]
  SunU-Monash: [BRT5]
  South Quay-USJ 1: [BRT6]
  # LRT Shah Alam Line
  Kayu Ara: [SA2]
  Bandar Utama 11: [SA3]
  Damansara Idaman: [SA5]
  Subang: [SA6]
  Glenmarie 2: [SA7]
  Kerjaya: [SA9]
  Stadium Shah Alam: [SA10]
  Dato' Menteri: [SA12]
  UiTM Shah Alam: [SA14]
  Seksyen 7: [SA15]
  Bandar Baru Klang: [SA17]
  Pasar Klang: [SA18]
  Jalan Meru: [SA19]
  Jambatan Kota: [SA20]
  Taman Selatan: [SA21]
  Seri Andalas: [SA22]
  Klang Jaya: [SA23]
  Bandar Bukit Tinggi: [SA24]
  Johan Setia: [SA26]
  # KTM Komuter
  Tanjung Malim: ["15200"]
  Kalumpang: ["15400"]
  Kuala Kubu Bharu: ["16100"]
  Rasa: ["16300"]
  Batang Kali: ["16500"]
  Serendah: ["17300"]
  Rawang: ["17800"]
  Kuang: ["18100"]
  Kepong Sentral: ["18400"]
  Kepong: ["18600"]
  Segambut: ["18700"]
  Putra: ["18800"]
  Bank Negara: ["18900"]
  Kuala Lumpur: ["19000"]
  Mid Valley: ["19205"]
  Seputeh: ["19300"]
  Salak Selatan KTM: ["19400"]
  Serdang: ["19900"]
  Kajang 2: ["20402"]
  UKM: ["20500"]
  Bangi: ["20900"]
  Batang Benar: ["21300"]
  Nilai: ["21500"]
  Labu: ["22000"]
  Tiroi: ["22400"]
  Seremban: ["22700"]
  Senawang: ["22900"]
  Sungai Gadut: ["23100"]
  Rembau: ["23900"]
  Pulau Sebang/Tampin: ["25100"]
  Sentul KTM: ["50000"]
  Batu Kentonmen: ["50300"]
  Taman Wahyu: ["50500"]
  Batu Caves: ["50600"]
  Angkasapuri: ["52800"]
  Pantai Dalam: ["52900"]
  Petaling: ["53000"]
  Jalan Templer: ["53100"]
  Kampung Dato Harun: ["53400"]
  Seri Setia: ["53500"]
  Setia Jaya: ["53600"]
  Batu Tiga: ["53800"]
  Shah Alam: ["54200"]
  Padang Jawa: ["54400"]
  Bukit Badak: ["54500"]
  Klang: ["54700"]
  Teluk Pulai: ["54800"]
  Teluk Gadong: ["54900"]
  Kampung Raja Uda: ["55000"]
  Jalan Kastam: ["55100"]
  Pelabuhan Klang: ["55200"]
  # The airport line
  Salak Tinggi: [ERL4]
  KLIA Terminal 1: [ERL5]
  KLIA Terminal 2: [ERL6]
