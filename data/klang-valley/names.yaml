# What people call the stations, lines and sights of the Klang Valley. Keyed on the feeds' stop and route ids.
# Case, spacing, short forms (Tmn, Kg, Bkt) and traditional characters need no entry: see data/language.
# A name given to several stations becomes a question; one given to several lines means them all.
format: 1

stations:
  # LRT Kelana Jaya Line
  KJ1: [鹅唛, 鹅麦]
  KJ2: [Melati, 美拉蒂花园]
  KJ3: [旺沙玛珠, 旺沙马朱, 旺莎玛珠]
  KJ5: [斯迪亚旺沙]
  KJ7: [Keramat, 拿督克拉末]
  KJ9: [安邦公园]
  KJ10: [Kuala Lumpur City Centre, KL City Centre, 吉隆坡城中城, 城中城]
  KJ11: [Kampung Baru CBP, Kampung Baru CBP Coopbank Pertama, CBP Coopbank Pertama Kampung Baru, 甘榜峇鲁]
  KJ12: [金马律]
  KJ13: [Jamek, Jamek Mosque, Masjid Jamik, 占美清真寺, 占美回教堂, 嘉美克清真寺, 佳密清真寺]
  KJ15: [KL Central, Kuala Lumpur Sentral, Kuala Lumpur Central, Sentral, Sentral KL, Stesen Sentral, KLS,
    KL Sentral redONE, redONE KL Sentral, 吉隆坡中央车站, 吉隆坡中央, 中央车站, 吉隆坡中环, 中环车站, 中环, KL中央车站]
  KJ16: [Bank Rakyat Bangsar, Bangsar Bank Rakyat, 孟沙]
  KJ17: [阿都拉胡坤]
  KJ18: [Kerinci, 格灵芝]
  KJ19: [University, KL Gateway Universiti, Universiti KL Gateway, 大学站]
  KJ20: [再也花园]
  KJ21: [亚洲再也]
  KJ22: [Paramount, 百乐花园]
  KJ23: [幸福花园]
  KJ24: [格拉那再也]
  KJ26: [阿拉白沙罗]
  KJ27: [CGC Glenmarie, Glenmarie CGC]
  KJ28: [梳邦再也]
  KJ32: [USJ Taipan, Taipan USJ, 大班]
  KJ37: [布特拉高原]
  # LRT Ampang and Sri Petaling Lines
  AG1: [冼都东, 洗都东]
  AG2: [LRT Sentul, Sentul LRT, 冼都, 洗都]
  AG3: [蒂蒂旺沙, 蒂蒂旺莎, 帝帝皇沙]
  AG5: [苏丹依斯迈]
  AG6: [Bandaraya UOB, UOB Bandaraya, 市政局]
  AG8: [人民广场]
  AG9: [BBCC Hang Tuah, Hang Tuah BBCC, 汉都亚]
  AG10: [半山芭, 富都]
  AG11: [Chow Sow Lin, CSL, 陈秀连, 陈秀莲]
  AG13: [AEON Maluri, Maluri AEON, 马鲁里]
  AG14: [班丹再也]
  AG15: [班丹英达]
  AG18: [安邦]
  SP12: [蕉赖]
  SP13: [LRT Salak Selatan, Salak Selatan LRT, Salak South, 沙叻秀]
  SP14: [敦拉萨镇]
  SP15: [BTS, Tasik Selatan, 南湖镇]
  SP16: [新街场]
  SP17: [武吉加里尔, 武吉加里]
  SP18: [大城堡]
  SP22: [Kinrara, Kinrara BK5, 金銮镇]
  SP24: [Puchong Jaya, IOI Puchong, 蒲种再也]
  SP25: [蒲种市中心]
  SP26: [蒲种工业园]
  SP27: [Bandar Puteri Puchong, 公主城]
  # MRT Kajang Line
  KG04: [桂莎白沙罗]
  KG05: [桂莎中环]
  KG06: [Kota Damansara Thomson Hospital, Thomson Hospital Kota Damansara, 哥打白沙罗]
  KG07: [Surian IOI Mall Damansara]
  KG08: [珍珠白沙罗]
  KG09: [BU, 万达镇]
  KG10: [TTDI, Taman Tun, Taman Tun Dr Ismail, Taman Tun Doktor Ismail, Taman Tun Ismail, TTDI Deloitte,
    Deloitte TTDI, 敦依斯迈花园]
  KG12: [Phileo]
  KG13: [PBD, Damansara Town Centre, Pavilion Damansara Heights Pusat Bandar Damansara, 白沙罗市中心]
  KG14: [Manulife Semantan, Semantan Manulife, 士曼丹]
  KG15: [Museum Negara, Musium Negara]
  KG17: [默迪卡]
  KG18A: [BB, KG18, Pavilion Kuala Lumpur Bukit Bintang, Pavilion KL Bukit Bintang, Bintang Walk, 武吉免登, 星光大道]
  KG20: [TRX, TRX Samsung Galaxy, Samsung Galaxy TRX, Tun Razak Exchange Samsung Galaxy, 敦拉萨国际贸易中心]
  KG21: [葛京]
  KG24: [Midah, 美达花园]
  KG26: [Connaught, 康乐花园, 康乐]
  KG27: [Suntex]
  KG29: [BTHO, Tun Hussein Onn, 敦胡先翁镇]
  KG30: [Batu Sebelas Cheras, Batu 11, 蕉赖十一哩]
  KG34: [Kajang Stadium, 加影体育馆]
  KG35: [加影]
  # MRT Putrajaya Line
  PY04: [Sungai Buluh, 双溪毛糯]
  PY10: [甲洞卫星市]
  PY11: [增江]
  PY13: [甘榜峇都]
  PY14: [Kentomen, Kentonmen]
  PY15: [怡保路]
  PY16: [冼都西, 洗都西]
  PY18: [HKL, Hospital KL, KL Hospital, Kuala Lumpur Hospital, Hospital Besar, 吉隆坡中央医院, 吉隆坡医院, 中央医院]
  PY19: [Raja Uda UTM]
  PY22: [Conlay Kompleks Kraf]
  PY27: [Kuchai Lama, 古仔]
  PY28: [Naga Emas]
  PY33: [沙登再也]
  PY36: [Equine, Equine Park]
  PY40: [Cyberjaya City Centre Limkokwing]
  PY41: [Putrajaya, Putrajaya Central, Putrajaya & Cyberjaya, 布城中央, 布城中环, 布城]
  # KL Monorail
  MR2: [Sambanthan, 敦善班丹]
  MR3: [马哈拉惹里拉]
  MR5: [燕美, 燕美路]
  MR7: [拉惹朱兰]
  MR8: [Bukit Nenas, 咖啡山, 武吉那那士]
  MR10: [秋杰, 秋杰路]
  # BRT Sunway Line and LRT Shah Alam Line
  BRT3: [双威水上乐园, 双威乐园]
  BRT5: [SunU]
  BRT6: [South Quay, USJ 1]
  SA3: [BU 11]
  SA6: [梳邦]
  SA10: [Shah Alam Stadium, 莎阿南体育场]
  SA12: [Dato Menteri, Dato Menteri SA Sentral]
  SA14: [UiTM]
  SA15: [Seksyen 7 Shah Alam, Section 7]
  SA24: [Bukit Tinggi Klang]
  # KTM Komuter
  "15200": [Tanjong Malim, Tg Malim, 丹绒马林]
  "16100": [KKB, 新古毛]
  "16500": [峇冬加里]
  "17300": [双文丹]
  "17800": [万挠]
  "18400": [Kepong Central, 甲洞中环, 甲洞中央]
  "18600": [甲洞]
  "18700": [泗岩沫]
  "18900": [国家银行]
  "19000": [Old KL, Old Kuala Lumpur, Old Railway Station, KL Railway Station, KTM KL, 吉隆坡火车站, 吉隆坡站, 吉隆坡旧火车站]
  "19205": [MV, 谷中城]
  "19300": [士布爹]
  "19400": [KTM Salak Selatan, Salak Selatan KTM, Komuter Salak Selatan, Salak Selatan Komuter]
  "19900": [沙登]
  "20900": [万宜]
  "21500": [汝来]
  "22700": [芙蓉]
  "25100": [Pulau Sebang, Tampin, 淡边]
  "50000": [KTM Sentul, Sentul KTM, Komuter Sentul, Sentul Komuter]
  "50600": [Batu Cave, 黑风洞]
  "52900": [班底达兰]
  "53100": [Templer]
  "53400": [Dato Harun]
  "54200": [莎阿南]
  "54700": [巴生]
  "55200": [Port Klang, Pelabuhan Klang, 巴生港口, 巴生港]
  # The airport line
  ERL5: [KLIA, KLIA 1, KLIA T1, KLIA Terminal 1, Terminal 1, KL International Airport,
    Kuala Lumpur International Airport, KLIA Airport, Airport, Lapangan Terbang, 吉隆坡国际机场, 吉隆坡机场, 机场]
  ERL6: [KLIA 2, KLIA T2, KLIA Terminal 2, Terminal 2, Airport, Lapangan Terbang, 吉隆坡第二国际机场, 机场]

