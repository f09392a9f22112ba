# The verdict
most_back: 十次模拟中有九次在 {time} 前返回。
most_there: 十次模拟中有九次在 {time} 前结束。
half_back: 半数模拟在 {time} 前返回。
half_there: 半数模拟在 {time} 前结束。
all_back: 每次模拟都在 {time} 前返回。
all_there: 每次模拟都在 {time} 前结束。
as_planned: 每次模拟都按计划在 {time} 结束。
stranded: 在{odds}中，您被困在 {station}，无法前往 {target}。
stranded_mostly: 在{odds}中您被困住，多数是在 {station}，无法前往 {target}。
window_missed: 在{odds}中，{station} 的停留超过 {time}。
back_by_missed: 在{odds}中，赶不上您的时限 {time}。
missed: 在{odds}中错过{train}，耽误 {cost}。
missed_for_good: 在{odds}中错过{train}，之后无路可走。
knock_on: "{missed}这多半是之前错过列车所致。"
train: " {station} {time} 的 {line}"
any_train: " {station} 的 {line}"
faulty: 这份计划本身有误。{fault}
what_if_later: 在这个假设下，结束时间平均推迟 {length}。
what_if_sooner: 在这个假设下，结束时间平均提早 {length}。
what_if_nothing: 这个假设不影响结束时间。
what_if_untouched: 这个假设与本行程无关。
odds: " {count}/{out_of} 的模拟"
every_run: 每次模拟
no_run: 零次模拟
time_on_day: "{day} {time}"
dropped: 在{odds}中，不得不放弃 {station}。
shortened: 在{odds}中，{station} 的停留被缩短。

# The same for a rider
rider_most_back: 十次有九次能在 {time} 前返回。
rider_most_there: 十次有九次能在 {time} 前结束。
rider_half_back: 有一半机会在 {time} 前返回。
rider_half_there: 有一半机会在 {time} 前结束。
rider_all_back: 应该能在 {time} 前返回。
rider_all_there: 应该能在 {time} 前结束。
rider_as_planned: 应该能按计划在 {time} 结束。
rider_stranded: "{odds}会被困在 {station}，无法前往 {target}。"
rider_stranded_mostly: "{odds}会被困住，多数是在 {station}，无法前往 {target}。"
rider_window_missed: "{station} 的停留{odds}会超过 {time}。"
rider_back_by_missed: "{odds}会赶不上您的时限 {time}。"
rider_missed: "{odds}会错过{train}。连同之前的晚点，那时大约落后 {cost}。"
rider_missed_for_good: "{odds}会错过{train}，之后无路可走。"
rider_dropped: "{odds}要放弃 {station}。"
rider_shortened: "{odds}要提早离开 {station}。"
rider_odds: "{out_of} 次中有 {count} 次"
rider_once: "{out_of} 次中有 1 次"
rider_every_run: 每次都
rider_no_run: 几乎不
rider_undisturbed: 平常的日子：{verdict}
rider_table_key: 每次停留的开始时间。“90%”是十次中有九次不会超过的时间。
rider_table_never: 横线表示经常到不了。
rider_back_by_kept: "{odds}能守住您的时限 {time}。"
rider_window_kept: "{station} 的停留{odds}能在 {time} 前结束。"
rider_chart_finish: 何时结束
rider_chart_band: 十次中八次的开始时间

# The train not to miss
key_next: 别错过 {station} {time} 的 {line}：下一班是 {then}。
key_other: 别错过 {station} {time} 的 {line}。万一错过，请在 {there} 搭 {then} 的 {other}（晚 {cost}）。
key_walk: 别错过 {station} {time} 的 {line}。万一错过，请步行（晚 {cost}）。
key_last: 别错过 {station} {time} 的 {line}：之后无路可走。

# Faults of a plan
no_street: 在请求的限制内，从 {origin} 无法步行或搭出租车到 {target}。
short_street: 从 {origin} 到 {target} 需要 {actual}，而计划只留了 {planned}。
outside_hours: "{station} 的停留不在开放时间内。"
no_such_train: 时刻表里没有 {time} 从 {origin} 到 {target} 的 {line}。
wrong_departure: "{line} 在 {actual} 离开 {origin}，而不是 {planned}。"
wrong_running: "{line} 从 {origin} 到 {target} 需要 {actual}，而不是 {planned}。"
short_change: 在 {origin} 换乘需要 {actual}，而计划只留了 {planned}。
short_walk: 从 {origin} 步行到 {target} 需要 {actual}，而计划只留了 {planned}。
no_link: 无法从 {origin} 换乘到 {target}。
no_change: 无法在 {origin} 换乘。
jump: 计划里没有从 {origin} 到 {target} 的一段。
overlap: 在 {station}，计划的时间倒退到了 {time}。
outside_window: "{station} 的停留不在指定时段内。"
wrong_stay: "{station} 的停留是 {actual}，而不是 {planned}。"
not_ready: 您在 {station} 要到 {actual} 才能动身，而计划在 {planned} 就继续。
wrong_name: 计划中的 {planned} 在时刻表里叫 {actual}。
no_platform: "{station} 没有编号为 {stop} 的站台。"
idle_end: 计划在 {planned} 结束，但 {actual} 之后已无事可做。
past_back_by: 计划的结束时间超过了时限 {time}。
not_as_asked: 计划中的“{key}”与请求不符。
stop_dropped: 请求中有 {station}，但计划既没有去，也没有列为略去。
other_window: 计划中 {station} 的时段与请求不符。

