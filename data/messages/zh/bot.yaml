# The welcome and the help
hello: Railbee 帮你安排搭列车的一天。
purpose: 告诉我你想去的地方。我会按真实时刻表找出最佳顺序，并告诉你这个行程有多可靠。
try_one: 点一个例子，或自己输入：
example_1: KL Sentral, KLCC, Batu Caves, Pasar Seni
example_2: 明天9点从中央车站出发，双子塔2小时，茨厂街
example_3: 从Gombak到Kajang
hint: 请把想去的地方发给我，起点写在最前面。/help 有更多说明，也可以点一个例子：
hint_after_plan: 我没看出其中有地点或改动。你可以说“改成上午10点”，增减一个地点，或发一份新的清单。/help 有更多说明。
welcome: 不客气，旅途愉快！
all_right: 好的，有需要随时找我。
in_group: 在群组里，请以 /plan 开头，或回复我的消息。
help_trip: 安排一天
help_trip_1: 列出地点，起点写在最前面。酒店、景点、街道和车站都可以。
help_trip_2: 加上要紧的事：“明天上午9点”、“KLCC 2小时”、“晚上7点前回来”、“终点Gombak”、“避开Monorail”。
help_trip_3: 分享位置，就能从你所在的地方出发。
help_trip_4: 如果待得更久，以“明天起3天”开头，我会把地点分到每一天。
help_ask: 提问
help_ask_1: “KLCC到Kajang的末班车”、“车费多少？”、“国家博物馆几点开门？”、“为什么是这个顺序？”
help_ask_2: 提问不会改动你的行程。
help_then: 然后
help_then_1: 使用按钮、编辑你的消息，或说“撤销”。
help_then_2: 用文字修改：“加上Imbi”、“不去KLCC”、“改成上午10点”。
help_then_3: 问问万一：“KLCC +20分钟”、“Kelana Jaya线延误15分钟”。
help_then_4: 说“提醒我”，该离开每个地点时我会发消息给你。
help_then_5: 在路上：“我在Pasar Seni，迟了20分钟”。
help_commands: 指令
about_start: Railbee 的用途和例子
about_help: 怎么提问
about_plan: 安排行程
about_simulate: 看看行程靠不靠得住
about_stations: 查找车站，或列出一条线
about_home: 设定常用起点
about_save: 为上一个行程取名保存
about_tours: 打开已保存的行程
about_unsave: 删除已保存的行程
about_settings: 常用停留时间、语言和路网
about_forget: 删除关于你的所有记录

# Buttons, and the words that do the same (between commas)
button_earlier: ◀ 提早30分钟
button_later: 推迟30分钟 ▶
button_shorter: − 缩短停留
button_longer: + 延长停留
button_safer: 🛡 更稳妥
button_fastest: ⚡ 最快
button_simulate: 🎲 模拟
button_map: 🗺 地图
button_calendar: 📅 日历
button_remind: 🔔 提醒我
button_unremind: 🔕 停止提醒
button_directions: 🧭 详细路线
button_fare: 🎫 车费
button_why: ❔ 为何这样排
button_day: 第{number}天
button_trip: 🗓 所有日子
button_take: ✔ 采用这个行程
button_figures: 🎲 详细数字
location_onward: 从这里重排余下行程
location_start: 上一个行程改从这里出发
location_stop: 加为一个地点
location_end: 行程在那里结束
button_unsave: 🗑 删除一个…
words_earlier: 早一点, 早点, 提早, 早点出发
words_later: 晚一点, 晚点, 推迟, 晚点出发
words_shorter: 缩短停留, 停短一点
words_longer: 延长停留, 停久一点
words_safer: 更稳妥, 稳妥一点, 保险一点
words_fastest: 最快, 最快的行程
words_simulate: 模拟, 模拟一下, 图表
words_map: 地图, 看地图, 路线图
words_calendar: 日历, 加入日历
words_remind: 提醒, 提醒我, 请提醒我
words_unremind: 停止提醒, 取消提醒, 不要提醒我
words_directions: 详细路线, 详情, 详细, 怎么走
words_day: 第天, 看第天
words_trip: 所有日子, 全部行程
words_missed: 错过了列车, 我错过了列车, 没赶上车, 我没赶上车, 错过车了
words_skip_next: 跳过下一个, 跳过下一站, 下一个不去了
words_go_home: 回家, 我要回家, 带我回家, 回酒店, 我要回酒店
words_what_about: 那么, 那
words_and: 还有
words_other_way: 反方向, 回程, 回来
words_polite: 请, 麻烦
words_skip: 跳过, 不要
words_off: 清除, 关闭
words_stay: 停留
words_language: 语言
words_network: 路网
working: 请稍等…
not_yours: 这些按钮是别人的。发送 /plan 安排你自己的行程。
stale_button: 这个按钮已失效，请重新发送你的行程。

