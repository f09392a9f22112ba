# Malay, with the short forms of chat. The keys are explained in planner/language/grammar/kinds.py.
short_forms:
  sejam: 1 jam
  stgh: setengah
  seminit: 1 minit
  seminggu: 1 minggu
  harini: hari ini
  arini: hari ini
  harinie: hari ini

and: dan, serta, dgn tu, dan juga
then: >-
  lepas tu, lepas itu, lepastu, lps tu, lpstu, lpas tu, pastu, pas tu, pahtu, selepas itu, selepas tu, kemudian,
  kmudian, kemudiannya, seterusnya, lalu, lepas ni, pasni, setelah itu, sesudah itu, akhir sekali, last sekali,
  akhirnya, tapi, tetapi, dari situ, dari sana, pastu baru, lepas tu baru, sebelum tu, sebelum itu, pstu, pas2
or: atau, ataupun, atau pun

from: dari, dr, drp, drpd, daripada, dri
start: mula, bermula, mulai, mulakan, permulaan, titik mula, titik permulaan, tempat mula
leave: bertolak, tolak, gerak, bergerak, berlepas, berangkat, keluar, kuar, blah
here: >-
  saya di, saya kat, saya dekat, saya dkt, saya kt, aku di, aku kat, aku dekat, aku dkt, aku kt, sy di, sy kat, sy dkt, sy kt,
  sy dekat, kami di, kami kat, kami dekat, kita kat, i kat, berada di, ada di, ada kat, ada dekat, sekarang di, sekarang kat,
  sekarang dekat, skrg di, skrg kat, skrg dkt, skang kat, sekarang ni kat, kini di, masih di, masih kat, dah sampai,
  baru sampai, sudah sampai, dah kat, dah tiba, tengah kat
lodging: tinggal, menginap, duduk, duk, dok, menetap
at: di, kat, kt, dekat, dkt, berdekatan, berhampiran, sekitar, pada, pd, sebelah
to: ke, kepada, kpd, menuju, sampai ke, hingga ke, sehingga ke
go: pergi, pegi, gi, pi, pgi, nak ke, mahu ke, ingin ke, hendak ke, nk ke, nak g, nak p, nak pg, nk g, nk pg
arrive: sampai, smpai, smp, tiba, sampai di, sampai kat
visit: lawat, melawat, lawati, lawatan, tengok, tgk, lihat, melihat, ziarah, kunjungi, pusing, ronda, round
via: singgah, melalui, berhenti, ikut, persinggahan
end: >-
  tamat, berakhir, akhir, habis, abis, habiskan di, tamatkan, akhiri, destinasi, destinasi akhir, destinasi terakhir,
  hentian terakhir, stesen terakhir, stop terakhir, turun, selesai, siap
back: balik, blk, pulang, kembali, patah balik, sampai balik, sampai rumah
add: tambah, tambahkan, tmbh, masukkan, masukan, selitkan, termasuk
drop: buang, buangkan, keluarkan, batal, batalkan, padam, gugurkan, langkau, tak jadi, x jadi, tak payah, takyah, xpayah, x payah, xyah, kecuali
not: >-
  tak, tidak, x, jangan, jgn, bukan, tak nak, taknak, xnak, tanak, tak mahu, tak mau, takmau, xmau, tak perlu,
  tidak perlu, usah, tak usah, dah pernah pergi, sudah pernah pergi, tak minat, x minat, tak sempat, x sempat,
  tak berminat, lain kali
avoid: elak, elakkan, elakan, mengelak, mengelakkan, tanpa, hindari, jauhi
allow: benarkan, jangan elak, pun boleh
instead_of: bukannya, sebagai ganti, menggantikan
must: mesti, wajib, msti, jangan lupa, jgn lupa
change: tukar, tukarkan, ganti, gantikan, ubah, jadikan, pinda, anjak, tunda

by: paling lewat, paling lambat, selewat-lewatnya, selewatnya, menjelang
until: hingga, sehingga, hinggalah
before: sebelum, sblm, sblum, sebelom
after: selepas, lepas, lps, slps, slpas, setelah, sesudah, paling awal
after_that: ke atas
opens: buka, dibuka, bukak
closes: tutup
appointment: makan malam, makan tengah hari, makan tengahari, sarapan, mesyuarat, temujanji, janji temu, wayang, kelas, temuduga, maghrib, gelap
for: selama, untuk, utk
each: setiap, tiap, tiap-tiap, setiap satu, masing-masing, satu tempat, semua tempat, setiap hentian, setiap stop, satu stesen
the_rest: yang lain, yg lain, lain-lain, selebihnya, tempat lain
in_all: kesemuanya, keseluruhan, jumlah, ada masa, dalam masa
in: dalam, dlm, lagi
more: lagi, lebih, lebih lama, lama lagi, lanjutkan
less: kurang, kurangkan
later: lewatkan, lambatkan, lebih lewat, lewat sikit, lambat sikit
earlier: awalkan, lebih awal, awal sikit, cepatkan

