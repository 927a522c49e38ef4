"""The Typer application, and the decorator by which a module adds its commands."""

from collections.abc import Callable, Mapping
from typing import Literal, TypeVar

import typer

_Command = TypeVar("_Command", bound=Callable[..., None])

app = typer.Typer(
    name="arkush",
    help="Write a lab once; hand out sheets, grade answers and print worked reports.",
    epilog="New here? Try `arkush demo`, then `arkush new mylab`. `arkush COMMAND --help` lists the options.",
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    # Rich's help formatter alone would take half of the time that `--help` may take.
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)

EMPTY_DOCUMENTS: dict[str, Mapping[str, object]] = {}
"""For each command, what its JSON document holds besides `problems` when the command cannot start."""


def command(
    name: str,
    *,
    panel: Literal["Write", "Teach", "Exchange", "Explore"] = "Write",
    empty_json: Mapping[str, object] | None = None,
) -> Callable[[_Command], _Command]:
    EMPTY_DOCUMENTS[name] = empty_json or {}
    return app.command(name, rich_help_panel=panel)
