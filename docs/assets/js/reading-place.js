/** Shows where the reader is: the page in the menu and in the header, and the section in the table of contents. */

import { all, ofKind, one } from "./page.js";
import { onEachPage } from "./visit.js";

const header = one(document, ".md-header");

/** @param {HTMLElement} link */
function bringIntoMenu(link) {
  const menu = link.closest(".md-sidebar__scrollwrap");
  const { top, bottom } = link.getBoundingClientRect();
  const frame = menu?.getBoundingClientRect();
  if (frame?.height && (top < frame.top || bottom > frame.bottom))
    menu?.scrollBy(0, top - frame.top - frame.height / 2);
}

function follow() {
  const line = header.offsetHeight + 32;
  /** @param {Element | null} part */
  const isPassed = (part) => Boolean(part) && (part?.getBoundingClientRect().top ?? 0) < line;
  const links = all(document, ".md-sidebar--secondary a[href^='#']", HTMLAnchorElement);
  const here = links.findLast(({ hash }) => isPassed(document.getElementById(decodeURIComponent(hash.slice(1)))));
  const isPastTitle = scrollY > 0 && isPassed(document.querySelector("main h1"));
  if (here && !here.matches(".md-nav__link--active")) bringIntoMenu(here);
  for (const link of links) link.classList.toggle("md-nav__link--active", link === here);
  header.classList.toggle("md-header--shadow", scrollY > 0);
  one(header, ".md-header__title").classList.toggle("md-header__title--active", isPastTitle);
}

addEventListener("scroll", follow, { passive: true });
onEachPage(() =>
  requestAnimationFrame(() => {
    const page = ofKind(document.querySelector(".md-sidebar--primary a.md-nav__link--active"));
    if (page && matchMedia("(min-width: 76.25em)").matches) bringIntoMenu(page);
    follow();
  }),
);
