# `make serve` and `make test` set everything up; they need only Python 3.11 or later.
PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin
READY = $(VENV)/.ready

.PHONY: serve test bench book pdf lab lint bundle pins

serve: $(READY)
	$(BIN)/concretebook serve

test: $(READY)
	$(BIN)/python -m pytest --numprocesses auto --maxprocesses 4 --dist loadscope $(ARGS)

bench: $(READY)
	PYTHONPATH=tests $(BIN)/python benchmarks/run.py $(ARGS)

book: $(READY)
	$(BIN)/concretebook build _build/site

pdf: $(READY)
	$(BIN)/concretebook build _build/site --pdf

lab: $(READY)
	$(BIN)/concretebook lab .

# These two also need Node.
lint: $(READY) node_modules/.package-lock.json
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	npm run check

bundle: node_modules/.package-lock.json
	npm run build

# Needs uv. Keeps each pin that still fits.
pins:
	uv pip compile pyproject.toml --all-extras --universal --python-version 3.11 --no-annotate \
		--custom-compile-command "make pins" --output-file requirements.txt

$(READY): pyproject.toml requirements.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: make PYTHON=python3.11")'
	test -x $(BIN)/pip || $(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --requirement requirements.txt --editable .
	touch $@

node_modules/.package-lock.json: package-lock.json
	npm ci
