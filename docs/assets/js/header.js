/** The theme opens its menu and its search with labels, which no keyboard reaches. This makes buttons of them. */

import { all, byId, ofKind, one } from "./page.js";

for (const label of all(document, "label[data-opens]", HTMLLabelElement)) {
  const toggle = byId(label.htmlFor, HTMLInputElement);
  const opener = Object.assign(document.createElement("button"), { type: "button", className: "header-opener" });
  opener.setAttribute("aria-label", label.dataset.opens ?? "");
  opener.append(...label.childNodes);
  label.append(opener);
  opener.addEventListener("click", () => toggle.click());
  toggle.addEventListener("change", () => opener.setAttribute("aria-expanded", String(toggle.checked)));
  opener.setAttribute("aria-expanded", "false");
}

const drawer = byId("__drawer", HTMLInputElement);
const menuButton = one(document, "label[for=__drawer] .header-opener");

drawer.addEventListener("change", () => {
  // The menu slides in, and takes no focus until it is visible.
  const here = ".md-sidebar--primary a.md-nav__link--active, .md-sidebar--primary a.md-nav__link";
  if (drawer.checked)
    setTimeout(
      () =>
        all(document, here)
          .find((link) => link.checkVisibility({ visibilityProperty: true }))
          ?.focus(),
      300,
    );
});

// The menu's sections open with labels too.
document.addEventListener("change", ({ target }) => {
  const toggle = ofKind(target, HTMLInputElement);
  if (toggle?.matches(".md-nav__toggle"))
    toggle.parentElement?.querySelector(":scope > nav")?.setAttribute("aria-expanded", String(toggle.checked));
});

addEventListener("hashchange", () => drawer.checked && drawer.click());

document.addEventListener("keydown", (event) => {
  if (event.key === "Enter") ofKind(event.target, HTMLLabelElement)?.click();
  if (event.key === "Escape" && drawer.checked) {
    drawer.click();
    menuButton.focus();
  }
});
