from examapp.background.queue import run_next
from examapp.background.worker import take_turn


def run_background():
    """Do all that a background worker would, here and now."""
    for _ in range(1000):
        if not (take_turn("test") or run_next("mail", "test") or run_next("lms", "test")):
            return
    raise AssertionError("The background work never ends.")
