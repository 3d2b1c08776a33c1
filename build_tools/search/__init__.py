"""One Pagefind index for each language, so that a search never returns the other language's pages."""

import json
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Collection
from pathlib import Path

from isuri.catalogue.catalogue import Catalogue
from isuri.values.errors import ProjectError
from isuri.values.text import LANGUAGES, Lang

from ..glossary import Term
from .passages import searchable_page
from .synonyms import synonym_groups

# Pagefind also writes ready-made search boxes. The site has its own.
_UNUSED = ("pagefind-ui*", "pagefind-modular-ui*", "pagefind-component-ui*", "pagefind-highlight*", "wasm.unknown*")


def write_search(out: Path, catalogue: Catalogue, terms: Collection[Term]) -> None:
    for lang in LANGUAGES:
        bundle = out / "search" / lang
        shutil.rmtree(bundle, ignore_errors=True)
        with tempfile.TemporaryDirectory() as scratch:
            _write_passages(out, lang, Path(scratch))
            _run_pagefind(Path(scratch), bundle, lang)
        for unused in (path for pattern in _UNUSED for path in bundle.glob(pattern)):
            unused.unlink()
        groups = json.dumps(synonym_groups(catalogue, terms, lang), ensure_ascii=False)
        (bundle / "synonyms.json").write_text(groups, encoding="utf-8")


def _write_passages(out: Path, lang: Lang, scratch: Path) -> None:
    for page in sorted(out.rglob("index.html")):
        address = page.relative_to(out)
        page_lang = address.parts[0] if address.parts[0] in LANGUAGES else LANGUAGES[0]
        if page_lang == lang:
            (scratch / address).parent.mkdir(parents=True, exist_ok=True)
            (scratch / address).write_text(searchable_page(page.read_text(encoding="utf-8"), lang), encoding="utf-8")


def _run_pagefind(pages: Path, bundle: Path, lang: Lang) -> None:
    options = ["--site", str(pages), "--output-path", str(bundle.resolve()), "--force-language", lang]
    done = subprocess.run([sys.executable, "-m", "pagefind", *options], capture_output=True, text=True, check=False)
    if done.returncode:
        raise ProjectError(f"Pagefind failed:\n{done.stdout}{done.stderr}")
