#!/bin/sh
# Create the virtual environment named by $1 and install the project in it.
# Python 3.13 is preferred: it is Pyodide's version, so only it can compile the site's Python ahead of time.
set -eu
venv=$1

suits() { "$1" -c "import sys; sys.exit(not ($2))" 2>/dev/null; }

find_python() {
  pyenv_root=$(pyenv root 2>/dev/null || echo "$HOME/.pyenv")
  for candidate in python3.13 python3 "$pyenv_root"/versions/3.13*/bin/python "$(uv python find 3.13 2>/dev/null || true)"; do
    if suits "$candidate" "sys.version_info[:2] == (3, 13)"; then echo "$candidate"; return; fi
  done
  for candidate in python3 python3.14 python3.12 python3.11 python; do
    if suits "$candidate" "sys.version_info >= (3, 11)"; then echo "$candidate"; return; fi
  done
}

if ! suits "$venv/bin/python" "__import__('pip')"; then
  python=${PYTHON:-$(find_python)}
  if [ -z "$python" ] || ! suits "$python" "sys.version_info >= (3, 11)"; then
    echo "Isuri needs Python 3.11 or later, and none was found. Install it (3.13 is best), or set PYTHON=/path/to/python." >&2
    exit 1
  fi
  echo "Setting up $venv with $("$python" --version). This takes a few minutes, once."
  "$python" -m venv "$venv" || {
    echo "Could not create $venv. On Debian and Ubuntu, install the package python3-venv." >&2
    exit 1
  }
fi

"$venv/bin/python" -m pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable '.[site,test]' || {
  echo "pip could not install the dependencies; its message is above. The first run needs the network." >&2
  exit 1
}
