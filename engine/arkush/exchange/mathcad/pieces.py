"""What the regions of a Mathcad file become, before they are written as cells."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeAlias
from xml.etree.ElementTree import Element

from arkush.language.nodes import Expr, Statement

_NOTES = {
    "formula": ("Формулу не перенесено", "A formula is not converted"),
    "failed": ("У Mathcad наступна формула мала помилку", "The next formula had an error in Mathcad"),
    "idle": ("У Mathcad це обчислення мало помилку", "This evaluation had an error in Mathcad"),
    "disabled": ("У Mathcad це обчислення вимкнено", "This region is disabled in Mathcad"),
    "plot": ("Графік не перенесено", "A plot is not converted"),
    "empty": ("Порожній графік пропущено", "An empty plot is left out"),
    "picture": ("Рисунок не перенесено", "A picture is not converted"),
    "ole": ("Вбудований об’єкт не перенесено", "An embedded object is not converted"),
    "component": ("Компонент або таблицю даних не перенесено", "A component or data table is not converted"),
    "reference": (
        "Посилання на інший документ не перенесено, тож його означень тут немає",
        "A reference to another worksheet is not converted, so its definitions are missing",
    ),
    "region": ("Область не перенесено", "A region is not converted"),
    "units": (
        "Фізичні одиниці не перенесено, тож формули з ними не обчислюються",
        "Physical units are not converted, so the formulas that use them fail",
    ),
    "block": ("Блок Given не завершено розв’язувачем", "No solver ends this Given block"),
    "rebound": (
        "Обмеження нижче бачать нове значення імені, а в Mathcad бачили попереднє",
        "The constraints below see the new value of a name, and in Mathcad saw the earlier one",
    ),
}


@dataclass(frozen=True, slots=True)
class Math:
    statement: Statement
    saved: Element | None = None
    """The `result` that Mathcad saved for this line. It serves the comparison and nothing else."""
    is_noted: bool = False
    """A note above has told why this line may fail."""
    digits: int = 0
    """0 leaves the worksheet's own."""


@dataclass(frozen=True, slots=True)
class Paragraphs:
    markdown: str


@dataclass(frozen=True, slots=True)
class Note:
    kind: str
    reason: str = ""
    """Mathcad's own message, or the elements that have no counterpart."""
    source: str = ""
    """The region in outline."""

    @property
    def wordings(self) -> Mapping[str, str]:
        return dict(zip(("uk", "en"), _NOTES[self.kind], strict=True))


@dataclass(frozen=True, slots=True)
class Plot:
    keys: Mapping[str, str | list[str | Mapping[str, str]]]
    formulas: tuple[Expr, ...]


Piece: TypeAlias = Math | Paragraphs | Note | Plot
