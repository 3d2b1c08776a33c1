"""What `make test` installs or asks for, on made-up machines. Their installers only take notes."""

import shutil
import subprocess
import sys

import pytest

from tests.support.project import ROOT

DEBIAN, UBUNTU, FEDORA = "ID=debian", "ID=ubuntu\nID_LIKE=debian", "ID=fedora"
MINT = 'ID=linuxmint\nID_LIKE="ubuntu debian"'
BESIDE_CHROMIUM = ("git", "msgfmt", "nginx", "hunspell", "firefox-esr", "WebKitWebDriver", "Xvfb")
TOOLS = (*BESIDE_CHROMIUM, "chromium", "chromium-headless-shell")
SNAP_STUB = 'exec /snap/bin/chromium "$@"'
DICTIONARIES = "echo /share/es_ES >&2; echo /share/eu >&2"
INSTALL = "apt-get install -y -qq"


class Machine:
    def __init__(self, folder, system, tools=TOOLS, user=0):
        self.folder = folder
        for name in ("bin", "etc"):
            (folder / name).mkdir()
        if system:
            (folder / "etc/os-release").write_text(system)
        for name in ("sh", "dirname", "env", "grep", "head", "touch"):
            (folder / "bin" / name).symlink_to(shutil.which(name))
        for name in tools:
            self.add(f"bin/{name}", DICTIONARIES if name == "hunspell" else "")
        self.add("bin/id", f"echo {user}")
        self.add_noting("bin/apt-get")
        self.add_python((3, 12))

    def add(self, path, script=""):
        (self.folder / path).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / path).write_text(f"#!/bin/sh\n{script}\n")
        (self.folder / path).chmod(0o755)

    def add_noting(self, path, then=""):
        self.add(path, f'echo "${{0##*/}} $*" >> "$HOME/notes"\n{then}')

    def add_python(self, version, venv=True):
        pretence = f"import sys; sys.version_info = {version}; sys.modules['ensurepip'] = {'sys' if venv else None}"
        self.add("bin/python3", f'exec "{sys.executable}" -IS -c "{pretence}; $2"')

    def set_up(self, *arguments, **variables):
        """The script's exit status, all that it said, and the installers' notes."""
        environment = {"PATH": self.folder / "bin", "HOME": self.folder, "ISURI_SYSTEM_ROOT": self.folder} | variables
        command = [self.folder / "bin/sh", ROOT / "build_tools/setup_tests.sh", "venv", *arguments]
        done = subprocess.run(command, cwd=self.folder, env=environment, capture_output=True, text=True, check=False)
        notes = self.folder / "notes"
        return done.returncode, done.stdout + done.stderr, notes.read_text().splitlines() if notes.exists() else []


@pytest.mark.parametrize("system", [DEBIAN, UBUNTU, FEDORA, None])
def test_a_machine_that_has_it_all_is_left_alone_and_needs_no_root(tmp_path, system):
    assert Machine(tmp_path, system, user=1000).set_up() == (0, "", [])


def test_a_fresh_debian_gets_everything_and_is_told(tmp_path):
    machine = Machine(tmp_path, DEBIAN, tools=())
    (tmp_path / "bin/python3").unlink()
    packages = "python3-venv git gettext hunspell hunspell-es hunspell-eu nginx-light chromium chromium-headless-shell"
    packages += " firefox-esr webkit2gtk-driver xvfb"
    status, said, notes = machine.set_up()
    assert (status, notes) == (0, ["apt-get update -qq", f"{INSTALL} {packages}"])
    assert f"Installing with apt-get: {packages}" in said


def test_the_quick_tests_ask_for_no_server_or_browser(tmp_path):
    assert Machine(tmp_path, DEBIAN, tools=["hunspell", "msgfmt"]).set_up("quick")[2][-1] == f"{INSTALL} git"


def test_only_what_is_missing_is_installed_and_a_user_installs_it_by_sudo(tmp_path):
    machine = Machine(tmp_path, DEBIAN, tools=set(TOOLS) - {"nginx"}, user=1000)
    machine.add("usr/sbin/nginx")
    machine.add("bin/hunspell", "echo /share/es_ES >&2; echo /share/eu_FR >&2")
    machine.add_noting("bin/sudo")
    status, said, notes = machine.set_up()
    assert notes == ["sudo apt-get update -qq", f"sudo env DEBIAN_FRONTEND=noninteractive {INSTALL} hunspell-eu"]
    assert (status, "Installing with sudo apt-get: hunspell-eu" in said) == (0, True)


