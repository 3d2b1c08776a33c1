"""Work on exported PO files as a translator's editor does: read them whole, change entries, and save them anew."""

from babel.messages.pofile import read_po, write_po

from build_tools import messages


def entries(folder):
    for path in sorted(folder.rglob("*.po")):
        with path.open("rb") as file:
            yield from (entry for entry in read_po(file) if entry.id)


def revise(path, change):
    with path.open("rb") as file:
        catalog = read_po(file)
    for entry in catalog:
        if entry.id:
            change(entry)
    with path.open("wb") as file:
        write_po(catalog=catalog, fileobj=file, width=79)


def correct(path, old, new, *flags):
    """In the first entry whose Basque holds `old`."""
    done = []

    def change(entry):
        forms = messages.forms(entry.string)
        if not done and any(old in form for form in forms):
            forms = [form.replace(old, new) for form in forms]
            entry.string = tuple(forms) if entry.pluralizable else forms[0]
            entry.flags.update(flags)
            done.append(entry)

    revise(path, change)
    assert done, f"{old!r} is not in {path.name}"


def sign(path, day):
    revise(path, lambda entry: entry.context.endswith(": reviewed") and setattr(entry, "string", day))
