"""The errors that SlopeFORM raises on purpose."""


class SlopeFormError(Exception):
    """A failure whose message is written for the user."""


class InputError(SlopeFormError, ValueError):
    """An input cannot be used. The message names the place, the value and the cure."""


class Cancelled(SlopeFormError):  # noqa: N818 (not a fault)
    """The user stopped the run."""
