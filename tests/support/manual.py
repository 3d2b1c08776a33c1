"""The code blocks of the maintainers' manual, so that tests run what it says."""

import re

from tests.support.project import ROOT


def manual_page(name):
    return (ROOT / "docs" / "maintainers" / name).read_text("utf-8")


def code_blocks(name, language):
    return re.findall(rf"^```{language}\n(.*?)^```", manual_page(name), re.DOTALL | re.MULTILINE)