# What-ifs
if_overrun: "{subject} 的停留超时 {length}"
if_hold: 列车在 {subject} 滞留
if_late: "{subject} 晚点 {length}"
if_suspended: "{subject} 停运"
if_closed: "{subject} 关闭"
if_for: "{what}，为时 {length}"
if_from: "{what}，从 {time} 起"
if_until: "{what}，至 {time}"
each_of: "{names} 各线"
if_until_next_day: "{what}，至次日 {time}"
if_off_route: "{what}（不在计划的路线上）"
undisturbed: 没有干扰时，用相同的随机数：{verdict}

# Refusals
not_visited: 计划里没有在 {station} 停留，所以不会在那里超时。
overrun_timed: 停留超时与时刻无关。关于 {station} 的假设请不要写时刻。
delay_range: 关于“{subject}”的假设需要一个时长，大于 0，最多 {most}。
unknown_station: 计划提到的 {station} 不是 {network} 的车站。请重新规划。
far_from_day: 计划是 {day} 的，却有一个时间在 {other}。请重新规划。
free_day: 这一天没有安排，所以无需模拟。
nothing_to_ride: 这个行程排不进时刻表，所以无从模拟。

# The report
heading_faults: 其他错误
heading_what_if: 假设
heading_risks: 风险
more: 还有 {count} 项。
finish: 结束
finish_undisturbed: 结束（无干扰）
column_plan: 计划
column_mean: 平均
table_key: 每次停留的开始时间。“90%”是十次模拟中有九次不会超过的时间。
table_never: 横线表示到得了的模拟太少；平均值只算到得了的。
back_by_kept: 在{odds}中守住了您的时限 {time}。
window_kept: 在{odds}中，{station} 的停留在 {time} 前结束。
measured: "{lines} 的晚点情况是实测的。"
assumed: "{lines} 的晚点情况是假定的。"
runs: 模拟 {runs} 次，种子 {seed}。您的步速和超时停留是假定的。
runs_no_noise: 模拟 {runs} 次，种子 {seed}，无随机扰动。
error: 抽样误差（95%）：平均结束时间 ±{mean}，概率最多 ±{points} 个百分点。
error_with_p90: 抽样误差（95%）：平均结束时间 ±{mean}，第 90 百分位 ±{p90}，概率最多 ±{points} 个百分点。
out_of_time: 时间用完，{asked} 次模拟只做了 {runs} 次。
typical: 计划用的是典型时间。模拟按 {day} 的真实时刻表走这条路线。
profile_unused: 您的晚点配置中这些线路不在 {network} 里，所以没有用到：{lines}。
phase_only: 列车准点，但时刻表只给出班距的线路，候车时间仍是随机的。

# The chart
chart_if: 假设：{what}。
chart_timeline: 每次停留何时开始
chart_finish: 模拟何时结束
chart_runs: 模拟 {runs} 次，种子 {seed}
chart_planned: 计划的停留
chart_band: 八成模拟的开始时间
chart_median: 中位数
chart_limit: 必须结束
chart_never: 到不了
chart_plan_at: 计划 {time}
chart_p90: 九成在 {time} 前
chart_back_by: 时限 {time}
chart_undisturbed: 无干扰
chart_what_if: 有此假设
chart_stranded: 被困：{percent}%
chart_beyond: 更晚：{percent}%

# A safer plan
safe_already: 在模拟过的 {count} 份计划中，这份也是最稳妥的。{verdict}
safe_only: 没有找到其他可比较的计划。{verdict}
safe_costs: 更稳妥的计划：纸面上比最快的晚 {length} 结束。
safe_free: 更稳妥的计划：纸面上不比最快的晚。
safe_gain: 在 {runs} 次新的模拟中，九成在 {time} 前结束，最快的计划则是 {other}（早 {length}）。
safe_stranded: 在 {runs} 次新的模拟里，您在{odds}中被困，最快的计划则是{other}。
safe_gain_span: 在 {runs} 次新的模拟中，九成最多用 {time}，最快的计划则是 {other}（少 {length}）。
rider_safe_gain: 十次有九次能在 {time} 前结束，最快的计划则是 {other}（早 {length}）。
rider_safe_stranded: "{odds}会被困，最快的计划则是{other}会。"
rider_safe_gain_span: 十次有九次最多用 {time}，最快的计划则是 {other}（少 {length}）。

# Advice
adapting: 计划行不通时，假定您会改道、步行、缩短停留或放弃一站。
latest_safe: 这是最晚的稳妥出发时间：{odds}来得及。
latest_sooner: 这是最晚的稳妥出发时间：{odds}来得及。纸面上 {time} 出发也行，但只是{other}来得及。
latest_unsafe: 没有哪个出发时间不怕列车晚点。这个时间{odds}来得及。
advice_heading: 可以改成这样
advice_gain: 按这份计划大约 {time} 结束，原计划则是 {other}。
advice_holds: 原计划无法照样进行。这份计划可以，大约 {time} 结束。
advice_only: 按这份计划大约 {time} 结束。原计划无法完成。
advice_none: 在这个假设下，没有更好的计划。

# Live and observed days
live_start: 有实时报告的列车从 {time} 的预测开始模拟，越往后越不确定。
column_actual: 实际
observed_heading: 当天实况
observed_finish: 按列车当天的实际运行，您在 {time} 结束，纸面上是 {planned}。
observed_rank: "{percent}% 的模拟在此之前结束。"
observed_stranded: 按列车当天的实际运行，您被困在 {station}。
observed_missed: 错过了{train}。
observed_unseen: 观测记录里没有{train}，按准点计算。
observed_empty: 观测记录里没有同时带计划时间和实际时间的列车。
observed_rider: 实际时间是按照计划的停留和步速算出的。
observed_other_day: 计划是 {day} 的，但观测记录里没有那天的列车。记录从 {first} 到 {last}。
observed_no_match: "{day} 的观测记录没有提到 {network} 的任何班次。请用 --network 指定对应的时刻表。"
