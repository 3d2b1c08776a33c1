"""What a journey can do in a browser, whichever its engine."""

import time
from abc import ABC, abstractmethod

PATIENCE_S = 180
WIDTH, HEIGHT = 1280, 900

VISIBLE = "(css) => [...document.querySelectorAll(css)].find((each) => each.checkVisibility())"
_COPY_FROM = """(text) => {
  const box = Object.assign(document.createElement("textarea"), { id: "copied", value: text });
  document.querySelector("main").prepend(box);
  box.focus();
  box.select();
}"""


def eventually(read, describe, holds=bool):
    """What `read` gives, as soon as it holds. The limit only ends a test that has failed."""
    limit = time.monotonic() + PATIENCE_S
    while not holds(value := read()):
        assert time.monotonic() < limit, f"{describe()} The last reading was {value!r}."
        time.sleep(0.1)
    return value


class Tab(ABC):
    """Clicks and keys are the browser's own. A selector stands for the first element of its kind that is on show."""

    @abstractmethod
    def open(self, url): ...

    @abstractmethod
    def reload(self): ...

    @abstractmethod
    def run(self, function, *arguments):
        """Call a JavaScript function in the page, and wait for its promise if it gives one."""

    @abstractmethod
    def click(self, css): ...

    @abstractmethod
    def keys(self, text):
        """Type where the focus is."""

    @abstractmethod
    def control(self, letter):
        """Press Control and a letter."""

    @abstractmethod
    def choose(self, css, value): ...

    @abstractmethod
    def upload(self, css, path): ...

    @abstractmethod
    def download(self, css):
        """The bytes of the file that a click saves."""

    @abstractmethod
    def errors(self):
        """What the site's scripts have thrown, or logged as errors."""

    def until(self, function, *arguments, holds=bool):
        def describe():
            return f"{function} {arguments} never held at {self.run('() => location.href')}. Errors: {self.errors()}."

        return eventually(lambda: self.run(function, *arguments), describe, holds)

    def see(self, css):
        self.until(f"(css) => Boolean(({VISIBLE})(css))", css)

    def read(self, css, words):
        self.until(
            f"(css) => ({VISIBLE})(css)?.textContent ?? ''", css, holds=lambda text: words in " ".join(text.split())
        )

    def value(self, css):
        return self.run(f"(css) => ({VISIBLE})(css).value", css)

    def focus(self, css):
        self.until(
            f"(css) => {{ const box = ({VISIBLE})(css); box?.focus(); return box === document.activeElement }}", css
        )

    def type(self, css, text):
        self.focus(css)
        self.control("a")
        self.keys(text)

    def paste(self, css, text):
        self.run(_COPY_FROM, text)
        self.control("c")
        self.run("() => document.getElementById('copied').remove()")
        self.focus(css)
        self.control("v")

    def go(self, steps):
        """Back or forward. A driver's own command would wait for a load, and within the page there is none."""
        self.run("(steps) => history.go(steps)", steps)