now: sekarang, skrg, skang, sekarang ni, skg, segera
any_time: bila-bila, bila-bila masa, bila bila masa, bila2, bila2 masa
in_order: >-
  ikut turutan, mengikut turutan, ikut urutan, mengikut urutan, ikut susunan, mengikut susunan, ikut order, ikut giliran,
  ikut senarai, turutan ini, susunan ini, urutan ini, turutan ni, susunan ni, urutan ni, kekalkan susunan, kekalkan turutan,
  kekalkan urutan, jangan ubah susunan, jangan tukar susunan, jangan ubah turutan, jangan tukar turutan, jangan ubah urutan,
  jangan tukar urutan, berturutan, ikut sequence, ikut tertib
any_order: apa-apa susunan, mana-mana susunan, susunan bebas, susunan terbaik, susun semula, tak kisah susunan, tak kisah turutan
rank: dulu, dahulu, dlu, terakhir, mula-mula, mula2, pertama
round_trip: pergi balik, pergi-balik, ulang-alik, ulang alik, dua hala, tempat asal
one_way: sehala, satu hala, mana-mana, mana2, mana mana
wish: paling murah, tambang, kerusi roda, waktu puncak, kalau sempat, jika sempat, kalau ada masa, semalam, kelmarin,
  setengah hari, beberapa jam

what_if: kalau, kalo, klu, kalu, jika, sekiranya, andai, andaikan, katakan, bagaimana jika, bagaimana kalau
overrun: {surely: "terlebih, terlajak"}
late: lambat, lewat, terlambat, terlewat, tertangguh, kelewatan
early: awal
hold: tertahan, ditahan, tahan, tersangkut, sangkut, terkandas
suspended: rosak, tergendala, digantung, gangguan, tak jalan, tidak beroperasi, tak beroperasi, terhenti
closed: ditutup

home: rumah, umah, rumah saya, rumah aku
base: penginapan, asrama
region: lembah klang
fetch: beli, membeli, ambik, pinjam, jemput, kutip, tebus, ambil, amik
tour: perjalanan, percutian, rancangan
rather: maksud saya, maksud aku, maksud sy, silap, eh salah, eh bukan, maaf
venue: >-
  taman, tmn, jalan, jln, kampung, kg, bukit, bkt, bandar, bdr, sungai, sg, pasar, pasar malam, masjid, muzium, menara, pantai,
  pulau, tasik, istana, dataran, kuil, tokong, universiti, kolej, sekolah, pejabat, ofis, klinik, kompleks, wisma, seksyen,
  kota, desa, lapangan terbang, perpustakaan, gunung, kedai
person: >-
  hai, helo, salam, assalamualaikum, askum, slm, dengan, dgn, ngan, bersama, terima kasih, trima kasih, selamat pagi,
  selamat petang, selamat malam, selamat tengah hari, selamat tengahari, encik, puan, cik, kak, abang, bang,
  nama saya, kawan, jumpa esok, jumpa lagi, ngn
article: juga, jugak, gak, sekali, kawasan, lebih kurang, kira-kira, agak-agak, dalam lingkungan, mungkin, arah
only: sahaja, saja, sja, hanya
small: >-
  saya, sy, aku, kami, kita, kitorang, awak, kau, ko, dia, anda, nak, nk, mahu, mau, hendak, ingin, akan, boleh, bole,
  blh, leh, perlu, kena, harus, dah, sudah, telah, ada, ialah, adalah, yang, yg, ini, ni, nie, itu, tu, je, jer, aje,
  pun, pulak, pula, plak, kot, kan, ye, yer, yek, tolong, tlg, sila, jom, naik, guna, gunakan, menaiki, menggunakan,
  pakai, macam mana, macamana, camne, cmne, mcm, macam, mana, bagaimana, apa, bila, berapa, brp, sini, situ, sana,
  nanti, nnt, terus, semula, masa, waktu, tempat, hari, tarikh, sikit, jap, kejap, sekejap, sebentar, tepat,
  boleh tak, boleh x, tak apa, takpe, xpe, tak kisah, tak tahu, tak tau, tak pasti, kalau boleh, jalan-jalan,
  jalan jalan, jalan2, jln2, jln-jln, jln jln, jalan kaki, semua, jadi, baru, nya, dong, tak pernah, pukul berapa,
  habiskan, luangkan, satu, habis kerja, balik kerja, habis kelas, balik sekolah, jam tangan

