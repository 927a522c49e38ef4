"""A Word file with editable equations, made by pandoc from HTML with MathML."""

import io
import re
import shutil
import subprocess
import zipfile

from markupsafe import Markup

from arkush.documents.fonts import own_family
from arkush.documents.html import fill_html
from arkush.documents.model import Document
from arkush.language.diagnostics import ArkushError
from arkush.typeset.mathml import to_mathml

_SECONDS = 120
_HOW_TO_GET = "get it from pandoc.org/installing.html (Windows: `winget install JohnMacFarlane.Pandoc`)"
# Pandoc reads no page break from HTML, so the template leaves an empty paragraph of this style.
_PAGE_BREAK = re.compile(r'<w:pStyle w:val="PageBreak"\s*/>.*?</w:p>', re.DOTALL)
# Pandoc's own --sandbox cannot write Word files in Debian's build, so its input is checked instead.
_OUTSIDE_SOURCE = re.compile(
    r"""<[^<>"]*(?:"[^"]*"[^<>"]*)*?\bsrc\s*=(?!\s*["']?data:image/)""", re.IGNORECASE
)
_SECTION = re.compile(r"<w:sectPr\s*/>|<w:sectPr\b.*?</w:sectPr>", re.DOTALL)


def write_docx(document: Document) -> bytes:
    pandoc = shutil.which("pandoc")
    if not pandoc:
        raise ArkushError("a Word file needs pandoc, which is not installed", hint=_HOW_TO_GET)
    html = fill_html(
        "docx/page.html", document.settings, document=document, formula=lambda math: Markup(to_mathml(math))
    )
    if _OUTSIDE_SOURCE.search(html):
        raise ArkushError(
            "a template names a file or an address", hint="printing fetches nothing; use `logo`"
        )
    command = [pandoc, "--from=html", "--to=docx", "--output=-"]
    try:
        done = subprocess.run(
            command, input=html.encode(), capture_output=True, timeout=_SECONDS, check=False
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        raise ArkushError(f"pandoc did not run: {error}", hint=_HOW_TO_GET) from error
    if done.returncode:
        cause = " ".join(done.stderr.decode(errors="replace").split())[:300]
        raise ArkushError(f"pandoc failed: {cause}", hint=f"try a later one; {_HOW_TO_GET}")
    return _restyled(done.stdout, document)


def _restyled(docx: bytes, document: Document) -> bytes:
    """With our page and our styles in place of pandoc's."""

    def part(name: str) -> str:
        family = own_family(document.settings) or "Times New Roman"
        return str(fill_html(f"docx/{name}", document.settings, document=document, family=family))

    restyled = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(docx)) as old,
        zipfile.ZipFile(restyled, "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for name in old.namelist():
            data = old.read(name)
            if name == "word/styles.xml":
                data = part("styles.xml").encode()
            elif name == "word/document.xml":
                body = _PAGE_BREAK.sub('</w:pPr><w:r><w:br w:type="page"/></w:r></w:p>', data.decode())
                data = _SECTION.sub("", body).replace("</w:body>", part("section.xml") + "</w:body>").encode()
            new.writestr(name, data)
    return restyled.getvalue()
