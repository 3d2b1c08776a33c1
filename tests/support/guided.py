"""Go through the guided form as a reporter does."""

from playwright.sync_api import expect

from .browser import PATIENCE_MS


class Reporter:
    """Notes each value that is typed or chosen, and calls `on_leaving` with every screen once it is filled in."""

    def __init__(self, visitor, lang="es", on_leaving=lambda _: None):
        self.visitor, self.on_leaving, self.given = visitor, on_leaving, []
        self.page = visitor.open("guided/", lang)
        expect(self.page.locator("#guided[data-started]")).to_be_attached(timeout=PATIENCE_MS)

    def drawn(self):
        expect(self.page.locator("#guided:not([aria-busy]) #guided-title")).to_be_visible(timeout=PATIENCE_MS)
        return self.page

    def at(self, route):
        title = self.page.locator(
            f'#guided-title[data-route="{route}"]' if route else "#guided-title:not([data-route])"
        )
        expect(title).to_be_visible(timeout=PATIENCE_MS)
        self.drawn()
        return self

    def start(self, sector):
        self.page.locator("[data-action=new]:visible").click()
        return self.at("sector").tick(f"#sector-{sector}").go_on("plant")

    def go_on(self, route):
        self.on_leaving(self.drawn())
        self.page.locator("#guided-continue").click()
        return self.at(route)

    def open(self, route):
        self.page.evaluate("route => { location.hash = `/${route}` }", route)
        return self.at(route)

    def tick(self, *selectors):
        for selector in selectors:
            self.page.locator(selector).first.check()
            self.given.append(selector)
            self.drawn()
        return self

    def has(self, *kinds):
        return self.tick(*(f"input[id^=has-{kind}-]" for kind in kinds))

    def give(self, **values):
        """By a field's name or a control's id."""
        for name, value in values.items():
            control = self.page.locator(f'#guided :is([name="{name}"], #{name.replace("_", "-")})').first
            if value is True:
                control.check()
            elif control.evaluate("control => control.tagName") == "SELECT":
                control.select_option(value)
            else:
                control.fill(value)
            self.given.append(value)
            self.drawn()
        return self

    def paste(self, selector, text):
        self.visitor.context.grant_permissions(["clipboard-read", "clipboard-write"])
        self.page.locator(selector).first.focus()
        self.page.evaluate("text => navigator.clipboard.writeText(text)", text)
        self.page.keyboard.press("ControlOrMeta+v")
        self.given.append(text)
        return self

    def paste_report(self, text):
        self.paste(".report textarea", text)
        expect(self.page.locator(".report-read")).to_be_visible(timeout=PATIENCE_MS)
        self.drawn()
        return self

    def kg(self):
        script = "all => all.map(({dataset: d}) => [d.pollutant, d.kg])"
        pairs = self.drawn().locator("#guided output[data-pollutant]").evaluate_all(script)
        return {pollutant: float(kg) if kg else None for pollutant, kg in pairs}

    def statuses(self):
        script = "all => all.map(s => [s.id.replace('status-', ''), s.dataset.status])"
        return dict(self.open("").page.locator("[data-status]").evaluate_all(script))
