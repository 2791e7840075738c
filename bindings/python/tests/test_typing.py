"""`mypy --strict` accepts the manual's code and refuses misuse, given the installed wheel."""

import doctest
import re
import subprocess
import sys
from pathlib import Path

TESTS = Path(__file__).parent
MANUAL = TESTS.parents[2] / "docs/python.md"

PREAMBLE = "from ue_nas import *\nue = Ue()\n"
MISUSES = [
    "Ue(ratz=5)",
    "Ue(rats=5)",
    'Ue(rats="eutran")',
    'Ue(rats=["lte"])',
    'Ue(mode="both")',
    'Ue(sms_only="yes")',
    "Ue(active_time=120)",
    "Ue(eea=2)",
    "ue.set_config(ratz=5)",
    'ue.insert_usim(imsi="1", k=b"", opc=None, sqm=1)',
    'ue.insert_usim(imsi="1", k=b"", opc=None, forbidden_plmns="001-01")',
    'Cell("A", "eutran", "001-01", tak=1)',
    'Cell("A", "eutran", "001-01", tac="1")',
    'ue.request("conect")',
    'ue.request("connect", apm="ims")',
    'ue.request("open")',
    'ue.request("open", service="mms")',
    'ue.handover("A", tak=1)',
    "ue.power_on()[0].mesage",
    'ue.status("lte")',
    "ue.identities().guti.m_tmsi",
    'Network(k=b"", opc=None).protect("075501")',
]


def mypy(folder: Path, *files: Path) -> list[str]:
    """The errors. It runs outside the checkout, so that it reads the installed package."""
    command = [sys.executable, "-m", "mypy", "--strict", "--no-error-summary", *map(str, files)]
    outcome = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    assert outcome.stderr == ""
    return [line for line in outcome.stdout.splitlines() if ": error: " in line]


def test_mypy_refuses_each_misuse_and_nothing_in_the_manual_or_the_mme(tmp_path: Path) -> None:
    snippets = re.findall(r"```pycon\n(.*?)```", MANUAL.read_text(encoding="utf-8"), re.DOTALL)
    examples = doctest.DocTestParser().get_examples("\n".join(snippets))
    manual, misuses = tmp_path / "manual.py", tmp_path / "misuses.py"
    manual.write_text("".join(example.source for example in examples))
    misuses.write_text(PREAMBLE + "\n".join(MISUSES))

    errors = mypy(tmp_path, manual, misuses, TESTS / "test_mme.py")
    assert [error for error in errors if not error.startswith("misuses.py")] == []
    lines = misuses.read_text().splitlines()
    assert {lines[int(error.split(":")[1]) - 1] for error in errors} == set(MISUSES)
