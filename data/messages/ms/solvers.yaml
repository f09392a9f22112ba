too_large: "Penyelesai {solver} menerima paling banyak {most} hentian, dan ini ada {count}. Gunakan auto atau colony."
pins_out_of_order: "Susunan tidak dapat dikekalkan: {first} pada hari {day}, tetapi {second}, yang menyusulinya, pada hari {next_day}."
too_many_days: "Perjalanan boleh ada paling banyak {most} hari, dan ini ada {count}."
too_many_for_days: "Perjalanan {days} hari menerima paling banyak {most} hentian, dan ini ada {count}."
