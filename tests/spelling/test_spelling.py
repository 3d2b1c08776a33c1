"""hunspell on all that users read. `es.txt` and `eu.txt` list the technical words and names that it lacks."""

import re
import shutil
import subprocess
from pathlib import Path

from tests.spelling.texts import words, words_in_use

DICTIONARIES = {"es": "es_ES", "eu": "eu"}
INSTALL = "The spelling test needs hunspell with its dictionaries: apt-get install hunspell hunspell-es hunspell-eu"


def misspelt(candidates, lang):
    assert shutil.which("hunspell"), INSTALL
    command = ["hunspell", "-l", "-i", "utf-8", "-d", DICTIONARIES[lang]]
    done = subprocess.run(command, input="\n".join(candidates), capture_output=True, encoding="utf-8", check=False)
    assert done.returncode == 0, f"{INSTALL}\n{done.stderr}"
    return set(done.stdout.split())


def without_joined_pronouns(unknown):
    """The dictionary lacks many forms such as "mídelo". They pass when the verb alone, "mide", does."""
    plain = str.maketrans("áéíóú", "aeiou")
    verbs = {
        word: joined[1].translate(plain) for word in unknown if (joined := re.fullmatch(r"(\w+[aer])l[aeo]s?", word))
    }
    wrong = misspelt(verbs.values(), "es")
    return [word for word in unknown if word not in verbs or verbs[word] in wrong or not is_stressed_right(word)]


def is_stressed_right(word):
    """An imperative takes a written accent when a pronoun joins it, and an infinitive does not."""
    return bool(re.search("[áéíóú]", word)) != bool(re.search(r"rl[aeo]s?$", word))


def listed(name):
    """An entry that ends in `*` stands for every word that starts so, as Basque's cases need."""
    lines = (Path(__file__).parent / f"{name}.txt").read_text(encoding="utf-8").splitlines()
    return {entry.casefold() for line in lines if not line.startswith("#") for entry in line.split()}


def test_every_word_is_in_the_dictionary_or_the_short_list(site, lang):
    in_use = words_in_use(site, lang)
    assert len(in_use) > 2000
    allowed = listed(lang) | listed("names")
    stems = tuple(entry[:-1] for entry in allowed if entry.endswith("*"))
    unknown = [w for w in misspelt(in_use, lang) if w.casefold() not in allowed and not w.casefold().startswith(stems)]
    if lang == "es":
        unknown = without_joined_pronouns(unknown)
    assert not unknown, "\n".join(f"{word}: {in_use.get(word)}" for word in sorted(unknown))


def test_a_misspelling_is_caught(lang):
    right, wrong = {"es": ("emisión", "emisiom"), "eu": ("tximiniaren", "tximinairen")}[lang]
    assert misspelt(words(f"{right} {{gap}} {wrong} NMVOC"), lang) == {wrong}


def test_a_joined_pronoun_excuses_only_a_verb_that_is_spelt_right():
    assert without_joined_pronouns(["mídelo", "secarlos", "midelo", "mídolo", "mízelo"]) == [
        "midelo",
        "mídolo",
        "mízelo",
    ]
