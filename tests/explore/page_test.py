"""The page of `pasqal explore`, used with a pointer and a keyboard."""

# Selenium 4.8 annotates only some of its functions.
# mypy: allow-untyped-calls

import json
import re
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

from browser import PASQAL, ROOT, emulate, pasqal, start_chromium
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.chrome.webdriver import WebDriver
from selenium.webdriver.common.by import By

PROGRAM = """program sums;
var total: integer;
function twice(n: integer): integer;
var copy: integer;
begin
  copy := n;
  twice := copy + n;
end;
begin
  total := twice(2 + 3);
  write(total);
end.
"""
BROKEN = PROGRAM.replace("copy := n", "{ ñ😀 } copy := m").replace("write(total)", "write(totl)")
MARKUP = "</script><script>document.title='run'</script><!--<script><img src=x>&amp;/*DATA*/"


class PageTest(unittest.TestCase):
    browser: WebDriver

    @classmethod
    def setUpClass(cls) -> None:
        cls.browser = cls.enterClassContext(start_chromium())

    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.source = self.folder / "sums.p"
        emulate(self.browser, 1400, 800)

    def log(self, kind: str) -> Any:
        return self.browser.execute("getLog", {"type": kind})["value"]

    def open(self, text: str, *flags: str, place: str = "") -> None:
        """Every page must load with no complaint and no request but its own."""
        self.source.write_text(text, encoding="utf-8")
        page = self.folder / f"{len(list(self.folder.iterdir()))}.html"
        pasqal("explore", self.source, "-o", page, *flags)
        self.log("performance")
        self.browser.get(page.as_uri() + place)
        events = [json.loads(entry["message"])["message"] for entry in self.log("performance")]
        requests = {event["params"]["request"]["url"] for event in events
                    if event["method"] == "Network.requestWillBeSent"}
        self.assertEqual({url for url in requests if not url.startswith(("data:", "chrome"))}, {page.as_uri()})
        self.assertEqual(self.log("browser"), [])

    def tearDown(self) -> None:
        self.assertEqual(self.log("browser"), [])

    def evaluate(self, script: str, *arguments: str) -> Any:
        return self.browser.execute("w3cExecuteScript",
                                    {"script": "return " + script, "args": arguments})["value"]

    def texts(self, selector: str) -> Any:
        return self.evaluate("[...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector)

    def lit(self, pane: str) -> set[int]:
        script = "[...document.querySelectorAll(arguments[0])].map(e => Number(e.dataset.line))"
        return set(self.evaluate(script, f".{pane} .lit"))

    def point_at(self, selector: str, click: bool = False) -> None:
        target = self.browser.find_element(By.CSS_SELECTOR, selector)
        actions = ActionChains(self.browser, duration=0).move_to_element(target)
        (actions.click() if click else actions).perform()

    def press(self, *keys: str) -> None:
        ActionChains(self.browser).send_keys(*keys).perform()

    def code_of(self, line: int, level: str) -> list[str]:
        listing = json.loads(pasqal("show", "asm", self.source, level, "--format", "json"))
        return [each["text"] for each in listing["lines"] if each["line"] == line]

    def test_pointing_at_a_line_lights_its_counterparts(self) -> None:
        self.open(PROGRAM)
        self.point_at('.source [data-line="7"]')
        self.assertEqual(self.lit("quads"), {7})
        self.assertEqual(self.texts(".code .lit"), self.code_of(7, "-O0"))
        self.point_at('.quads [data-line="10"]')
        self.assertEqual(self.texts(".source .lit"), ["  total := twice(2 + 3);"])
        self.assertEqual(self.lit("code"), {10})

    def test_a_click_holds_the_line(self) -> None:
        self.open(PROGRAM)
        self.point_at('.source [data-line="6"]', click=True)
        self.point_at('.source [data-line="11"]')
        self.assertEqual(self.lit("code"), {6})
        self.press(Keys.ESCAPE)
        self.point_at('.source [data-line="10"]')
        self.assertEqual(self.lit("code"), {10})

    def test_the_tables_follow_the_line_and_a_name_marks_its_uses(self) -> None:
        self.open(PROGRAM)
        self.point_at('.source [data-line="7"] [data-name="4:5"]')
        self.assertEqual(self.texts('#scopes [aria-current="true"]'), ["twice"])
        self.assertIn("return address", self.texts(".slot"))
        self.assertEqual(self.texts(".source .named"), ["copy"] * 3)
        self.assertEqual(self.texts(".named > .name, .slot.named > b"), ["copy"] * 2)

    def test_the_keyboard_reaches_lines_panes_scopes_and_views(self) -> None:
        self.open(PROGRAM)
        self.press(Keys.HOME, *[Keys.DOWN] * 6, Keys.UP)
        self.assertEqual(self.lit("quads"), {6})
        for _ in range(20):
            if self.evaluate("document.activeElement.matches('.quads .rows')"):
                break
            self.press(Keys.TAB)
        self.press(Keys.END)
        self.assertEqual(self.texts('#scopes [aria-current="true"]'), ["sums"])
        self.press(".")
        self.assertEqual(self.texts('#scopes [aria-current="true"]'), ["twice"])
        self.press("1")
        self.assertEqual(self.lit("tokens"), self.lit("source"))
        self.press("?")
        self.assertTrue(self.evaluate("document.querySelector('dialog').open"))

    def test_the_two_levels_stand_side_by_side_with_their_sizes(self) -> None:
        self.open(PROGRAM, place="#view=code&line=10")
        self.assertEqual(self.texts(".code .lit"), self.code_of(10, "-O0") + self.code_of(10, "-O1"))
        runs = [subprocess.run([PASQAL, "run", "--stats", level, self.source], capture_output=True, text=True)
                for level in ("-O0", "-O1")]
        words, steps = zip(*(re.findall(r"\d+", run.stderr) for run in runs))
        self.assertEqual(self.texts(".amount")[:4], [*words, *steps])

    def test_diagnostics_stand_below_their_lines(self) -> None:
        self.open(BROKEN)
        self.assertEqual(self.texts(".flagged.error"), ["m", "totl"])
        self.assertIn("totl", self.texts('[data-line="11"] + .diagnostic')[0])
        self.assertEqual(self.lit("source"), {6})
        self.press("n")
        self.assertEqual(self.lit("source"), {11})
        self.assertEqual(self.texts(".quads, .code"), [])

    def test_markup_in_a_source_or_its_name_stays_text(self) -> None:
        self.source = self.folder / "<img src=x>.p"
        for statement in (f'write("{MARKUP}")', f'total := "{MARKUP}"'):
            text = PROGRAM.replace("write(total)", statement) + f"{{ {MARKUP} }}\n"
            self.open(text)
            self.assertEqual(self.texts(".source .row"), text.splitlines())
            self.press("1")
            self.assertEqual(self.browser.title, "<img src=x>.p · pasqal explore")
            self.assertEqual(self.evaluate("[document.scripts.length, document.images.length]"), [2, 0])

    def test_the_theme_follows_the_system_and_a_key(self) -> None:
        brightness = "Number(getComputedStyle(document.body).backgroundColor.match(/\\d+/)[0])"
        emulate(self.browser, 1400, 800, "dark")
        self.open(PROGRAM)
        self.assertLess(self.evaluate(brightness), 50)
        self.press("t")
        self.assertGreater(self.evaluate(brightness), 200)

    def test_a_phone_needs_no_scrolling_sideways(self) -> None:
        emulate(self.browser, 380, 700)
        self.open(PROGRAM)
        self.assertLessEqual(self.evaluate("document.documentElement.scrollWidth"), 380)

    def test_a_long_program_scrolls_to_the_lit_line(self) -> None:
        self.open(PROGRAM.replace("write(total);", "write(total);\n" * 3200), place="#line=3000")
        in_sight = """[...document.querySelectorAll('.rows')].map(list => {
            const row = list.querySelector('.lit').getBoundingClientRect(), frame = list.getBoundingClientRect();
            return frame.top <= row.top && row.bottom <= frame.bottom; })"""
        self.assertEqual(self.evaluate(in_sight), [True] * 3)

    def test_the_page_speaks_spanish(self) -> None:
        self.open(BROKEN, "--lang", "es")
        self.assertEqual(self.texts(".source h2, #counts .error"), ["2 errores", "Fuente"])

    def test_what_is_no_program_still_has_a_page(self) -> None:
        for text in ("", "\x1b[2J\u202e\0 ((("):
            self.open(text)
            self.press(Keys.DOWN, ".", "n", "s")
            self.assertNotEqual(self.texts(".diagnostic.error"), [])
            self.assertNotRegex(self.texts("main")[0], "[\x1b\u202e]")

    def test_every_view_of_an_example_of_each_language(self) -> None:
        report = json.loads(pasqal("test", ROOT / "examples", "--format", "json"))
        programs = {Path(test["file"]).suffix: Path(test["file"]) for test in report["tests"]}
        self.assertIn(".p", programs)
        for program in programs.values():
            with self.subTest(program.name):
                self.source = self.folder / program.name
                self.open(program.read_text(encoding="utf-8"))
                for number in range(1, len(self.texts("#views button")) + 1):
                    self.press(str(number))
                    self.assertGreater(len(self.texts(".pane:not(.source) [data-line]")), 0)


if __name__ == "__main__":
    unittest.main()
