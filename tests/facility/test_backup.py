"""A backup is a user's file: it may have been packed again, cut short, or be something else."""

import io
import json
import random
import zipfile

import pytest

from tests.support.facilities import known, named, plant, source
from tests.support.requests import RefusedError, ask

PLANT = plant(named("Iñaki", 10))
TEXT = json.dumps(PLANT, ensure_ascii=False)


def packed(files, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(content := io.BytesIO(), "w", method) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return content.getvalue()


def read(content, start=0):
    members = ask("backup.read", content, start=start, name="chosen.json")["members"]
    return {member["name"]: member.get("facility") or member["fault"] for member in members}


def test_what_is_written_is_a_folder_of_ordinary_files():
    texts = [TEXT.encode(), json.dumps(plant()).encode()]
    files = [{"name": "../Planta Ñ", "year": 2024, "size": len(text)} for text in texts]
    backup = ask("backup.write", b"".join(texts), files=files, date="2026-03-04")
    assert read(backup) == {"isuri-planta-n-2024.json": PLANT, "isuri-planta-n-2024_2.json": plant()}
    assert ask("facility.open_file", zipfile.ZipFile(io.BytesIO(backup)).read("isuri-planta-n-2024.json"))["sources"]


def test_a_folder_that_was_packed_again_is_read_in_any_encoding():
    files = {"copia/": "", "copia/a.JSON": TEXT.encode("utf-16"), "copia/b.json": TEXT.encode("cp1252")}
    clutter = {"__MACOSX/copia/._b.json": b"\0\5", "copia/Thumbs.db": b"\1"}
    assert read(packed(files | clutter)) == {"copia/a.JSON": PLANT, "copia/b.json": PLANT}
    assert read(TEXT.encode("utf-8-sig")) == {"chosen.json": PLANT}


@pytest.mark.parametrize(
    ("content", "fault"),
    [
        ('{"format": 1, "sources": [', "línea 1"),
        (json.dumps(plant(format=3)), "más nuevo"),
        ("[]", "no es un archivo de instalación"),
        (json.dumps(plant(known("CO", float("inf")))), "sources[0].inputs.kg"),
        (json.dumps(plant(known("CO", -float("nan")))), "finito"),
        (" " * 50_000_001, "50 MB"),
    ],
    ids=range(6),
)
def test_a_bad_member_is_named_and_spoils_no_other(content, fault):
    found = read(packed({"bad.json": content, "good.json": TEXT}))
    assert fault in found["bad.json"]
    assert found["good.json"] == PLANT


def test_work_that_cannot_be_calculated_is_restored_as_it_was():
    content = plant(source("retired", {"kg": -1}))
    assert read(packed({"a.json": json.dumps(content)})) == {"a.json": content}


def test_large_members_come_a_few_at_a_time():
    backup = packed(dict.fromkeys(("a.json", "b.json", "c.json"), TEXT + " " * 15000000))
    assert (list(read(backup)), list(read(backup, start=2))) == (["a.json", "b.json"], ["c.json"])


def test_limits_and_other_files_are_refused_by_name():
    for content, fault in [
        (packed({"hoja.xml": ""}), "ningún archivo de instalación"),
        (packed({"a.json": TEXT})[:-10], "dañado o incompleto"),
        (packed({f"{n}.json": "" for n in range(1001)}), "300 MB"),
    ]:
        with pytest.raises(RefusedError, match=fault):
            read(content)
    assert "compresión poco habitual" in read(packed({"a.json": TEXT}, zipfile.ZIP_BZIP2))["a.json"]
    with pytest.raises(RefusedError, match="200 MB"):
        ask("backup.admit_reading", size=200_000_001)
    with pytest.raises(RefusedError, match="300 MB"):
        ask("backup.admit_saving", sizes=[50_000_000] * 6 + [1])


def test_a_damaged_byte_never_crashes_or_changes_a_facility():
    backup, chance = packed({"a.json": TEXT}), random.Random(1)
    for place in [*range(len(backup))] * 4:
        damaged = bytearray(backup)
        damaged[place] ^= chance.randrange(1, 256)
        try:
            assert all(found == PLANT or isinstance(found, str) for found in read(bytes(damaged)).values())
        except RefusedError:
            continue
