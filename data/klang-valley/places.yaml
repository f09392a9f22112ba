# The places that visitors ask for most. They go before the map's places of the same name.
# Positions are © OpenStreetMap contributors (ODbL; see streets-LICENSE.txt), except those marked `estimated`.
# Those, and all names, stays and hours, are model-written and unchecked. Add `checked: true` to an entry that you
# have compared with the place's own word.
#   stop        a stop of its usual station; `onward` if that is too far to walk to
#   kind        of data/places/kinds.yaml, which gives the stay (minutes) and the hours where the entry has none
#   ms, zh      its names in Malay and Chinese, where they differ
#   is_station  the station is named for it, and a visit to the station means this
#   walk        metres to that station, over a link that the map lacks
#   note        a sentence of data/messages/*/names.yaml
format: 1

places:
  # Sights
  - {name: Petronas Towers, at: [3.1579, 101.7116], stop: KJ10, kind: sight, stay: 75,
      hours: "Tu-Su 09:00-21:00; Fr 13:00-14:30 off", note: skybridge, estimated: true,
      ms: Menara Berkembar Petronas, zh: 双子塔, aliases: [Petronas, Twin Towers, Petronas Twin Towers,
      KLCC Twin Towers, Menara Berkembar, Menara Petronas, Menara Kembar, 双峰塔, 双子星塔, 国油双峰塔, 双子星,
      Petronas Skybridge, KLCC Skybridge, Twin Tower, Petronas Tower, Petronas Twin Tower, KLCC Towers]}
  - {name: KLCC Park, at: [3.1556, 101.7144], stop: KJ10, kind: park, stay: 45, hours: "07:00-22:00", ms: Taman KLCC,
      zh: 城中城公园, aliases: [Lake Symphony, KLCC Fountain]}
  - {name: Aquaria KLCC, at: [3.1533, 101.7131], stop: KJ10, kind: attraction, stay: 90, hours: "10:00-20:00",
      zh: 城中城水族馆, aliases: [Aquaria, KLCC Aquarium, KL Aquarium, 吉隆坡水族馆, 水族馆]}
  - {name: Petrosains, at: [3.1581, 101.7126], stop: KJ10, kind: museum, stay: 120,
      hours: "Tu-Fr 09:30-17:30; Sa,Su,PH 09:30-18:30", ms: Pusat Sains Petrosains, zh: 国油科学馆,
      aliases: [Petrosains Discovery Centre]}
  - {name: KL Convention Centre, at: [3.1537, 101.7133], stop: KJ10, kind: venue, stay: 120, estimated: true,
      ms: Pusat Konvensyen Kuala Lumpur, zh: 吉隆坡会展中心, aliases: [Kuala Lumpur Convention Centre,
      KLCC Convention Centre]}
  - {name: Dewan Filharmonik Petronas, at: [3.1580, 101.7117], stop: KJ10, kind: venue, stay: 120, zh: 国油爱乐厅,
      aliases: [Petronas Philharmonic Hall]}
  - {name: Saloma Bridge, at: [3.1612, 101.7080], stop: KJ11, kind: sight, stay: 20, hours: "05:00-00:30",
      ms: Pintasan Saloma, zh: 莎罗马桥, aliases: [Saloma Link, Jambatan Saloma, Saloma Link Bridge]}
  - {name: Petaling Street, at: [3.1441, 101.6977], stop: KJ14, kind: market, stay: 60, hours: "10:00-22:00",
      ms: Jalan Petaling, zh: 茨厂街, aliases: [Petaling Street Market]}
  - {name: Chinatown, at: [3.1435, 101.6978], stop: KJ14, kind: area, stay: 60, estimated: true, ms: Pekan Cina,
      zh: 唐人街, aliases: [Chinatown KL]}
  - {name: Central Market, at: [3.1457, 101.6955], stop: KJ14, kind: market, stay: 60, hours: "10:00-22:00",
      ms: Bangunan Pasar Seni, zh: 中央艺术坊, aliases: [中央市场]}
  - {name: Kwai Chai Hong, at: [3.1416, 101.6977], stop: KJ14, kind: sight, stay: 20, hours: "09:00-24:00",
      zh: 鬼仔巷}
  - {name: Kasturi Walk, at: [3.1453, 101.6958], stop: KJ14, kind: market, stay: 20, hours: "10:00-22:00",
      zh: 卡斯杜丽步行街}
  - {name: Sri Mahamariamman Temple, at: [3.1434, 101.6965], stop: KJ14, kind: worship, stay: 30,
      hours: "06:00-20:30", estimated: true, ms: Kuil Sri Mahamariamman, zh: 马里安曼兴都庙,
      aliases: [Sri Mahamariamman, Sri Maha Mariamman Temple, Mahamariamman Temple]}
  - {name: Guan Di Temple, at: [3.1440, 101.6970], stop: KJ14, kind: worship, stay: 20, hours: "07:00-17:00",
      ms: Tokong Guan Di, zh: 关帝庙, aliases: [Kuan Ti Temple]}
  - {name: Sin Sze Si Ya Temple, at: [3.1456, 101.6964], stop: KJ14, kind: worship, stay: 20, hours: "07:00-17:00",
      ms: Tokong Sin Sze Si Ya, zh: 仙四师爷庙}
  - {name: REXKL, at: [3.1437, 101.6984], stop: KG17, kind: venue, stay: 45, hours: "10:00-22:00", estimated: true,
      zh: 柏屏戏院}
  - {name: Dataran Merdeka, at: [3.1484, 101.6936], stop: KJ13, kind: sight, stay: 30, estimated: true, zh: 独立广场,
      aliases: [Merdeka Square, Independence Square, 默迪卡广场]}
  - {name: Sultan Abdul Samad Building, at: [3.1485, 101.6946], stop: KJ13, kind: sight, stay: 20,
      ms: Bangunan Sultan Abdul Samad, zh: 苏丹阿都沙末大厦, aliases: [Sultan Abdul Samad]}
  - {name: River of Life, at: [3.1485, 101.6949], stop: KJ13, kind: sight, stay: 20, ms: Sungai Nadi Kehidupan,
      zh: 生命之河, aliases: [Kolam Biru]}
  - {name: Sultan Abdul Samad Jamek Mosque, at: [3.1489, 101.6956], stop: KJ13, kind: worship, stay: 30,
      hours: "Sa-Th 10:00-12:30,14:30-16:00", note: mosque, estimated: true, ms: Masjid Jamek Sultan Abdul Samad,
      zh: 苏丹阿都沙末占美清真寺}
  - {name: KL City Gallery, at: [3.1472, 101.6934], stop: KJ13, kind: museum, stay: 45, hours: "We-Mo 09:00-18:00",
      ms: Galeri Bandar Kuala Lumpur, zh: 吉隆坡城市画廊, aliases: [Kuala Lumpur City Gallery, I Love KL]}
  - {name: National Textile Museum, at: [3.1468, 101.6941], stop: KJ13, kind: museum, stay: 45, hours: "09:00-17:00",
      ms: Muzium Tekstil Negara, zh: 国家纺织博物馆, aliases: [Textile Museum, Muzium Tekstil]}
  - {name: Masjid India, at: [3.1517, 101.6963], stop: KJ13, kind: area, stay: 45, zh: 印度清真寺,
      aliases: [Jalan Masjid India]}
  - {name: Merdeka 118, at: [3.1416, 101.7007], stop: KG17, kind: sight, stay: 30, ms: Menara Merdeka 118,
      zh: 默迪卡118, aliases: [PNB 118, Menara 118]}
  - {name: Stadium Merdeka, at: [3.1393, 101.7007], stop: KG17, kind: venue, stay: 30, zh: 默迪卡体育场,
      aliases: [Merdeka Stadium]}
  - {name: Stadium Negara, at: [3.1408, 101.7029], stop: KG17, kind: venue, stay: 30, zh: 国家体育馆}
  - {name: Chan She Shu Yuen, at: [3.1403, 101.6984], stop: MR3, kind: worship, stay: 30, hours: "09:00-17:00",
      ms: Tokong Chan She Shu Yuen, zh: 陈氏书院, aliases: [Chan See Shu Yuen]}
  - {name: National Museum, at: [3.1377, 101.6874], stop: KG15, kind: museum, stay: 90, hours: "09:00-17:00",
      is_station: true, ms: Muzium Negara Malaysia, zh: 国家博物馆, aliases: [国家博物院,
      National Museum of Malaysia]}
  - {name: Perdana Botanical Garden, at: [3.1439, 101.6849], stop: KG15, kind: park, stay: 90, hours: "07:00-20:00",
      ms: Taman Botani Perdana, zh: 湖滨公园, aliases: [Perdana Botanical Gardens, Lake Gardens, Taman Tasik Perdana,
      Botanical Garden, Botanical Gardens, Lake Garden]}
  - {name: National Planetarium, at: [3.1395, 101.6893], stop: KG15, kind: museum, stay: 60,
      hours: "Tu-Su 09:00-16:30", ms: Planetarium Negara, zh: 国家天文馆, aliases: [Planetarium]}
  - {name: Old Railway Station, at: [3.1399, 101.6934], stop: "19000", kind: sight, stay: 20, walk: 50,
      ms: Stesen Keretapi Lama, zh: 吉隆坡旧火车站, aliases: [Old KL Railway Station, Old Train Station,
      Old Kuala Lumpur Railway Station, 旧火车站, 老火车站]}
  - {name: Masjid Negara, at: [3.1420, 101.6918], stop: "19000", kind: worship, stay: 40,
      hours: "09:00-12:00,15:00-16:00,17:30-18:30; Fr 15:00-16:00,17:30-18:30", note: mosque, zh: 国家清真寺,
      aliases: [National Mosque, 国家回教堂, National Mosque of Malaysia]}
  - {name: Islamic Arts Museum, at: [3.1415, 101.6897], stop: "19000", kind: museum, stay: 120, hours: "09:30-18:00",
      ms: Muzium Kesenian Islam, zh: 伊斯兰艺术博物馆, aliases: [Islamic Arts Museum Malaysia, Islamic Art Museum,
      Islamic Museum, IAMM]}
  - {name: KL Bird Park, at: [3.1435, 101.6883], stop: "19000", kind: attraction, stay: 120, hours: "09:00-17:30",
      onward: true, ms: Taman Burung Kuala Lumpur, zh: 飞禽公园, aliases: [Bird Park, Taman Burung,
      Kuala Lumpur Bird Park, Taman Burung KL, 吉隆坡飞禽公园, 雀鸟公园]}
  - {name: KL Butterfly Park, at: [3.1456, 101.6888], stop: "19000", kind: attraction, stay: 60,
      hours: "09:00-16:30", ms: Taman Rama-Rama, zh: 蝴蝶公园, aliases: [Butterfly Park,
      Kuala Lumpur Butterfly Park]}
  - {name: Royal Malaysia Police Museum, at: [3.1409, 101.6889], stop: "19000", kind: museum, stay: 60,
      hours: "Tu-Su 10:00-18:00; Fr 12:30-14:30 off", ms: Muzium Polis Diraja Malaysia, zh: 皇家警察博物馆}
  - {name: National Monument, at: [3.1488, 101.6838], stop: "18900", kind: sight, stay: 30, hours: "07:00-18:00",
      onward: true, ms: Tugu Negara, zh: 国家英雄纪念碑}
  - {name: Bank Negara Museum, at: [3.1579, 101.6910], stop: "18900", kind: museum, stay: 75,
      hours: "Tu-Su 10:00-17:00", ms: Muzium Bank Negara, zh: 国家银行博物馆, aliases: [Sasana Kijang]}
  - {name: Istana Negara, at: [3.1635, 101.6630], stop: KG14, kind: sight, stay: 20, onward: true, estimated: true,
      zh: 国家皇宫, aliases: [National Palace, King's Palace, Royal Palace]}
  - {name: Parliament House, at: [3.1499, 101.6792], stop: "18900", kind: sight, stay: 20, onward: true,
      ms: Bangunan Parlimen, zh: 国会大厦, aliases: [Parliament, Parlimen]}
  - {name: Royal Museum, at: [3.1325, 101.6959], stop: MR2, kind: museum, stay: 60, hours: "09:00-17:00",
      ms: Muzium Diraja, zh: 皇家博物馆, aliases: [Old Istana Negara]}
  - {name: KL Tower, at: [3.1529, 101.7038], stop: MR8, kind: sight, stay: 75, hours: "09:00-22:00",
      ms: Menara Kuala Lumpur, zh: 吉隆坡塔, aliases: [Menara KL, Kuala Lumpur Tower, KL Tower Sky Deck,
      Menara KL Tower]}
  - {name: KL Forest Eco Park, at: [3.1530, 101.7027], stop: MR8, kind: park, stay: 60, hours: "Sa-Th 08:00-17:30",
      note: steps, ms: Taman Eko Rimba, zh: 咖啡山森林公园, aliases: [Forest Eco Park, KL Eco Park, Eco Forest Park,
      KL Eco Forest Park, Bukit Nanas Forest Reserve]}
  - {name: St John's Cathedral, at: [3.1498, 101.6994], stop: KJ13, kind: worship, stay: 20, hours: "07:00-18:00",
      ms: Katedral St John, zh: 圣约翰座堂}
  - {name: Ilham Gallery, at: [3.1589, 101.7188], stop: KJ9, kind: museum, stay: 60,
      hours: "Tu-Sa 11:00-19:00; Su 11:00-17:00; PH off", ms: Galeri Ilham, zh: Ilham美术馆}
  - {name: Jalan Alor, at: [3.1457, 101.7087], stop: KG18A, kind: market, stay: 75, hours: "16:00-02:00", zh: 阿罗街,
      aliases: [Alor Street, 亚罗街, Jalan Alor Night Market, Jalan Alor Food Street]}
  - {name: Changkat Bukit Bintang, at: [3.1470, 101.7078], stop: KG18A, kind: street, stay: 90, estimated: true,
      zh: 章卡武吉免登, aliases: [Changkat]}
  - {name: Little India, at: [3.1291, 101.6840], stop: KJ15, kind: area, stay: 60, zh: 小印度, aliases: [Brickfields,
      Little India Brickfields, 十五碑]}
  - {name: Thean Hou Temple, at: [3.1218, 101.6876], stop: KJ15, kind: worship, stay: 60, hours: "08:00-20:00",
      onward: true, ms: Tokong Thean Hou, zh: 天后宫, aliases: [Thean Hou, 乐圣岭天后宫]}
  - {name: Chow Kit Market, at: [3.1638, 101.6992], stop: MR10, kind: market, stay: 45, hours: "06:00-14:00",
      ms: Pasar Chow Kit, zh: 秋杰市场}
  - {name: Kampung Baru Mosque, at: [3.1642, 101.7034], stop: KJ11, kind: worship, stay: 30,
      ms: Masjid Jamek Kampung Baru, zh: 甘榜峇鲁清真寺}
  - {name: Titiwangsa Lake Gardens, at: [3.1778, 101.7075], stop: PY18, kind: park, stay: 60, hours: "06:00-22:00",
      ms: Taman Tasik Titiwangsa, zh: 蒂蒂旺沙湖滨公园, aliases: [Tasik Titiwangsa, Titiwangsa Lake,
      Titiwangsa Park]}
  - {name: Istana Budaya, at: [3.1742, 101.7036], stop: PY18, kind: venue, stay: 120, zh: 国家剧院}
  - {name: National Art Gallery, at: [3.1738, 101.7051], stop: PY18, kind: museum, stay: 75, hours: "09:00-17:00",
      ms: Balai Seni Negara, zh: 国家美术馆}
  - {name: National Library, at: [3.1706, 101.7110], stop: PY19, kind: library, stay: 60,
      hours: "Tu-Su 10:00-18:00; PH off", ms: Perpustakaan Negara, zh: 国家图书馆}
  - {name: Kompleks Kraf, at: [3.1492, 101.7189], stop: PY22, kind: market, stay: 60, hours: "09:00-18:00",
      zh: 手工艺中心, aliases: [Craft Complex]}
  - {name: KLPAC, at: [3.1852, 101.6864], stop: "50000", kind: venue, stay: 120, ms: Pentas Seni Kuala Lumpur,
      zh: 吉隆坡表演艺术中心, aliases: [Kuala Lumpur Performing Arts Centre]}
  - {name: Batu Caves Temple, at: [3.2374, 101.6839], stop: "50600", kind: worship, stay: 120, hours: "06:00-21:00",
      is_station: true, note: steps, estimated: true, ms: Kuil Batu Caves, zh: 黑风洞神庙,
      aliases: [Lord Murugan Statue, Murugan Statue]}
  - {name: Federal Territory Mosque, at: [3.1720, 101.6708], stop: "18700", kind: worship, stay: 60,
      hours: "10:00-12:00,14:30-16:00,17:30-18:30; Fr 15:00-16:00,17:30-18:30", onward: true, note: mosque,
      ms: Masjid Wilayah Persekutuan, zh: 联邦直辖区清真寺, aliases: [Masjid Wilayah, Wilayah Mosque]}
  - {name: National Science Centre, at: [3.1495, 101.6448], stop: KG13, kind: museum, stay: 120,
      hours: "Tu-Su 09:00-17:00", onward: true, ms: Pusat Sains Negara, zh: 国家科学中心}
  - {name: Royal Selangor Visitor Centre, at: [3.1963, 101.7246], stop: KJ3, kind: museum, stay: 75,
      hours: "09:00-17:00", onward: true, estimated: true, ms: Pusat Pelawat Royal Selangor, zh: 皇家雪兰莪访客中心,
      aliases: [Royal Selangor Pewter, Royal Selangor Factory]}
  - {name: Taman Tugu, at: [3.1531, 101.6849], stop: "18900", kind: park, stay: 90, hours: "07:00-18:30",
      onward: true, zh: 纪念碑森林公园, aliases: [Taman Tugu Forest Trail]}
  - {name: Zoo Negara, at: [3.2103, 101.7588], stop: KJ3, kind: attraction, stay: 180, hours: "09:00-17:00",
      onward: true, zh: 国家动物园, aliases: [National Zoo, Zoo, 动物园]}
  - {name: National Stadium, at: [3.0547, 101.6914], stop: SP17, kind: venue, stay: 150, ms: Stadium Nasional,
      zh: 国家体育场, aliases: [Stadium Bukit Jalil, Bukit Jalil Stadium, Bukit Jalil National Stadium]}
  - {name: Axiata Arena, at: [3.0538, 101.6935], stop: SP17, kind: venue, stay: 150, zh: 亚通体育馆}
  - {name: World Trade Centre KL, at: [3.1687, 101.6917], stop: AG4, kind: venue, stay: 120,
      ms: Pusat Dagangan Dunia Kuala Lumpur, zh: 太子世界贸易中心, aliases: [World Trade Centre, WTC,
      Putra World Trade Centre]}
  - {name: MITEC, at: [3.1790, 101.6678], stop: "18700", kind: venue, stay: 150, onward: true,
      ms: Pusat Pameran dan Perdagangan Antarabangsa Malaysia, zh: 马来西亚国际贸易展览中心}
  - {name: Putra Mosque, at: [2.9361, 101.6891], stop: PY41, kind: worship, stay: 45,
      hours: "09:00-12:30,14:00-16:00,17:30-18:00; Fr 15:00-16:00,17:30-18:00", note: mosque, onward: true,
      ms: Masjid Putra, zh: 粉红清真寺, aliases: [Pink Mosque, 布特拉清真寺, Putrajaya Mosque, Putrajaya Pink Mosque,
      水上清真寺, 粉色清真寺]}
  - {name: Perdana Putra, at: [2.9387, 101.6923], stop: PY41, kind: sight, stay: 15, onward: true, zh: 首相署,
      aliases: [Prime Minister's Office]}
  - {name: Iron Mosque, at: [2.9193, 101.6810], stop: PY41, kind: worship, stay: 40,
      hours: "09:00-12:30,14:00-16:00,17:30-18:00; Fr 15:00-16:00,17:30-18:00", onward: true, note: mosque,
      ms: Masjid Tuanku Mizan Zainal Abidin, zh: 钢铁清真寺, aliases: [Masjid Besi, Steel Mosque]}
  - {name: Putrajaya Botanical Garden, at: [2.9470, 101.6964], stop: PY41, kind: park, stay: 90,
      hours: "07:00-19:00", onward: true, ms: Taman Botani Putrajaya, zh: 布城植物园}
  - {name: Blue Mosque, at: [3.0786, 101.5210], stop: SA12, kind: worship, stay: 45,
      hours: "09:00-12:00,14:00-16:00,17:00-18:30; Fr 15:00-16:00,17:00-18:30", note: mosque, onward: true,
      ms: Masjid Sultan Salahuddin Abdul Aziz Shah, zh: 蓝色清真寺, aliases: [Shah Alam Mosque, Masjid Shah Alam]}
  - {name: i-City, at: [3.0650, 101.4829], stop: SA15, kind: attraction, stay: 150, hours: "11:00-24:00",
      zh: i-City主题乐园, aliases: [i-City Theme Park]}
  - {name: Sunway Lagoon Theme Park, at: [3.0695, 101.6069], stop: BRT3, kind: attraction, stay: 300,
      hours: "We-Mo 10:00-18:00; PH 10:00-18:00", walk: 700, is_station: true, ms: Taman Tema Sunway Lagoon,
      zh: 双威主题乐园, aliases: [Sunway Lagoon Water Park]}
  - {name: Berjaya Times Square Theme Park, at: [3.1422, 101.7106], stop: MR5, kind: attraction, stay: 180,
      hours: "12:00-21:00", ms: Taman Tema Berjaya Times Square, zh: 成功时代广场主题乐园,
      aliases: [Times Square Theme Park]}
  - {name: KidZania, at: [3.1580, 101.6142], stop: KG08, kind: attraction, stay: 240, hours: "10:00-17:00",
      zh: 趣志家}
  - {name: Farm in the City, at: [2.9800, 101.6611], stop: PY37, kind: attraction, stay: 150,
      hours: "We-Mo 09:30-18:00", zh: 城の农场}
  - {name: FRIM, at: [3.2354, 101.6343], stop: "18400", kind: park, stay: 180, hours: "08:00-17:00", onward: true,
      ms: Institut Penyelidikan Perhutanan Malaysia, zh: 森林研究院, aliases: [Forest Research Institute Malaysia,
      Forest Skywalk]}
  - {name: Sepang Circuit, at: [2.7604, 101.7365], stop: ERL5, kind: venue, stay: 180, onward: true,
      ms: Litar Sepang, zh: 雪邦赛车场, aliases: [Sepang International Circuit]}
  - {name: Telekom Museum, at: [3.1490, 101.6992], stop: KJ13, kind: museum, stay: 60, hours: "09:00-17:00",
      ms: Muzium Telekom, zh: 电信博物馆}
  - {name: Zhongshan Building, at: [3.1379, 101.6971], stop: MR3, kind: sight, stay: 45, hours: "Tu-Su 11:00-19:00",
      ms: Bangunan Zhongshan, zh: 中山同乡会大楼}
  - {name: Rumah Penghulu, at: [3.1503, 101.7164], stop: PY22, kind: museum, stay: 60,
      hours: "Tu-Sa 10:00-16:00; PH off", zh: 村长之家, aliases: [Rumah Penghulu Abu Seman, Badan Warisan]}
  - {name: Sri Kandaswamy Temple, at: [3.1338, 101.6935], stop: MR2, kind: worship, stay: 30,
      hours: "05:30-13:00,17:00-21:00", ms: Kuil Sri Kandaswamy, zh: 斯里康达斯瓦米庙,
      aliases: [Sri Kandaswamy Kovil]}
  - {name: KL Upside Down House, at: [3.1515, 101.7028], stop: MR8, kind: attraction, stay: 30, hours: "09:00-19:00",
      ms: Rumah Terbalik, zh: 颠倒屋, aliases: [Upside Down House]}
  - {name: KL Tower Mini Zoo, at: [3.1526, 101.7035], stop: MR8, kind: attraction, stay: 60, hours: "10:00-19:00",
      ms: Zoo Mini Menara KL, zh: 吉隆坡塔迷你动物园}
  - {name: Malaysia Tourism Centre, at: [3.1577, 101.7072], stop: MR8, kind: sight, stay: 30, hours: "08:00-17:00",
      estimated: true, ms: Pusat Pelancongan Malaysia, zh: 马来西亚旅游中心, aliases: [MaTiC]}
  - {name: Zepp Kuala Lumpur, at: [3.1406, 101.7074], stop: AG9, kind: venue, stay: 180, estimated: true,
      aliases: [Zepp KL]}
  - {name: Palace of Justice, at: [2.9171, 101.6863], stop: PY41, kind: sight, stay: 15, onward: true,
      ms: Istana Kehakiman, zh: 司法宫}
  - {name: Putrajaya Wetlands Park, at: [2.9619, 101.6964], stop: PY41, kind: park, stay: 120, hours: "07:00-19:00",
      onward: true, ms: Taman Wetland Putrajaya, zh: 布城湿地公园}
  - {name: Taman Saujana Hijau, at: [2.9616, 101.6749], stop: PY40, kind: park, stay: 90, hours: "07:00-19:00",
      onward: true, zh: 绿野公园}
  - {name: Bukit Kiara Park, at: [3.1487, 101.6324], stop: KG10, kind: park, stay: 120, hours: "06:00-19:30",
      onward: true, ms: Taman Persekutuan Bukit Kiara, zh: 武吉加拉公园}
  - {name: Shah Alam Botanic Gardens, at: [3.0961, 101.5110], stop: SA12, kind: park, stay: 180,
      hours: "Tu-Su 08:30-16:30", onward: true, ms: Taman Botani Negara Shah Alam, zh: 莎阿南国家植物园}
  - {name: Orang Asli Museum, at: [3.2947, 101.7322], stop: KJ1, kind: museum, stay: 60, hours: "Sa-Th 09:00-17:00",
      onward: true, ms: Muzium Orang Asli, zh: 原住民博物馆}
  - {name: Bangi Wonderland, at: [2.9048, 101.7904], stop: "20900", kind: attraction, stay: 240,
      hours: "We-Mo 10:00-18:00", onward: true, zh: 万宜水上乐园}
  # Markets and food
  - {name: Jalan Tuanku Abdul Rahman, at: [3.1545, 101.6958], stop: AG6, kind: street, stay: 60, estimated: true,
      zh: 端姑阿都拉曼路, aliases: [Jalan TAR, Jalan Tunku Abdul Rahman]}
  - {name: SS2 night market, at: [3.1185, 101.6220], stop: KJ23, kind: market, stay: 90, hours: "Mo 17:00-23:00",
      onward: true, estimated: true, ms: Pasar Malam SS2, zh: SS2夜市}
  - {name: Kampung Baru night market, at: [3.1648, 101.7030], stop: KJ11, kind: market, stay: 75,
      hours: "Sa 18:00-01:00", estimated: true, ms: Pasar Malam Kampung Baru, zh: 甘榜峇鲁夜市}
  - {name: Taman Connaught night market, at: [3.0816, 101.7362], stop: KG26, kind: market, stay: 90,
      hours: "We 17:00-24:00", ms: Pasar Malam Taman Connaught, zh: 康乐夜市, aliases: [Connaught night market]}
  - {name: Uptown Danau Kota, at: [3.2053, 101.7157], stop: KJ3, kind: market, stay: 90, hours: "19:00-02:00",
      onward: true, estimated: true, zh: 丹瑙哥打夜市, aliases: [Danau Kota Uptown]}
  - {name: Pudu Market, at: [3.1340, 101.7155], stop: AG10, kind: market, stay: 45, hours: "04:00-14:00",
      ms: Pasar Besar Pudu, zh: 半山芭巴刹, aliases: [Pudu Wet Market]}
  - {name: ICC Pudu, at: [3.1376, 101.7140], stop: AG10, kind: restaurant, stay: 60, hours: "Tu-Su 06:00-14:00",
      zh: 半山芭ICC, aliases: [Imbi Market]}
  - {name: Lot 10 Hutong, at: [3.1469, 101.7118], stop: KG18A, kind: restaurant, stay: 60, hours: "10:00-22:00",
      zh: 十号胡同}
  - {name: Kim Lian Kee, at: [3.1443, 101.6975], stop: KJ14, kind: restaurant, stay: 60, hours: "11:00-22:00",
      ms: Restoran Kim Lian Kee, zh: 金莲记}
  # Malls
  - {name: Suria KLCC, at: [3.1574, 101.7122], stop: KJ10, kind: mall, stay: 90, hours: "10:00-22:00", zh: 阳光广场,
      aliases: [Suria, Suria KLCC Mall, KLCC Mall, Suria Mall]}
  - {name: Avenue K, at: [3.1595, 101.7135], stop: KJ10, kind: mall, stay: 60, hours: "10:00-22:00"}
  - {name: Intermark Mall, at: [3.1615, 101.7202], stop: KJ9, kind: mall, stay: 60, hours: "10:00-22:00",
      aliases: [Intermark]}
  - {name: Pavilion KL, at: [3.1490, 101.7134], stop: KG18A, kind: mall, stay: 120, hours: "10:00-22:00",
      zh: 柏威年广场, aliases: [Pavilion, Pavilion Kuala Lumpur, Pavilion Bukit Bintang, 柏威年, Pavilion Mall]}
  - {name: Lot 10, at: [3.1463, 101.7119], stop: KG18A, kind: mall, stay: 60, hours: "10:00-22:00", zh: 乐天广场}
  - {name: Sungei Wang Plaza, at: [3.1447, 101.7110], stop: KG18A, kind: mall, stay: 60, hours: "10:00-22:00",
      zh: 金河广场, aliases: [Sungei Wang]}
  - {name: Fahrenheit 88, at: [3.1471, 101.7129], stop: KG18A, kind: mall, stay: 60, hours: "10:00-22:00",
      zh: 华氏88, aliases: [Fahrenheit]}
  - {name: The Starhill, at: [3.1475, 101.7138], stop: KG18A, kind: mall, stay: 60, hours: "10:00-22:00",
      zh: 升禧广场, aliases: [Starhill, Starhill Gallery]}
  - {name: Plaza Low Yat, at: [3.1441, 101.7100], stop: MR5, kind: mall, stay: 60, hours: "10:00-22:00",
      zh: 刘蝶广场, aliases: [Low Yat, Low Yat Plaza]}
  - {name: Berjaya Times Square, at: [3.1425, 101.7103], stop: MR5, kind: mall, stay: 90, hours: "10:00-22:00",
      zh: 成功时代广场, aliases: [Times Square, 时代广场]}
  - {name: LaLaport, at: [3.1414, 101.7079], stop: AG9, kind: mall, stay: 90, hours: "10:00-22:00", walk: 250,
      zh: 啦啦宝都, aliases: [LaLaport BBCC, BBCC, Bukit Bintang City Centre]}
  - {name: The Exchange TRX, at: [3.1420, 101.7185], stop: KG20, kind: mall, stay: 120, hours: "10:00-22:00",
      walk: 200, estimated: true, zh: TRX购物中心, aliases: [Exchange TRX, Exchange 106, TRX Mall, TRX City Park]}
  - {name: MyTOWN, at: [3.1347, 101.7230], stop: KG21, kind: mall, stay: 90, hours: "10:00-22:00",
      zh: MyTOWN购物中心, aliases: [MyTOWN Shopping Centre]}
  - {name: IKEA Cheras, at: [3.1351, 101.7211], stop: KG21, kind: mall, stay: 120, hours: "10:00-22:00",
      zh: 蕉赖宜家, aliases: [IKEA, IKEA Cochrane, 宜家]}
  - {name: IKEA Damansara, at: [3.1569, 101.6129], stop: KG08, kind: mall, stay: 120, hours: "10:00-22:00",
      zh: 白沙罗宜家, aliases: [IKEA, IKEA Mutiara Damansara, 宜家]}
  - {name: Sunway Velocity, at: [3.1273, 101.7244], stop: KG21, kind: mall, stay: 90, hours: "10:00-22:00",
      zh: 双威伟乐城, aliases: [Velocity, Sunway Velocity Mall]}
  - {name: EkoCheras Mall, at: [3.0937, 101.7387], stop: KG25, kind: mall, stay: 90, hours: "10:00-22:00",
      aliases: [EkoCheras]}
  - {name: Cheras Leisure Mall, at: [3.0906, 101.7422], stop: KG25, kind: mall, stay: 90, hours: "10:00-22:00",
      zh: 利双广场, aliases: [Leisure Mall]}
  - {name: NU Sentral, at: [3.1333, 101.6871], stop: KJ15, kind: mall, stay: 60, hours: "10:00-22:00"}
  - {name: Mid Valley Megamall, at: [3.1176, 101.6774], stop: "19205", kind: mall, stay: 120, hours: "10:00-22:00",
      is_station: true, zh: 谷中城美佳广场, aliases: [Megamall, Mid Valley Mall]}
  - {name: The Gardens Mall, at: [3.1187, 101.6759], stop: "19205", kind: mall, stay: 90, hours: "10:00-22:00",
      zh: 花园购物中心, aliases: [The Gardens, Gardens Mall, The Gardens Mid Valley]}
  - {name: KL Eco City, at: [3.1174, 101.6738], stop: KJ17, kind: area, stay: 60, zh: 吉隆坡生态城}
  - {name: KL Gateway Mall, at: [3.1138, 101.6633], stop: KJ19, kind: mall, stay: 60, hours: "10:00-22:00",
      aliases: [KL Gateway]}
  - {name: Bangsar Village, at: [3.1295, 101.6708], stop: KJ16, kind: mall, stay: 60, hours: "10:00-22:00",
      onward: true, zh: 孟沙村}
  - {name: Bangsar South, at: [3.1112, 101.6658], stop: KJ19, kind: area, stay: 60, zh: 孟沙南}
  - {name: SOGO, at: [3.1562, 101.6954], stop: AG6, kind: mall, stay: 75, hours: "10:00-21:30", zh: 崇光百货,
      aliases: [SOGO KL]}
  - {name: Quill City Mall, at: [3.1599, 101.7002], stop: MR9, kind: mall, stay: 60, hours: "10:00-22:00",
      zh: 桂和广场, aliases: [Quill City]}
  - {name: Sunway Putra Mall, at: [3.1664, 101.6925], stop: AG4, kind: mall, stay: 60, hours: "10:00-22:00",
      zh: 双威太子广场, aliases: [Sunway Putra]}
  - {name: 1 Utama, at: [3.1483, 101.6161], stop: KG09, kind: mall, stay: 120, hours: "10:00-22:00", walk: 400,
      zh: 万达广场, aliases: [One Utama, 1U, 1 Utama Shopping Centre]}
  - {name: The Curve, at: [3.1578, 101.6116], stop: KG08, kind: mall, stay: 90, hours: "10:00-22:00"}
  - {name: IPC Shopping Centre, at: [3.1560, 101.6114], stop: KG08, kind: mall, stay: 75, hours: "10:00-22:00",
      aliases: [IPC]}
  - {name: Pavilion Damansara Heights, at: [3.1462, 101.6632], stop: KG13, kind: mall, stay: 90,
      hours: "10:00-22:00", walk: 150, estimated: true, zh: 白沙罗岭柏威年}
  - {name: Pavilion Bukit Jalil, at: [3.0507, 101.6711], stop: SP19, kind: mall, stay: 120, hours: "10:00-22:00",
      onward: true, zh: 武吉加里尔柏威年}
  - {name: Amcorp Mall, at: [3.1049, 101.6471], stop: KJ20, kind: mall, stay: 60, hours: "10:00-22:00",
      aliases: [Amcorp]}
  - {name: Subang Parade, at: [3.0823, 101.5856], stop: KJ28, kind: mall, stay: 75, hours: "10:00-22:00",
      zh: 梳邦百利广场}
  - {name: Empire Shopping Gallery, at: [3.0820, 101.5826], stop: KJ28, kind: mall, stay: 75, hours: "10:00-22:00",
      aliases: [Empire Subang]}
  - {name: Sunway Pyramid, at: [3.0726, 101.6069], stop: BRT3, kind: mall, stay: 120, hours: "10:00-22:00",
      zh: 双威金字塔, aliases: [Sunway Pyramid Mall]}
  - {name: IOI Mall Puchong, at: [3.0461, 101.6186], stop: SP24, kind: mall, stay: 90, hours: "10:00-22:00",
      zh: 蒲种IOI广场}
  - {name: IOI City Mall, at: [2.9699, 101.7131], stop: PY41, kind: mall, stay: 150, hours: "10:00-22:00",
      onward: true, zh: IOI城市广场, aliases: [IOI City]}
  - {name: Wangsa Walk Mall, at: [3.1985, 101.7421], stop: KJ4, kind: mall, stay: 75, hours: "10:00-22:00",
      aliases: [Wangsa Walk]}
  - {name: Publika, at: [3.1712, 101.6659], stop: KG14, kind: mall, stay: 90, hours: "10:00-22:00", onward: true}
  - {name: Setapak Central, at: [3.2045, 101.7206], stop: KJ3, kind: mall, stay: 90, hours: "10:00-22:00",
      onward: true, zh: 文良港中环广场, aliases: [Setapak Central Mall]}
  - {name: Mitsui Outlet Park, at: [2.7799, 101.6773], stop: ERL5, kind: mall, stay: 120, hours: "10:00-22:00",
      onward: true, zh: 三井奥特莱斯, aliases: [Mitsui Outlet, Mitsui Outlet Park KLIA]}
  - {name: The Mines, at: [3.0280, 101.7183], stop: "19900", kind: mall, stay: 90, hours: "10:00-22:00",
      zh: 绿野购物中心}
  # Places that the map lacks
  - {name: Park Hyatt Kuala Lumpur, at: [3.1417, 101.7006], stop: KG17, kind: hotel, estimated: true,
      zh: 吉隆坡柏悦酒店, aliases: [Park Hyatt]}
  - {name: citizenM Bukit Bintang, at: [3.1432, 101.7069], stop: MR5, kind: hotel, estimated: true,
      aliases: [citizenM]}
  - {name: Damansara Heights, at: [3.1500, 101.6600], stop: KG13, kind: area, estimated: true, ms: Bukit Damansara,
      zh: 白沙罗高原}
  - {name: Jalan Duta, at: [3.1720, 101.6720], stop: "18700", kind: street, onward: true, estimated: true,
      ms: Jalan Tuanku Abdul Halim, zh: 大使路, aliases: [Immigration Jalan Duta]}
  - {name: US Embassy, at: [3.1556, 101.7218], stop: KJ9, kind: office, stay: 60, hours: "Mo-Fr 07:45-16:30; PH off",
      estimated: true, ms: Kedutaan Amerika Syarikat, zh: 美国大使馆, aliases: [American Embassy]}
  - {name: Australian High Commission, at: [3.1605, 101.7140], stop: KJ10, kind: office, stay: 60,
      hours: "Mo-Fr 08:30-16:30; PH off", estimated: true, ms: Suruhanjaya Tinggi Australia, zh: 澳大利亚最高专员署,
      aliases: [Australian Embassy]}
  - {name: University of Nottingham Malaysia, at: [2.9440, 101.8740], stop: "20900", kind: campus, onward: true,
      estimated: true, ms: Universiti Nottingham, zh: 诺丁汉大学}
  # Hospitals
  - {name: National Heart Institute, at: [3.1702, 101.7090], stop: PY19, kind: hospital, ms: Institut Jantung Negara,
      zh: 国家心脏中心, aliases: [IJN]}
  - {name: Hospital Tunku Azizah, at: [3.1690, 101.7040], stop: PY19, kind: hospital, estimated: true,
      zh: 东姑阿兹莎医院}
  - {name: Tung Shin Hospital, at: [3.1463, 101.7040], stop: AG8, kind: hospital, ms: Hospital Tung Shin,
      zh: 同善医院}
  - {name: Prince Court Medical Centre, at: [3.1490, 101.7213], stop: PY22, kind: hospital,
      ms: Pusat Perubatan Prince Court, zh: 太子阁医疗中心, aliases: [Prince Court]}
  - {name: University Malaya Medical Centre, at: [3.1125, 101.6531], stop: KJ19, kind: hospital, onward: true,
      ms: Pusat Perubatan Universiti Malaya, zh: 马大医院, aliases: [UMMC, PPUM]}
  - {name: Hospital Canselor Tuanku Muhriz, at: [3.0984, 101.7258], stop: KG24, kind: hospital, onward: true,
      zh: 国大医院, aliases: [HUKM, PPUKM, Hospital UKM]}
  - {name: Sunway Medical Centre, at: [3.0661, 101.6085], stop: BRT4, kind: hospital, ms: Pusat Perubatan Sunway,
      zh: 双威医疗中心, aliases: [Sunway Medical]}
  - {name: Hospital Sungai Buloh, at: [3.2204, 101.5848], stop: PY04, kind: hospital, onward: true, zh: 双溪毛糯医院,
      aliases: [Sungai Buloh Hospital]}
  - {name: Thomson Hospital, at: [3.1490, 101.5786], stop: KG06, kind: hospital, ms: Hospital Thomson, zh: 康生医院}
  # Campuses
  - {name: Universiti Malaya, at: [3.1220, 101.6570], stop: KJ19, kind: campus, onward: true, zh: 马来亚大学,
      aliases: [University of Malaya, University Malaya, UM, 马大]}
  - {name: Universiti Kebangsaan Malaysia, at: [2.9228, 101.7829], stop: "20500", kind: campus, onward: true,
      zh: 国民大学, aliases: [UKM Bangi, 国大]}
  - {name: Universiti Putra Malaysia, at: [2.9920, 101.7163], stop: PY34, kind: campus, onward: true, zh: 博特拉大学,
      aliases: [博大]}
  - {name: IIUM Gombak, at: [3.2530, 101.7364], stop: KJ1, kind: campus, onward: true,
      ms: Universiti Islam Antarabangsa Malaysia, zh: 国际伊斯兰大学, aliases: [IIUM, UIA, UIAM,
      International Islamic University]}
  - {name: UTM Kuala Lumpur, at: [3.1739, 101.7202], stop: PY19, kind: campus, ms: Universiti Teknologi Malaysia,
      zh: 工艺大学, aliases: [UTM]}
  - {name: TAR UMT, at: [3.2165, 101.7299], stop: KJ2, kind: campus, onward: true, zh: 拉曼理工大学, aliases: [TARC,
      TAR UC, 拉曼学院]}
  - {name: Monash University, at: [3.0640, 101.6007], stop: BRT5, kind: campus, ms: Universiti Monash,
      zh: 莫纳什大学, aliases: [Monash]}
  - {name: Sunway University, at: [3.0672, 101.6039], stop: BRT5, kind: campus, ms: Universiti Sunway, zh: 双威大学}
  - {name: UCSI University, at: [3.0804, 101.7338], stop: KG26, kind: campus, onward: true, ms: Universiti UCSI,
      zh: 思特雅大学, aliases: [UCSI]}
  - {name: SEGi University, at: [3.1489, 101.5773], stop: KG06, kind: campus, ms: Universiti SEGi, zh: 世纪大学,
      aliases: [SEGi]}
  - {name: INTI Subang, at: [3.0744, 101.5912], stop: KJ29, kind: campus, zh: 英迪学院}
  - {name: IMU University, at: [3.0598, 101.6871], stop: SP18, kind: campus, ms: Universiti IMU, zh: 国际医药大学,
      aliases: [IMU, International Medical University]}
  - {name: Multimedia University, at: [2.9262, 101.6427], stop: PY40, kind: campus, onward: true,
      ms: Universiti Multimedia, zh: 多媒体大学, aliases: [MMU]}
  # Terminals
  - {name: Gateway@klia2, at: [2.7449, 101.6849], stop: ERL6, kind: mall, stay: 60, hours: "24/7", walk: 150}
  - {name: Terminal Bersepadu Selatan, at: [3.0780, 101.7111], stop: SP15, kind: terminal, walk: 250,
      zh: 南湖镇巴士总站, aliases: [TBS, 南湖镇车站, TBS Bus Terminal]}
  - {name: Pudu Sentral, at: [3.1456, 101.7009], stop: AG8, kind: terminal, zh: 富都车站, aliases: [Puduraya,
      UTC Pudu]}
  - {name: Terminal Bersepadu Gombak, at: [3.2303, 101.7252], stop: KJ1, kind: terminal, estimated: true,
      zh: 鹅唛综合交通终站, aliases: [TBG]}
  - {name: Hentian Duta, at: [3.1712, 101.6740], stop: "18700", kind: terminal, onward: true, zh: 大使路巴士站,
      aliases: [Duta Bus Terminal]}
  - {name: Pekeliling Bus Terminal, at: [3.1723, 101.6958], stop: AG3, kind: terminal, ms: Stesen Bas Pekeliling,
      zh: 北京岭巴士站}
  - {name: Subang Airport, at: [3.1330, 101.5534], stop: KJ26, kind: airport, onward: true,
      ms: Lapangan Terbang Subang, zh: 梳邦机场, aliases: [Skypark Terminal, Subang Skypark,
      Sultan Abdul Aziz Shah Airport, SZB]}

# No plan goes to these, and `note` says how people do. Their positions are rough.
out_of_reach:
  - {name: Genting Highlands, at: [3.4236, 101.7932], stop: KJ1, note: genting, ms: Tanah Tinggi Genting,
      zh: 云顶高原, aliases: [Genting, Genting Highland, Resorts World Genting, Genting SkyWorlds, Awana SkyWay,
      云顶]}
  - {name: Genting Premium Outlets, at: [3.4033, 101.7833], stop: KJ1, note: genting, zh: 云顶名牌折扣购物中心,
      aliases: [Genting Highlands Premium Outlets]}
  - {name: Chin Swee Caves Temple, at: [3.4135, 101.7876], stop: KJ1, note: genting, ms: Tokong Chin Swee,
      zh: 清水岩庙, aliases: [Chin Swee Temple]}
  - {name: Colmar Tropicale, at: [3.4036, 101.8392], stop: KJ1, note: far, zh: 法国村, aliases: [Berjaya Hills]}
  - {name: Cameron Highlands, at: [4.4706, 101.3767], stop: SP15, note: coach, ms: Tanah Tinggi Cameron,
      zh: 金马仑高原, aliases: [Cameron Highland, 金马仑]}
  - {name: Fraser's Hill, at: [3.7119, 101.7365], stop: "16100", note: far, ms: Bukit Fraser, zh: 福隆港}
  - {name: Melaka, at: [2.1944, 102.2490], stop: SP15, note: coach, zh: 马六甲, aliases: [Malacca, Jonker Street,
      Jonker Walk, 鸡场街]}
  - {name: Port Dickson, at: [2.5225, 101.7963], stop: "22700", note: far, zh: 波德申}
  - {name: Ipoh, at: [4.5975, 101.0731], stop: KJ15, note: intercity, zh: 怡保}
  - {name: Taiping, at: [4.8517, 100.7411], stop: KJ15, note: intercity, zh: 太平}
  - {name: Penang, at: [5.4141, 100.3288], stop: KJ15, note: intercity, ms: Pulau Pinang, zh: 槟城,
      aliases: [George Town]}
  - {name: Langkawi, at: [6.3500, 99.8000], stop: ERL5, note: far, zh: 兰卡威, aliases: [浮罗交怡]}
  - {name: Johor Bahru, at: [1.4655, 103.7578], stop: SP15, note: coach, zh: 新山}
  - {name: Legoland Malaysia, at: [1.4274, 103.6300], stop: SP15, note: coach, zh: 乐高乐园, aliases: [Legoland]}
  - {name: Singapore, at: [1.2903, 103.8520], stop: SP15, note: coach, ms: Singapura, zh: 新加坡}
  - {name: Kuantan, at: [3.8077, 103.3260], stop: SP15, note: coach, zh: 关丹}
  - {name: Taman Negara, at: [4.3833, 102.4000], stop: SP15, note: far, zh: 大汉山国家公园}
  - {name: Kuala Selangor, at: [3.3400, 101.2500], stop: PY04, note: far, zh: 瓜拉雪兰莪,
      aliases: [Kuala Selangor Fireflies, Kampung Kuantan Fireflies, Sky Mirror, 天空之镜]}
  - {name: Sekinchan, at: [3.5053, 101.1036], stop: PY04, note: far, zh: 适耕庄}
  - {name: Pulau Ketam, at: [3.0200, 101.2530], stop: "55200", note: ferry, zh: 吉胆岛, aliases: [Crab Island]}
  - {name: Kuala Gandah Elephant Sanctuary, at: [3.5925, 102.1447], stop: KJ1, note: far,
      ms: Pusat Konservasi Gajah Kuala Gandah, zh: 大象保育中心, aliases: [Kuala Gandah]}
