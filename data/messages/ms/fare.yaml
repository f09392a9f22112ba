none: "Data rangkaian ini tiada tambang."
free: "Tiada perjalanan yang perlu dibayar."
unknown: "Tambang tidak diketahui."
total: "Tambang: {amount} ({kind})"
partial: "Tambang: {amount} ({kind}), serta sebahagian yang tidak diketahui"
cashless: tanpa tunai
cash: tunai
concession: konsesi
other: "Tambang {kind} ialah {amount}."
part: "{origin} → {target} ({lines}): {price}"
not_known: tidak diketahui
pass: "Pas {name} lebih murah: {price}, jimat {saves} sebelum harga kad."
no_pass: "Pas tidak lebih murah: {name} berharga {price}, tidak termasuk kad."
citizens_pass: "Untuk warga Malaysia, {name} berharga {price} dan menjimatkan {saves}."
unofficial: "Tambang {operator} ialah angka tidak rasmi tahun {year}."
cash_only: "Tambang {operator} ialah tambang tunai tahun {year}: tambang terkini atau tanpa tunai tidak diketahui."
walk_ends_fare: "Berjalan antara dua stesen dianggap memulakan tambang baharu. Jika di dalam pintu tiket, tambang mungkin lebih rendah."