# A plan
assumed: 默认：{what}。
assumed_now: 现在出发
assumed_today: 今天
assumed_stays: 每处停留{stay}
assumed_other_stays: 其他地点各停留{stay}
assumed_usual: 一般的停留和开放时间
assumed_return: 回到起点
usual_stay: 除非另有说明，每处按你的 /settings 停留{stay}。
from_here: 从你分享的位置出发。
your_location: 你的位置
shared_location: 你分享的地点
stays_now: 停留时间现在是{stays}。
stay_range: "{shortest}至{longest}"
start_passed: 这个出发时间已经过了。
means_tomorrow: 今天的 {time} 已经过了，所以安排在明天。
no_plan: 还没有行程。请先把想去的地方发给我。
tap_or_type: 点选一个，输入别的，或说“跳过”。
type_or_edit: 请输入答案，或编辑你的消息。
more_questions: 还有{count}个问题。
trip_kept: 没关系，行程还在。我只需要知道：
planned_without: 没关系，这是不含“{words}”的行程。知道了再告诉我。
undone: 已撤销：这是之前的行程。
nothing_to_undo: 没有可以撤销的改动。
plan_unchanged: 你原来的行程没有改动。

# The day at a glance
until: 至 {time}
closes: "{time} 关门"
closed_then: "{place}在 {asked} 不开放参观，所以安排在 {time}。"
to_spare: 有 {length} 空档
free_for_train: 有 {length} 空档：没有更早的列车
walk: 步行 {length}
on_foot: 步行
walk_to: 步行 {length}到 {place}
taxi: 乘德士约 {length}
taxi_to: 乘德士到 {place}，约 {length}
ride: 乘 {line} 到 {station}
timed: "{time} {ride}"
live: "{ride}（实时）"
stay_aboard: 不用下车：{ride}
left_out: 未安排{place}：{reason}
left_out_named: 未安排：{reason}
back_at: 回到{place}
arrive_at: 到达{place}
more_notes: “详细路线”里另有{count}条说明。

# Several days
days: 你的{count}天行程
day_of: 第{number}天，共{count}天。在这里修改只影响这一天。
no_such_day: 这个行程共{count}天。
no_trip_of_days: 这个行程只有一天。要安排多天，请以“明天起3天”开头。
open_a_day: 请先打开某一天：点一下，或说“第1天”。
why_days: 我把地点分到各天，让能去的最多，必去的优先，而且都在开放时间内。其次是让最长的一天尽量短。

# Simulations
runs_range: 我可以模拟1到{most}次。
runs_as_asked: 这些数字来自{runs}次模拟。
nothing_to_ride: 这个行程没有可模拟的路程。
instead: 可以改成这样
what_if: 假如：{what}
if_kept: 如果照原来的行程：{verdict}
nothing_better: 这种情况下我没有找到更好的行程。

# A rider's questions
trains_how: 从哪里出发？例如可以问“KLCC到Kajang的末班车”。
home_where: 你的家在哪里？用 /home 设定，或者问“KLCC到Kajang的末班车”。
home_from_where: 你在哪里？请分享位置，或说“从”某处“回家”。
home_on_foot: 从{origin}到{target}不用搭列车：步行约 {length}就到。
home_yes: 可以：最迟{time}出发。
home_spare: 可以：最迟{time}出发，比{leaving}晚{length}。
home_spare_roughly: "{leaving} 出发的话可以。最迟约 {time}，但这只是估计，不要用尽这 {length}。"
home_perhaps: 大概可以：估计最迟 {time} 出发，但车站可能更早关门。能早走就早走，也做好乘德士的准备。
home_no: "{leaving}就没有列车了：最迟要在{time}出发，之后只能乘德士。"
fare_how: 哪一段路程？例如可以问“KLCC到Kajang多少钱？”，或先安排一个行程。
other_passes: 我不知道其他通票的价格。
hours_how: 哪个地方？例如可以问“国家博物馆几点开门？”
hours_on: "{place}，{day}：{hours}"
hours_closed: 不开放
hours_all_day: 全天开放
hours_open_at: "{time}是开放的。"
hours_closed_at: "{time}不开放。"
hours_opens_later: "{time}不开放参观，要等到{opens}。"
hours_of: "{days} {hours}"
hours_days: "{first}至{last}"
hours_daily: 每天
hours_unknown: 我不知道{place}的开放时间，所以按随时开放来安排。
hours_always: 据我所知，{place}全天开放。
hours_station: 我不知道{place}站的开放时间。你可以问它的首班车或末班车。
hours_source_given: 这是你给的时间。
hours_source_place: 这些时间未经该地点确认，出发前请先查证。
hours_source_kind: 我不知道它自己的时间，这是同类地点一般的开放时间。

