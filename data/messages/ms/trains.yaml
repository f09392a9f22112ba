from: dari {origin}
between: dari {origin} ke {target}
next: Tren seterusnya {route}, {day}
nexts: Tren-tren seterusnya {route}, {day}
first: Tren pertama {route}, {day}
firsts: Tren-tren pertama {route}, {day}
last: Tren terakhir {route}, {day}
lasts: Tren-tren terakhir {route}, {day}
none: Tiada tren {route} dalam minggu yang bermula {day}.
later_day: Tiada lagi tren pada {day}.
board_at: dari {station}
alight_at: turun di {station}
walk: Berjalan ke {place} ({length})
arrive: Tiba di {place} ({length})
or_on_foot: Atau berjalan kaki, yang mengambil masa {length}.
or_by_taxi: Atau naik teksi, yang mengambil masa {length}.
gone: Tren terakhir sudah berlepas.
be_there: Bertolak selewatnya {time}, untuk mengambil kira masa menunggu.
after_midnight: "{time} ialah selepas tengah malam, pada malam yang sama."
needless: Tidak berbaloi menaiki tren {route}.
on_foot: Berjalan kaki mengambil masa {length}.
by_taxi: Teksi mengambil masa {length}.
from_terminus: Jika hanya selang antara tren diterbitkan, setiap tren dianggap bermula di terminal. Tren pertama sebenar mungkin bermula di tengah laluan, dan tiba lebih awal.
may_close: Jangan bergantung pada waktu ini. Ia dianggarkan daripada waktu perkhidmatan tamat di terminal, dan stesen boleh ditutup jauh lebih awal. Semak waktu tutup stesen, dan naik tren yang lebih awal.
