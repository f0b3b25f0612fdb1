"""How large a paper may be."""

MOST_ITEMS = 100
MOST_MINUTES = 480
# Of one situation.
MOST_PARTS = 8
