"""`::: process KIND` embeds the calculator of a process. YAML below the line changes its example's answers."""

from isuri.methods.processes.process import CALCULATOR

from ..context import Directive, Page
from .calculator import changed, embed


def render(directive: Directive, page: Page) -> str:
    kind, process = directive.look_up(lambda kind: (kind, page.catalogue.processes[kind]), "process")
    values = {"kind": kind, "answers": changed(process["example"], directive)}
    return embed(CALCULATOR, values, f"process-{kind}", directive, page)
