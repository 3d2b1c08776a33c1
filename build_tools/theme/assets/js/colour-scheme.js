/** The reader's colour scheme: set before the first paint, and kept where the theme's own script would keep it. */

{
  const site = new URL("../../", /** @type {HTMLScriptElement} */ (document.currentScript).src);
  const key = `${site.pathname}.__palette`;

  /** @param {string} scheme */
  const show = (scheme) => {
    document.body.dataset.mdColorScheme = scheme;
    for (const option of document.getElementsByName("__palette")) {
      const isShown = option.dataset.mdColorScheme === scheme;
      Object.assign(option, { checked: isShown });
      // It leads to the other scheme.
      option.nextElementSibling?.toggleAttribute("hidden", !isShown);
    }
  };

  let chosen = matchMedia("(prefers-color-scheme: dark)").matches ? "slate" : "default";
  try {
    chosen = JSON.parse(localStorage.getItem(key) ?? "null")?.color?.scheme ?? chosen;
  } catch {
    // Storage is blocked.
  }

  /** @param {string} scheme */
  const choose = (scheme) => {
    show(scheme);
    try {
      localStorage.setItem(key, JSON.stringify({ index: Number(scheme === "slate"), color: { scheme } }));
    } catch {
      // Storage is blocked or full, so the choice lasts for this visit only.
    }
  };

  document.documentElement.classList.replace("no-js", "js");
  new MutationObserver((_, observer) => {
    if (!document.body) return;
    observer.disconnect();
    show(chosen);
  }).observe(document.documentElement, { childList: true });
  addEventListener("DOMContentLoaded", () => show(chosen));
  addEventListener("change", ({ target }) => {
    if (target instanceof HTMLInputElement && target.name === "__palette") choose(target.dataset.mdColorScheme ?? "");
  });
  addEventListener("keydown", ({ target, key: pressed }) => {
    if (pressed === "Enter" && target instanceof HTMLInputElement && target.name === "__palette")
      choose(document.body.dataset.mdColorScheme === "slate" ? "default" : "slate");
  });
}
