from tests.support.public_names import current_names, released_names


def test_no_released_name_has_vanished():
    assert sorted(released_names() - current_names()) == [], "users' files, links or scripts may hold these names"


def test_every_kind_of_name_is_held():
    assert released_names() >= {
        "calculator landfill",
        "field stack.samples.flow",
        "option known-amount.method M",
        "cell pulp-paper/kraft/digestion/NMVOC",
        "page /pulp-paper/landfill/#calculator",
        "page /reference/glossary/#glosario",
        "page /eu/reference/glossary/#glosarioa",
        "python isuri.calculate(lang)",
        "command calc --format",
    }
