/** Follows the site's links within the page, so that Python keeps running. Anything unusual is left to a real load. */

import { all, build, element, languageRoot, ofKind, one, siteRoot } from "./page.js";
import { showWork, typedWork } from "./typed-work.js";
import { beginVisit, endVisit } from "./visit.js";

/** What differs from one page to the next. The header and the offline panel stay. */
const REPLACED = [
  "[data-md-component=skip]",
  "[data-md-component=header-topic]",
  ".language-switch",
  ".md-tabs",
  "main",
  "footer",
  "meta[name=description]",
];
const ENTRIES_KEPT = 50;

/** @typedef {{scroll?: number, work?: import("./typed-work.js").Work}} Left what a history entry showed */

/** @type {Map<string, Left>} by the entry's key, the oldest first */
const left = new Map();
const announcer = document.body.appendChild(element("p", { class: "visually-hidden", role: "status", id: "arrived" }));

/** The path of the page on show. Empty once the history has moved on from it. */
let shown = location.pathname;
let entry = keyOfEntry();
let loading = new AbortController();

function keyOfEntry() {
  if (!history.state?.entry) history.replaceState({ ...history.state, entry: Math.random().toString(36) }, "");
  return String(history.state.entry);
}

/** @param {Left} news about the entry on show */
function remember(news) {
  const known = left.get(entry);
  left.delete(entry);
  left.set(entry, { ...known, ...news });
  if (left.size > ENTRIES_KEPT) left.delete([...left.keys()][0]);
}

/**
 * The other language has other scripts.
 * @param {URL} url
 */
function isAnotherPage({ href, pathname, search }) {
  const basque = new URL("eu/", siteRoot).href;
  const isOurs = href.startsWith(languageRoot.href) && href.startsWith(basque) === (languageRoot.href === basque);
  return isOurs && pathname.endsWith("/") && !search && pathname !== location.pathname;
}

/**
 * @param {URL} url
 * @param {AbortSignal} signal
 * @returns {Promise<Document | undefined>} only if this version's scripts and factors are the page's too
 */
async function fetchPage(url, signal) {
  try {
    const response = await fetch(url, { signal });
    if (!response.ok || response.redirected) return undefined;
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    const { id } = JSON.parse(one(page, "#isuri-page").textContent);
    return id === build.id && REPLACED.every((part) => page.querySelector(part)) ? page : undefined;
  } catch {
    return undefined;
  }
}

/**
 * @param {URL} url
 * @param {boolean} isNew false when the history has already moved there
 */
async function go(url, isNew) {
  loading.abort();
  const { signal } = (loading = new AbortController());
  document.documentElement.dataset.navigating = "";
  const page = await fetchPage(url, signal);
  if (signal.aborted) return;
  delete document.documentElement.dataset.navigating;
  if (!page) {
    if (isNew) location.assign(url);
    else location.reload();
    return;
  }
  if (isNew) {
    if (shown) history.replaceState({ ...history.state, scroll: scrollY }, "");
    leave();
    history.pushState(null, "", url);
  }
  entry = keyOfEntry();
  const { scroll = history.state.scroll, work } = left.get(entry) ?? {};
  replaceWith(page);
  shown = location.pathname;
  beginVisit();
  arrive(scroll);
  if (work) showWork(work);
}

function leave() {
  if (shown) remember({ work: typedWork() });
  shown = "";
  endVisit();
}

/** @param {Document} page */
function replaceWith(page) {
  for (const toggle of all(document, ".md-toggle[data-md-toggle]:checked")) toggle.click();
  for (const unwanted of page.querySelectorAll("noscript")) unwanted.remove();
  for (const part of REPLACED) document.querySelector(part)?.replaceWith(one(page, part));
  document.title = page.title;
}

/** @param {number | undefined} scroll where the reader left this entry */
function arrive(scroll) {
  const { href, hash, pathname } = location;
  const target = hash && document.getElementById(hash.slice(1));
  if (!target || scroll !== undefined) {
    const heading = ofKind(document.querySelector("main h1"));
    heading?.setAttribute("tabindex", "-1");
    heading?.focus({ preventScroll: true });
  }
  if (target) {
    // Only a real move to a fragment sets `:target`, unfolds what hides it, and has Tab go on from there.
    const { state } = history;
    history.replaceState(state, "", pathname);
    location.replace(href);
    history.replaceState(state, "");
    entry = keyOfEntry();
  }
  if (!target || scroll !== undefined) scrollTo(0, scroll ?? 0);
  announcer.textContent = document.title;
}

/** What stays in the page must not be read against the next page's address. */
function pinAddresses() {
  for (const link of all(document, ".md-header .md-logo", HTMLAnchorElement)) link.setAttribute("href", link.href);
  for (const icon of all(document, "link[rel=icon]", HTMLLinkElement)) icon.setAttribute("href", icon.href);
  for (const script of all(document, "script[src]", HTMLScriptElement)) script.setAttribute("src", script.src);
}

pinAddresses();

addEventListener("click", (event) => {
  const link = ofKind(ofKind(event.target, Element)?.closest("a[href]"), HTMLAnchorElement);
  const isPlain = !(
    event.defaultPrevented ||
    event.button ||
    event.ctrlKey ||
    event.metaKey ||
    event.shiftKey ||
    event.altKey
  );
  if (!link || !isPlain || link.target || link.hasAttribute("download") || !isAnotherPage(new URL(link.href))) return;
  event.preventDefault();
  go(new URL(link.href), true);
});

addEventListener("scroll", () => shown === location.pathname && remember({ scroll: scrollY }), { passive: true });

addEventListener("popstate", () => {
  if (location.pathname === shown) {
    loading.abort();
    delete document.documentElement.dataset.navigating;
    entry = keyOfEntry();
    return;
  }
  leave();
  go(new URL(location.href), false);
});
