"""A server that compresses as a host does, counts what it sends, and can be as slow as a mobile network."""

import gzip
import mimetypes
import threading
import time
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import unquote, urlsplit

PIECE = 16_384


@dataclass(frozen=True)
class Link:
    name: str
    bits_per_second: float
    round_trip: float


MOBILE_LINKS = (Link("4G", 9e6, 0.06), Link("slow 4G", 1.6e6, 0.15))


@cache
def compressed(path):
    return gzip.compress(path.read_bytes(), 6)


class Host(ThreadingHTTPServer):
    """It sends no header about caching. All connections share the link."""

    request_queue_size = 64

    def __init__(self, folder, link):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.folder = folder
        self.link = link
        self.url = f"http://127.0.0.1:{self.server_port}/"
        self.sent = []
        """The time at which it was asked for, the path and the compressed size of each file."""
        self.wire = threading.Lock()
        self.wire_free = 0.0

    def wait_for_wire(self, size):
        with self.wire:
            # A sleep that overran does not slow the link.
            self.wire_free = due = max(self.wire_free, time.monotonic() - 0.01) + size * 8 / self.link.bits_per_second
        time.sleep(max(0, due - time.monotonic()))


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def handle(self):
        with suppress(ConnectionError):
            super().handle()

    def do_GET(self):
        host, address = self.server, unquote(urlsplit(self.path).path)
        path = host.folder / address.lstrip("/") / ("index.html" if address.endswith("/") else "")
        if not path.is_file():
            self.send_error(404)
            return
        body = compressed(path)
        host.sent.append((time.time(), address, len(body)))
        if host.link:
            time.sleep(host.link.round_trip)
        self.send_response(200)
        self.send_header("Content-Type", mimetypes.guess_type(path)[0] or "application/octet-stream")
        self.send_header("Content-Encoding", "gzip")
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        if not host.link:
            self.wfile.write(body)
            return
        for start in range(0, len(body), PIECE):
            piece = body[start : start + PIECE]
            host.wait_for_wire(len(piece))
            self.wfile.write(piece)

    def log_message(self, *_):
        pass


@contextmanager
def hosting(folder, link=None):
    for path in folder.rglob("*"):
        if path.is_file():
            compressed(path)
    with Host(folder, link) as host:
        threading.Thread(target=host.serve_forever, kwargs={"poll_interval": 0.02}, daemon=True).start()
        try:
            yield host
        finally:
            host.shutdown()
