# Each target sets up .venv/ when it is missing or out of date. PYTHON=/path/to/python picks the interpreter.
VENV ?= .venv
BIN := $(VENV)/bin
READY := $(VENV)/.ready
ADDRESS ?= 127.0.0.1:8000

# Material for MkDocs otherwise prints a notice about MkDocs 2, which this project pins out.
export NO_MKDOCS_2_WARNING := true

.PHONY: serve build test lint clean

serve: $(READY)
	$(BIN)/mkdocs serve --dev-addr $(ADDRESS)

build: $(READY)
	$(BIN)/mkdocs build --strict

test: lint build
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist loadfile

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

$(READY): pyproject.toml constraints.txt
	@sh build_tools/setup.sh $(VENV)
	@touch $@

clean:
	rm -rf site .cache $(VENV)
