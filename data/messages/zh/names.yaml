ambiguous: "你指的是哪一个“{name}”？"
unknown: "我找不到叫“{name}”的车站或地点。它靠近哪个车站？"
unknown_but_like: "我找不到叫“{name}”的车站或地点。你指的是以下其中一个吗？"
unknown_id: "这个路网没有编号为“{id}”的车站。"
described: "{name}（{station}附近的{kind}）"
swapped: "坐标 {position} 似乎写反了：纬度应在前。你指的是这个吗？"
off_the_globe: "{position} 不是有效的坐标：纬度在 -90 到 90 之间，经度在 -180 到 180 之间。"
far_away: "{position} 距离最近的车站 {station} 有 {km} 公里，太远了。地点必须在车站的 {most} 公里以内。"
link_without_position: "链接 {link} 里没有坐标，而我不会打开链接。请给出地点名称，或打开链接后复制完整网址。"
bad_hours: "开放时间“{hours}”从“{rest}”起无法读懂。请按 OpenStreetMap 的写法，例如 Mo-Fr 09:00-12:30,14:00-17:00。"
hours_too_long: "开放时间太长：上限是 {most} 个字符。"
note_genting: "{place}不在轨道交通范围内。可从 KL Sentral 或 Gombak 乘巴士，约一小时；请预留大半天。"
note_coach: "{place}不在这个路网的范围内。可从南湖镇巴士总站（TBS）乘长途巴士。"
note_intercity: "{place}不在这个路网的范围内。可从 KL Sentral 乘城际列车（ETS），须预先订票。"
note_far: "{place}不在这个路网的范围内，须另行乘车、船或飞机前往。"
note_mosque: "{place}的时间是非穆斯林在礼拜之间的参观时间，请衣着端庄。若是去礼拜，请自己给出时间。"
note_skybridge: "{place}的时间是空中天桥的开放时间，门票按时段出售，经常售完。在城中城公园每天都能看到双塔。"
note_ferry: "{place}不在轨道交通范围内。可从 Pelabuhan Klang 车站旁的码头乘渡轮。"
note_steps: "{place}有很多台阶，没有电梯。"
kind_museum: 博物馆
kind_attraction: 景点
kind_hotel: 酒店
kind_hostel: 旅舍
kind_mall: 商场
kind_hospital: 医院
kind_campus: 校园
kind_worship: 宗教场所
kind_market: 市场
kind_venue: 场馆
kind_park: 公园
kind_sight: 地标
kind_airport: 机场
kind_terminal: 总站
kind_restaurant: 餐馆
kind_cafe: 咖啡店
kind_bar: 酒吧
kind_area: 地区
kind_school: 学校
kind_clinic: 诊所
kind_library: 图书馆
kind_office: 办事处
kind_shop: 商店
kind_sport: 运动场所
kind_housing: 住宅区
kind_building: 建筑
kind_street: 街道
kind_place: 地点
kind_point: 位置
