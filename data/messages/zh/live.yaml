feed: 实时数据
feed_numbered: 实时数据 {number}
timetable: "{feed}{trouble}，因此以下为时刻表时间。"
unused: "{feed}{trouble}，因此未使用。"
stale: 的时间是 {day} {time}，并非现在
empty: 没有任何报告
damaged: 已损坏或不是 GTFS Realtime 格式
differential: 只发送变化部分，Railbee 无法读取
too_large: 超过 {megabytes} MB 的上限
no_file: 的文件不存在
unreadable: 无法读取
unreachable: 无法连接
slow: 未及时响应
refused: 返回错误 {status}
unmatched_updates: "与时刻表中任何列车都不匹配而被忽略的实时更新：{total} 条中有 {count} 条。"
unmatched_positions: "{total} 个实时位置均与此时刻表的列车不匹配。"
alert: "服务通告：{text}"
alert_unheeded: "服务通告（本行程未考虑此情况）：{text}"
more_alerts: "与本行程有关的其他通告：{count} 条。"
no_service: 本行程的某条线路或某个车站暂停服务。
wordless: 服务受阻，运营方未说明详情。
cancelled: "{time} 从 {station} 开出的 {line} 已取消。"
passes: "{time} 从 {station} 开出的 {line} 今天不停靠 {skipped}。"
line_guessed: "{time} 从 {station} 开出的是加班车。运营方未注明线路，请留意站内标示。"
from_position: 延误时间根据列车当前位置估算。列车可能追回时间，请提早几分钟到站。
contradictory: "时间前后矛盾而被忽略的实时更新：{count} 条。"
