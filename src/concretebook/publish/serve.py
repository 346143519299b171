"""Build the book and serve it on this computer only."""

import sys
import webbrowser
from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Thread
from typing import Any

from concretebook.core.errors import InputError
from concretebook.publish import PublishError, require
from concretebook.publish.build import BUILD_MODULES, build
from concretebook.publish.sources import PACKAGE, book_source


class _Handler(SimpleHTTPRequestHandler):
    def log_message(self, format: str, *args: Any) -> None:
        """A line for each request would bury the address."""


class _Server(ThreadingHTTPServer):
    allow_reuse_address = sys.platform != "win32"  # Windows would share a port that is in use
    request_queue_size = 64

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exception(), ConnectionError):  # the reader left the page
            super().handle_error(request, client_address)


def listen(directory: Path, port: int) -> ThreadingHTTPServer:
    """A server for `directory` on the loopback address. Port 0 takes any free port."""
    if not 0 <= port <= 65535:
        raise InputError(f"port = {port} is not a port: it must be from 0 to 65535", "port")
    try:
        return _Server(("127.0.0.1", port), partial(_Handler, directory=str(directory)))
    except OSError as error:
        raise PublishError(f"cannot serve on port {port} ({error.strerror}): choose another with --port") from error


def default_site() -> Path:
    """`_build/site` in a checkout; the user's cache folder for an installed package."""
    from platformdirs import user_cache_path

    source = book_source()
    return (user_cache_path("concretebook") if source.is_relative_to(PACKAGE) else source / "_build") / "site"


def serve(directory: Path | None = None, *, port: int = 8000, open_browser: bool = True) -> None:
    """Build the book, then serve it until interrupted."""
    require("serving the book", *BUILD_MODULES)
    directory = Path(directory or default_site()).expanduser().resolve()
    with listen(directory, port) as server:  # first, so that a busy port is known before the long part
        build(directory)
        address = f"http://localhost:{server.server_port}/"
        print(f"The book is at {address}  (Ctrl+C stops the server)", flush=True)
        if open_browser:
            # A terminal browser would block until it closes, with nobody answering it.
            Thread(target=webbrowser.open, args=[address], daemon=True).start()
        with suppress(KeyboardInterrupt):
            server.serve_forever()
