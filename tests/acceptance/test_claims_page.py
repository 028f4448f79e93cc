"""Drive results/claims.html in headless Chromium: its search, its filters and its anchors."""

import argparse
import json
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Any

from selenium.webdriver import Chrome, ChromeOptions, ChromeService
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.wait import WebDriverWait

from dsasm.render.templating import render

MARKUP = '</pre><img src=x onerror="document.title=1"><script>document.title=1</script> $x$ &amp;'


def expect(what: str, found: Any, expected: Any) -> None:
    if found != expected:
        sys.exit(f"{what}: found {found!r}, expected {expected!r}")


class Page:
    """The page as a reader uses it."""

    def __init__(self, browser: Chrome, path: Path, pictures: Path | None) -> None:
        self.browser, self.url, self.pictures = browser, path.absolute().as_uri(), pictures

    def open(self, anchor: str = "", width: int = 1400) -> None:
        size = {"width": width, "height": 900, "deviceScaleFactor": 1, "mobile": False}
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)
        self.browser.get("about:blank")
        self.browser.get(self.url + anchor)

    def ask(self, expression: str, *arguments: Any) -> Any:
        return self.browser.execute_script(f"return {expression}", *arguments)

    def shown(self) -> list[str]:
        entries = "[...document.querySelectorAll('article')]"
        return self.ask(f"{entries}.filter(e => e.offsetHeight).map(e => e.id)")

    def search(self, words: str) -> list[str]:
        self.browser.find_element(By.NAME, "clear").click()
        self.browser.find_element(By.NAME, "words").send_keys(words, Keys.ENTER)
        return self.shown()

    def choose(self, **choices: str) -> list[str]:
        for name, option in choices.items():
            self.browser.find_element(By.NAME, name).send_keys(option)
        return self.shown()

    def text(self, key: str) -> str:
        return self.browser.find_element(By.ID, key).text

    def await_in_view(self, key: str) -> None:
        """Its heading is on the screen, and nothing covers it."""
        uncovered = """(link => {
            const box = link.getBoundingClientRect();
            return document.elementFromPoint(box.left + 2, box.top + 2) === link;
        })(document.getElementById(arguments[0]).querySelector('h3 a'))"""
        WebDriverWait(self.browser, 20).until(
            lambda _: self.ask(uncovered, key), f"the link to {key} does not show its entry"
        )

    def picture(self, name: str) -> None:
        if self.pictures:
            self.pictures.mkdir(parents=True, exist_ok=True)
            self.browser.save_screenshot(str(self.pictures / f"{name}.png"))


def keys(records: list[dict[str, Any]], **fields: Any) -> list[str]:
    return [r["key"] for r in records if all(r[name] == fields[name] for name in fields)]


def check_filters(page: Page, records: list[dict[str, Any]]) -> None:
    page.open()
    page.picture("top")
    expect("entries", page.shown(), keys(records))
    expect("fetched", page.ask("performance.getEntriesByType('resource').length"), 0)
    expect("section", page.choose(section="Section 8"), keys(records, section=8))
    expect("and status", page.choose(status="sampled"), keys(records, section=8, status="sampled"))
    expect("cleared", page.search(""), keys(records))
    expect("slips", page.choose(erratum="Slips"), keys(records, erratum="slip"))
    page.picture("slips")

    proved = [record for record in records if record["proof"]]
    for option, wanted in (
        ("Proved outright", keys(proved, rests_on=[])),
        ("Not proved", keys(records, proof=None)),
        ("Proved", keys(proved)),
    ):
        page.search("")
        expect(option, page.choose(level=option), wanted)
    page.picture("proved")
    assuming = next(record for record in proved if record["rests_on"])
    page.open(f"#{assuming['key']}")
    page.picture("assumes")
    link = f"#{assuming['key']} dd a[href^='#']"
    page.browser.find_element(By.CSS_SELECTOR, link).click()
    page.await_in_view(assuming["rests_on"][0])

    (misprint,) = (record for record in records if record["number"] == "8.30")
    found = page.search("(8.30) MISPRINT")
    expect("number and status", misprint["key"] in found and len(found) < 4, True)
    expect("a shorter number", misprint["key"] in page.search("8.3"), False)
    on_page = set(keys(records, page=misprint["page"]))
    expect("page", set(page.search(f"page {misprint['page']}")) >= on_page, True)
    expect("no match", page.search("zq[(*"), [])
    expect("count", page.ask("document.forms[0].count.value").split()[0], "None")


