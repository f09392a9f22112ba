journey: "{origin} → {target}"
typical: 按典型时间规划的行程没有具体日期和钟点，无法生成日历。
empty: 此行程没有可加入日历的内容。
left_out: "未能安排：{name}。{reason}"
