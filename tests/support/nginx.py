"""A built site behind nginx on loopback, configured by the manual's own snippet."""

import os
import shutil
from contextlib import contextmanager

from tests.support.manual import code_blocks
from tests.support.processes import free_port, running

_CONFIG = """\
daemon off;
master_process off;
pid nginx.pid;
events {{}}
http {{
    types {{
        text/html html; text/css css; text/plain txt; text/xml xml; image/svg+xml svg;
        application/javascript js; application/json json; application/wasm wasm; application/zip zip;
    }}
    default_type application/octet-stream;
    access_log off;
    {temporary}
    server {{
        listen 127.0.0.1:{port};
        {snippet}
    }}
}}
"""


@contextmanager
def behind_nginx(site, scratch, path):
    nginx = shutil.which("nginx", path=f"{os.environ['PATH']}{os.pathsep}/usr/sbin")
    if nginx is None:
        raise RuntimeError("These tests need nginx. Install it: `apt-get install nginx-light`.")
    served = scratch / "www" / path.strip("/")
    served.parent.mkdir(exist_ok=True)
    served.symlink_to(site)
    (snippet,) = code_blocks("publishing.md", "nginx")
    snippet = snippet.replace("/isuri/", path).replace("/var/www", str(scratch / "www"))
    temporary = " ".join(f"{kind}_temp_path tmp;" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
    port = free_port()
    (scratch / "nginx.conf").write_text(_CONFIG.format(temporary=temporary, port=port, snippet=snippet))
    command = [nginx, "-p", scratch, "-c", "nginx.conf", "-e", "stderr"]
    with running(command, f"http://127.0.0.1:{port}{path}", scratch / "nginx.log") as server:
        yield server
