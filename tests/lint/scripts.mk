# Linters for the shell and Python files.

# The scripts of release 0.1.0 are older than these linters' rules, and are left as they are.
UNLINTED := platform/callgrind/run.sh tests/bench/bench-settings.sh tests/fuzz/fuzz.sh \
	tests/gba/check_demo.py tests/gba/screenshot.py tests/package/check-manual.sh \
	tests/package/check-package.sh tests/package/check_examples.py tests/ports/report.py \
	tests/ports/same_files.py tests/ports/symbols.sh tests/ports/test_checks.py \
	tests/shards/shards.sh tools/pictures/sheet.sh tools/setup/install-packages.sh \
	tools/setup/need.sh
SHELL_SCRIPTS := $(filter-out $(UNLINTED),$(call sources_in,$(SOURCE_FOLDERS),*.sh))
PYTHON_SCRIPTS := $(filter-out $(UNLINTED),$(call sources_in,$(SOURCE_FOLDERS),*.py))
TYPED_SCRIPTS := $(filter-out tests/%,$(PYTHON_SCRIPTS))

.PHONY: lint-scripts
lint-scripts: ## run shellcheck and flake8, and mypy outside the tests
	@$(NEED) shellcheck shellcheck && $(NEED) flake8 flake8
	$(Q)shellcheck $(SHELL_SCRIPTS)
	$(Q)flake8 --max-line-length=100 $(PYTHON_SCRIPTS)
	$(if $(TYPED_SCRIPTS),@$(NEED) mypy mypy)
	$(if $(TYPED_SCRIPTS),$(Q)mypy --strict --cache-dir=$(BUILD)/lint/mypy $(TYPED_SCRIPTS))
