"""What the build does to Pyodide and to the site's scripts."""

import pytest

from build_tools.joining import joined_scripts
from build_tools.runtime import bundle, interpreter, memory
from build_tools.runtime.library import library_parts
from build_tools.runtime.npm import npm_package
from isuri.values.errors import ProjectError

pytestmark = pytest.mark.slow


def part(runtime, name):
    return runtime.files[runtime.manifest["parts"][name]["path"]]


def test_the_memory_is_the_same_wherever_it_is_made_and_whatever_the_factors(catalogue, monkeypatch):
    first = bundle.build_runtime(catalogue.data)
    monkeypatch.setattr(memory, "kept", lambda _folder, _source, make: make())
    monkeypatch.setenv("TZ", "Asia/Tokyo")
    monkeypatch.setenv("LANG", "ja_JP.UTF-8")
    second = bundle.build_runtime({**catalogue.data, "version": "another"})
    assert [name for name in first.manifest["parts"] if part(first, name) != part(second, name)] == ["core"]


def test_the_east_asian_tables_are_zeroed_with_nothing_between_them_and_no_encoding_reads_them(catalogue, monkeypatch):
    spans = []
    monkeypatch.setattr(bundle, "blanked", lambda wasm, given: interpreter.blanked(wasm, spans.extend(given) or given))
    shipped = part(bundle.build_runtime(catalogue.data), "wasm")
    whole = interpreter.interpreter_files()["pyodide.asm.wasm"]
    hanzi, message = b"\xb0\xa1\xb0\xa2\xb0\xa3\xb0\xa4".decode("gb2312").encode("utf-16-le"), b"division by zero"
    # The C library has a table of its own, which stays.
    assert (whole.count(hanzi) - shipped.count(hanzi), message in shipped) == (1, True)
    # A row has at most 256 codes of two bytes. Only the tables' names and a few small ones lie between the rows.
    rows = sorted((start, end) for start, end in spans if end - start <= 512)
    assert sum(end - start for start, end in rows) > 0.98 * (rows[-1][1] - rows[0][0])
    library = library_parts()["library"]
    assert [f"encodings/{name}.py" in library for name in ("gb2312", "shift_jis", "cp1250")] == [False, False, True]


def test_a_pyodide_that_the_trimming_does_not_fit_stops_the_build():
    script = (npm_package("pyodide") / "pyodide.asm.js").read_text("utf-8")
    with pytest.raises(ProjectError, match="does not fit this Pyodide"):
        interpreter._trimmed_script(script.replace("currentModuleWeakSymbols", "weak"), "", set())


SCRIPTS = {
    "core.js": b'import { shared } from "./shared.js";\nexport const core = shared;',
    "shared.js": b"export const shared = { made: 'once' };",
    "main.js": b'import { shared } from "./shared.js";\nimport "./a/b.js";\nshared.late = () => import("./late.js");',
    "a/b.js": b"console.log('with main');",
    "late.js": b'import { shared } from "./shared.js";\nconsole.log(shared);',
    "worker.js": b"console.log('alone');",
}


def test_the_first_scripts_take_in_their_imports_and_no_module_is_there_twice():
    joined = joined_scripts(SCRIPTS)
    assert sorted(joined) == ["core.js", "late.js", "main.js", "worker.js"]
    assert [name for name in joined if b"once" in joined[name]] == ["core.js"]
    assert b"with main" in joined["main.js"]
    assert b"./core.js" in joined["late.js"]


def test_a_script_that_does_not_parse_is_named():
    with pytest.raises(ProjectError, match=r"late\.js"):
        joined_scripts({**SCRIPTS, "late.js": b"const = 1;"})
