"""Chromium, through Playwright, as in the other browser tests."""

from .tab import Tab


class ChromiumTab(Tab):
    def __init__(self, visitor):
        self.visitor, self.page = visitor, visitor.page

    def _shown(self, css):
        return self.page.locator(css).filter(visible=True).first

    def open(self, url):
        self.page.goto(url)

    def reload(self):
        self.page.reload()

    def run(self, function, *arguments):
        return self.page.evaluate(f"(given) => ({function})(...given)", list(arguments))

    def click(self, css):
        self._shown(css).click()

    def keys(self, text):
        self.page.keyboard.type(text)

    def control(self, letter):
        self.page.keyboard.press(f"ControlOrMeta+{letter}")

    def choose(self, css, value):
        self._shown(css).select_option(value)

    def upload(self, css, path):
        self.page.locator(css).first.set_input_files(path)

    def download(self, css):
        with self.page.expect_download() as download:
            self.click(css)
        return download.value.path().read_bytes()

    def errors(self):
        return self.visitor.problems