def test_a_user_without_sudo_is_given_the_command_to_ask_for(tmp_path):
    status, said, notes = Machine(tmp_path, DEBIAN, tools=set(TOOLS) - {"git"}, user=1000).set_up()
    assert (status, "As root: apt-get install git\n" in said, notes) == (1, True, [])


@pytest.mark.parametrize(("version", "package"), [((3, 12), "python3.12-venv"), ((3, 10), "python3.11-venv")])
def test_a_python_that_is_too_old_or_has_no_venv_is_completed(tmp_path, version, package):
    machine = Machine(tmp_path, UBUNTU)
    machine.add_python(version, venv=False)
    assert machine.set_up()[2][-1] == f"{INSTALL} {package}"


@pytest.mark.parametrize("system", [UBUNTU, MINT])
def test_ubuntu_gets_playwrights_chromium_in_place_of_the_snap_once(tmp_path, system):
    machine = Machine(tmp_path, system, tools=BESIDE_CHROMIUM)
    machine.add("bin/chromium-browser", SNAP_STUB)
    machine.add("snap/bin/chromium")
    machine.add("venv/bin/python")
    machine.add_noting("venv/bin/playwright")
    path = f"{tmp_path}/bin:{tmp_path}/snap/bin"
    status, said, notes = machine.set_up(PATH=path)
    assert (status, notes) == (0, ["playwright install --with-deps chromium"])
    assert "Installing Playwright's Chromium" in said
    machine.add(".cache/ms-playwright/chromium-1/INSTALLATION_COMPLETE")
    assert machine.set_up(PATH=path) == (0, "", notes)


@pytest.mark.parametrize("system", [FEDORA, None])
def test_another_system_is_told_all_that_it_lacks_at_once(tmp_path, system):
    status, said, notes = Machine(tmp_path, system, tools=["git", "msgfmt"]).set_up()
    assert (status, notes) == (1, [])
    advice = dict(line.strip().split(": ") for line in said.splitlines()[1:])
    browsers = ["Chromium", "Firefox", "WebKit", "Xvfb"]
    assert list(advice) == ["hunspell", "the dictionary es_ES", "the dictionary eu", "nginx", *browsers]
    assert ("CHROMIUM=" in advice["Chromium"], "FIREFOX=" in advice["Firefox"]) == (True, True)


def test_ubuntus_snap_of_firefox_does_not_count_and_mozillas_build_does(tmp_path):
    machine = Machine(tmp_path, UBUNTU, tools=set(TOOLS) - {"firefox-esr"})
    machine.add("bin/firefox", 'exec /snap/bin/firefox "$@"')
    status, said, notes = machine.set_up()
    assert (status, "FIREFOX=/path/to/it" in said, notes) == (1, True, [])
    machine.add("opt/firefox")
    assert machine.set_up(FIREFOX=tmp_path / "opt/firefox") == (0, "", [])
    assert machine.set_up(FIREFOX="/absent") == (1, "FIREFOX=/absent is not a program.\n", [])
    machine.add("bin/firefox")
    assert machine.set_up() == (0, "", [])


def test_a_chosen_browser_is_taken_and_a_wrong_choice_is_named(tmp_path):
    machine = Machine(tmp_path, DEBIAN, tools=(*BESIDE_CHROMIUM, "my-browser"))
    assert machine.set_up(CHROMIUM=tmp_path / "bin/my-browser") == (0, "", [])
    assert machine.set_up(CHROMIUM="/absent") == (1, "CHROMIUM=/absent is not a program.\n", [])
    assert machine.set_up(PYTHON="/absent") == (1, "PYTHON=/absent is not Python 3.11 or later.\n", [])


def test_a_failed_installation_stops_the_run(tmp_path):
    machine = Machine(tmp_path, DEBIAN, tools=set(TOOLS) - {"git"})
    machine.add_noting("bin/apt-get", then="exit 100")
    status, said, _ = machine.set_up()
    assert (status, "apt-get could not install git" in said) == (1, True)
