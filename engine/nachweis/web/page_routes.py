"""What only the page itself asks for. These routes may change with it."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, Body, Request, Response

from nachweis.api import Rulebook
from nachweis.cases.writing import written_case
from nachweis.errors import Faults, InputError
from nachweis.files.yaml_reader import read_value_text
from nachweis.report.case_report import CaseReport
from nachweis.report.document import html_of
from nachweis.web.answers import Json
from nachweis.web.bodies import Case, Lang, Pasted, Upload
from nachweis.web.case_files import read_case, shipped_examples, with_items
from nachweis.web.form import state_of
from nachweis.web.pasted import items_of_block
from nachweis.web.tables import results_file, table_state


def page_routes(book: Rulebook) -> APIRouter:
    routes = APIRouter(prefix="/page", include_in_schema=False)

    @routes.post("/state")
    def state(case: Case, lang: Lang = "en") -> Json:
        return Json(state_of(book, case, lang))

    @routes.post("/steps")
    def steps(case: Case, lang: Lang = "en") -> dict[str, Any]:
        report = CaseReport(book.check(case), lang)
        return {"html": html_of(list(report.steps())), "anchors": report.anchors()}

    @routes.get("/rules")
    def rules(document: str, lang: Lang = "en") -> dict[str, Any]:
        return {"html": html_of(book.report_rules(document, lang=lang).blocks)}

    @routes.get("/examples")
    def examples() -> dict[str, Any]:
        return shipped_examples()

    @routes.post("/read")
    async def read(request: Request, name: str = "case.yaml") -> dict[str, Any]:
        """`name` only labels the messages."""
        return with_items(book, read_case(await request.body(), name))

    @routes.post("/pasted")
    def pasted_items(pasted: Pasted) -> Json:
        return Json(items_of_block(book, pasted))

    @routes.post("/table")
    def table(upload: Upload, lang: Lang = "en") -> Json:
        return Json(table_state(book, upload, lang))

    @routes.post("/table/results")
    def results(upload: Upload, format: Literal["xlsx", "csv"], lang: Lang = "en") -> Response:
        content = results_file(book, upload, format, lang)
        return Response(content, media_type="application/octet-stream")

    @routes.post("/items")
    def items(text: Annotated[str, Body(embed=True)]) -> Json:
        """A list as it was typed into its field."""
        faults = Faults(InputError)
        found = read_value_text(text, "YAML", faults)
        faults.raise_if_any()
        return Json({"items": found})

    @routes.post("/write")
    def write(case: Case) -> Response:
        return Response(written_case(case), media_type="application/yaml")

    return routes
