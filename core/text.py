"""Translation of the text that users see, without Qt."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from string import Formatter

_translate: Callable[[str], str] = str


class _SpacedThousands(Formatter):
    """In many languages 1,234 would read as a decimal; a narrow space reads alike in all."""

    def format_field(self, value: object, format_spec: str) -> str:
        text = format(value, format_spec)
        return text.replace(",", "\N{NARROW NO-BREAK SPACE}") if "," in format_spec else text


def set_translator(translate: Callable[[str], str]) -> None:
    """Send all later text through `translate`."""
    global _translate
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill its `{named}` places from `values`.

    The catalogue is collected from the source, so `text` is a plain literal or was marked with
    `later`; it is never an f-string.

    >>> tr("Row {row} is empty.", row=4)
    'Row 4 is empty.'
    """
    translated = _translate(text)
    if not values:
        return translated
    return (
        text.format(**values)
        if translated == text
        else _SpacedThousands().format(translated, **values)
    )


def later(text: str) -> str:
    """Mark a module-level literal for the catalogue; pass it through `tr` when it is shown."""
    return text


def listing(items: Iterable[object], most: int = 200) -> str:
    """Join items with commas for a message, counting those past `most`."""
    texts = [str(item) for item in items]
    if len(texts) <= most:
        return ", ".join(texts)
    return tr("{items} and {count} more", items=", ".join(texts[:most]), count=len(texts) - most)