# On the way
after_visit: 余下的行程：参观后于{time}离开{station}。
onward: 余下的行程：{time}离开{station}。
done_stops: 视为已去过：{stations}。
tour_over: 没有剩下的地点了，{station}就是行程的终点。
next_up: 下一段：从{origin}到{target}
next_how: 提早或迟了？说某个地方“逛完了”，我就从那里重排。
nothing_next: 按行程已经结束了。如果还有地点没去，请说最后去的地方“逛完了”。
none_missed: 你的行程里还没有列车开出。告诉我你在哪里，我从那里重排。
missed_taken: 我当作你错过了{train}。如果你在别处，请告诉我。
no_next_stop: 按行程已经没有下一个地点了。
skipped_next: 已去掉{place}。
nearest: 离你最近的车站是{station}，相距{distance}。
nearest_but_far: 离你最近的车站是{station}，但相距{distance}，可能需要乘德士。
where_from_here: 接下来一小时，你的行程会从这里出发。想去哪里？
too_far: 你离我所知最近的车站{station}有{distance}。请自己说明起点，或在 /settings 选择别的路网。

# Reminders
reminders_set: 该出发时我会提醒你：
reminders_follow: 你的提醒已改为跟随这个行程。
reminders_off: 提醒已关闭。
no_reminders: 你在这里没有提醒。
no_tour_reminders: 这个行程已没有提醒。说“停止提醒”可以关闭其他行程的提醒。
nothing_to_remind: 这个行程的出发时间都已过去，没有可提醒的了。
too_many_reminders: 你已有{most}个行程设了提醒，达到上限。请先说“停止提醒”。
time_to_leave: 🔔 该离开{origin}前往{target}了
reminder_late: 抱歉，这条提醒迟了{length}。告诉我你在哪里，我重新安排。
watching: 我会留意列车，如果快要赶不上衔接，就发新的行程给你。
train: "{time}从{station}开出的{line}"
alert_cancelled: ⚠ {train}已取消或不能到达。
alert_missed: ⚠ 按目前的情况，你会错过{train}。
alert_late: ⚠ {train}延误{length}。

# Saved tours
saved: 已保存为“{name}”。用 /tours 打开。
saved_over: 已保存为“{name}”，取代了同名的行程。用 /tours 打开。
name_too_long: 行程名称最多{most}个字符。
too_many_tours: 你已保存{most}个行程，达到上限。请用 /unsave 删除一个。
no_tours: 你没有已保存的行程。先安排一个，再发送 /save 加名称。
no_such_tour: 你没有名为“{name}”的行程。/tours 会列出你的行程。
pick_tours: 你保存的行程，点一个来安排：
pick_unsave: 点选要删除的行程：
opened: 你保存的行程“{name}”。
next_occasion: 已安排在{day}，即下一次到它的出发时间。
unsaved: 已删除“{name}”。
network_gone: “{name}”所用的路网已不存在。

# Settings
settings: 设置
setting_stay: 常用停留时间：{stay}
setting_language: 语言：{language}
setting_network: 路网：{network}
stay_by_place: 因地点而异
language_as_written: 跟随我用的语言
settings_how: 也可以直接输入，例如 /settings stay 40m 或 /settings language zh。
language_name: 中文
language_aliases: zh, chinese, mandarin, cina, 中文, 华语
unknown_language: 我会这些语言：{known}。
unknown_network: 我有这些路网：{known}。
unknown_stay: 请给出停留的时长，例如 /settings stay 40m。
home_is: 你的家设为{station}。没有说明起点时（例如只说去某个地方），行程从那里出发。单纯的清单仍从第一个地点出发。/home off 可以清除。
no_home: 你还没有设定家。发送 /home 加一个地点，没有说明起点时行程就从那里出发。
home_off: 你的家已清除。行程从你说的第一个地点出发。
forgotten: 我已删除你的设置、家、已保存的行程、行程和提醒。这个聊天里的消息请你自行删除。

# Stations
stations_how: 我知道{lines}条线上的{stations}个车站。发送 /stations 加名称来查找，或点选一条线：
no_station: 没有像“{query}”的车站或线路。/stations 会列出所有线路。
more_stations: 另有{count}个。多输入几个字可以缩小范围。

# Trouble
unknown_command: 我没有 /{command} 这个指令。/help 列出了所有指令。
edited_command: 编辑消息不会执行指令，请另发一条新消息。
text_only: 我只能读文字和位置。请输入你想去的地方。
private: 这个机器人不对外开放。如要使用，请把你的编号告诉它的主人：{user}。
too_fast: 消息太多了，有些我没有回答。请等一分钟，再把还需要的发给我。
too_much_work: 你要求的运算太多了，请过几分钟再试。
took_too_long: 耗时太久，我停下了。请减少地点再试。
undelivered: 回答没能完整发出，请再试一次。
failed: 抱歉，我这边出了问题，没能回答。
