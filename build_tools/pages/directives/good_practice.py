"""`::: good-practice ID` lists one group of the advice that the dust plan prints."""

from functools import partial

from isuri.catalogue.dust_plan import practice
from isuri.markup.html import tag

from ..context import Directive, Page


def render(directive: Directive, page: Page) -> str:
    found = directive.look_up(partial(practice, page.catalogue), "group of good practice")
    return tag("ul", [tag("li", page.view.say(advice)) for advice in found.advice])
