/** What the page knows about itself: its language, where the site is, and the runtime that it was built with. */

const settings = JSON.parse(document.getElementById("isuri-page").textContent);

/** @type {"es" | "eu"} */
export const lang = document.documentElement.lang === "eu" ? "eu" : "es";

/** The site's root, whatever sub-path it is served under. */
export const siteRoot = new URL(settings.site, location.href);

/** The home page of the page's language. */
export const languageRoot = new URL(lang === "eu" ? "eu/" : "./", siteRoot);

/**
 * `id` changes whenever any file of the site does.
 * @type {{id: string, version: string, catalogue: string, pyodide: object, parts: Record<string, {path: string, size: number}>}}
 */
export const build = settings;

/**
 * The words for the page's language.
 * @param {string} es
 * @param {string} eu
 * @returns {string}
 */
export function t(es, eu) {
  return lang === "eu" ? eu : es;
}

/**
 * A new element. Strings among its children are text, never markup.
 * @param {string} name
 * @param {Record<string, string>} [attributes]
 * @param {...(Node | string)} children
 * @returns {HTMLElement}
 */
export function element(name, attributes = {}, ...children) {
  const made = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
  made.append(...children);
  return made;
}

/**
 * @param {string} label
 * @param {(event: MouseEvent) => void} onClick
 * @param {string} [className]
 * @returns {HTMLElement}
 */
export function button(label, onClick, className = "button") {
  const made = element("button", { type: "button", class: className }, label);
  made.addEventListener("click", onClick);
  return made;
}
