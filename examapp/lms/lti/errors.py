class RefusedError(Exception):
    """The message tells the visitor why their launch goes no further."""


class CallError(Exception):
    """The message says why a call to an LMS failed. Instructors read it."""

    def __init__(self, message: str, status: int | None = None) -> None:
        super().__init__(message)
        self.status = status


class OutageError(CallError):
    """Any other call to that LMS would fail too."""
