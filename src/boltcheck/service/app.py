"""The routes."""

import asyncio
import secrets
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from dataclasses import asdict, replace
from functools import partial
from typing import Annotated, Any

from fastapi import APIRouter, Depends, FastAPI, HTTPException, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer
from starlette.exceptions import HTTPException as StarletteError
from starlette.requests import ClientDisconnect

from boltcheck import describe
from boltcheck.api import Policy
from boltcheck.classes import immutable
from boltcheck.gate.processes import Processes, WorkerLost
from boltcheck.library import library_of
from boltcheck.outputs.report.options import Paper, ReportOptions
from boltcheck.problems import InputError, Problem
from boltcheck.resources import TEMPLATES
from boltcheck.service.form_routes import Work, form_routes
from boltcheck.service.requests import read_task
from boltcheck.service.work import (
    FORMATS,
    MEDIA_TYPES,
    OPTIONS,
    Command,
    Reply,
    Task,
    bad_input,
    error_reply,
    perform,
    prepare,
)
from boltcheck.units import System
from boltcheck.version import VERSION

_UPLOAD_SECONDS = 120
_HEADERS = {
    "Cache-Control": "no-store",
    "X-Content-Type-Options": "nosniff",
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; connect-src 'self'; "
        "frame-src blob:; base-uri 'none'; form-action 'none'"
    ),
}
_PAGE_TYPES = {".html": "text/html", ".js": "text/javascript", ".css": "text/css"}
_BINARY = {"type": "string", "format": "binary"}
_CHECK_BODY = {
    "required": True,
    "content": {
        "multipart/form-data": {
            "schema": {
                "type": "object",
                "required": ["spec"],
                "properties": {"spec": _BINARY, "files": {"type": "array", "items": _BINARY}},
            }
        }
    },
}
_CHECK_ANSWERS: dict[int | str, dict[str, Any]] = {
    200: {
        "description": "The result, whatever its verdict; see /v1/schema?of=result",
        "content": {kind: {} for kind in MEDIA_TYPES.values()},
    },
    401: {"description": "The bearer token is missing or wrong"},
    406: {"description": "Accept names no format that is offered"},
    413: {"description": "The request or the spec is too large, or there are too many files"},
    422: {"description": "Bad input: `problems` lists each with file, line, field and message"},
    503: {"description": "The queue is full; try again"},
    504: {"description": "The check passed the time limit"},
}


def _search_route(command: Command, description: str) -> dict[str, Any]:
    """How OpenAPI describes a route that takes the request of a check and some options."""
    found = {"description": description, "content": {kind: {} for kind in FORMATS[command].values()}}
    options = [{"name": name, "in": "query", "schema": {"type": "string"}} for name in OPTIONS[command]]
    return {
        "responses": _CHECK_ANSWERS | {200: found},
        "openapi_extra": {"requestBody": _CHECK_BODY, "parameters": options},
    }


@immutable
class Settings:
    """What the service checks with, and the limits on its requests."""

    policy: Policy
    token: str | None
    jobs: int
    queue: int
    time_limit: float
    max_upload: int


def _respond(reply: Reply, headers: dict[str, str] | None = None) -> Response:
    return Response(reply.body, reply.status, _HEADERS | reply.headers | (headers or {}), reply.media_type)


async def _run(work: Work, task: Task, workers: Processes, policy: Policy, settings: Settings) -> Reply:
    try:
        return await asyncio.wrap_future(workers.submit(work, task, policy))
    except TimeoutError:
        return error_reply(
            504, f"The check took more than {settings.time_limit:g} s and was stopped. Nothing was decided."
        )
    except WorkerLost:
        return error_reply(500, "The worker stopped during the check. Nothing was decided.")


def create_app(settings: Settings) -> FastAPI:
    """The web application, with its pool of workers."""

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        app.state.admitted = 0
        # The server has threads, so forking is not safe.
        with Processes(
            settings.jobs, fork=False, prepare=partial(prepare, settings.policy), time_limit=settings.time_limit
        ) as app.state.workers:
            yield

    # The interactive docs are off, since they load scripts from outside.
    app = FastAPI(title="boltcheck", version=VERSION, lifespan=lifespan, docs_url=None, redoc_url=None)

    @app.exception_handler(StarletteError)
    async def refused(_request: Request, error: StarletteError) -> Response:
        return _respond(error_reply(error.status_code, error.detail), dict(error.headers or {}))

    @app.exception_handler(RequestValidationError)
    async def bad_query(_request: Request, error: RequestValidationError) -> Response:
        return _respond(
            bad_input(
                InputError(Problem("request", None, str(each["loc"][-1]), each["msg"]) for each in error.errors())
            )
        )

    @app.get("/v1/health")
    @app.get("/health", include_in_schema=False)
    async def health() -> dict[str, Any]:
        return {"status": "ok", "version": VERSION, "needs_token": settings.token is not None}

    @app.get("/v1/examples")
    def examples() -> dict[str, str]:
        """The text of each starter. A company's need the token, as its rules do; /v1/starters has them."""
        return {name: starter.text for name, starter in describe.starters(library_of()).items()}

    app.include_router(_guarded_routes(settings))
    for file in (TEMPLATES / "page").iterdir():
        if file.suffix in _PAGE_TYPES:
            path = "/" + file.name.removeprefix("index.html")
            _add_page(app, path, Reply(200, file.read_bytes(), _PAGE_TYPES[file.suffix]))
    return app