numeral: {1: satu, 2: dua, 3: tiga, 4: empat, 5: lima, 6: enam, 7: tujuh, 8: lapan, 9: sembilan, 10: sepuluh, 11: sebelas}
times_ten: puluh
plus_ten: belas
fraction: {0.5: "setengah, separuh, stengah", 0.25: suku, 0.75: tiga suku}
unit: {60: "jam, j", 1: "minit, mnt, minet"}
lone_unit: {1440: hari, 1/60: saat}
label: harga, bajet, bayar, tingkat, aras, pintu, bilik, umur
measure: hengget, sen, orang, org, jam tangan
hour_is: pukul, pkl, kul, jam, pukol, kol, pkul
day_part:
  morning: pagi, pg, pagi-pagi
  noon: tengah hari, tengahari, tghari, tgh hari, tgh, tghri
  afternoon: petang, ptg, ptng
  night: malam, mlm
  midnight: tengah malam, tgh malam, tgh mlm
between: antara, di antara
day: {0: "hari ini, hari ni, hr ni, hari nie", 1: "esok, besok, esk, bsk, sok", 2: lusa, 3: tulat}
days: {1: hari, 7: minggu}
weekday: {0: isnin, 1: selasa, 2: rabu, 3: khamis, 4: "jumaat, jumat", 5: sabtu, 6: "ahad, hari minggu"}
weekend: hujung minggu
week: {0: "minggu ini, minggu ni", 1: "minggu depan, minggu hadapan"}
next: depan, hadapan
month:
  {1: januari, 2: februari, 3: mac, 5: mei, 7: julai, 8: "ogos, ogo", 10: "oktober, okt", 12: "disember, dis"}
feast: {25/12: "krismas, hari krismas, hari natal", 1/1: tahun baru}
day_mark: hb, haribulan, hari bulan
some_day: bulan depan, tahun depan, hari raya

affixes: -lah -la -kan -nya -kah ber- me- mem- men- meng- di- ter- me-kan mem-kan men-kan meng-kan di-kan per-an
everyday: >-
  abah adik agak agaknya air ajak ajar akak aktiviti alah alamak amat anak angkat antar apakah asal atas atuk atur
  awam awek ayah baca badan bagaimanakah bagi bagitahu bagitau bagus bahawa baik baiklah baju balas bantu banyak
  banyakkan bapa barang bas bawa bawah bawak beberapa beg begini begitu belah belajar belakang belanja belum benar
  benda berat bercuti beri berikut beritahu berjalan berkenaan bersiar besar best betul biar biasa bincang bini bising
  blm bolehkah bos bosan buat budak buku bulan bunga busy bwk byk cadang cadangan cadangkan cakap cam camni camtu
  cantik capai cara cari cepat cerita cikgu contoh cuaca cuba cuci cucu cukup cukur cuma cuti dapat dapatkan datang
  demam dengar dengki depa dijangka diri dokumen dorang duit ekspres elok emak emas esoknya faham gaji gambar gembira
  gigi gila hadiah hadir hajat hal hampir hantar harap hati hendaklah hiburan hidup hilang hubungi hujan ibu ikutkan
  ingat ingatkan insyaallah isi isteri izin jadual jaga jam jangka jauh jawab jelajah jelas jemu jenis jenjalan jimat
  jual jumpa kad kadang kah kahwin kakak kaki kali kalian kanak kasih kasut kata kecil kejar kelak keliling keluarga
  kemas kembara kenal kenapa kenduri keperluan kerana kerap kereta kerja ketika khabar khas kira kisah kongsi kopi
  korang kosong kuat kuliah labu lagipun lain laju lama lancar lancong langsung lapar lawa lekas lena lepak letak
  letih lupa mahal main mak makan makanan makcik maklum maksud malas malu mampir manakah mari masalah masih masuk mata
  melancong memang member memerlukan menarik mengenai merancang mereka mertua mesej minat minggu minta mintak minum
  misal mkn mohon moleknya mudah muka murah nama nampak nasi nenek niat nikmat nilai okey orait orang org padahal
  pakcik paling panas pandang pandu panjang pantas pasal pasangan pasport patut payah pejalan pelan pelancong pelik
  penat pendek pengangkutan penting perancangan pergerakan perkara pernah pesan pilih pindah psl punya putus ragu
  rajin rakan ramai rancang rapat rasa rehat rindu rumit runcit sabar sahabat sakit salah sama saman sambil sambung
  sampaikan sangat sangka santai sapa sarang sarap satunya sayang sbb sebab sebagai sebenarnya secara sedang sedap
  sedia sedikit segala sehari seharian sejak sejuk sekeluarga selain selalu selamat selepasnya selesa semak semasa
  sementara semoga sempat senang senarai sendiri seorang seperti seronok sesak sesat sesuai sesuatu setakat siapa siar
  sibuk sihat simpan singkat skit soal solat sorang suami suasana sudi suka sukar sungguh supaya surat suruh susah
  susun susunan syok syoping tadi tahniah tahu tahun tajuk takde takpa takut tambahan tanggal tanya tapau tarik tau
  teksi teman tempoh tengah tentang tepi terbaik terdekat terima terlalu terpaksa tersebut tetap tiada tidur tiket
  tolonglah tuan tugas tulis tumpang tunggu tunjuk turut turutan tutorial ubat ulang untung upah urus urusan urutan
  wahai wang woi xde yakin
