"""Cells from the lines of a PDF's table, where only spaces part them and an empty cell leaves no trace."""

import re

from ...values.errors import shorten
from ...values.text import Text
from ..formats.grid import Grid
from ..tables.headers import plain
from .cells import figure, is_bare, is_mean, is_result, is_unit, signed, tidy
from .labels import DATE, HEADINGS, ONCE, STANDARD, heading_kind, read_label
from .reading import Reading

_HEADING = re.compile("|".join(f"(?:{pattern})" for pattern in HEADINGS.values()))
_NUMERIC = ("sample", "value", "mean", "derived", "detection")
_GROUP = re.compile(r"(?<![\d.,])(\d{1,3}) (\d{3})(?![\d])")
_MISTYPED = re.compile(r"[<≤]?\d[\d.,]*[-?A-Za-z][\d.,]*")
"""Such as `4O` or `0,2-`. It holds a figure's place."""
_WORDS_OF_A_HEADING = 4
_STANDARD = "Norma"


def cells_of(grid: Grid, reading: Reading) -> list[list[str]]:
    """The grid's own cells, or those of its lines if spaces are what parts them."""
    rows = [_with_signs([cell.strip() for cell in row]) for row in grid.rows()]
    if not grid.delimiter:
        return rows
    lines = [grid.delimiter.join(row).rstrip(grid.delimiter) for row in rows]
    in_cells = sum(is_result(cell) for row in rows if any(row[1:]) for cell in row)
    if grid.delimiter == ",":
        parts_cells = any(re.search(r"(?<!\d),|,(?!\d)|,[\d.]+,|\.\d\d?,|,\d+\.", line) for line in lines)
        is_spaced = not parts_cells or sum(is_result(word) for line in lines for word in line.split()) > in_cells
    else:
        is_spaced = not in_cells
    if not is_spaced:
        return rows
    splitter = _Splitter(reading)
    lines = _joined(lines, reading)
    rows = [splitter.split(line) for line in lines]
    # Nothing shows how two lines of headings stand over each other, so the upper one is a title.
    is_upper = (row[-1:] == below[-1:] == [_STANDARD] for row, below in zip(rows, [*rows[1:], []], strict=True))
    return [[line] if upper else row for line, row, upper in zip(lines, rows, is_upper, strict=True)]


def _with_signs(row: list[str]) -> list[str]:
    """A «<» in a cell of its own goes with the figure after it."""
    for index, cell in enumerate(row[:-1]):
        if cell in ("<", "≤", ">", "≥") and figure(row[index + 1]):
            row[index : index + 2] = "", signed(cell, row[index + 1])
    return row


def _joined(lines: list[str], reading: Reading) -> list[str]:
    """Some viewers copy each cell as a line. A row then starts at each name that follows figures or headings."""
    alone = sum(is_result(line) for line in lines)
    if alone < 2 or all(map(is_bare, lines)) or any(len(_parts(line)[1]) > 1 for line in lines if not is_result(line)):
        return lines
    rows, has_figures, has_name = [""], False, False
    for line in filter(None, lines):
        is_name = bool(read_label(line, reading.catalogue).role)
        goes_on = is_bare(line) or STANDARD.fullmatch(line) or line.startswith("±") or (is_unit(line) and not is_name)
        if not goes_on and (has_figures or (is_name and not has_name)):
            rows.append("")
            has_figures = has_name = False
        rows[-1] += f" {line}"
        has_figures, has_name = has_figures or is_result(line), has_name or is_name
    return rows


