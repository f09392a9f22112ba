too_many_stops: "Itu {count} perhentian; satu lawatan boleh ada paling banyak {most}."
year: "Tahun {year} di luar julat: gunakan {first} hingga {last}."
stay_range: "Tempoh singgah mesti antara sifar dan {most}."
