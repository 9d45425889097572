"""The page in a notebook's cell."""

import html
import os
from dataclasses import dataclass, field
from importlib import resources
from pathlib import Path

_HOW_TO_GET_THE_PAGE = (
    "These are still figures, because this copy of Matroscope was installed without its page. To step through "
    "the run, install the wheel that scripts/python-wheel builds in Matroscope's source."
)
HAS_CODE = "These are still figures, because the page cannot call a function that is written in Python."


@dataclass(frozen=True)
class Page:
    """It shows itself in a notebook, and needs no network, server or extension."""

    html: str = field(repr=False)
    """One whole HTML file."""
    height: int
    is_steppable: bool
    """It is False where there are only still figures."""

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes it as one HTML file."""
        Path(path).write_text(self.html, encoding="utf-8")

    def _repr_html_(self) -> str:
        # The frame has no origin, so the page can reach neither the notebook nor its storage.
        return (
            f'<iframe title="Matroscope" sandbox="allow-scripts allow-downloads allow-forms allow-popups" '
            f'allow="fullscreen" style="width: 100%; height: {self.height}px; border: 1px solid #8886" '
            f'srcdoc="{html.escape(self.html)}"></iframe>'
        )


def built_page() -> str | None:
    file = resources.files("matroscope") / "page.html"
    return file.read_text(encoding="utf-8") if file.is_file() else None


def opening_on(page: str, link_fragment: str) -> str:
    return page.replace("</title>", f'</title><meta name="opens" content="{html.escape(link_fragment)}">', 1)


def still_figures(svgs: list[str], reason: str = _HOW_TO_GET_THE_PAGE) -> str:
    return (
        '<!doctype html><html lang="en"><meta charset="utf-8"><title>Matroscope</title>'
        "<style>body { font-family: sans-serif; background: white; } svg { max-width: 100%; height: auto; }"
        f"</style><p>{html.escape(reason)}</p>{''.join(svgs)}</html>"
    )
