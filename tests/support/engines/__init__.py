"""One way to use the site in Chromium, Firefox and WebKit."""
