"""The text of one cell: numbers, names and units, however they are spelled."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_SIGNS = str.maketrans("−–‐‑’", "----'")
_SUPERSCRIPT = re.compile("[⁻⁺]?[⁰¹²³⁴-⁹]+")
_POWER_OF_TEN = re.compile(r"(?:\s*[x×*·]\s*|^)10\^")
PLAIN_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?", re.ASCII)
_WITH_MARK = {
    mark: re.compile(
        rf"[-+]?(?:\d+|[1-9]\d{{0,2}}(?:[{group} ']\d{{3}})+)(?:[{mark}]\d+)?(?:[eEdD][-+]?\d+)?",
        re.ASCII,
    )
    for mark, group in ((".", ","), (",", "."))
}
_EITHER_MARK = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_GREEK = str.maketrans({"γ": "gamma", "φ": "phi", "ρ": "rho", "θ": "theta", "β": "beta"})
_MISSING = frozenset(
    ["", "-", "--", "---", "—", "–", "?", ".", "na", "n/a", "#n/a", "n.a.", "nan", "null", "none"]
)


def _tidy(text: str) -> str:
    if text.isascii() and "^" not in text:
        return text
    text = unicodedata.normalize("NFKC", _SUPERSCRIPT.sub(r"^\g<0>", text)).translate(_SIGNS)
    return _POWER_OF_TEN.sub(lambda found: "e" if found.start() else "1e", text)


def is_ambiguous(text: str) -> bool:
    """Whether the mark in `text` could be a decimal mark or group thousands, as in 1,250."""
    return bool(_EITHER_MARK.fullmatch(_tidy(text)))


def to_number(text: str, mark: str = ".") -> float | None:
    """Return the finite number in a cell, or None. `mark` settles only what is ambiguous.

    >>> to_number("1,5"), to_number("2,000"), to_number("2,000", ","), to_number("1×10⁻⁵")
    (1.5, 2000.0, 2.0, 1e-05)
    """
    text = _tidy(text)
    if not (mark == "." and PLAIN_NUMBER.fullmatch(text)):
        for each in (mark, "," if mark == "." else "."):
            if _WITH_MARK[each].fullmatch(text):
                text = re.sub(rf"[^-+\deEdD{each}]", "", text).replace(each, ".")
                text = text.lower().replace("d", "e")
                break
        if not PLAIN_NUMBER.fullmatch(text):
            return None
    value = float(text)
    return value if math.isfinite(value) else None


def decimal_marks(cells: Iterable[str]) -> frozenset[str]:
    """Return the decimal marks that the cells prove to be in use."""
    marks = set()
    for cell in cells:
        if "," in cell or ("." in cell and "." not in marks):
            fits = [mark for mark, form in _WITH_MARK.items() if form.fullmatch(_tidy(cell))]
            if len(fits) == 1:
                marks.add(fits[0])
    return frozenset(marks)


def is_missing(text: str) -> bool:
    """Whether a cell says that it has no value."""
    return text.lower() in _MISSING


@lru_cache(maxsize=4096)
def key(text: str) -> str:
    """Return a name or a unit without its case, accents, spaces and punctuation.

    >>> key("γ_sat"), key("kN/m³"), key("m s-1")
    ('gammasat', 'knm3', 'ms')
    """
    text = unicodedata.normalize("NFKD", text.replace("º", "°")).casefold()
    text = re.sub(r"(?<=[a-z])\^?[-−]1\b|\bper\b", "", text.translate(_GREEK))
    return "".join(letter for letter in text if letter.isalnum() or letter in "%°")


def split_unit(text: str) -> tuple[str, str]:
    """Return a heading without its last bracket, and what that bracket holds.

    >>> split_unit("Cs [kPa]")
    ('Cs', 'kPa')
    """
    text = text.replace("（", "(").replace("）", ")")
    brackets = list(_BRACKETS.finditer(text))
    if not brackets:
        return text, ""
    last = brackets[-1]
    return (text[: last.start()] + text[last.end() :]).strip(), last[1].strip()


def class_key(label: str | float) -> str:
    """Return what the spellings of one class share: 1, "01" and "1.0"; "Till" and "TILL"."""
    text = " ".join(unicodedata.normalize("NFKC", str(label)).casefold().split())
    if isinstance(label, str) and not re.fullmatch(r"[-+]?\d+([.,]\d*)?", text):
        return text
    whole = re.fullmatch(r"([-+]?\d{1,30})([.,]0*)?", text)
    # Seven digits are what a Float32 raster keeps of a code such as 2.1.
    return str(int(whole[1])) if whole else f"{float(text.replace(',', '.')):.7g}"
