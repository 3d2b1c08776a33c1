"""The interface's messages: find them in the sources, keep the PO file in step, and say what is wrong with it."""

import ast
import io
import json
import re
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

import jinja2
import jinja2.ext
from babel.messages.catalog import Catalog, Message
from babel.messages.pofile import PoFileError, read_po, write_po

from isuri.values.errors import ProjectError
from isuri.values.text import Lang, Term, Text
from isuri.values.translations import basque, message_key

PO = "calculators/isuri/locale/eu.po"
WIDTH = 120
_UPDATE = "Run `isuri translations update`"
_GAP = re.compile(r"(?<!\{)\{(\w*)[^{}]*\}")
_PYTHON_CALLS = {"Text": 1, "Text.plural": 2, "Text.in_context": 2}
"""How many literals each starts with."""
_SCRIPT_CALL = re.compile(r"(?<![\w$])(?<![\w)\]]\.)(?<!function )(t|plural)\(")
_SCRIPT_LITERAL = re.compile(r"""\s*("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')\s*[,)]""")


class Use(NamedTuple):
    line: int
    message: str | tuple[str, str]
    context: str | None = None


def template_functions(lang: Lang) -> dict[str, Callable[..., str]]:
    """For Jinja: `t("Hay {what}", what=…)` and `plural("{n} día", "{n} días", count)`."""

    def t(message: str, /, in_language: Lang = lang, **terms: Term) -> str:
        return Text(message).fill(**terms).say(in_language)

    def plural(one: str, several: str, count: float, /, **terms: Term) -> str:
        return Text.plural(one, several, count).fill(**terms).say(lang)

    return {"t": t, "plural": plural}


def _in_python(source: str) -> Iterator[Use]:
    if "Text" not in source:
        return
    for node in ast.walk(ast.parse(source)):
        match node:
            case ast.Call(ast.Name("Text"), [ast.Constant(), ast.Constant(str())]):
                raise SyntaxError(f"give only the Spanish. The Basque goes in {PO}", ("", node.lineno, 0, ""))
            case ast.Call(ast.Name("Text") | ast.Attribute(ast.Name("Text")) as function, arguments):
                name = ast.unparse(function)
                given = arguments[: _PYTHON_CALLS.get(name, 0)]
                words = [a.value for a in given if isinstance(a, ast.Constant) and isinstance(a.value, str)]
                if words and len(words) == len(given):
                    message = (words[0], words[1]) if name == "Text.plural" else words[-1]
                    yield Use(node.lineno, message, words[0] if name == "Text.in_context" else None)
                elif given and (len(arguments) == 1 or isinstance(given[0], ast.JoinedStr)) and not _is_param(given[0]):
                    raise SyntaxError("a message must be a literal, with {gaps}", ("", node.lineno, 0, ""))


def _is_param(argument: ast.expr) -> bool:
    """A function that passes its `message` on, as those of the templates do."""
    return isinstance(argument, ast.Name) and argument.id == "message"


def _in_template(source: str) -> Iterator[Use]:
    tree = jinja2.Environment().parse(source)
    for line, function, found in jinja2.ext.extract_from_ast(tree, ("t", "plural"), babel_style=False):
        words = [found] if isinstance(found, str) else [word for word in found or () if word]
        yield Use(line, (words[0], words[1]) if function == "plural" else words[0])


def _in_script(source: str) -> Iterator[Use]:
    """Babel's reader would pass in silence over a call whose message is no literal."""
    for call in _SCRIPT_CALL.finditer(source):
        line, at, words = source.count("\n", 0, call.start()) + 1, call.end(), []
        while literal := _SCRIPT_LITERAL.match(source, at):
            words.append(ast.literal_eval(literal[1]))
            at = literal.end()
        match call[1], words:
            case "t", [message]:
                yield Use(line, message)
            case "plural", [one, several]:
                yield Use(line, (one, several))
            case "t", [_, _]:
                raise SyntaxError(f"give only the Spanish. The Basque goes in {PO}", ("", line, 0, ""))
            case _:
                raise SyntaxError("a message must be a literal, with {gaps}", ("", line, 0, ""))


_Readers = Mapping[str, Callable[[str], Iterator[Use]]]
_SCRIPTS: _Readers = {"docs/assets/js/**/*.js": _in_script}
_READERS: _Readers = {
    "calculators/**/*.py": _in_python,
    "build_tools/**/*.py": _in_python,
    "build_tools/**/*.html": _in_template,
    **_SCRIPTS,
}


