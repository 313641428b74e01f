BIN := .venv/bin
PORT ?= 8000
INSTALLED := .venv/.installed
READY := .venv/.ready
TEST_BROWSER := .venv/.test-browser
# One process for each core; chosen tests run in this one, unless JOBS says otherwise.
JOBS ?= $(if $(ARGS),0,auto)
# Without bytecode, each of the tests' many processes would compile the source again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: setup run test test-all lint format translations validate benchmark lock

setup: $(READY)

$(INSTALLED): pyproject.toml requirements.lock $(wildcard locale/*/LC_MESSAGES/*.po)
	bash tools/setup.sh
	touch $@

$(READY): $(INSTALLED) $(wildcard firecalc/zone/kernel/*.py firecalc/structure/kernel.py)
	$(BIN)/brandconcept doctor --install
	touch $@

run: setup
	exec $(BIN)/brandconcept serve --port $(PORT)

$(TEST_BROWSER): | $(READY)
	bash tools/setup.sh test-browser
	touch $@

test: setup $(TEST_BROWSER)
	$(BIN)/pytest -n $(JOBS) $(or $(ARGS),-m "not (slow or needs_postgres or packaging)")

test-all:
	$(MAKE) test JOBS=auto ARGS=tests

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	bash tools/format_assets.sh --check
	$(BIN)/mypy
	$(BIN)/lint-imports
	BRANDCONCEPT_DATA_DIR=.venv/lint-data DATABASE_URL= $(BIN)/python manage.py makemigrations --check --dry-run

format: $(INSTALLED)
	$(BIN)/ruff check --select I --fix .
	$(BIN)/ruff format .
	bash tools/format_assets.sh

translations: setup
	$(BIN)/python -m tools.translations

validate: setup
	$(BIN)/python -m benchmarks.validate $(ARGS)

benchmark: setup
	$(BIN)/python benchmarks/zone.py

lock:
	$(BIN)/uv pip compile pyproject.toml --quiet --extra dev --universal --python-version 3.11 \
		--generate-hashes --no-header --no-annotate -o requirements.lock
