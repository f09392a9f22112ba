# Malay, with the short forms of chat. ../README.md explains the keys.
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
  lepas tu, lepas itu, lepastu, lps tu, lpstu, lpas tu, pastu, pas tu, pahtu, selepas itu, selepas tu,
  kemudian, kmudian, kemudiannya, seterusnya, lalu, lepas ni, pasni, setelah itu, sesudah itu, akhir sekali,
  last sekali, akhirnya, tapi, tetapi, dari situ, dari sana, pastu baru, lepas tu baru, sebelum tu, sebelum
  itu, pstu, pas2, tp, namun, last2, last-last, lps tu baru, lepaih tu
or: atau, ataupun, atau pun
from: dari, dr, drp, drpd, daripada, dri
start: mula, bermula, mulai, mulakan, permulaan, titik mula, titik permulaan, tempat mula
leave: bertolak, tolak, gerak, bergerak, berlepas, berangkat, keluar, kuar, blah
here: >-
  saya di, saya kat, saya dekat, saya dkt, saya kt, aku di, aku kat, aku dekat, aku dkt, aku kt, sy di, sy
  kat, sy dkt, sy kt, sy dekat, kami di, kami kat, kami dekat, kita kat, i kat, berada di, ada di, ada kat,
  ada dekat, sekarang di, sekarang kat, sekarang dekat, skrg di, skrg kat, skrg dkt, skang kat, sekarang ni
  kat, kini di, masih di, masih kat, dah sampai, baru sampai, sudah sampai, dah kat, dah tiba, tengah kat,
  tgh kat, tgh dekat, tgh di, sedang di
lodging: tinggal, menginap, duduk, duk, dok, menetap, bermalam, stay kat, stay di
at: di, kat, kt, dekat, dkt, berdekatan, berhampiran, sekitar, pada, pd, sebelah
to: ke, kepada, kpd, menuju, sampai ke, hingga ke, sehingga ke
go: >-
  pergi, pegi, gi, pi, pgi, nak ke, mahu ke, ingin ke, hendak ke, nk ke, nak g, nak p, nak pg, nk g, nk pg,
  g, p, pegi ke, pergi ke, bawa ke, terus ke, heading
arrive: sampai, smpai, smp, tiba, sampai di, sampai kat, sampai ke destinasi, kena ada, mesti ada
visit: lawat, melawat, lawati, lawatan, tengok, tgk, lihat, melihat, ziarah, kunjungi, pusing, ronda, round
via: singgah, melalui, berhenti, ikut, persinggahan
end: >-
  tamat, berakhir, akhir, habis, abis, habiskan di, tamatkan, akhiri, destinasi, destinasi akhir, destinasi
  terakhir, hentian terakhir, stesen terakhir, stop terakhir, turun, selesai, siap
back: balik, blk, pulang, kembali, patah balik, sampai balik, sampai rumah
add: tambah, tambahkan, tmbh, masukkan, masukan, selitkan, termasuk
drop: >-
  buang, buangkan, keluarkan, batal, batalkan, padam, gugurkan, langkau, tak jadi, x jadi, tak payah,
  takyah, xpayah, x payah, xyah
not: >-
  tak, tidak, x, jangan, jgn, bukan, tak nak, taknak, xnak, tanak, tak mahu, tak mau, takmau, xmau, tak
  perlu, tidak perlu, usah, tak usah, dah pernah pergi, sudah pernah pergi, tak minat, x minat, tak sempat,
  x sempat, tak berminat, lain kali, tak jadi pergi, takde masa, tak larat, tak boleh, tak dapat, x boleh,
  xleh, takleh, tak suka, xsuka, tak teringin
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
appointment: >-
  makan malam, makan tengah hari, makan tengahari, sarapan, mesyuarat, temujanji, janji temu, wayang, kelas,
  temuduga, maghrib, gelap, konsert, tiket, tempahan, temu janji, kuliah, peperiksaan, exam, kenduri,
  majlis, doktor, janji, masuk kerja, temu duga, jumpa, berjumpa, tuisyen, latihan
