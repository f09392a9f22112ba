title: 你的行程
left_out: "未能安排：{stops}"
closer: 局部放大
start: 起点
end: 终点
change: 换乘
walk: 步行
trains: 列车
straight: 上方为北。线路按车站之间的直线绘制。
no_font: "部分名称未显示，因为没有安装相应的字体（Noto 字体有）。编号与行程中的一致。"
taxi: 德士
day: "第 {number} 天"
straight_taxis: 上方为北。线路和德士按直线绘制，并非实际的轨道和道路。
streets: "街道和地点 {credit}"
