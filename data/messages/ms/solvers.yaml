too_large: "Penyelesai {solver} menerima paling banyak {most} hentian, dan ini ada {count}. Gunakan auto atau colony."