for: selama, untuk, utk
each: >-
  setiap, tiap, tiap-tiap, setiap satu, masing-masing, satu tempat, semua tempat, setiap hentian, setiap
  stop, satu stesen
the_rest: yang lain, yg lain, lain-lain, selebihnya, tempat lain
in_all: kesemuanya, keseluruhan, jumlah, ada masa, dalam masa, cuma ada, hanya ada
in: dalam, dlm, lagi
more: lagi, lebih, lebih lama, lama lagi, lanjutkan
less: kurang, kurangkan
later: lewatkan, lambatkan, lebih lewat, lewat sikit, lambat sikit
earlier: awalkan, lebih awal, awal sikit, cepatkan
now: sekarang, skrg, skang, sekarang ni, skg, segera
any_time: bila-bila, bila-bila masa, bila bila masa, bila2, bila2 masa
in_order: >-
  ikut turutan, mengikut turutan, ikut urutan, mengikut urutan, ikut susunan, mengikut susunan, ikut order,
  ikut giliran, ikut senarai, turutan ini, susunan ini, urutan ini, turutan ni, susunan ni, urutan ni,
  kekalkan susunan, kekalkan turutan, kekalkan urutan, jangan ubah susunan, jangan tukar susunan, jangan
  ubah turutan, jangan tukar turutan, jangan ubah urutan, jangan tukar urutan, berturutan, ikut sequence,
  ikut tertib
any_order: >-
  apa-apa susunan, mana-mana susunan, susunan bebas, susunan terbaik, susun semula, tak kisah susunan, tak
  kisah turutan
round_trip: pergi balik, pergi-balik, ulang-alik, ulang alik, dua hala, tempat asal
one_way: sehala, satu hala, mana-mana, mana2, mana mana
wish: paling murah, waktu puncak, semalam, kelmarin, setengah hari, beberapa jam
what_if: kalau, kalo, klu, kalu, jika, sekiranya, andai, andaikan, katakan, bagaimana jika, bagaimana kalau
overrun: {surely: "terlebih, terlajak"}
late: lambat, lewat, terlambat, terlewat, tertangguh, kelewatan
early: awal
hold: tertahan, ditahan, tahan, tersangkut, sangkut, terkandas
suspended: rosak, tergendala, digantung, gangguan, tak jalan, tidak beroperasi, tak beroperasi, terhenti
closed: ditutup
home: rumah, umah, rumah saya, rumah aku
base: penginapan, asrama, kereta
region: lembah klang
fetch: beli, membeli, ambik, pinjam, jemput, kutip, tebus, ambil, amik
tour: perjalanan, percutian, rancangan
rather: >-
  maksud saya, maksud aku, maksud sy, silap, eh salah, eh bukan, maaf, eh, eh jap, eh tak, eh silap,
  sebenarnya, salah, jadikan, bukan bukan, tersilap, tukar fikiran, jap jap, tukar, sori
venue: >-
  taman, tmn, jalan, jln, kampung, kg, bukit, bkt, bandar, bdr, sungai, sg, pasar, masjid, muzium, menara,
  pantai, pulau, tasik, istana, dataran, kuil, tokong, universiti, kolej, sekolah, pejabat, ofis, klinik,
  kompleks, wisma, seksyen, kota, desa, lapangan terbang, perpustakaan, gunung, kedai
person: >-
  hai, helo, salam, assalamualaikum, askum, slm, dengan, dgn, ngan, bersama, terima kasih, trima kasih,
  selamat pagi, selamat petang, selamat malam, selamat tengah hari, selamat tengahari, encik, puan, cik,
  kak, abang, bang, nama saya, kawan, jumpa esok, jumpa lagi, ngn
article: >-
  juga, jugak, gak, sekali, kawasan, lebih kurang, kira-kira, agak-agak, dalam lingkungan, mungkin, arah
