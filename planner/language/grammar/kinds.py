"""What a stretch of a message can be. In lower case these are the keys of data/language/*/words.yaml."""

from enum import StrEnum, auto


class Kind(StrEnum):
    # Recognised by a grammar or by the network's names
    PLACE = auto()
    LINE = auto()
    CLOCK = auto()
    PERIOD = auto()
    LENGTH = auto()
    DATE = auto()
    NUMBER = auto()
    UNKNOWN = auto()

    # Between the items of a list
    BREAK = auto()  # a comma, a new line, an arrow
    MARK = auto()  # a dash, a bracket or an emoji: it parts two names, but not a name from its stay
    AND = auto()
    THEN = auto()
    OR = auto()

    # The role of the place that follows
    FROM = auto()
    START = auto()
    LEAVE = auto()
    HERE = auto()
    LODGING = auto()  # "staying at"
    AT = auto()
    TO = auto()
    GO = auto()
    ARRIVE = auto()
    VISIT = auto()
    VIA = auto()
    END = auto()
    BACK = auto()
    ADD = auto()
    DROP = auto()
    NOT = auto()
    AVOID = auto()
    ALLOW = auto()  # a line that was avoided
    INSTEAD_OF = auto()
    MUST = auto()
    CHANGE = auto()
    # The role of the place before
    STARTS = auto()
    ENDS = auto()

    # What a time or a length is for
    BY = auto()
    UNTIL = auto()
    BEFORE = auto()
    AFTER = auto()
    BEFORE_THAT = auto()  # these two follow their time
    AFTER_THAT = auto()
    OPENS = auto()
    CLOSES = auto()
    APPOINTMENT = auto()
    FOR = auto()
    EACH = auto()
    THE_REST = auto()
    IN_ALL = auto()
    IN = auto()
    MORE = auto()
    LESS = auto()
    LATER = auto()
    EARLIER = auto()

    # About the whole tour
    NOW = auto()
    ANY_TIME = auto()
    IN_ORDER = auto()
    ANY_ORDER = auto()
    RANK = auto()  # "first", "last"
    ROUND_TRIP = auto()
    ONE_WAY = auto()
    WISH = auto()  # one that a request cannot hold: "cheapest"

    # Disturbances
    WHAT_IF = auto()
    OVERRUN = auto()
    LATE = auto()
    EARLY = auto()
    HOLD = auto()
    SUSPENDED = auto()
    CLOSED = auto()

    # Words that name no station
    HOME = auto()
    BASE = auto()  # "hotel"
    REGION = auto()  # "KL"
    VENUE = auto()  # "museum"
    MODE = auto()  # "LRT", "station"
    FETCH = auto()  # "buy": the "from" after it is no start
    TOUR = auto()  # "trip": to end it is to end the tour, unlike "finish my essay"
    RATHER = auto()  # "I mean"
    PERSON = auto()  # what follows is someone's name
    ARTICLE = auto()
    SMALL = auto()
    ONLY = auto()
    EVERYDAY = auto()
    DAY_PART = auto()

    # Parts of numbers, lengths, clock times and dates
    NUMERAL = auto()
    TIMES_TEN = auto()
    PLUS_TEN = auto()
    ONE = auto()  # "an" hour
    FRACTION = auto()
    COUNTER = auto()
    UNIT = auto()
    LABEL = auto()  # before a figure that is no time: "RM", "level"
    MEASURE = auto()  # after one: "ringgit"
    HOUR_IS = auto()  # "pukul" 9
    OCLOCK = auto()
    MERIDIEM = auto()
    PAST = auto()
    BETWEEN = auto()
    DAY = auto()
    DAYS = auto()
    WEEKDAY = auto()
    WEEKEND = auto()
    WEEK = auto()
    NEXT = auto()
    MONTH = auto()
    FEAST = auto()
    YEAR_MARK = auto()
    MONTH_MARK = auto()
    DAY_MARK = auto()
    SOME_DAY = auto()  # "next month"


_ALL = list(Kind)
PARTS = frozenset(_ALL[_ALL.index(Kind.NUMERAL) :])
PLACE_CUES = frozenset(_ALL[_ALL.index(Kind.FROM) : _ALL.index(Kind.MUST)])
DISTURBANCES = frozenset(_ALL[_ALL.index(Kind.OVERRUN) : _ALL.index(Kind.HOME)])
JOINTS = frozenset({Kind.BREAK, Kind.AND, Kind.THEN, Kind.OR})
GAPS = JOINTS | {Kind.MARK}
QUANTITIES = frozenset({Kind.CLOCK, Kind.PERIOD, Kind.LENGTH, Kind.DATE, Kind.DAY_PART})
FILLERS = frozenset({Kind.ARTICLE, Kind.SMALL, Kind.ONLY, Kind.PERSON, Kind.MODE, Kind.MARK})

STARTING = frozenset({Kind.FROM, Kind.START})
PERHAPS_STARTING = frozenset({Kind.LEAVE, Kind.HERE, Kind.LODGING})
ENDING = frozenset({Kind.END, Kind.BACK})
HEADING = frozenset({Kind.TO, Kind.GO, Kind.ARRIVE})
REFUSING = frozenset({Kind.NOT, Kind.DROP, Kind.AVOID, Kind.ALLOW, Kind.INSTEAD_OF})
