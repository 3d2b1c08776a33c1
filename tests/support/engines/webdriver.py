"""What Firefox and WebKit share: Selenium, and processes of their own."""

import os
import signal
import subprocess
from contextlib import contextmanager, suppress

from selenium.common import (
    ElementClickInterceptedException,
    ElementNotInteractableException,
    StaleElementReferenceException,
)
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.common.by import By
from selenium.webdriver.common.timeouts import Timeouts

from .tab import HEIGHT, PATIENCE_S, VISIBLE, WIDTH, Tab, eventually

_REDRAWN = (StaleElementReferenceException, ElementClickInterceptedException, ElementNotInteractableException)
# A driver would scroll it to the edge, where the header may cover it.
_IN_VIEW = f"""(css) => {{
  const found = ({VISIBLE})(css);
  if (!found?.closest("header")) found?.scrollIntoView({{ block: "center" }});
  return found;
}}"""


@contextmanager
def running(command, folder, variables=None, **options):
    """A program with that folder for its home, which ends with all that it has started."""
    kept = {name: os.environ[name] for name in ("PATH", "LD_LIBRARY_PATH") if name in os.environ}
    environment = kept | {"HOME": str(folder), "LANG": "C.UTF-8"} | (variables or {})
    with (folder / "log").open("ab") as log:
        process = subprocess.Popen(command, env=environment, stdout=log, stderr=log, start_new_session=True, **options)
    try:
        yield process
    finally:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGTERM)
        process.wait()


def started(process, folder, is_ready):
    """What `is_ready` gives, once it gives anything."""

    def describe():
        return f"{process.args[0]} did not start: {(folder / 'log').read_text('utf-8', 'replace')}"

    def read():
        assert process.poll() is None, describe()
        return is_ready()

    return eventually(read, describe)


class WebDriverTab(Tab):
    def __init__(self, driver, folder):
        self.driver, self.folder = driver, folder
        driver.timeouts = Timeouts(page_load=PATIENCE_S, script=PATIENCE_S)
        driver.set_window_size(WIDTH, HEIGHT)

    def _act(self, css, action):
        """Tries again where the page has drawn the element anew, or has yet to uncover it."""

        def attempt():
            try:
                action(self.until(_IN_VIEW, css))
            except _REDRAWN as error:
                return error
            return None

        eventually(attempt, lambda: f"{css} cannot be used.", holds=lambda error: error is None)

    def open(self, url):
        self.driver.get(url)

    def reload(self):
        self.driver.refresh()

    def run(self, function, *arguments):
        return self.driver.execute_script(f"return ({function})(...arguments)", *arguments)

    def click(self, css):
        self._act(css, lambda element: element.click())

    def keys(self, text):
        ActionChains(self.driver).send_keys(text).perform()

    def control(self, letter):
        ActionChains(self.driver).key_down(Keys.CONTROL).send_keys(letter).key_up(Keys.CONTROL).perform()

    def choose(self, css, value):
        self._act(css, lambda select: select.find_element(By.CSS_SELECTOR, f'option[value="{value}"]').click())

    def upload(self, css, path):
        """A driver adds to the files already chosen, where a reader's choice replaces them."""
        emptied = "(css) => { const box = document.querySelector(css); if (box) box.value = ''; return box }"
        self.until(emptied, css).send_keys(str(path))
