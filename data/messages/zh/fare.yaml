none: "这个路网的数据里没有票价。"
free: "没有需要付费的车程。"
unknown: "票价不详。"
total: "车费：{amount}（{kind}）"
partial: "车费：{amount}（{kind}），另有一段票价不详"
cashless: 刷卡
cash: 现金
concession: 优惠
other: "{kind}票价为 {amount}。"
part: "{origin} → {target}（{lines}）：{price}"
not_known: 不详
pass: "买 {name} 通票更划算：{price}，可省 {saves}（未计卡费）。"
no_pass: "通票并不更便宜：{name} 售价 {price}，卡费另计。"
citizens_pass: "马来西亚公民可买 {name}：{price}，可省 {saves}。"
unofficial: "{operator} 的票价是 {year} 年的非官方数据。"
cash_only: "{operator} 的票价是 {year} 年的现金票价，没有更新的或刷卡的票价。"
walk_ends_fare: "步行到另一个车站按重新计费估算。如果不用出闸，实际车费可能更低。"
