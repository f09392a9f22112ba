feed: Suapan langsung
feed_numbered: Suapan langsung {number}
timetable: "{feed} {trouble}, jadi ini waktu mengikut jadual."
unused: "{feed} {trouble}, jadi ia tidak digunakan."
stale: bertarikh {day} {time}, bukan masa sekarang
empty: tiada apa-apa untuk dilaporkan
damaged: rosak atau bukan GTFS Realtime
differential: hanya menghantar perubahannya, yang tidak dibaca oleh Railbee
too_large: melebihi had {megabytes} MB
no_file: ialah fail yang tidak wujud
unreadable: tidak dapat dibaca
unreachable: tidak dapat dihubungi
slow: tidak menjawab dalam masa yang ditetapkan
refused: menjawab dengan ralat {status}
unmatched_updates: "Kemas kini langsung yang tidak sepadan dengan mana-mana tren dalam jadual, dan diketepikan: {count} daripada {total}."
unmatched_positions: Tiada satu pun daripada {total} kedudukan langsung sepadan dengan tren dalam jadual ini.
alert: "Makluman perkhidmatan: {text}"
alert_unheeded: "Makluman perkhidmatan, yang tidak diambil kira dalam pelan ini: {text}"
more_alerts: "Makluman lain yang menjejaskan perjalanan ini: {count}."
no_service: Tiada perkhidmatan di satu laluan atau stesen dalam perjalanan ini.
wordless: Perkhidmatan terganggu. Pengendali tidak memberikan butiran.
cancelled: Tren {line} {time} dari {station} dibatalkan.
passes: Tren {line} {time} dari {station} tidak berhenti di {skipped} hari ini.
line_guessed: Tren {time} dari {station} ialah tren tambahan. Pengendali tidak menyatakan laluannya, jadi semak papan tanda.
from_position: Kelewatan dianggarkan daripada kedudukan tren sekarang. Tren boleh mengejar masa, jadi tiba beberapa minit lebih awal.
contradictory: "Kemas kini langsung yang waktunya berundur, dan diketepikan: {count}."
