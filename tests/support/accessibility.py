"""axe-core's WCAG 2.2 AA rules, and sideways scrolling, on whatever a page shows now."""

from functools import cache

from build_tools.runtime.npm import npm_package

_RUN = """async only => {
  const runOnly = only ?? { type: "tag", values: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"] };
  const { violations } = await axe.run({ runOnly, resultTypes: ["violations"] });
  return violations.flatMap(({ id, nodes }) => nodes.slice(0, 3).map((node) => `${id}: ${node.html.slice(0, 160)}`));
}"""
_OVERFLOW = """() => {
  const width = document.documentElement.clientWidth;
  const outside = [...document.querySelectorAll("article *")].filter(
    (part) => !part.closest(".scroll *, .equation *, svg *, .visually-hidden *") && part.getBoundingClientRect().right > width + 1,
  );
  const wide = document.documentElement.scrollWidth > width ? ["the page scrolls sideways"] : [];
  return [...wide, ...outside.slice(0, 3).map((part) => `too wide: ${part.outerHTML.slice(0, 160)}`)];
}"""


@cache
def _axe():
    return (npm_package("axe-core") / "axe.min.js").read_text(encoding="utf-8")


def axe_faults(page, only=None):
    """`only` names the rules to run, where the others would give the same answer again."""
    if not page.evaluate("'axe' in window"):
        page.evaluate(_axe())
    page.evaluate("document.getAnimations().forEach(animation => animation.effect.getComputedTiming().endTime < 1e4 && animation.finish())")
    return page.evaluate(_RUN, only)


def overflow(page):
    return page.evaluate(_OVERFLOW)
