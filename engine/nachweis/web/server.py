"""Puts the application together, and runs it."""

import socket
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from fastapi import Depends, FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError

from nachweis.api import Rulebook
from nachweis.errors import InputError, NachweisError, Place, Problem
from nachweis.extras import optional
from nachweis.files.schema import inlined_schema
from nachweis.report.document import TEMPLATES
from nachweis.resources import VERSION
from nachweis.text import Language, Text, as_text
from nachweis.web.answers import Json, refusal
from nachweis.web.guard import Guard
from nachweis.web.nesting import refuse_deep_nesting
from nachweis.web.page_routes import page_routes
from nachweis.web.paths import refuse_paths
from nachweis.web.routes import api_routes

_PAGE = Path(__file__).with_name("page")
# Named here, since Windows takes them from its registry, where they can be wrong.
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}


def create_app(book: Rulebook, hosts: Iterable[str] = ()) -> FastAPI:
    # FastAPI's own documentation pages would load scripts from elsewhere.
    app = FastAPI(
        title="nachweis",
        version=VERSION,
        docs_url=None,
        redoc_url=None,
        default_response_class=Json,
        dependencies=[Depends(refuse_deep_nesting), Depends(refuse_paths)],
    )
    app.add_middleware(Guard, hosts=hosts)
    app.include_router(api_routes(book))
    app.include_router(page_routes(book))
    app.exception_handler(NachweisError)(_refused_by_engine)
    app.exception_handler(RequestValidationError)(_malformed)
    app.exception_handler(400)(_unreadable)
    for file in (*_PAGE.iterdir(), TEMPLATES / "report.css"):
        path = "/" if file.name == "index.html" else f"/{file.name}"
        app.get(path, include_in_schema=False)(_sender(file))
    app.openapi()["components"]["schemas"]["Result"] = inlined_schema("result")
    return app


def _sender(file: Path) -> Callable[[], Response]:
    return lambda: Response(file.read_bytes(), media_type=_TYPES.get(file.suffix))


def _language(request: Request) -> Language:
    return "de" if request.query_params.get("lang") == "de" else "en"


def _refused_by_engine(request: Request, error: NachweisError) -> Response:
    return refusal(
        422 if isinstance(error, InputError) else 500, error.problems, _language(request)
    )


def _malformed(request: Request, error: RequestValidationError) -> Response:
    def field(fault: Any) -> str:
        where, *inside = fault["loc"]
        return ".".join(part for part in inside if isinstance(part, str)) or str(where)

    return refusal(422, (Problem(as_text(f"{f['msg']}."), name=field(f)) for f in error.errors()))


def _unreadable(request: Request, error: Exception) -> Response:
    message = Text("This cannot be read as JSON.", "Das ist nicht als JSON lesbar.")
    return refusal(422, [Problem(message, name="body")], _language(request))


def serve_forever(
    book: Rulebook, host: str, port: int, hosts: list[str], announce: Callable[[str], None]
) -> None:
    uvicorn = optional("uvicorn", "web")
    is_v6 = ":" in host
    try:
        listener = socket.create_server(
            (host, port), family=socket.AF_INET6 if is_v6 else socket.AF_INET
        )
    except OSError as error:
        message = Text(
            f"The server cannot listen here: {error.strerror}. --port selects another port.",
            f"Der Server kann hier nicht starten: {error.strerror}. --port wählt einen anderen.",
        )
        raise InputError([Problem(message, Place(host, port))]) from None
    with listener:
        app = create_app(book, [host, *hosts])
        announce(f"http://{f'[{host}]' if is_v6 else host}:{listener.getsockname()[1]}/")
        uvicorn.Server(uvicorn.Config(app, log_level="warning")).run([listener])
