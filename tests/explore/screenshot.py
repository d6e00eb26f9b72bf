"""Takes docs/explore.png again. Run it with Debian's Python, after a build."""

import tempfile
from pathlib import Path

from browser import ROOT, emulate, pasqal, start_chromium

with tempfile.TemporaryDirectory() as folder, start_chromium() as browser:
    page = Path(folder, "hanoi.html")
    pasqal("explore", ROOT / "examples/hanoi.p", "-o", page)
    emulate(browser, 1600, 900)
    browser.get(page.as_uri() + "#view=O0&line=28")
    browser.save_screenshot(str(ROOT / "docs/explore.png"))
