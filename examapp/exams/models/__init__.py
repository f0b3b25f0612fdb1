from .blueprints import SavedBlueprint, SavedSection
from .exams import GRACE, Exam, Slot
from .papers import Item, LateAnswer, RenderedPaper, Situation
from .records import Adjustment, Printing, ScoreChange
from .sittings import Sitting

__all__ = [
    "GRACE",
    "Adjustment",
    "Exam",
    "Item",
    "LateAnswer",
    "Printing",
    "RenderedPaper",
    "SavedBlueprint",
    "SavedSection",
    "ScoreChange",
    "Sitting",
    "Situation",
    "Slot",
]
