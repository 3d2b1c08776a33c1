/** What the page knows about itself: its language, where the site is, and the runtime that it was built with. */

const settings = JSON.parse(byId("isuri-page").textContent);

/** @type {"es" | "eu"} */
export const lang = document.documentElement.lang === "eu" ? "eu" : "es";

/** The site's root, whatever sub-path it is served under. */
export const siteRoot = new URL(settings.site, location.href);

/** The home page of the page's language. */
export const languageRoot = new URL(lang === "eu" ? "eu/" : "./", siteRoot);

/**
 * `id` changes whenever any file of the site does.
 * @type {{id: string, version: string, catalogue: string, pyodide: object, parts: Manifest}}
 */
export const build = settings;

/**
 * The forms of each message, by its Spanish. On a Basque page the build's `eu.js` fills it before `main.js` runs.
 * @type {Map<string, string[]>}
 */
export const translations = new Map();

/**
 * A message in the page's language.
 * @template {string} Message
 * @param {Message} message a Spanish literal, with named `{gaps}`
 * @param {Terms<Gap<Message>>} terms
 */
export function t(message, ...terms) {
  return fill(translations.get(message)?.[0] ?? message, terms[0]);
}

/**
 * @template {string} Message
 * @param {string} one
 * @param {Message} several
 * @param {number} count which fills `{n}`
 * @param {Terms<Exclude<Gap<Message>, "n">>} terms
 */
export function plural(one, several, count, ...terms) {
  return fill((translations.get(one) ?? [one, several])[count === 1 ? 0 : 1], { n: count, ...terms[0] });
}

/**
 * @param {string} words
 * @param {Record<string, string | number>} [terms] put in as they are, even if they hold braces
 */
function fill(words, terms = {}) {
  return words.replace(/\{(\w+)\}/g, (gap, name) => String(terms[name] ?? gap));
}

/**
 * @template T
 * @param {T} value that must be there by now
 * @param {string} name for the error if it is not
 * @returns {NonNullable<T>}
 */
export function required(value, name) {
  if (value === null || value === undefined) throw new TypeError(`${name} is missing`);
  return value;
}

/**
 * @template {Element} [T=HTMLElement]
 * @param {unknown} found
 * @param {new () => T} [kind]
 * @returns {T | undefined} the same, if it is an element of that kind
 */
export function ofKind(found, kind) {
  return found instanceof (kind ?? HTMLElement) ? /** @type {T} */ (found) : undefined;
}

/**
 * @template {Element} [T=HTMLElement]
 * @param {string} id of an element that the page must have
 * @param {new () => T} [kind]
 */
export function byId(id, kind) {
  return required(ofKind(document.getElementById(id), kind), `#${id}`);
}

/**
 * @template {Element} [T=HTMLElement]
 * @param {ParentNode} root
 * @param {string} selector of an element that it must have
 * @param {new () => T} [kind]
 */
export function one(root, selector, kind) {
  return required(ofKind(root.querySelector(selector), kind), selector);
}

/**
 * @template {Element} [T=HTMLElement]
 * @param {ParentNode} root
 * @param {string} selector
 * @param {new () => T} [kind]
 */
export function all(root, selector, kind) {
  return Array.from(root.querySelectorAll(selector), (found) => required(ofKind(found, kind), selector));
}

/**
 * A new element. Strings among its children are text, never markup.
 * @template {keyof HTMLElementTagNameMap} Name
 * @param {Name} name
 * @param {Record<string, string>} [attributes]
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[Name]}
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

/** Resolves once the next frame is drawn. A page's first takes a little longer to reach the screen. */
export async function painted() {
  for (let frames = 0; frames < 4; frames++) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    if (performance.getEntriesByName("first-contentful-paint").length) return;
  }
}