only: sahaja, saja, sja, hanya
small: >-
  saya, sy, aku, kami, kita, kitorang, awak, kau, ko, dia, anda, nak, nk, mahu, mau, hendak, ingin, akan,
  boleh, bole, blh, leh, perlu, kena, harus, dah, sudah, telah, ada, ialah, adalah, yang, yg, ini, ni, nie,
  itu, tu, je, jer, aje, pun, pulak, pula, plak, kot, kan, ye, yer, yek, tolong, tlg, sila, jom, naik, guna,
  gunakan, menaiki, menggunakan, pakai, macam mana, macamana, camne, cmne, mcm, macam, mana, bagaimana, apa,
  bila, berapa, brp, sini, situ, sana, nanti, nnt, terus, semula, masa, waktu, tempat, hari, tarikh, sikit,
  jap, kejap, sekejap, sebentar, tepat, boleh tak, boleh x, tak apa, takpe, xpe, tak kisah, tak tahu, tak
  tau, tak pasti, kalau boleh, jalan-jalan, jalan jalan, jalan2, jln2, jln-jln, jln jln, jalan kaki, semua,
  jadi, baru, nya, dong, tak pernah, pukul berapa, habiskan, luangkan, satu, habis kerja, balik kerja, habis
  kelas, balik sekolah, jam tangan, belum pernah, blm pernah, x pernah, xpernah, tak pernah pergi, belum
  pernah pergi, tak sabar, tak reti, tak biasa, tak nak rushing, tak kisahlah, tak ada kereta, takde kereta,
  balik kampung, keluar duit, tukar duit, pulang buku, solat jumaat, pasar pagi, sehari, satu hari, kali
  pertama, pertama kali, first time, nak tanya, tumpang tanya, ek, eh, wei, weh, gais, geng, min, tau, tuh,
  dgn selamat, cuti sekolah, hari jadi, hari lahir, tolonglah, lahh, laa, ke tak, ke x, tak ek, ada tak, ada
  x, maaf ganggu, maaf mengganggu, maaf tanya, pasar malam, sempat tak, dapat tak, sempat x, sempat ke,
  cukup tak, jelah, je lah, jela, ajelah, sajalah, jugaklah
numeral:
  1: satu
  2: dua
  3: tiga
  4: empat
  5: lima
  6: enam
  7: tujuh
  8: lapan
  9: sembilan
  10: sepuluh
  11: sebelas
times_ten: puluh
plus_ten: belas
fraction: {0.5: "setengah, separuh, stengah", 0.25: suku, 0.75: tiga suku}
unit: {60: "jam, j", 1: "minit, mnt, minet"}
lone_unit: {1440: hari, 1/60: saat}
label: harga, bajet, bayar, tingkat, aras, pintu, bilik, umur
measure: >-
  hengget, sen, orang, org, jam tangan, ekor, biji, keping, tahun, thn, beranak, dewasa, budak, kotak,
  helai, malam sahaja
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
  1: januari
  2: februari
  3: mac
  5: mei
  7: julai
  8: ogos, ogo
  10: oktober, okt
  12: disember, dis
feast: {25/12: "krismas, hari krismas, hari natal", 1/1: tahun baru}
day_mark: hb, haribulan, hari bulan
some_day: bulan depan, tahun depan, hari raya
affixes: >-
  -lah -la -kan -nya -kah ber- me- mem- men- meng- di- ter- me-kan mem-kan men-kan meng-kan di-kan per-an
day_label: hari ke, hari
nth_day: {1: hari pertama, 2: hari kedua, 3: hari ketiga, 4: hari keempat}
rank: {first: "dulu, dahulu, dlu, mula-mula, mula2, pertama", last: terakhir}
but: tapi, tetapi, tp, namun
so: jadi
because: sebab, sbb, kerana, pasal, psl
also: juga, jugak, gak, sekali, pun, lagi satu, satu lagi, terlupa
there: sana, situ, kat sana, kat situ, di sana, ke sana
it: tu, itu, dia, ia
self: saya, sy, aku, kami, kita, kitorang, i
mine: saya, aku, sy, kami
other: >-
  kawan, member, mak, ayah, abah, emak, ibu, bapa, kakak, akak, abang, adik, sepupu, isteri, suami, bini,
  mertua, nenek, atuk, makcik, pakcik, dia, dorang, diorang, mereka, orang, org, bos, anak, jiran, kwn,
  sedara, saudara, tunang, awek, keluarga, sekeluarga
