"""Serving the workbench on the loopback address."""

import logging
import socket
import threading
from collections.abc import Callable

from waitress.server import create_server

from checker.document.files import MEGABYTE
from checker.problems import refusal
from checker.text import msg
from checker.web.app import create_app
from checker.web.guards import LOOPBACK
from checker.web.state import Workbench
from checker.web.uploads import LARGEST_UPLOAD


def serve(bench: Workbench, port: int, lang: str | None, announce: Callable[[str], None]) -> None:
    """Serve until interrupted. `announce` is given the address once it can be visited."""
    with _listener(port) as listener:
        port = listener.getsockname()[1]
        threading.stack_size(64 * 2**20)  # a thread's usual stack is too small for deep formulas
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        server = create_server(
            create_app(bench, port, lang),
            sockets=[listener],
            threads=16,  # a download waits in one of them until its review is done
            # Above the pages' own limit, so that a near miss is refused in their clearer words.
            max_request_body_size=LARGEST_UPLOAD + 100 * MEGABYTE,
            ident="keelcheck",
        )
        announce(f"http://{LOOPBACK}:{port}/")
        server.run()


def _listener(port: int) -> socket.socket:
    """Bound here, since waitress's own socket would share a port that is in use on Windows."""
    try:
        return socket.create_server((LOOPBACK, port))
    except OSError as error:
        raise refusal(
            msg("Port {port} is in use, or is not open to you.", port=port),
            fix=msg("Close the workbench that has it, or give another --port. 0 picks a free one."),
        ) from error