lines:
  KJ: [Kelana Jaya, KJ, KJL, Red Line, LRT, 格拉那再也线, 轻快铁, 轻轨]
  AG: [Ampang, AG, AGL, Orange Line, LRT, 安邦线, 轻快铁, 轻轨]
  PH: [Sri Petaling, SP, SPL, Maroon Line, LRT, 大城堡线, 轻快铁, 轻轨]
  SA: [Shah Alam, SAL, LRT3, LRT, 莎阿南线, 轻快铁, 轻轨]
  KGL: [Kajang, KG, KGL, Green Line, SBK, MRT1, MRT, 加影线, 捷运]
  PYL: [Putrajaya, PY, PYL, Yellow Line, SSP, MRT2, MRT, 布城线, 捷运]
  MR: [Monorail, KL Monorail, Monorel, MRL, 单轨, 单轨火车, 单轨列车]
  BRT: [BRT, Sunway, BRT Sunway, 双威线]
  KC05_KB18: [Seremban, KTM, Komuter, KTM Komuter, Commuter, 芙蓉线, 电动火车]
  KA15_KD19: [Port Klang, Pelabuhan Klang, KTM, Komuter, KTM Komuter, Commuter, 巴生港线, 电动火车]
  ERL_TRANSIT: [KLIA Transit, ERL, Airport Line]
  ERL_EKSPRES: [KLIA Ekspres, KLIA Express, ERL, Airport Line, 机场快线]

