"""Fuzz one of our parsers with atheris. Arguments after the target go to libFuzzer, such as -max_total_time=600."""

import argparse
import sys
from contextlib import suppress
from pathlib import Path
from random import Random

import atheris


def mutate(data, longest, seed):
    from .mutations import changed_json, changed_table

    random = Random(seed)
    if random.random() < 0.25:
        return atheris.Mutate(data, longest)
    with suppress(ValueError, RecursionError):
        return changed_json(data, random)[:longest]
    return changed_table(data, random)[:longest]


def main():
    with atheris.instrument_imports(include=["isuri"]):
        from .targets import TARGETS

        parser = argparse.ArgumentParser(prog="python -m tests.fuzzing", description=__doc__)
        parser.add_argument("target", choices=TARGETS)
        options, for_libfuzzer = parser.parse_known_args()
        target, folder = TARGETS[options.target], Path(".cache/fuzzing") / options.target
        (corpus := folder / "corpus").mkdir(parents=True, exist_ok=True)
        for index, seed in enumerate(target.seeds()):
            (corpus / f"seed-{index}").write_bytes(seed)
            # The core imports its parts on first use.
            target.run(seed)
    limits = ["-timeout=10", "-rss_limit_mb=1500", "-max_len=16384", "-len_control=0", f"-artifact_prefix={folder}/"]
    atheris.Setup([sys.argv[0], *limits, *for_libfuzzer, str(corpus)], target.run, custom_mutator=mutate)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
