"""WebKitGTK's MiniBrowser, on a screen of its own. It has no mode without windows, and no traffic of its own."""

import base64
from contextlib import contextmanager

from selenium.webdriver import Remote, WebKitGTKOptions
from selenium.webdriver.common.proxy import Proxy, ProxyType
from selenium.webdriver.common.utils import free_port, is_connectable
from selenium.webdriver.remote.client_config import ClientConfig
from selenium.webdriver.remote.file_detector import UselessFileDetector
from selenium.webdriver.remote.remote_connection import RemoteConnection

from tests.support.programs import program

from .tab import HEIGHT, PATIENCE_S, WIDTH
from .webdriver import WebDriverTab, running, started

_CATCH = """() => {
  window.saved = null;
  HTMLAnchorElement.prototype.click = async function () {
    delete HTMLAnchorElement.prototype.click;
    const reader = Object.assign(new FileReader(), { onload: () => (window.saved = reader.result) });
    if (this.download) reader.readAsDataURL(await (await fetch(this.href)).blob());
  };
}"""
_LISTEN = """() => {
  const note = (error) => (sessionStorage.errors = `${sessionStorage.errors ?? ""}${error}\\n`);
  addEventListener("error", (event) => note(event.message));
  addEventListener("unhandledrejection", (event) => note(event.reason));
}"""


class WebKitTab(WebDriverTab):
    """The driver gives no console, so errors are heard in the page, from its load on."""

    def open(self, url):
        super().open(url)
        self.run(_LISTEN)

    def reload(self):
        super().reload()
        self.run(_LISTEN)

    def download(self, css):
        """MiniBrowser would ask where to save in a dialog that no driver reaches, so the file is read from its link."""
        self.run(_CATCH)
        self.click(css)
        return base64.b64decode(self.until("() => window.saved").rpartition(",")[2])

    def errors(self):
        return self.run("() => sessionStorage.errors ?? ''").splitlines()


@contextmanager
def _screen(folder):
    note = folder / "display"
    with note.open("w") as file:
        command = [program("Xvfb"), "-displayfd", str(file.fileno()), "-screen", "0", f"{WIDTH}x{HEIGHT}x24"]
        with running([*command, "-nolisten", "tcp"], folder, pass_fds=[file.fileno()]) as process:
            started(process, folder, lambda: note.read_text().endswith("\n"))
            yield f":{note.read_text().strip()}"


@contextmanager
def webkit(folder):
    options = WebKitGTKOptions()
    options.add_argument("--automation")
    # There is no graphics card, and no desktop to speak to.
    variables = {"WEBKIT_DISABLE_COMPOSITING_MODE": "1", "NO_AT_BRIDGE": "1", "GSETTINGS_BACKEND": "memory"}
    with _screen(folder) as display:
        port = free_port()
        command = [program("WebKitWebDriver"), "--host=127.0.0.1", f"--port={port}"]
        with running(command, folder, variables | {"DISPLAY": display}) as process:
            started(process, folder, lambda: is_connectable(port, "127.0.0.1"))
            url = f"http://127.0.0.1:{port}"
            config = ClientConfig(url, proxy=Proxy({"proxyType": ProxyType.DIRECT}), timeout=2 * PATIENCE_S)
            driver = Remote(
                RemoteConnection(client_config=config), options=options, file_detector=UselessFileDetector()
            )
            yield WebKitTab(driver, folder)