def _parts(line: str) -> tuple[str, list[str], str]:
    """A line's label, its figures and its standard.

    >>> _parts("NOx al 3 % de O2 mg/Nm3 90,5 ± 4 < 2 - UNE-EN 14792 Cumple")
    ('NOx al 3 % de O2 mg/Nm3', ['90,5', '<2', '-'], 'UNE-EN 14792')
    """
    standard = ", ".join(STANDARD.findall(line))
    line = re.sub(r"(?<=\d)[\xa0\u2009\u202f](?=\d{3}\b)", "", STANDARD.sub(" ", line))
    words = re.sub(r"([<≤>≥]) ", r"\1", re.sub(r"\bPM (?=10\b|2[.,]5\b)", "PM", tidy(line))).split()
    runs: list[list[int]] = []
    depth = 0
    for index, word in enumerate(words):
        after = plain(" ".join(words[index : index + 4]))
        in_label = depth > 0 or re.match(r"[\d.]+ (% (\w+ )?(o2|ox)|um\b|micr|mikr)", after)
        depth += word.count("(") - word.count(")")
        if (is_bare(word) or (index and _MISTYPED.fullmatch(word))) and not in_label:
            # A unit may follow each figure.
            follows = runs and all(is_unit(between) for between in words[runs[-1][-1] + 1 : index])
            runs.append([*(runs.pop() if follows else ()), index])
    runs = [run for run in runs if any(is_result(words[index]) for index in run)]
    if not runs:
        return " ".join(words), [], standard
    run = max(reversed(runs), key=len)
    # A word among the figures hides none of those after it.
    after_run = range(run[-1] + 1, runs[-1][-1] + 1)
    run += [index for index in after_run if is_bare(words[index]) or not is_unit(words[index])]
    label, rest = words[: run[0]], words[run[0] :]
    units = [word for word in rest if not is_bare(word) and is_unit(word)]
    has_unit = any(is_unit(word) for word in label[1:])
    return " ".join([*label, *([] if has_unit else units[:1])]), [words[index] for index in run], standard


class _Splitter:
    """Each line's cells, under the last header."""

    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.headings: list[str] = []
        self.across = 0
        """How many pollutants and gas figures the header names, where they run across."""

    def split(self, line: str) -> list[str]:
        label, figures, standard = _parts(line)
        meaning = read_label(label, self.reading.catalogue)
        if not figures and len(names := self._names(line)) > 2:
            self.headings, self.across = [], len(names) - 1
            return names
        if not (meaning.role and figures) and not self.across and (headings := _headings(line)):
            if self.headings and not DATE.match(self.headings[0]) and all(map(DATE.match, headings)):
                return []  # When each sample was taken.
            self.headings = headings
            return ["", *headings, _STANDARD]
        if not figures:
            units = label.split()
            return ["", *units] if len(units) == self.across and all(map(is_unit, units)) else [line.strip()]
        if self.across and meaning.role not in ONCE:
            return self._sample(label, figures)
        if meaning.role in ("flow", "hours") and all(re.fullmatch(r"\d{1,3}", cell) for cell in figures):
            figures = regrouped(figures, len(self.headings))
        if not label:
            return figures
        if not self.headings or not meaning.role or meaning.role in ONCE:
            return [label, *figures, *[""] * (len(self.headings) - len(figures)), standard]
        aligned = self._aligned(label, figures, is_gas=meaning.role != "concentration", marked="±" in line)
        if aligned is None:
            self.reading.leave("unaligned", label)
            return []
        return [label, *aligned, *[""] * (len(self.headings) - len(aligned)), standard]

    def _names(self, line: str) -> list[str]:
        """The line cut before each pollutant or gas figure that it names."""
        names = [""]
        for word in line.split():
            own, last = (read_label(text, self.reading.catalogue) for text in (word, names[-1]))
            goes_on = names[-1].count("(") > names[-1].count(")") or re.search(r"(%|\bde|\bcomo|\bas)$", names[-1])
            if own.role and not word.startswith("(") and not is_unit(word) and own[1:3] != last[1:3] and not goes_on:
                names.append("")
            names[-1] = f"{names[-1]} {word}".strip()
        # A title may name several too, but in a sentence.
        return [] if re.search(r", | y | eta | and ", line) else names

    def _sample(self, label: str, figures: list[str]) -> list[str]:
        if len(figures) > self.across + 1:
            figures = regrouped(figures, 0)
        extra = len(figures) - self.across
        is_numbered = extra == 1 and re.fullmatch(r"\d\d?", figures[0])
        if is_numbered or (extra == 0 and heading_kind(label) != "name"):
            return [" ".join([label, *figures[:extra]]).strip(), *figures[extra:]]
        is_derived = heading_kind(label) in ("mean", "derived", "detection")
        self.reading.leave("derived" if is_derived else "unaligned", label or " ".join(figures))
        return []

    def _aligned(self, label: str, figures: list[str], *, is_gas: bool, marked: bool) -> list[str] | None:
        """Where figures are fewer than columns, only a mean that agrees with them shows which are the samples."""
        kinds = [heading_kind(heading) for heading in self.headings]
        limits = [index for index, kind in enumerate(kinds) if kind in ("derived", "detection")]
        doubts = [index for index in limits if re.match(r"inc|unc|ziur|u\b", plain(self.headings[index]))]
        count = sum(kind in ("sample", "value") for kind in kinds)
        for absent in ([], doubts if marked else [], limits if is_gas else []):
            if len(figures) == len(kinds) - len(absent):
                given = iter(figures)
                return ["" if index in absent else next(given) for index in range(len(kinds))]
        if not all(kind in ("sample", "value") for kind in kinds[:count]) or len(figures) > len(kinds):
            return None
        if is_gas:
            return figures[:count] if len(figures) >= count or len(figures) == 1 else None
        has_mean = kinds[count : count + 1] == ["mean"]
        sizes = [n for n in range(min(count, len(figures) - 1), 0, -1) if has_mean and is_mean(figures[n], figures[:n])]
        size = sizes[0] if sizes else len(figures) if count == len(kinds) or len(figures) == 1 else 0
        if 0 < size < count:
            text = Text(
                "«{name}» tiene menos resultados que muestras, y se han puesto en las primeras. Comprueba que son esas."
            )
            self.reading.job.warn(text.fill(name=shorten(label)))
        return figures[:size] or None