want: nak, nk, mahu, mau, hendak, ingin, perlu, kena, teringin, plan, rancang, jom, akan
earlier_on: >-
  dah, sudah, telah, pernah, semalam, kelmarin, tadi, hari tu, haritu, minggu lepas, bulan lepas, tahun
  lepas, asal, berasal, smlm, bangun, dh
surely_earlier: >-
  semalam, kelmarin, hari tu, haritu, minggu lepas, bulan lepas, tahun lepas, berasal, smlm, asalnya
usually: selalu, selalunya, biasa, biasanya, tiap hari, setiap hari, hari-hari
hearsay: >-
  kata, cakap, ckp, cadang, cadangkan, syorkan, suruh, dengar, ajak, bagitau, asalnya, mulanya, ingat nak,
  ingatkan
resides: kerja, keje, bekerja, belajar, ofis, pejabat
scorn: >-
  jauh sangat, jauh sgt, terlalu jauh, sesak sangat, ramai sangat, bosan, tak best, x best, mahal sangat,
  tak berbaloi, lain kali, next time, tak dulu, takpelah, malas
lands: mendarat, parking, letak kereta, tinggal kereta, parkir
vehicle: bas, penerbangan, kapal terbang
flight: penerbangan, kapal terbang, terbang
layover: transit, singgah transit
airport: lapangan terbang
booking: >-
  mesyuarat, temujanji, janji temu, temu janji, wayang, kelas, temuduga, temu duga, konsert, tiket,
  tempahan, kuliah
occasion:
  breakfast: sarapan, makan pagi, bersarapan
  lunch: makan tengah hari, makan tengahari, mkn tengah hari, mkn tghari, makan tghari, makan tgh hari
  dinner: makan malam, mkn mlm, makan mlm, mkn malam
  sunset: matahari terbenam, senja
  sunrise: matahari terbit
pause: rehat, mana-mana, mana2, berehat
optional: >-
  kalau sempat, jika sempat, kalau ada masa, jika ada masa, kalo sempat, klu sempat, kalau masih sempat,
  kalau rajin, sekiranya sempat, tak wajib, klu ada masa
step_free: >-
  kerusi roda, kereta sorong bayi, kereta bayi, tanpa tangga, elak tangga, tak boleh naik tangga, mesra oku,
  troli bayi
taxi: teksi
slow_walk: jalan perlahan, jalan lambat, berjalan perlahan, jalan slow, sakit lutut, bertongkat
short_walk: >-
  tak larat jalan jauh, tak boleh jalan jauh, kurang berjalan, tak nak jalan jauh, kurang jalan kaki, tak
  larat jalan, tak nak banyak jalan
walk: jalan kaki, berjalan, berjalan kaki
waiting: tunggu, menunggu, beratur, memandu, tidur
limit: maksimum, paling lama, tak lebih, tidak lebih, lebih dari, kurang dari
fine: boleh, tak apa, takpe, pun boleh, tak kisah
latest: >-
  selewat mungkin, pukul berapa kena gerak, pukul berapa nak gerak, pukul berapa kena bertolak, pukul berapa
  patut gerak, bila kena gerak, pukul berapa kena keluar, kena gerak pukul berapa, kena keluar pukul berapa,
  kena bertolak pukul berapa
wh: >-
  apa, apakah, bila, bilakah, mana, manakah, berapa, berapakah, brp, bape, kenapa, mengapa, knp, bagaimana,
  macam mana, camne, pukul berapa, pukul brp, kul berapa, kul brp, jam berapa, pkl berapa, siapa
