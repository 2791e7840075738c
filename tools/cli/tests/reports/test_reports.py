"""The reports of `ue-nas run`, read by other programs. `.ci/run reports` runs this."""

import json
import os
import shutil
import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import pytest
from playwright.sync_api import Browser, Page, expect, sync_playwright

CONFORMANCE = Path(__file__).parents[4] / "conformance"
TITLE = '</script><img src=x onerror="document.title=1"> & ]]> /*DATA*/'
FAILING = f"""case {TITLE}
use registered-and-connected
1 send EMM-INFORMATION full-name="<i>Net</i>"
repeat 20
    send IDENTITY-REQUEST
    expect IDENTITY-RESPONSE
end
cell "<u>B</u>" eutran
2 check cell="<u>B</u>"
"""


@pytest.fixture(scope="module")
def reports(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """A folder with every report of the whole suite and one failing scenario."""
    folder = tmp_path_factory.mktemp("reports")
    (folder / "failing.nas").write_text(FAILING)
    files = ["--junit", "out.xml", "--pcap", "out.pcapng", "--html", "out.html"]
    command = [os.environ["UE_NAS"], "run", "failing.nas", str(CONFORMANCE), *files]
    with (folder / "out.json").open("w") as out:
        done = subprocess.run([*command, "--json", "--ladder"], cwd=folder, stdout=out, check=False)
    assert done.returncode == 1
    return folder


@pytest.fixture(scope="module")
def results(reports: Path) -> Any:
    return json.loads((reports / "out.json").read_text())


def tshark(reports: Path, fields: list[str], only: str = "") -> list[list[str]]:
    """The fields of each packet, with none of the user's own settings."""
    command = ["tshark", "-n", "-r", "out.pcapng", "-Y", only, "-T", "fields"]
    command += [word for field in fields for word in ("-e", field)]
    settings = {**os.environ, "WIRESHARK_CONFIG_DIR": str(reports)}
    out = subprocess.check_output(command, cwd=reports, env=settings, text=True)
    return [line.split("\t") for line in out.splitlines()]


def test_tshark_reads_every_message_as_nas(reports: Path, results: Any) -> None:
    runs = [run for scenario in results["scenarios"] for run in scenario["runs"]]
    messages = [row for run in runs for row in run["ladder"] if "hex" in row]
    fields = ["frame.time_epoch", "gsmtap.uplink", "frame.protocols", "frame.comment"]
    packets = tshark(reports, fields)
    assert len(packets) == len(messages) > 1000
    for (time, uplink, protocols, comment), message in zip(packets, messages):
        assert round(float(time) * 1000) % 1_000_000 == message["t"] % 1_000_000
        assert (uplink in ("1", "True")) == (message["kind"] == "uplink")
        is_nas = "nas-eps" in protocols or "gsm_a.dtap" in protocols
        assert is_nas or comment.startswith("octets chosen"), comment


def test_only_octets_that_a_scenario_chose_are_malformed(reports: Path) -> None:
    only = "_ws.malformed || _ws.expert.severity >= error"
    faulty = [row[0] for row in tshark(reports, ["frame.comment"], only)]
    assert faulty, "some scenarios send malformed messages"
    assert [text for text in faulty if not text.startswith("octets chosen")] == []


def test_junit_has_every_verdict(reports: Path, results: Any) -> None:
    root = ElementTree.parse(reports / "out.xml").getroot()
    names = [case.get("name") for case in root.iter("testcase")]
    assert names == [scenario["title"] for scenario in results["scenarios"]]
    assert (names[0], root.get("tests")) == (TITLE, str(len(names)))
    failures = list(root.iter("failure"))
    assert len(failures) == results["failed"] == int(root.attrib["failures"])
    assert "failing.nas:9: step 2: cell" in failures[0].attrib["message"]


@pytest.fixture(scope="module")
def browser() -> Iterator[Browser]:
    chromium = shutil.which("chromium")
    assert chromium, "chromium is not on the PATH"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def page(browser: Browser, reports: Path) -> Iterator[Page]:
    """The open page, which must load nothing else and raise no error."""
    page = browser.new_page(viewport={"width": 1600, "height": 900})
    requests: list[str] = []
    errors: list[str] = []
    page.on("request", lambda request: requests.append(request.url))
    page.on("pageerror", lambda error: errors.append(error.message))
    page.on("console", lambda message: errors.append(message.text))
    address = (reports / "out.html").as_uri()
    page.goto(address)
    yield page
    page.close()
    assert ({url.split("#")[0] for url in requests}, errors) == ({address}, [])


def test_the_page_opens_at_the_failing_step(page: Page, results: Any) -> None:
    expect(page.locator("#scenarios button")).to_have_count(len(results["scenarios"]))
    expect(page.locator("#title")).to_have_text(f"FAIL{TITLE}")
    expect(page.locator(".step").last).to_be_in_viewport()
    expect(page.locator(".step").first).not_to_be_in_viewport()
    expect(page.locator(".failure")).to_be_in_viewport()
    expect(page.locator(".failure")).to_contain_text('expected "<u>B</u>"')


def test_markup_stays_text(page: Page) -> None:
    page.locator(".downlink", has_text="EMM INFORMATION").click()
    expect(page.locator("#details")).to_contain_text("<i>Net</i>")
    expect(page.locator("img, i, u")).to_have_count(0)
    assert page.title() == "ue-nas results"


def test_a_ladder_shows_cells_timers_fields_and_clauses(page: Page) -> None:
    page.get_by_label("Filter").fill("36.523-1 9.2.3.1.25")
    page.locator("#scenarios button:visible").click()
    expect(page.locator(".head .name")).to_have_text(["UE", "A", "B"])
    expect(page.locator(".bar", has_text="T3402")).to_have_count(1)
    page.locator(".uplink", has_text="TRACKING AREA UPDATE REQUEST").first.click()
    expect(page.locator("#details")).to_contain_text("periodic-updating")
    page.locator(".state", has_text="ATTEMPTING-TO-UPDATE").first.click()
    expect(page.locator("#details")).to_contain_text("TS 24.301 5.5.3.2.6")
    page.reload()
    expect(page.locator("#title")).to_contain_text("9.2.3.1.25")


def test_each_variant_has_its_ladder(page: Page) -> None:
    page.locator("#scenarios button", has_text="36.523-1 9.2.1.2.13").click()
    expect(page.locator(".head .name")).to_have_text(["UE", "A", "I", "L"])
    page.locator("#variants button", has_text="geran").click()
    expect(page.locator(".head .name")).to_have_text(["UE", "24", "A", "I", "L"])
