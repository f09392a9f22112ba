ambiguous: "“{name}” yang mana satu?"
unknown: "Saya tidak kenal stesen atau mercu tanda bernama “{name}”. Stesen mana yang berdekatan?"
unknown_but_like: "Saya tidak kenal stesen atau mercu tanda bernama “{name}”. Adakah maksud anda salah satu daripada ini?"
unknown_id: "Tiada hentian dalam rangkaian ini yang mempunyai id “{id}”."