# `onward` marks a place that is too far to walk to from its station.
landmarks:
  # Sights
  - {name: Petronas Towers, stop: KJ10, aliases: [Petronas, Twin Towers, Petronas Twin Towers, KLCC Twin Towers,
      Menara Berkembar, Menara Berkembar Petronas, Menara Petronas, Menara Kembar, 双子塔, 双峰塔, 双子星塔, 国油双峰塔, 双子星]}
  - {name: KLCC Park, stop: KJ10, aliases: [Taman KLCC, 城中城公园]}
  - {name: Aquaria KLCC, stop: KJ10, aliases: [Aquaria, KLCC Aquarium, 城中城水族馆]}
  - {name: Petrosains, stop: KJ10}
  - {name: KL Convention Centre, stop: KJ10, aliases: [Kuala Lumpur Convention Centre, KLCC Convention Centre, 吉隆坡会展中心]}
  - {name: Saloma Bridge, stop: KJ11, aliases: [Saloma Link, Pintasan Saloma, Jambatan Saloma, 莎罗马桥]}
  - {name: Petaling Street, stop: KJ14, aliases: [Jalan Petaling, 茨厂街]}
  - {name: Chinatown, stop: KJ14, aliases: [Pekan Cina, 唐人街]}
  - {name: Central Market, stop: KJ14, aliases: [中央艺术坊, 中央市场]}
  - {name: Kwai Chai Hong, stop: KJ14, aliases: [鬼仔巷]}
  - {name: Kasturi Walk, stop: KJ14}
  - {name: Sri Mahamariamman Temple, stop: KJ14, aliases: [Sri Mahamariamman, Kuil Sri Mahamariamman, 马里安曼兴都庙]}
  - {name: Guan Di Temple, stop: KJ14, aliases: [关帝庙]}
  - {name: Sin Sze Si Ya Temple, stop: KJ14, aliases: [仙四师爷庙]}
  - {name: REXKL, stop: KG17}
  - {name: Dataran Merdeka, stop: KJ13, aliases: [Merdeka Square, Independence Square, 独立广场, 默迪卡广场]}
  - {name: Sultan Abdul Samad Building, stop: KJ13, aliases: [Bangunan Sultan Abdul Samad, Sultan Abdul Samad, 苏丹阿都沙末大厦]}
  - {name: River of Life, stop: KJ13, aliases: [生命之河]}
  - {name: KL City Gallery, stop: KJ13, aliases: [Kuala Lumpur City Gallery, 吉隆坡城市画廊]}
  - {name: National Textile Museum, stop: KJ13, aliases: [Textile Museum, Muzium Tekstil, Muzium Tekstil Negara]}
  - {name: Masjid India, stop: KJ13, aliases: [Jalan Masjid India]}
  - {name: Merdeka 118, stop: KG17, aliases: [PNB 118, Menara Merdeka 118, Menara 118, 默迪卡118]}
  - {name: Stadium Merdeka, stop: KG17, aliases: [Merdeka Stadium, 默迪卡体育场]}
  - {name: Stadium Negara, stop: KG17}
  - {name: Chan She Shu Yuen, stop: MR3, aliases: [陈氏书院]}
  - {name: National Museum, stop: KG15, aliases: [国家博物馆, 国家博物院]}
  - {name: Perdana Botanical Garden, stop: KG15, aliases: [Perdana Botanical Gardens, Lake Gardens,
      Taman Botani Perdana, Taman Tasik Perdana, 湖滨公园]}
  - {name: National Planetarium, stop: KG15, aliases: [Planetarium Negara, Planetarium, 国家天文馆]}
  - {name: Masjid Negara, stop: "19000", aliases: [National Mosque, 国家清真寺, 国家回教堂]}
  - {name: Islamic Arts Museum, stop: "19000", aliases: [Muzium Kesenian Islam, 伊斯兰艺术博物馆]}
  - {name: KL Bird Park, stop: "19000", onward: true, aliases: [Bird Park, Taman Burung, 飞禽公园]}
  - {name: National Monument, stop: "18900", onward: true, aliases: [Tugu Negara, 国家英雄纪念碑]}
  - {name: Bank Negara Museum, stop: "18900", aliases: [Sasana Kijang]}
  - {name: KL Tower, stop: MR8, aliases: [Menara KL, Menara Kuala Lumpur, Kuala Lumpur Tower, 吉隆坡塔]}
  - {name: KL Forest Eco Park, stop: MR8, aliases: [Forest Eco Park, Taman Eko Rimba]}
  - {name: Jalan Alor, stop: KG18A, aliases: [Alor Street, 阿罗街, 亚罗街]}
  - {name: Changkat Bukit Bintang, stop: KG18A, aliases: [Changkat]}
  - {name: Little India, stop: KJ15, aliases: [Brickfields, Little India Brickfields, 小印度, 十五碑]}
  - {name: Thean Hou Temple, stop: KJ15, onward: true, aliases: [Thean Hou, Tokong Thean Hou, 天后宫]}
  - {name: Chow Kit Market, stop: MR10, aliases: [Pasar Chow Kit, 秋杰市场]}
  - {name: Titiwangsa Lake Gardens, stop: PY18, aliases: [Taman Tasik Titiwangsa, Tasik Titiwangsa, Titiwangsa Lake]}
  - {name: Istana Budaya, stop: PY18, aliases: [国家剧院]}
  - {name: National Art Gallery, stop: PY18, aliases: [Balai Seni Negara, 国家美术馆]}
  - {name: National Library, stop: PY19, aliases: [Perpustakaan Negara, 国家图书馆]}
  - {name: Kompleks Kraf, stop: PY22, aliases: [Craft Complex]}
  - {name: Zoo Negara, stop: KJ3, onward: true, aliases: [National Zoo, Zoo, 国家动物园, 动物园]}
  - {name: National Stadium, stop: SP17, aliases: [Stadium Bukit Jalil, Bukit Jalil Stadium, Stadium Nasional,
      Bukit Jalil National Stadium, 国家体育场]}
  - {name: Axiata Arena, stop: SP17}
  - {name: World Trade Centre KL, stop: AG4, aliases: [World Trade Centre, WTC, Putra World Trade Centre, 太子世界贸易中心]}
  - {name: Putra Mosque, stop: PY41, onward: true, aliases: [Masjid Putra, Pink Mosque, 粉红清真寺, 布特拉清真寺]}
  - {name: Blue Mosque, stop: SA12, onward: true, aliases: [Masjid Sultan Salahuddin Abdul Aziz Shah, 蓝色清真寺]}
  - {name: i-City, stop: SA15, onward: true}
  - {name: KidZania, stop: KG08}
  - {name: Taman Connaught night market, stop: KG26, aliases: [Connaught night market, Pasar Malam Taman Connaught, 康乐夜市]}
  # Malls
  - {name: Suria KLCC, stop: KJ10, aliases: [Suria, 阳光广场]}
  - {name: Avenue K, stop: KJ10}
  - {name: Intermark Mall, stop: KJ9, aliases: [Intermark]}
  - {name: Pavilion KL, stop: KG18A, aliases: [Pavilion, Pavilion Kuala Lumpur, Pavilion Bukit Bintang, 柏威年, 柏威年广场]}
  - {name: Lot 10, stop: KG18A, aliases: [乐天广场]}
  - {name: Sungei Wang Plaza, stop: KG18A, aliases: [Sungei Wang, 金河广场]}
  - {name: Fahrenheit 88, stop: KG18A, aliases: [Fahrenheit]}
  - {name: The Starhill, stop: KG18A, aliases: [Starhill, Starhill Gallery, 升禧广场]}
  - {name: Plaza Low Yat, stop: MR5, aliases: [Low Yat, Low Yat Plaza, 刘蝶广场]}
  - {name: Berjaya Times Square, stop: MR5, aliases: [Times Square, 成功时代广场, 时代广场]}
  - {name: LaLaport, stop: AG9, aliases: [LaLaport BBCC, BBCC, Bukit Bintang City Centre, 啦啦宝都]}
  - {name: The Exchange TRX, stop: KG20, aliases: [Exchange TRX, Exchange 106]}
  - {name: MyTOWN, stop: KG21, aliases: [MyTOWN Shopping Centre]}
  - {name: IKEA Cheras, stop: KG21, aliases: [IKEA, IKEA Cochrane, 蕉赖宜家, 宜家]}
  - {name: IKEA Damansara, stop: KG08, aliases: [IKEA, IKEA Mutiara Damansara, 白沙罗宜家, 宜家]}
  - {name: Sunway Velocity, stop: KG21, aliases: [Velocity, 双威伟乐城]}
  - {name: EkoCheras Mall, stop: KG25, aliases: [EkoCheras]}
  - {name: Cheras Leisure Mall, stop: KG25, aliases: [Leisure Mall, 利双广场]}
  - {name: NU Sentral, stop: KJ15}
  - {name: Mid Valley Megamall, stop: "19205", aliases: [Megamall, 谷中城美佳广场]}
  - {name: The Gardens Mall, stop: "19205", aliases: [The Gardens, Gardens Mall, The Gardens Mid Valley]}
  - {name: KL Eco City, stop: KJ17}
  - {name: KL Gateway Mall, stop: KJ19, aliases: [KL Gateway]}
  - {name: Bangsar Village, stop: KJ16, onward: true}
  - {name: Bangsar South, stop: KJ19, aliases: [孟沙南]}
  - {name: SOGO, stop: AG6, aliases: [SOGO KL, 崇光百货]}
  - {name: Quill City Mall, stop: MR9, aliases: [Quill City]}
  - {name: Sunway Putra Mall, stop: AG4, aliases: [Sunway Putra]}
  - {name: 1 Utama, stop: KG09, aliases: [One Utama, 1U, 万达广场]}
  - {name: The Curve, stop: KG08}
  - {name: IPC Shopping Centre, stop: KG08, aliases: [IPC]}
  - {name: Pavilion Damansara Heights, stop: KG13}
  - {name: Pavilion Bukit Jalil, stop: SP19, onward: true}
  - {name: Amcorp Mall, stop: KJ20, aliases: [Amcorp]}
  - {name: Subang Parade, stop: KJ28}
  - {name: Empire Shopping Gallery, stop: KJ28, aliases: [Empire Subang]}
  - {name: Sunway Pyramid, stop: BRT3, aliases: [双威金字塔]}
  - {name: IOI Mall Puchong, stop: SP24}
  - {name: IOI City Mall, stop: PY41, onward: true, aliases: [IOI City]}
  - {name: Wangsa Walk Mall, stop: KJ4, aliases: [Wangsa Walk]}
  - {name: Publika, stop: KG14, onward: true}
  # Hospitals
  - {name: National Heart Institute, stop: PY19, aliases: [IJN, Institut Jantung Negara, 国家心脏中心]}
  - {name: Hospital Tunku Azizah, stop: PY19}
  - {name: Tung Shin Hospital, stop: AG8, aliases: [Hospital Tung Shin, 同善医院]}
  - {name: Prince Court Medical Centre, stop: PY22, aliases: [Prince Court]}
  - {name: University Malaya Medical Centre, stop: KJ19, onward: true, aliases: [UMMC, PPUM,
      Pusat Perubatan Universiti Malaya, 马大医院]}
  - {name: Hospital Canselor Tuanku Muhriz, stop: KG24, onward: true, aliases: [HUKM, PPUKM, Hospital UKM, 国大医院]}
  - {name: Sunway Medical Centre, stop: BRT4, aliases: [Sunway Medical, 双威医疗中心]}
  - {name: Hospital Sungai Buloh, stop: PY04, onward: true, aliases: [Sungai Buloh Hospital, 双溪毛糯医院]}
  - {name: Thomson Hospital, stop: KG06}
  # Campuses
  - {name: Universiti Malaya, stop: KJ19, onward: true, aliases: [University of Malaya, University Malaya, UM, 马来亚大学, 马大]}
  - {name: Universiti Kebangsaan Malaysia, stop: "20500", onward: true, aliases: [UKM Bangi, 国民大学, 国大]}
  - {name: Universiti Putra Malaysia, stop: PY34, onward: true, aliases: [博特拉大学, 博大]}
  - {name: IIUM Gombak, stop: KJ1, onward: true, aliases: [IIUM, UIA, UIAM, International Islamic University, 国际伊斯兰大学]}
  - {name: UTM Kuala Lumpur, stop: PY19, aliases: [UTM]}
  - {name: TAR UMT, stop: KJ2, onward: true, aliases: [TARC, TAR UC, 拉曼理工大学, 拉曼学院]}
  - {name: Monash University, stop: BRT5, aliases: [Monash, 莫纳什大学]}
  - {name: Sunway University, stop: BRT5, aliases: [双威大学]}
  - {name: UCSI University, stop: KG26, onward: true, aliases: [UCSI, 思特雅大学]}
  - {name: SEGi University, stop: KG06, aliases: [SEGi, 世纪大学]}
  - {name: INTI Subang, stop: KJ29}
  - {name: IMU University, stop: SP18, aliases: [IMU, International Medical University]}
  - {name: Multimedia University, stop: PY40, onward: true, aliases: [MMU, 多媒体大学]}
  # Bus terminals
  - {name: Terminal Bersepadu Selatan, stop: SP15, aliases: [TBS, 南湖镇车站, 南湖镇巴士总站]}
  - {name: Pudu Sentral, stop: AG8, aliases: [Puduraya, UTC Pudu, 富都车站]}
  - {name: Terminal Bersepadu Gombak, stop: KJ1, aliases: [TBG]}
