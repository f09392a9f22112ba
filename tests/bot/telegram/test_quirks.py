"""What Telegram does that a plain reading of its API would not suggest, through the real bot process."""

from tests.bot.telegram.api_rules import Refusal
from tests.bot.telegram.api_server import BOT, chat_object
from tests.bot.telegram.phone import Phone

TOUR = "tomorrow 9am KL Sentral, KLCC, Pasar Seni"
PLAN = f"/plan@{BOT['username']}"
PHOTO = [{"file_id": "a", "file_unique_id": "b", "width": 1, "height": 1}]


def test_a_reaction_that_arrives_as_an_edit_changes_nothing(phone):
    number = phone.send(TOUR)
    phone.next()
    phone.edit(number, TOUR, days_later=1)
    assert phone.got_nothing_more()


def test_no_edit_runs_a_command_again(phone):
    number = phone.send("/forget")
    phone.next()
    phone.ask(TOUR)
    phone.ask("/save Newer")
    phone.edit(number, "/forget")
    phone.edit(number, "/forget all")
    assert "does not run a command" in phone.next().text
    assert "Newer" in phone.ask("/tours").buttons


def test_an_anonymous_admin_can_press_their_own_buttons_and_a_member_cannot(phone):
    admin, hidden, member = (Phone(phone.server, chat=-100_701) for _ in range(3))
    phone.server.statuses |= {
        (admin.chat, admin.user["id"]): "creator",
        (admin.chat, hidden.user["id"]): "left",
    }
    stand_in = {"id": 1087968824, "is_bot": True, "first_name": "Group"}
    plan = admin.ask(f"{PLAN} {TOUR}", sender_chat=chat_object(admin.chat), **{"from": stand_in})
    assert "someone else's" in member.notice(member.press(plan, "later"))
    assert "09:30" in admin.tap(plan, "later").text
    hidden.press(plan, "Calendar")
    assert admin.next().method == "sendDocument"


def test_in_a_group_a_typed_answer_need_not_be_a_reply(phone):
    asker, other = (Phone(phone.server, chat=-100_702, topic=4) for _ in range(2))
    assert "Kota Damansara" in asker.ask(f"{PLAN} tomorrow 9am KL Sentral, Damansara, KLCC").buttons
    other.send("Mutiara Damansara")
    assert "Kota Damansara" in asker.ask("Kota Damansara").text.splitlines()[0]
    asker.send("see you at Imbi")
    assert asker.got_nothing_more()


def test_in_privacy_mode_hints_name_the_bot_and_a_question_asks_for_a_reply(phone):
    member = Phone(phone.server, chat=-100_703)
    phone.server.private_groups.add(member.chat)
    welcome = member.ask(new_chat_members=[BOT]).text
    assert f"/settings@{BOT['username']}" in welcome and "/settings " not in welcome
    member.send(f"/plan {TOUR}")  # never arrives
    question = member.ask(PLAN)
    assert question.forces_reply
    assert "KLCC" in member.ask(TOUR, replying_to=question).text.splitlines()[0]


def test_a_live_location_is_followed_in_silence(phone):
    at_klcc = {"latitude": 3.1588, "longitude": 101.7135, "live_period": 900}
    number = phone.send(location=at_klcc)
    phone.next()
    phone.edit(number, location=at_klcc | {"latitude": 3.1276, "longitude": 101.6791})
    reply = phone.ask("tomorrow 9am to Gombak").text
    assert "Bangsar" in reply and "KLCC" not in reply


def test_an_album_gets_one_reply(phone):
    for _ in range(3):
        phone.send(photo=PHOTO, media_group_id="1")
    assert "text and locations only" in phone.next().text and phone.got_nothing_more()
    phone.send(photo=PHOTO, media_group_id="2", caption=TOUR)
    phone.send(photo=PHOTO, media_group_id="2")
    assert phone.next().buttons and phone.got_nothing_more()


def test_a_tap_on_an_old_message_is_answered_in_its_topic(phone):
    member = Phone(phone.server, chat=-100_704, topic=7)
    member.press(member.ask(f"{PLAN} {TOUR}"), "Calendar", inaccessible=True)
    assert member.next().topic == 7


def test_a_404_while_polling_is_not_taken_for_a_revoked_token(bot, phone):
    bot.server.fail("getUpdates", Refusal(404, "Not Found"))
    assert phone.got_nothing_more() and phone.got_nothing_more()


def test_a_walk_s_link_can_be_tapped(phone):
    plan = phone.ask("tomorrow 10am from Traders Hotel to Petronas Towers")
    shown = phone.tap(plan, "Directions")
    assert ("a", "(map)") in shown.spans and "https" not in shown.text
