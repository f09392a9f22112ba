ambiguous: "“{name}” yang mana satu?"
unknown: "Saya tidak kenal stesen atau mercu tanda bernama “{name}”. Stesen mana yang berdekatan?"
unknown_but_like: "Saya tidak kenal stesen atau mercu tanda bernama “{name}”. Adakah maksud anda salah satu daripada ini?"
unknown_id: "Tiada hentian dalam rangkaian ini yang mempunyai id “{id}”."
described: "{name} ({kind} dekat {station})"
swapped: "Koordinat {position} nampaknya terbalik: latitud dahulu. Adakah ini maksud anda?"
off_the_globe: "{position} bukan kedudukan: latitud dari -90 hingga 90, dan longitud dari -180 hingga 180."
far_away: "{position} terletak {km} km dari stesen terdekat, {station}: terlalu jauh. Tempat mesti dalam {most} km dari stesen."
link_without_position: "Pautan {link} tiada koordinat, dan saya tidak membuka pautan. Beri nama tempat itu, atau buka pautan dan salin alamat penuhnya."
bad_hours: "Waktu “{hours}” tidak dapat dibaca mulai “{rest}”. Tulis seperti dalam OpenStreetMap, contohnya Mo-Fr 09:00-12:30,14:00-17:00."
hours_too_long: "Waktu buka terlalu panjang: hadnya {most} aksara."
note_genting: "{place} di luar jangkauan tren. Bas ke sana dari KL Sentral dan Gombak, kira-kira sejam; peruntukkan hampir sehari."
note_coach: "{place} di luar jangkauan rangkaian ini. Bas ekspres ke sana dari Terminal Bersepadu Selatan (TBS)."
note_intercity: "{place} di luar jangkauan rangkaian ini. Tren antara bandar (ETS), yang perlu ditempah, ke arah itu dari KL Sentral."
note_far: "{place} di luar jangkauan rangkaian ini: ia perjalanan tersendiri, melalui darat, laut atau udara."
note_mosque: "Waktu {place} ialah untuk pelawat bukan Islam, di antara waktu solat. Berpakaian sopan. Untuk bersolat, beri waktu anda sendiri."
note_skybridge: "Waktu {place} ialah waktu jejantasnya, yang tiketnya untuk waktu tertentu dan sering habis. Dari Taman KLCC menara itu boleh dilihat setiap hari."
note_ferry: "{place} di luar jangkauan tren. Feri ke sana dari jeti di sebelah stesen Pelabuhan Klang."
note_steps: "{place} mempunyai banyak anak tangga, dan tiada lif."
kind_museum: muzium
kind_attraction: tarikan
kind_hotel: hotel
kind_hostel: penginapan
kind_mall: pusat beli-belah
kind_hospital: hospital
kind_campus: kampus
kind_worship: rumah ibadat
kind_market: pasar
kind_venue: tempat acara
kind_park: taman
kind_sight: mercu tanda
kind_airport: lapangan terbang
kind_terminal: terminal
kind_restaurant: restoran
kind_cafe: kafe
kind_bar: bar
kind_area: kawasan
kind_school: sekolah
kind_clinic: klinik
kind_library: perpustakaan
kind_office: pejabat
kind_shop: kedai
kind_sport: pusat sukan
kind_housing: perumahan
kind_building: bangunan
kind_street: jalan
kind_place: tempat
kind_point: titik
