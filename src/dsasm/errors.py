"""The one exception that the commands print as a plain message instead of a traceback."""


class InputError(ValueError):
    """A setting, an argument or a file that cannot be used. The message names the cause."""