def regrouped(figures: list[str], columns: int) -> list[str]:
    """Thousands that a space has parted, unless the figures fit the columns as they are."""
    fits = len(figures) == columns and all(len(cell) == 3 for cell in figures)
    return figures if fits else _GROUP.sub(r"\1\2", " ".join(figures)).split()


def _headings(line: str) -> list[str]:
    """The headings of the columns of figures, if the line is a header.

    >>> _headings("Parámetro Unidad Muestra 1 Muestra 2 Valor medio VLE (mg/Nm3) Norma")
    ['Muestra 1', 'Muestra 2', 'Valor medio', 'VLE (mg/Nm3)']
    """
    words, found, others = re.findall(r"\([^)]*\)|\S+", line), [""], 0
    while words:
        spans = (" ".join(words[:size]) for size in range(min(_WORDS_OF_A_HEADING, len(words)), 0, -1))
        known = (s for s in spans if "(" not in s and (_HEADING.fullmatch(plain(s)) or s in ("U", "±")))
        span = next(known, "")
        if span and not re.fullmatch(r"[km]?g h", plain(span)):
            found.append(span)
        elif (re.fullmatch(r"\d\d?", words[0]) and "%" not in words[1:2] and "%" not in found[-1][-1:]) or (
            DATE.fullmatch(words[0]) and (heading_kind(found[-1]) != "sample" or DATE.fullmatch(found[-1]))
        ):
            found.append(words[0])
        else:
            found[-1] += f" {span or words[0]}"
            others += not (words[0].startswith("(") or is_unit(words[0]))
        del words[: len(span.split()) or 1]
    kinds = [heading_kind(heading) for heading in found[1:]]
    # Above numbered samples, «Resultados» is their title and no column.
    first = kinds.index("sample") if "sample" in kinds else 0
    headings = [
        heading
        for index, (heading, kind) in enumerate(zip(found[1:], kinds, strict=True))
        if kind in _NUMERIC and not (kind == "value" and index < first)
    ]
    is_header = len(found) > 2 and others <= len(found) and {"sample", "value", "mean"} & set(kinds)
    return headings if is_header and not (len(headings) == 1 and figure(headings[0])) else []
