journey: "{origin} → {target}"
typical: Rancangan mengikut masa lazim tiada tarikh atau waktu, jadi tidak boleh dimasukkan ke dalam kalendar.
empty: Tiada perjalanan yang sempat, jadi tiada apa-apa untuk dimasukkan ke dalam kalendar.
left_out: "Diketepikan: {name}. {reason}"
