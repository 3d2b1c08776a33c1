"""`python -m tests.benchmarks` measures the site in Chromium. `docs/maintainers/benchmarks.md` gives the method."""
