"""The snippets of docs/python.md, and what the wheel must carry."""

import doctest
import re
from importlib import metadata
from pathlib import Path

import ue_nas

MANUAL = Path(__file__).parents[3] / "docs/python.md"


def test_each_snippet_prints_what_the_manual_shows() -> None:
    snippets = re.findall(r"```pycon\n(.*?)```", MANUAL.read_text(encoding="utf-8"), re.DOTALL)
    session = doctest.DocTestParser().get_doctest("\n".join(snippets), {}, MANUAL.name, None, 0)
    results = doctest.DocTestRunner().run(session)
    assert results.attempted > 20
    assert results.failed == 0


def test_the_wheel_has_types_licences_and_its_version() -> None:
    names = {file.name for file in metadata.files("ue-nas") or ()}
    assert {"py.typed", "_native.pyi", "LICENSE-MIT", "LICENSE-APACHE"} <= names
    assert ue_nas.__version__ == metadata.version("ue-nas")
