# How Chinese speakers write the names of stations and lines. The data is in simplified characters.
mode_words: 站, 车站, 地铁站, 轻快铁站, 轻轨站, 捷运站, 火车站, 单轨站, 单轨火车站, 电动火车站, 地铁, 轻快铁, 轻轨, 捷运, 駅
line_words: 线, 路线, 线路
same_letters: >-
  雙双 廠厂 藝艺 術术 羅罗 獨独 場场 國国 館馆 車车 風风 漢汉 亞亚 陳陈 連连 鎮镇 萬万 達达 瑪玛 鵝鹅 嘜唛 線线 鐵铁
