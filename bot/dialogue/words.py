"""Short phrases that are matched whole, such as "remind me". The catalogues list them."""

import re
from functools import cache

from planner.phrases import LANGUAGES, say, translate


@cache
def words_for(meaning: str) -> frozenset[str]:
    """What may be typed for it, in any language."""
    lists = (translate(say(f"bot.words_{meaning}"), language) for language in LANGUAGES)
    return frozenset(_letters(words) for listed in lists for words in listed.split(","))


def means(text: str, meaning: str) -> bool:
    """Whatever its case and punctuation, and with or without a "please"."""
    words = _letters(text)
    bare = " ".join(word for word in words.split() if word not in words_for("polite"))
    return not words_for(meaning).isdisjoint((words, bare))


def _letters(text: str) -> str:
    return " ".join(re.findall(r"\w+", text.casefold()))
