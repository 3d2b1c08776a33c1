"""`python -m tests.fuzzing TARGET` fuzzes one of our parsers. `docs/maintainers/testing.md` says how."""
