#!/bin/sh
# Find the programs that the tests need. Debian and Ubuntu get what is missing installed; other systems get it named.
# $1 is the virtual environment. If $2 is `quick`, no server or browser is needed.
# ISURI_SYSTEM_ROOT stands in for / in this script's own tests.
set -eu
here=$(dirname "$0")
. "$here/find_python.sh"
venv=$1
root=${ISURI_SYSTEM_ROOT:-}

family=other
if [ -r "$root/etc/os-release" ]; then
  case $(. "$root/etc/os-release" && echo "${ID:-} ${ID_LIKE:-}") in
    *ubuntu*) family=ubuntu ;;
    *debian*) family=debian ;;
  esac
fi

has() { command -v "$1" >/dev/null; }
has_dictionary() { LC_ALL=C hunspell -D </dev/null 2>&1 | grep -q "/$1\$"; }
fail() { printf '%s\n' "$@" >&2; exit 1; }

# The same search as in tests/support/programs.py. A snap does not count: it cannot read the tests' folders.
has_browser() {
  for name in "$@"; do
    path=$(command -v "$name") || continue
    case $path in */snap/*) continue ;; esac
    head -c 4096 "$path" | grep -q /snap/ || return 0
  done
  return 1
}

has_chromium() {
  if has_browser chromium chromium-browser google-chrome; then return 0; fi
  for folder in "${PLAYWRIGHT_BROWSERS_PATH:-}" "${XDG_CACHE_HOME:-$HOME/.cache}/ms-playwright" "$HOME/Library/Caches/ms-playwright"; do
    for mark in "$folder"/chromium-*/INSTALLATION_COMPLETE; do
      if [ -f "$mark" ]; then has_playwrights=true; return 0; fi
    done
  done
  return 1
}

# need WHAT PACKAGES ADVICE: something is missing, apt has it in those packages, and other systems get that advice.
missing="" packages="" advice=""
need() {
  missing="${missing:+$missing, }$1"
  packages="$packages${2:+ $2}"
  advice="$advice
  $1: $3"
}

if ! suits "$venv/bin/python" "__import__('pip')"; then
  python=$(find_python)
  if [ -z "$python" ] && [ -n "${PYTHON:-}" ]; then
    fail "PYTHON=$PYTHON is not Python 3.11 or later."
  elif [ -z "$python" ]; then
    # Where python3 is there but too old, as on Ubuntu 22.04, 3.11 is the later one on offer.
    if has python3; then package=python3.11-venv; else package=python3-venv; fi
    need "Python 3.11 or later" $package "install it (3.13 is best), or set PYTHON=/path/to/python"
  elif ! suits "$python" "__import__('ensurepip')"; then
    need "Python's venv" "python3.$("$python" -c 'import sys; print(sys.version_info[1])')-venv" "install it for $python"
  fi
fi
has git || need git git "install the package git"
has msgfmt || need msgfmt gettext "install the package gettext"
has hunspell || need hunspell hunspell "install the package hunspell"
dictionary="install it for hunspell, or put its .aff and .dic files in a folder that DICPATH names"
has_dictionary es_ES || need "the dictionary es_ES" hunspell-es "$dictionary"
has_dictionary eu || need "the dictionary eu" hunspell-eu "$dictionary"

browser="install Chromium or Chrome on PATH, or set CHROMIUM=/path/to/it"
has_playwrights=false needs_playwrights=false
if [ "${2:-}" != quick ]; then
  has nginx || [ -x "$root/usr/sbin/nginx" ] || need nginx nginx-light "install the package nginx; it need not be running"
  if [ -n "${CHROMIUM:-}" ]; then
    [ -x "$CHROMIUM" ] || fail "CHROMIUM=$CHROMIUM is not a program."
  elif [ $family = ubuntu ]; then
    # Ubuntu's package only fetches the snap, so Playwright's own build takes its place.
    has_chromium || { need Chromium "" "$browser" && needs_playwrights=true; }
  else
    has_chromium || need Chromium chromium "$browser"
    # Chromium without its windows runs the tests in far less time. Playwright's own comes with it.
    if [ $family = debian ] && ! $has_playwrights && ! has chromium-headless-shell; then
      need "Chromium's headless shell" chromium-headless-shell "install the package chromium-headless-shell"
    fi
  fi

  firefox="install Mozilla's own build on PATH, or set FIREFOX=/path/to/it"
  if [ -n "${FIREFOX:-}" ]; then
    [ -x "$FIREFOX" ] || fail "FIREFOX=$FIREFOX is not a program."
  elif ! has_browser firefox-esr firefox; then
    [ $family != ubuntu ] || fail "The tests need Firefox, which Ubuntu has only as a snap: $firefox."
    need Firefox firefox-esr "$firefox"
  fi
  has WebKitWebDriver || need WebKit webkit2gtk-driver "install WebKitGTK with its WebKitWebDriver and MiniBrowser"
  has Xvfb || need Xvfb xvfb "install the X server of that name, which is WebKit's screen"
fi

if [ -n "$missing" ]; then
  [ $family != other ] || fail "The tests need what this system lacks:$advice"
  echo "The tests need $missing."
  as_root=""
  if [ "$(id -u)" != 0 ]; then
    has sudo || fail "Installing takes root, and there is no sudo. Ask an administrator for this:$advice" \
      ${packages:+"As root: apt-get install$packages"}
    as_root=sudo
  fi
fi

if [ -n "$packages" ]; then
  echo "Installing with ${as_root:+sudo }apt-get:$packages"
  $as_root apt-get update -qq || echo "apt-get could not update all of its lists. Trying with those that it has." >&2
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq $packages ||
    fail "apt-get could not install$packages; its message is above."
fi

if $needs_playwrights; then
  sh "$here/setup.sh" "$venv"
  echo "Installing Playwright's Chromium in your cache folder, and its libraries with ${as_root:+sudo }apt-get."
  "$venv/bin/playwright" install --with-deps chromium || fail "Playwright could not install Chromium. Instead, $browser."
fi
