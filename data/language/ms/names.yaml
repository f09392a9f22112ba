# How Malay speakers write the names of stations and lines.
same_words: # the first stands for the rest
  - taman tmn
  - kampung kg kpg kampong kmpg
  - bukit bkt
  - jalan jln
  - bandar bdr bndr
  - sungai sg sungei
  - batu bt
  - seksyen sek
  - sri seri
  - dato datuk
  - tasik tasek tsk
  - baru baharu bahru bharu
  - pelabuhan pel
  - pusat pst
  - masjid msjd
  - pasar psr
  - persiaran psn
  - damansara dsara
mode_words: stesen, stesyen, monorel, hentian
line_words: laluan, aliran
train_words: tren, kereta api, keretapi
