"""Firefox without its windows, on a new profile."""

import json
import os
from contextlib import closing, contextmanager

from selenium.webdriver import Remote
from selenium.webdriver.common.options import ArgOptions
from selenium.webdriver.remote.file_detector import UselessFileDetector

from tests.support.programs import program

from .marionette import Marionette
from .tab import eventually
from .webdriver import WebDriverTab, running, started

# Under Marionette, Firefox turns off its updates and most of its own traffic. These see to the rest.
QUIET = {
    "network.dns.disabled": True,
    "network.proxy.type": 0,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "network.trr.mode": 5,
    "services.settings.server": "data:,#remote-settings-dummy/v1",
    "datareporting.healthreport.uploadEnabled": False,
    "datareporting.policy.dataSubmissionEnabled": False,
    "datareporting.usage.uploadEnabled": False,
    "telemetry.fog.test.localhost_port": -1,
    "app.normandy.enabled": False,
    "browser.region.network.url": "",
    "browser.newtabpage.enabled": False,
    "dom.push.connection.enabled": False,
    "extensions.systemAddon.update.enabled": False,
    "media.gmp-manager.updateEnabled": False,
}
SETTINGS = {
    "marionette.port": 0,
    "browser.download.folderList": 2,
    "browser.download.alwaysOpenPanel": False,
    "devtools.console.stdout.content": True,
    "dom.ipc.processPrelaunch.enabled": False,
}


class FirefoxTab(WebDriverTab):
    def download(self, css):
        folder = self.folder / "downloads"
        before = set(folder.iterdir())
        self.click(css)

        def is_whole(new):
            """Firefox holds the name with an empty file while it writes a `.part`."""
            return len(new) == 1 and new[0].suffix != ".part" and new[0].stat().st_size

        (path,) = eventually(lambda: [*set(folder.iterdir()) - before], lambda: f"{css} saved no file.", is_whole)
        return path.read_bytes()

    def errors(self):
        log = (self.folder / "log").read_text("utf-8", "replace")
        return [line for line in log.splitlines() if line.startswith("JavaScript error: http")]


@contextmanager
def firefox(folder):
    profile, downloads = folder / "profile", folder / "downloads"
    profile.mkdir()
    downloads.mkdir()
    preferences = QUIET | SETTINGS | {"browser.download.dir": str(downloads)}
    lines = [f"user_pref({json.dumps(name)}, {json.dumps(value)});\n" for name, value in preferences.items()]
    (profile / "user.js").write_text("".join(lines), "utf-8")
    path = os.environ.get("FIREFOX") or program("firefox-esr", "firefox")
    command = [path, "--headless", "--marionette", "--no-remote", "--profile", profile]
    # Without the first, a released Firefox ignores `services.settings.server`.
    variables = {"MOZ_REMOTE_SETTINGS_DEVTOOLS": "1", "MOZ_CRASHREPORTER_DISABLE": "1"}
    with running(command, folder, variables) as process:
        note = profile / "MarionetteActivePort"
        port = started(process, folder, lambda: note.exists() and note.read_text())
        with closing(Marionette(int(port))) as marionette:
            yield FirefoxTab(Remote(marionette, options=ArgOptions(), file_detector=UselessFileDetector()), folder)
