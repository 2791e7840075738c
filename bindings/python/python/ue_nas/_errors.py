"""The exceptions."""


class Error(Exception):
    """The base of this module's exceptions."""


class DecodeError(Error, ValueError):
    """The octets are not a NAS PDU."""


class EncodeError(Error, ValueError):
    """The name and the fields do not make a message."""


class CommandError(Error, ValueError):
    """A `Ue` was given a bad argument, or a call that its state rules out. It has not changed."""


class SecurityError(Error, ValueError):
    """A `Network` refuses a PDU or an argument, or lacks the keys. It has not changed."""


class ComparisonWarning(UserWarning):
    """A field is compared with something that no value of it can equal."""


class Mistake(Error, ValueError):
    """The steps given to a `Simulation` are not valid. None has run."""


class Failure(Error, AssertionError):
    """A step of a `Simulation` did not hold. Those before it have run."""

    problem: str
    """The line, what was expected, and what happened."""
    ladder: str
    """The whole ladder up to there. The exception's text has its end."""

    def __init__(self, problem: str, ladder: str) -> None:
        super().__init__(problem, ladder)
        self.problem, self.ladder = problem, ladder

    def __str__(self) -> str:
        return "\n".join([self.problem, *self.ladder.splitlines()[-20:]])