aux: adakah, ada, patut, patutkah, perlukah
asks: kah, ada tak, ada x, tak ya, ke tak, ke x, tak ek, sempat tak, sempat ke
polite: boleh, boleh tak, boleh x, tolong, tlg, bolehkah, blh, jom, apa kata
route: >-
  macam mana nak, camne nak, cmne nak, mcm mana nak, bagaimana nak, bagaimana hendak, macam mana, naik apa,
  cara, susunkan, susun, aturkan, camne, cmne, macamana
how_long: berapa lama, brp lama, berapa jauh, jauh tak, berapa stesen, berapa minit
train_time:
  next: >-
    tren seterusnya, train seterusnya, lrt seterusnya, mrt seterusnya, ktm seterusnya, komuter seterusnya,
    tren berikutnya, kereta api seterusnya, monorel seterusnya, jadual tren, jadual ktm, jadual komuter,
    tren lepas ni, tren next, keretapi seterusnya
  first: >-
    tren pertama, train pertama, lrt pertama, mrt pertama, ktm pertama, komuter pertama, kereta api pertama,
    tren paling awal, tren terawal, monorel pertama, mula beroperasi, mula operasi, lrt paling awal, mrt
    paling awal, train paling awal, ktm paling awal
  last: >-
    tren terakhir, train terakhir, lrt terakhir, mrt terakhir, ktm terakhir, komuter terakhir, kereta api
    terakhir, tren last, train last, tren akhir, monorel terakhir, lrt last, mrt last, ktm last, tamat
    operasi, ada tren lagi, masih ada tren, ada lagi tren, ada lrt lagi, ada train lagi, keretapi terakhir
still: masih, sempat, lagi, sempat tak, sempat x, sempat ke
miss: terlepas, kejar, naik
fare: >-
  tambang, tambangnya, harga, harganya, kos, berapa ringgit, berapa rm, brp ringgit, kena bayar berapa,
  bayar berapa, berapa kena bayar, berapa duit, harga tiket, tiket berapa
pass: pas, pas harian, pas bulanan
fare_kind: {cash: tunai, cashless: tanpa tunai, concession: "konsesi, warga emas, pelajar"}
hours: waktu operasi, waktu buka, waktu dibuka, waktu melawat, waktu lawatan, masa operasi
can_enter: masuk, melawat
why: kenapa, mengapa, knp, apasal, apa sebab, terangkan, jelaskan, nape
topic:
  exits: pintu keluar, pintu mana, pintu masuk
  lockers: loker, simpan beg, simpan bagasi, tempat simpan beg, letak beg
  weather: cuaca, hujan, payung, jerebu
  facilities: tandas, lif, tempat letak kereta
  entry: bayaran masuk, tiket masuk, harga masuk, kod pakaian, yuran masuk
  advice: berbaloi, selamat, sedap, makan apa, makanan halal
act:
  undo: >-
    batal tadi, undur, kembalikan, pelan tadi, pelan sebelum, pelan asal, buat asal, macam tadi, batalkan
    perubahan, nyahbuat, plan tadi, yang tadi
  rerun: >-
    jalankan semula, simulasi semula, simulasi lagi, cuba lagi, sekali lagi, ulang simulasi, jalankan lagi
  what_next: >-
    apa seterusnya, ke mana seterusnya, lepas ni ke mana, lepas ni apa, mana pula, mana pulak, ke mana lagi,
    seterusnya apa, lepas ni mana, seterusnya ke mana, lepas ni pergi mana, terlepas tren
  dont_know: >-
    tak tahu, tak tau, tidak tahu, x tau, xtau, taktau, tak pasti, entah, ntah, tak ingat, x tahu, tidak
    pasti
  never_mind: lupakan, tak apalah, takpelah, biarlah, batal, tak jadi, tak apa
  help: bantuan, bantu saya
  thanks: terima kasih, trima kasih, tima kasih, terimakasih, makasih, mekasih, jumpa lagi
  hello: >-
    hai, helo, salam, assalamualaikum, selamat pagi, selamat petang, selamat malam, selamat tengah hari, apa
    khabar
  content: baik, baiklah, bagus, okey, orait, cantik, terbaik, mantap, faham
