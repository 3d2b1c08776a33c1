"""The facility page in each state that a reporter meets, under axe-core and at a phone's width."""

import pytest
from playwright.sync_api import expect

from tests.support.accessibility import axe_faults, overflow
from tests.support.facility_page import choose_file, editor, open_file, press, ready
from tests.support.project import EXAMPLES

pytestmark = pytest.mark.python("shared")


def states(visitor, lang):
    """Bring the page to each state in turn, and name it."""
    page = open_file(visitor.open("facility/", lang), (EXAMPLES / "foundry.json").read_bytes())
    page.locator(".figure-toggle").first.click()
    ready(page).locator(".figure-detail summary").first.click()
    ready(page)
    yield "sources listed, and a figure opened"

    press(page, "next-year")
    expect(page.locator("#facility-changes")).to_be_visible()
    ready(page).locator("#source-0-edit").click()
    editor(page).locator("input[inputmode=decimal]:visible").first.fill("x")
    expect(editor(page).locator("[aria-invalid=true]").first).to_be_visible()
    yield "the editor, with a fault"

    page.locator("#editor-done").click()
    expect(ready(page).locator("#facility-incomplete")).to_be_visible()
    choose_file(page, b"{")
    expect(page.locator("#facility-error p")).to_be_visible()
    yield "a refused file, an unfinished source and last year's figures"

    page.locator("[data-keeping]").click()
    expect(page.locator("#copies-versions button")).to_be_visible()
    yield "copies and history"

    visitor.open("pulp-paper/landfill/", lang)
    visitor.calculator("landfill").locator(".calc-add").click()
    expect(page.locator("#add-name")).to_be_visible()
    yield "the dialog that adds a source"


@pytest.mark.parametrize(("language", "width", "scheme"), [("es", 1280, "light"), ("eu", 360, "dark")])
def test_every_state_is_accessible(server, visit, language, width, scheme):
    visitor = visit(server, viewport={"width": width, "height": 800}, color_scheme=scheme)
    faults = {state: axe_faults(visitor.page) + overflow(visitor.page) for state in states(visitor, language)}
    assert not any(faults.values()), "\n".join(f"{state}: {found}" for state, found in faults.items())
