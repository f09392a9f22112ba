from: 从 {origin} 出发
between: 从 {origin} 到 {target}
next: "{route}的下一班车，{day}"
nexts: "{route}的接下来几班车，{day}"
first: "{route}的首班车，{day}"
firsts: "{route}的各方向首班车，{day}"
last: "{route}的末班车，{day}"
lasts: "{route}的各方向末班车，{day}"
none: 自 {day} 起一周内没有{route}的列车。
later_day: "{day} 已没有班次。"
board_at: 在 {station} 上车
alight_at: 在 {station} 下车
walk: 步行到 {place}（{length}）
arrive: 抵达 {place}（{length}）
or_on_foot: 也可以步行，需时{length}。
or_by_taxi: 也可以搭德士，需时{length}。
gone: 末班车已经开出。
be_there: 请在 {time} 前出发，以预留候车时间。
after_midnight: "{time} 是当晚午夜之后。"
needless: "{route}无需搭车。"
on_foot: 步行需时{length}。
by_taxi: 搭德士需时{length}。
from_terminus: 只公布班距的线路，每班车都按从终点站发车计算。实际的首班车可能从中途站发车，因而更早到站。
may_close: 请勿依赖此时间。它是按终点站的收车时间估算的，车站可能早已关闭。请查询车站的关闭时间，并搭乘较早的班次。