runs: kali, larian, ulangan
simulate: simulasi
except: kecuali, selain, melainkan
done: >-
  dah siap, dah selesai, sudah selesai, dah habis, baru habis, baru siap, dah settle, selesai dengan, siap
  dengan, dah abis, selesai
firm: maksud saya, maksud aku, maksud sy, silap, eh salah, eh bukan, maaf, eh silap, tersilap, eh tak
instead: pula, pulak, plak, sebaliknya
than: berbanding, berbanding dengan, daripada pergi
onward: sebelum ke, sebelum pergi, dalam perjalanan ke, on the way ke
other_day: {1: "keesokan hari, hari berikutnya"}
everyday: >-
  abah abg adik adik-beradik agak agaknya ahli air aiskrim ajak ajar akak akaun aktiviti alah alamak alat
  almari aman amat ambil ampun anak anak-anak aneh anggap angin angkat antar asal asar asing asyik atas atuk
  atur awam awek ayah ayam baca badan bagaimanakah bagi bagitahu bagitau bagus bahagia bahan bahasa bahawa
  baik baiki baiklah baju bakal baki balai balas bandingkan bangga banjir bank bantu banyak banyakkan bapa
  bapak barang barangan bas basah basuh batuk bawa bawah bawak bayi bebas beberapa beg begini begitu bekal
  bekas belah belajar belakang belanja belon belum benar benda bengang bengkel berani beras berat berbelanja
  bercuti berdua bergambar berharap beri berikut berita beritahu berjalan berjaya berjumpa berkenaan
  berkumpul bermain bersiar bersiar-siar bersih bertiga berurusan berus besar best betul biar biasa biasanya
  bihun bijak bina bincang bingung bini biru bising bisnes blm bola bolehkah borak borang bos bosan botol
  buah buat bubur budak budaya bujang bukti buku bulan bulat bumi bunga bungkus buruk burung busy bwk byk
  cabut cadang cadangan cadangkan cahaya cair cakap cam camni campur camtu cantik capai cara cari cas cawan
  cek cenderahati cenderamata cendol cepat cerita cetak cikgu cincin cinta coklat comel contoh cuaca cuak
  cuba cuci cucu cukai cukup cukur cuma curi cuti daftar daging dahaga dalaman dapat dapatkan darah datang
  dekatnya demam demi dengar dengki depa dewasa diam dijangka dingin diri diskaun doa dodol dokumen dompet
  dorang duit duka dulu-dulu durian ekspres elaun elok emak emas enak erti esaimen esoknya faham fail fikir
  filem fokus foto gaduh gagal gaji gamba gambar ganggu garam gaya gelak gemar gembira gerai gigi gila
  giliran goreng gosok gula gunting guru habuk hadap hadiah hadir hairan hajat hal halaman hampa hampir
  handphone hangat hantar hapus harap harian hati haus hebat helah hendaklah hiburan hidang hidup hijau
  hilang hitam hobi hormat hubungi hujan hutang ibu idea ijazah ikan iklan ikutkan ilmu impian indah ingat
  ingatkan insurans insyaallah isi isteri istimewa isu isyak izin jadual jaga jahit jalanan jam jamin jamu
  jangka janji jatuh jauh jawab jelajah jelas jemput jemputan jemu jenis jenjalan jenuh jerit jimat jiwa
  joging juadah jual jujur jumpa jumpe kabar kacau kad kadang kah kahwin kain kaitan kakak kaki kakitangan
  kalah kali kalian kalut kamera kampungku kanak karaoke kasi kasih kasut kata katil kaunter kaya kebetulan
  kecemasan kecewa kecil kedua kejar kejutan kek kekal kelak kelam keliling kelmarin keluarga kemas
  kemaskini kembara kemudahan kenal kenangan kenderaan kenduri kenyang kepala keperluan keputusan kerajaan
  kerana kerap keras kerepek kering kerja kertas kesian kesihatan ketat ketiga ketika khabar khas kipas kira
  kirim kisah kolam komputer kongsi konvo konvokesyen kopi korang kosong kotak kotor kraf kuat kuih kuliah
  kunci kuning kursus kurus labu lagipun lagu lahir lain laju laksa lama lambatnya lampu lancar lancong
  langit langsung lapang lapar lapor lari latihan lauk laut lawa layan lebat lega lekas lelaki lemah lemak
  lena lengkap lepak lesen letak letih lokasi luar luas lucu lukisan lulus lupa lutut maafkan mahal
  mahasiswa main majikan mak makan makanan makcik maklum maklumat maksud malangnya malas malu mamak mampir
  manis marah mari masak masalah masih masing masuk mata mati mee melancong memang membawa membeli-belah
  member memerlukan memilih menang menarik mencari mendung mengambil mengenai menghantar menikmati menjemput
  menonton merah merancang mereka meriah mertua mesej mesra mimpi minat minggu minta mintak minum minuman
  minyak misal misi mkn mohon moleknya motor muat muda mudah muka murah muzik nama nampak nasi nasib negara
  negeri nenek ngantuk niat nikah nikmat nilai nombor nota nyanyi ok okey online orait orang org padahal
  padan pakaian pakcik pakej paling pameran panas pandang pandu panggil panjang pantas parcel pasal pasang
  pasangan pasport pasti payah payung pedas pegang pejalan pekerja pelan pelancong pelanggan pelik peluang
  pemandangan pembeli penat pendek pengalaman pengangkutan pengantin penting penuh penyakit perabot
  perancangan perbaharui percaya percuma perempuan pergerakan periksa perkara perlahan pernah pertandingan
  perut pesan pesta petua pilih pindah pinggan pinjaman pokok polis pos potong praktikal projek psl puas
  puasa punya pusing-pusing putih putus ragu rajin rakan ramai rambut rancak rapat rasa raya rehat rekod
  rendah renew resit rezeki rindu ringan risau roti rugi rumit runcit runsing sabar sabun sahabat saiz sakit
  salah sama saman sambal sambil sambung sambut sampah sampaikan sangat sangka santai sapa sarang sarap
  satay sate satunya sayang sayur sbb sebab sebagai sebenarnya secara sedang sedap sedia sedih sedikit
  segala segar seharian sejak sejarah sejuk sekeluarga selain selalu selamat selepasnya selesa selesema
  selipar semak semangat semasa sembahyang sembang sementara semoga sempat sempena senaman senang senarai
  sendiri seni senyum seorang sepatutnya seperti serabut serius seronok servis sesak sesat sesi sesuai
  sesuatu setakat setuju sewa sgt siar sibuk sihat sijil sikitlah simpan singkat skit soal soalan sokong
  solat sopan sorang stok suami suasana subuh sudi suka sukan sukar sumbang sungguh sunyi supaya surat surau
  suruh susah susu susun susunan syarikat syok syoping tadi tahniah tahu tahun tajuk takdak takde takpa
  takut tali tambahan tanah tanda tandatangan tangan tanggal tangkap tanya tapau tarik tawar teh tekan teksi
  telefon telur teman tempah tempoh tenang tengah tengok-tengok tentang tentu tepi terang terbaik terdekat
  terima terkejut terlalu terlupa terpaksa tersebut teruja teruk tetamu tetap tetiba tiada tiba-tiba tidur
  tiket tinggi tingkap tonton topi tua tuan tudung tugas tuisyen tukang tulis tumpang tunang tunggu tunjuk
  turunkan turut turutan tutorial ubat ucap udara ujian ulang ulangtahun umum undang universitinya untung
  upacara upah urus urusan urutan usaha utama wahai wajah wang wanita warisan warna wayang woi xde yakin
  zohor