def _add_page(app: FastAPI, path: str, reply: Reply) -> None:
    @app.get(path, include_in_schema=False)
    async def page() -> Response:
        return _respond(reply)


def _guarded_routes(settings: Settings) -> APIRouter:
    async def authorize(
        given: Annotated[HTTPAuthorizationCredentials | None, Depends(HTTPBearer(auto_error=False))],
    ) -> None:
        if settings.token and not secrets.compare_digest(
            (given.credentials if given else "").encode(), settings.token.encode()
        ):
            raise HTTPException(
                401, "Send the server's token as `Authorization: Bearer TOKEN`.", {"WWW-Authenticate": "Bearer"}
            )

    router = APIRouter(prefix="/v1", dependencies=[Depends(authorize)])
    rules = {name: describe.rule_details(*found) for name, found in describe.all_rules(settings.policy.library).items()}

    async def answer(
        request: Request, command: Command, options: ReportOptions, policy: Policy | None = None, work: Work = perform
    ) -> Response:
        state = request.app.state
        if state.admitted >= settings.jobs + settings.queue:
            raise HTTPException(503, "The queue is full. Try again shortly.", {"Retry-After": "2"})
        state.admitted += 1
        try:
            async with asyncio.timeout(_UPLOAD_SECONDS):
                task = await read_task(request, settings.max_upload, options, command)
            return _respond(
                await _run(work, task, state.workers, policy or settings.policy, settings), {"Vary": "Accept"}
            )
        except InputError as error:
            return _respond(bad_input(error))
        except (TimeoutError, ClientDisconnect):
            raise HTTPException(408, "The upload did not finish.") from None
        finally:
            state.admitted -= 1

    @router.post("/check", responses=_CHECK_ANSWERS, openapi_extra={"requestBody": _CHECK_BODY})
    async def check(
        request: Request, units: System | None = None, paper: Paper = "a4", capacity: bool = False
    ) -> Response:
        """Check a spec with the files that it refers to. `Accept` chooses JSON, PDF or HTML."""
        policy = replace(settings.policy, with_capacity=capacity)
        return await answer(request, "check", ReportOptions(units, paper), policy)

    @router.post("/size", **_search_route("size", "What would pass"))
    async def size(request: Request, units: System | None = None) -> Response:
        """Find the values of the field `vary` that pass; or, without it, the smallest of the usual remedies."""
        return await answer(request, "size", ReportOptions(units))

    @router.post("/capacity", **_search_route("capacity", "The envelope"))
    async def capacity(request: Request, units: System | None = None) -> Response:
        """Find the envelope of the static loads that pass. `format` is json, svg, csv or html."""
        return await answer(request, "capacity", ReportOptions(units))

    router.include_router(form_routes(settings.policy, partial(answer, command="check")))

    @router.get("/rules")
    async def list_rules() -> dict[str, Any]:
        """The rules in force, with their formulas and limits."""
        return {"format": 1, "rules": list(rules.values())}

    @router.get("/rules/{rule_id}")
    async def show_rule(rule_id: str) -> dict[str, Any]:
        if rule_id not in rules:
            raise HTTPException(404, "There is no such rule; /v1/rules lists them.")
        return rules[rule_id]

    @router.get("/starters")
    def starters() -> dict[str, Any]:
        """The commented specs to start from, with their titles."""
        found = describe.starters(settings.policy.library)
        return {"format": 1, "starters": [{"name": name, **asdict(starter)} for name, starter in found.items()]}

    @router.get("/schema")
    def schema(of: str | None = None) -> dict[str, Any]:
        """The JSON Schema of any spec, of one kind, or of the result; with the inputs of the company's packs."""
        try:
            return describe.schema(settings.policy.library, of)
        except ValueError as error:
            raise HTTPException(422, str(error)) from None

    return router