def extract(root: Path, readers: _Readers = _READERS) -> Catalog:
    """Every message of the sources, with its places. Raises ProjectError for a source that cannot be read."""
    found, faults = Catalog(), []
    for pattern, reader in readers.items():
        for path in sorted(root.glob(pattern)):
            name = path.relative_to(root).as_posix()
            try:
                for use in reader(path.read_text("utf-8")):
                    known = found.get(use.message, use.context)
                    if known and known.id != use.message:
                        other = known.locations[0][0]
                        faults.append(f"{name}:{use.line}: {other} has this message with another plural, or none")
                    found.add(use.message, locations=[(name, use.line)], context=use.context)
            except (SyntaxError, jinja2.TemplateSyntaxError) as error:
                faults.append(f"{name}:{error.lineno}: {error.args[0]}")
    if faults:
        raise ProjectError("\n".join(faults))
    return found


def basque_script(root: Path) -> bytes:
    """The module that gives a Basque page the translations of its scripts' messages, and no others."""
    translated, entries = basque(), []
    for message in extract(root, _SCRIPTS):
        if message.id:
            spanish = forms(message.id)
            said = [translated.get(message_key(spanish[0], plural=n > 0), form) for n, form in enumerate(spanish)]
            entries.append([spanish[0], said])
    listed = json.dumps(entries, ensure_ascii=False, separators=(",", ":"))
    fill = f"for (const [message, forms] of {listed}) translations.set(message, forms);"
    return f'import {{ translations }} from "./page.js";\n{fill}\n'.encode()


def read(root: Path) -> Catalog:
    try:
        return parse((root / PO).read_text("utf-8-sig"))
    except (OSError, UnicodeError) as error:
        raise ProjectError(f"{PO}:1: cannot be read as UTF-8: {error}") from None


def parse(text: str, name: str = PO) -> Catalog:
    try:
        return read_po(io.StringIO(text), abort_invalid=True)
    except PoFileError as error:
        raise ProjectError(f"{name}:{error.lineno + 1}: not a valid PO file: {error}") from None


def write(translations: Catalog, path: Path) -> None:
    """Sorted, and with no line numbers, so that an edit elsewhere changes nothing here."""
    for entry in translations:
        entry.flags.discard("python-format")  # Babel takes "% en masa" for one, and Poedit would then refuse it.
    with path.open("wb") as file:
        write_po(file, translations, width=WIDTH, sort_output=True, ignore_obsolete=True, include_lineno=False)


def update(root: Path) -> int:
    """Add new messages and drop unused ones. A reworded one keeps its Basque, as fuzzy. Returns how many need work."""
    translations = read(root)
    translations.update(extract(root), update_creation_date=False)
    write(translations, root / PO)
    return sum(entry.fuzzy or not all(forms(entry.string)) for entry in translations if entry.id)


def forms(words: str | tuple[str, ...] | list[str] | None) -> list[str]:
    return [words or ""] if words is None or isinstance(words, str) else list(words)


def check(root: Path) -> Iterator[str]:
    """Missing, fuzzy and unused translations, and gaps that differ."""
    try:
        used, translations = extract(root), read(root)
    except ProjectError as error:
        yield from str(error).splitlines()
        return
    for message in used:
        entry = translations.get(message.id, message.context)
        if message.id and (entry is None or forms(entry.id) != forms(message.id)):
            name, line = message.locations[0]
            yield f"{name}:{line}: this message is not in {PO}. {_UPDATE}, and write its Basque"
    for entry in translations:
        if entry.id and (fault := _fault(entry, used)):
            yield f"{PO}:{entry.lineno}: {fault}"
    yield from (f"{PO}:{entry.lineno}: this entry is obsolete. {_UPDATE}" for entry in translations.obsolete.values())


def _fault(entry: Message, used: Catalog) -> str | None:
    spanish, basque = forms(entry.id), forms(entry.string)
    if used.get(entry.id, entry.context) is None:
        return f"no source uses this message. {_UPDATE}"
    if len(basque) != len(spanish) or not all(form.strip() for form in basque):
        return "the Basque is missing"
    if entry.fuzzy:
        return "the Basque is marked as fuzzy: revise it, and clear the mark"
    for number, (es, eu) in enumerate(zip(spanish, basque, strict=True)):
        if re.search("[{}]", _GAP.sub("", eu)) and not re.search("[{}]", _GAP.sub("", es)):
            return "the Basque has a brace that belongs to no gap"
        # A singular may say "one" in words.
        free = {"n"} if entry.pluralizable and not number else set()
        if odd := (set(_GAP.findall(es)) ^ set(_GAP.findall(eu))) - free:
            return f"only one language has the gap {{{min(odd)}}}"
    return None