def check_anchors(page: Page, records: list[dict[str, Any]]) -> None:
    misprint = next(record for record in records if record["erratum"] == "misprint")
    for width, record in ((1400, misprint), (360, misprint), (700, records[-1])):
        page.open(f"#{record['key']}", width)
        page.await_in_view(record["key"])
        text = page.text(record["key"])
        wanted = [record["status"], record["range"], f"page {record['page']}", "@claim("]
        expect("absent from the entry", [part for part in wanted if part not in text], [])
        overflow = "document.documentElement.scrollWidth > document.documentElement.clientWidth"
        expect(f"scrolling sideways at {width} px", page.ask(overflow), False)
        page.picture(f"anchor_{width}")

    code = "document.getElementById(arguments[0]).querySelector('.python').textContent"
    expect("coloured code", page.ask(code, records[-1]["key"]), records[-1]["code"].strip())
    expect("no match", page.search("zq"), [])
    page.browser.get(f"{page.url}#{misprint['key']}")
    page.await_in_view(misprint["key"])
    raised = "document.querySelector('msup').firstChild.getBoundingClientRect().bottom"
    exponent = raised.replace("firstChild", "lastChild")
    expect("an exponent is raised", page.ask(f"{exponent} < {raised}"), True)


def check_manuscript(page: Page, claims: dict[str, Any], path: Path) -> None:
    records = claims["claims"]
    changed, missing, same = keys(records, status="misprint")[:3]
    excerpt = {"state": "same", "file": "<b>.tex", "line": 1, "text": MARKUP}
    statements = dict.fromkeys(keys(records), excerpt) | {
        changed: excerpt | {"state": "changed"},
        missing: {"state": "missing", "file": None, "line": None, "text": None},
    }
    data = {"claims": claims, "excerpts": {"statements": statements}}
    path.write_text(render("claims.html.j2", "check", data), encoding="utf-8")

    page.open(f"#{same}")
    page.await_in_view(same)
    page.picture("manuscript")
    expect("the manuscript's text", MARKUP in page.text(same), True)
    expect("its markup", page.ask("document.querySelectorAll('img, b, main script').length"), 0)
    blocks = page.browser.find_element(By.ID, same).find_elements(By.TAG_NAME, "pre")
    expect("rows of statement and code", len({block.location["y"] for block in blocks}), 1)
    for key in (changed, missing):
        expect("a verdict on other text", "Counterexample" in page.text(key), False)
    expect("changed", page.choose(status="changed"), [changed])
    page.search("")
    expect("misprints", page.choose(status="misprint"), keys(records, status="misprint")[2:])


def main(results: Path, pictures: Path | None) -> None:
    binary, driver = shutil.which("chromium"), shutil.which("chromedriver")
    if not (binary and driver):
        sys.exit("this check needs Chromium: apt install chromium chromium-driver")
    options = ChromeOptions()
    options.binary_location = binary
    # CI runs as root, for whom Chromium has no sandbox. No name resolves: the page is offline.
    for flag in ("headless", "no-sandbox", "disable-gpu", "host-resolver-rules=MAP * ~NOTFOUND"):
        options.add_argument(f"--{flag}")

    claims = json.loads((results / "claims.json").read_bytes())
    with Chrome(options, ChromeService(driver)) as browser, tempfile.TemporaryDirectory() as folder:
        page = Page(browser, results / "claims.html", pictures)
        check_filters(page, claims["claims"])
        check_anchors(page, claims["claims"])
        copy = Path(folder, "claims.html")
        check_manuscript(Page(browser, copy, pictures), claims, copy)
        expect("errors in the console", browser.get_log("browser"), [])
    print("claims.html: search, filters and anchors work, wide and narrow")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("results", type=Path, nargs="?", default=Path("results"))
    parser.add_argument("--pictures", type=Path, help="a folder for screenshots")
    main(**vars(parser.parse_args()))
