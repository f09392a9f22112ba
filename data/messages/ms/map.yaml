title: Lawatan anda
left_out: "Tidak disertakan: {stops}"
closer: Pandangan dekat
start: Mula
end: Tamat
change: Tukar tren
walk: Berjalan kaki
trains: Tren
straight: Utara di sebelah atas. Laluan dilukis lurus dari stesen ke stesen.
no_font: "Sesetengah nama tidak dipaparkan kerana tiada fon terpasang yang mempunyai hurufnya (fon Noto ada). Nombor mengikut jadual perjalanan."
taxi: Teksi
day: "Hari {number}"
straight_taxis: Utara di atas. Laluan tren dan teksi dilukis lurus, bukan mengikut landasan dan jalannya.
streets: "Jalan dan tempat {credit}"
