"""Headless Chromium, and pages of `pasqal explore` opened in it."""

# Selenium 4.8 annotates only some of its functions.
# mypy: allow-untyped-calls

import importlib.util
import os
import shutil
import subprocess
import sys
from pathlib import Path

SKIPPED = 77
CHROMIUM = shutil.which("chromium") or ""
DRIVER = shutil.which("chromedriver") or ""
if not (CHROMIUM and DRIVER and importlib.util.find_spec("selenium")):
    print("this needs chromium, chromium-driver and python3-selenium")
    sys.exit(SKIPPED)

from selenium.webdriver.chrome.options import Options
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.chrome.webdriver import WebDriver

ROOT = Path(__file__).resolve().parents[2]
PASQAL = os.environ.get("PASQAL", str(ROOT / "build/bin/pasqal"))


def pasqal(*arguments: str | Path) -> str:
    """Gives standard output. Errors in the source are no failure."""
    done = subprocess.run([PASQAL, *arguments], capture_output=True, env={**os.environ, "LC_ALL": "C"})
    if done.returncode not in (0, 1):
        raise RuntimeError(done.stderr.decode())
    return done.stdout.decode()


def start_chromium() -> WebDriver:
    options = Options()
    options.binary_location = CHROMIUM
    flags = ["--headless", "--disable-gpu", "--disable-dev-shm-usage", "--disable-component-update",
             "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND"]
    if os.geteuid() == 0:
        flags.append("--no-sandbox")
    for flag in flags:
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    return WebDriver(service=Service(DRIVER), options=options)


def emulate(browser: WebDriver, width: int, height: int, scheme: str = "light") -> None:
    browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                            {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False})
    browser.execute_cdp_cmd("Emulation.setEmulatedMedia",
                            {"features": [{"name": "prefers-color-scheme", "value": scheme}]})
