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
help_trip_1: 列出地点，起点写在最前面。车站、酒店和景点都可以。
help_trip_2: 加上要紧的事：“明天上午9点”、“KLCC 2小时”、“晚上7点前回来”、“终点Gombak”、“避开Monorail”。
help_trip_3: 分享位置，就能从你所在的地方出发。
help_then: 然后
help_then_1: 使用按钮，或编辑你的消息。
help_then_2: 用文字修改：“加Imbi”、“不去KLCC”、“改成上午10点”。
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
button_onward: 从这里重排余下行程
button_from_here: 上一个行程改从这里出发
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
words_help: 帮助, 怎么用
words_thanks: 谢谢, 多谢, 谢谢你
words_hello: 你好, 您好, 早上好
words_content: 好, 好的, 明白
words_never_mind: 取消, 算了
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
assumed_return: 回到起点
usual_stay: 除非另有说明，每处按你的 /settings 停留{stay}。
from_here: 从你分享的位置出发。
stays_now: 停留时间现在是{stays}。
stay_range: "{shortest}至{longest}"
start_passed: 这个出发时间已经过了。
no_plan: 还没有行程。请先把想去的地方发给我。
tap_or_type: 点选一个，输入别的，或说“跳过”。
type_or_edit: 请输入答案，或编辑你的消息。
more_questions: 还有{count}个问题。

# On the way
after_visit: 余下的行程：参观后于{time}离开{station}。
onward: 余下的行程：{time}离开{station}。
done_stops: 视为已去过：{stations}。
tour_over: 没有剩下的地点了，{station}就是行程的终点。
nearest: 离你最近的车站是{station}，相距{distance}。
nearest_but_far: 离你最近的车站是{station}，但相距{distance}。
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
