"""A visitor who notices errors and requests to other origins, and uses calculators."""

from contextlib import contextmanager

from playwright.sync_api import expect

from .server import hang_up

PATIENCE_MS = 90_000

expect.set_options(timeout=30_000)


class Visitor:
    """One browser profile. A test that provokes console errors clears `problems` when it has seen them."""

    def __init__(self, browser, server, **options):
        self.server = server
        self.problems = []
        self.context = browser.new_context(**options)
        self.context.set_default_timeout(PATIENCE_MS)
        self.context.on("request", self._on_request)
        self.context.on("console", self._on_console)
        self.context.on("weberror", lambda error: self.problems.append(str(error.error)))
        self.page = self.context.new_page()

    def _on_request(self, request):
        if not request.url.startswith((self.server.url, "data:", "blob:")):
            self.problems.append(f"request outside the site: {request.url}")

    def _on_console(self, message):
        if message.type == "error":
            self.problems.append(f"{message.text} ({message.location['url']})")

    def open(self, address, lang="es"):
        self.page.goto(f"{self.server.url}{'eu/' if lang == 'eu' else ''}{address}")
        return self.page

    def calculator(self, calculator_id, index=0):
        """A calculator of the open page, once Python has answered it."""
        element = self.page.locator(f'isuri-calculator[calculator="{calculator_id}"]').nth(index)
        return settled(element)

    def ask(self, op, data):
        """Put a request to the open page's own worker."""
        script = "async ([url, op, data]) => (await import(url)).core.ask(op, data)"
        main = self.page.locator("script[type=module][src$='main.js']").evaluate("script => script.src")
        return self.page.evaluate(script, [main.replace("main.js", "core.js"), op, data])


def settled(element):
    expect(element).to_have_attribute("state", "ready", timeout=PATIENCE_MS)
    element.evaluate("calculator => calculator.settled()")
    return element


def shown_kg(element):
    """The figures that a calculator shows, once it has caught up with the typing."""
    script = "outputs => outputs.map(o => [o.dataset.pollutant, o.dataset.kg])"
    pairs = settled(element).locator("output[data-pollutant]").evaluate_all(script)
    return {pollutant: float(kg) if kg else None for pollutant, kg in pairs}


def fill(element, values, path=""):
    """Type a calculator's inputs into its form, adding and removing rows as a user would."""
    for name, value in values.items():
        if isinstance(value, list):
            _fill_rows(element, value, f"{path}{name}")
            continue
        control = settled(element).locator(f'[data-path="{path}{name}"]')
        if not control.is_visible():
            control.locator("xpath=ancestor::details[1]/summary").click()
        if isinstance(value, bool):
            control.set_checked(value)
        elif control.evaluate("control => control.tagName") == "SELECT":
            control.select_option(value)
        else:
            control.fill(value if isinstance(value, str) else str(value).replace(".", ","))
    settled(element)


def _fill_rows(element, rows, path):
    shown = element.locator(f'[data-remove^="{path}."]')
    while (count := settled(element) and shown.count()) != len(rows):
        (shown.last if count > len(rows) else element.locator(f'[data-add="{path}"]')).click()
        expect(shown).not_to_have_count(count)
    for index, row in enumerate(rows):
        fill(element, row, f"{path}.{index}.")


def hold_answers(page):
    (worker,) = page.workers
    worker.evaluate("""() => {
      const [post, held] = [postMessage.bind(self), []];
      self.postMessage = (news) => (news.answer ? held.push(news) : post(news));
      self.release = () => {
        self.postMessage = post;
        for (const news of held) post(news);
      };
    }""")
    return worker


@contextmanager
def late_answers(page):
    """Python's answers reach the page only when the block ends, as on a busy machine."""
    worker = hold_answers(page)
    yield
    worker.evaluate("release()")


def use_offline(page):
    page.locator("#offline button").click()
    expect(page.locator("#offline")).to_have_attribute("data-state", "on", timeout=PATIENCE_MS)


def cut_network(visitor):
    visitor.server.faults[""] = hang_up
    visitor.context.set_offline(True)
