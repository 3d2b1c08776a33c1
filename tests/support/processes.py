"""Servers that a test starts as processes of their own, on loopback."""

import socket
import subprocess
import time
from contextlib import contextmanager, suppress
from types import SimpleNamespace
from urllib.request import ProxyHandler, build_opener

PATIENCE_SECONDS = 300


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def fetch(url):
    with build_opener(ProxyHandler({})).open(url, timeout=PATIENCE_SECONDS) as response:
        return response.read().decode()


@contextmanager
def running(command, url, log, **options):
    """Start a server and wait until it answers. Its `wait_until` polls a condition while the server lives."""
    with log.open("w") as output, subprocess.Popen(command, stdout=output, stderr=output, **options) as process:

        def wait_until(condition):
            deadline = time.monotonic() + PATIENCE_SECONDS
            while process.poll() is None and time.monotonic() < deadline:
                with suppress(OSError):
                    if condition():
                        return
                time.sleep(0.2)
            raise AssertionError(f"{command[0]} stopped, or never got there:\n{log.read_text()}")

        try:
            wait_until(lambda: fetch(url))
            yield SimpleNamespace(url=url, wait_until=wait_until)
        finally:
            process.terminate()
