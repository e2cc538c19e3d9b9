"""Keeping other web sites away from the workbench, which has no log-in."""

import re

from flask import Request, Response

LOOPBACK = "127.0.0.1"

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; "
        "frame-src 'self'; frame-ancestors 'self'; "
        "connect-src 'self'; form-action 'self'; base-uri 'none'"
    ),
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    # With "no-referrer", browsers would leave the Origin out of our own forms too.
    "Referrer-Policy": "same-origin",
    # With "no-store", going back to a form would lose what was typed in it.
    "Cache-Control": "private, no-cache",
}


def objection(request: Request, port: int) -> str:
    """Why the request must be turned away; "" if it may be served."""
    host = request.headers.get("Host", "").lower()
    own = [f"{name}:{port}" for name in (LOOPBACK, "localhost")]
    if host not in own and f"{host}:80" not in own:  # any site can point its name at loopback
        return f"The workbench answers only at http://{own[0]}/."
    origin = request.headers.get("Origin")
    is_foreign = request.headers.get("Sec-Fetch-Site", "none") not in ("same-origin", "none")
    if request.method in ("GET", "HEAD"):
        is_link = request.headers.get("Sec-Fetch-Dest") == "document"
        allowed = origin in (None, f"http://{host}") and (is_link or not is_foreign)
    else:
        allowed = origin == f"http://{host}" and not is_foreign
    return "" if allowed else "The workbench takes requests only from its own pages."


def is_own_page(address: str) -> bool:
    """Whether a form may be sent on to `address`. Two slashes would lead to another site."""
    return re.fullmatch(r"/(?![/\\])[!-~]*", address) is not None


def with_safe_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    return response
