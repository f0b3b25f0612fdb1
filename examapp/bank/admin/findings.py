"""Publishing from a page, and the report that the next page shows."""

from django.contrib import messages
from django.http import HttpRequest
from django.template.loader import render_to_string

from ...engine import TemplateError
from ...engine.quantities.digits import round_figures
from ...engine.verifying.findings import PartFindings
from ...frozen import Frozen
from ..authoring.checking import publish_source
from ..models import Template

REPORT = "verify-report"
BINS = 20
HEIGHT = 60


class Histogram(Frozen):
    part: PartFindings
    low: str
    high: str
    heights: list[int]


def publish_and_report(request: HttpRequest, template: Template, source: str) -> None:
    try:
        version, report = publish_source(template, source, request.user.pk)
    except TemplateError as error:
        where = f"{error.field}, line {error.line}"
        messages.error(request, f"Not published, but saved as a draft. In {where}: {error.cause}")
        return
    histograms = [_count(part) for part in report.parts if part.answers]
    context = {"report": report, "histograms": histograms}
    request.session[REPORT] = render_to_string("admin/bank/report.html", context)
    if version:
        messages.success(request, f"Published as version {version.number}.")
    else:
        messages.error(request, "Not published, but saved as a draft. It fails the checks below.")


def _count(part: PartFindings) -> Histogram:
    low, high = min(part.answers), max(part.answers)
    counts = [0] * BINS
    for answer in part.answers:
        counts[min(BINS - 1, int(BINS * ((answer - low) / (high - low or 1))))] += 1
    heights = [-(-HEIGHT * count // max(counts)) for count in counts]
    return Histogram(part, round_figures(low), round_figures(high), heights)
