"""A plain static server on loopback, with the site under a sub-path and faults on demand."""

import os
import random
import threading
import time
from contextlib import contextmanager, suppress
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

SUB_PATH = "/some/where/"
JITTER_S = float(os.environ.get("ISURI_JITTER_MS", "0")) / 1000
"""One answer in three comes up to this much late, to bring out a test that counts on the order of arrival."""


class SiteServer(ThreadingHTTPServer):
    request_queue_size = 64

    def __init__(self, folder):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.folder = folder
        self.origin = f"http://127.0.0.1:{self.server_port}"
        self.url = self.origin + SUB_PATH
        self.requests = []
        self.cacheable = False
        """Lets the browser keep what it gets, for a test that walks through many pages."""
        self.faults = {}
        """By the end of a path: a function that gets the handler, and returns True if it has answered."""


class _Handler(SimpleHTTPRequestHandler):
    def __init__(self, request, address, server):
        with suppress(ConnectionError):
            super().__init__(request, address, server, directory=server.folder)

    def translate_path(self, path):
        inside = path.startswith(SUB_PATH)
        return super().translate_path(path[len(SUB_PATH) - 1 :] if inside else "/outside-the-site")

    def do_GET(self):
        path = self.path.split("?")[0]
        self.server.requests.append(path)
        if JITTER_S and random.random() < 1 / 3:
            time.sleep(random.uniform(0, JITTER_S))
        if not any(path.endswith(ending) and fault(self) for ending, fault in list(self.server.faults.items())):
            super().do_GET()

    def do_POST(self):
        self.do_GET()

    def body(self):
        return self.rfile.read(int(self.headers["Content-Length"]))

    def answer(self, content, media_type):
        self.send_response(200)
        self.send_header("Content-Type", media_type)
        self.send_header("Content-Length", str(len(content)))
        self.end_headers()
        self.wfile.write(content)
        return True

    def end_headers(self):
        if self.server.cacheable:
            self.send_header("Cache-Control", "max-age=3600")
        super().end_headers()

    def log_message(self, *_):
        pass


def not_found(handler):
    handler.send_error(404)
    return True


def hang_up(handler):
    """No answer at all, as when the network is down."""
    handler.close_connection = True
    return True


def altered(media_type=None, share=1.0, admit=True):
    """A fault that serves a share of a file, with no header about caching. Unless `admit`, it promises the whole."""

    def fault(handler):
        path = Path(handler.translate_path(handler.path))
        path = path / "index.html" if path.is_dir() else path
        whole = path.read_bytes()
        sent = whole[: int(len(whole) * share)]
        handler.send_response(200)
        handler.send_header("Content-Type", media_type or handler.guess_type(path))
        handler.send_header("Content-Length", str(len(sent if admit else whole)))
        handler.end_headers()
        handler.wfile.write(sent)
        return True

    return fault


@contextmanager
def serving(folder):
    with SiteServer(folder) as server:
        threading.Thread(target=server.serve_forever, kwargs={"poll_interval": 0.02}, daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
