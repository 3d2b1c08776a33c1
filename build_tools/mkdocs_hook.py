"""Isuri's part in MkDocs' build. The languages plugin runs it once for each language, with the same settings."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from jinja2 import Environment
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import event_priority
from mkdocs.structure.pages import Page

from isuri.values.errors import ProjectError
from isuri.values.locations import use_build_tools
from isuri.values.text import LANGUAGES, Lang
from isuri.values.version import __version__

use_build_tools()

from build_tools.catalogue import page_address  # noqa: E402
from build_tools.finishing import finish  # noqa: E402
from build_tools.messages import template_functions  # noqa: E402
from build_tools.pages.extension import IsuriExtension, page_mark  # noqa: E402
from build_tools.publishing import is_local  # noqa: E402
from build_tools.review.marks import reviewed_on  # noqa: E402
from build_tools.review.report_link import report_link  # noqa: E402
from build_tools.runtime.archives import can_compile  # noqa: E402
from build_tools.site import CONFIG_KEY, Site  # noqa: E402
from isuri.values.dates import Date  # noqa: E402

log = logging.getLogger("mkdocs.isuri")
_commands: set[str] = set()


@contextmanager
def _as_build_error() -> Iterator[None]:
    """Stop the build with the fault's own message, and no traceback."""
    try:
        yield
    except ProjectError as error:
        raise PluginError(str(error)) from None


def _language(config: MkDocsConfig) -> Lang:
    plugin: Any = config.plugins["i18n"]
    return next((lang for lang in LANGUAGES if lang == plugin.current_language), LANGUAGES[0])


def on_startup(command: str, **_: object) -> None:
    _commands.add(command)


def on_config(config: MkDocsConfig) -> None:
    if CONFIG_KEY not in config:
        with _as_build_error():
            config[CONFIG_KEY] = Site(Path(config.config_file_path).parent, config.site_url or "/")
        if not can_compile():
            log.info("This is not Python 3.13, so the site ships Python sources and its calculators start slower.")
    site: Site = config[CONFIG_KEY]
    others: list[Any] = [e for e in config.markdown_extensions if not isinstance(e, IsuriExtension)]
    others.append(IsuriExtension(site.root, site.catalogue, _as_build_error))
    config.markdown_extensions = others
    config.extra["isuri"] = {"version": __version__, "catalogue": site.catalogue.version, **site.runtime.manifest}


def on_env(env: Environment, config: MkDocsConfig, **_: object) -> None:
    env.globals.update(template_functions(_language(config)))


def on_page_markdown(markdown: str, page: Page, **_: object) -> str:
    front_matter_lines = len(page.file.content_string.rstrip().splitlines()) - len(markdown.rstrip().splitlines())
    return page_mark(page.file.src_uri, front_matter_lines + 1) + markdown


def on_page_context(context: dict[str, Any], page: Page, config: MkDocsConfig, **_: object) -> None:
    site: Site = config[CONFIG_KEY]
    address = site.home(_language(config)) + page_address(page.file.src_uri.partition("/")[2])
    version = f"{__version__} ({site.catalogue.version})"
    with _as_build_error():
        day = reviewed_on(site.root, f"docs/{page.file.src_uri}")
        context["reviewed_on"] = Date(day) if day else None
        context["report_link"] = report_link(config.extra.get("report_url"), address, version)


@event_priority(-200)
def on_post_build(config: MkDocsConfig) -> None:
    """The Basque build runs inside the Spanish one's last event, so by its end both languages are written."""
    if _language(config) == LANGUAGES[-1] and CONFIG_KEY in config:
        with _as_build_error():
            finish(config.pop(CONFIG_KEY), Path(config.site_dir))
        if "serve" not in _commands and is_local(config.site_url or ""):
            log.info(
                f"The sitemap and the 404 page take the site to be at {config.site_url or '/'}. Before publishing, "
                "give its address: `isuri build OUT --url ADDRESS`, or set ISURI_SITE_URL."
            )
