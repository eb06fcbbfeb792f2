# Checks of the source: format, lint, strict warnings and sanitizers.

CLANG_FORMAT ?= clang-format
CLANG_TIDY ?= clang-tidy
SOURCE_FOLDERS := gen structures platform tools tests
ALL_SOURCES := $(call sources_in,$(SOURCE_FOLDERS),*.c)
ALL_HEADERS := $(call sources_in,$(SOURCE_FOLDERS),*.h)
# How far clang's analyzer follows the paths of one function; this is its own default.
ANALYZER_NODES ?= 225000
LINT_CFLAGS = -std=c11 -I. -Igen $(LINT_TARGET)

.PHONY: format check-format lint strict sanitize need-clang-format need-clang-tidy need-clang
need-clang-format:
	@$(NEED) $(CLANG_FORMAT) clang-format
need-clang-tidy:
	@$(NEED) $(CLANG_TIDY) clang-tidy
need-clang:
	@$(NEED) clang clang

format: need-clang-format ## format all C files
	$(Q)$(CLANG_FORMAT) -i $(ALL_SOURCES) $(ALL_HEADERS)

check-format: need-clang-format ## fail if `make format` would change anything
	$(Q)$(CLANG_FORMAT) --dry-run --Werror $(ALL_SOURCES) $(ALL_HEADERS)

lint: $(ALL_SOURCES:%=$(BUILD)/lint/%.tidy) ## run clang-tidy on all C files, tests too

$(BUILD)/lint/nodes: FORCE
	$(call remember,$(ANALYZER_NODES))

# Its findings go to standard output; standard error only counts those in system headers.
$(BUILD)/lint/%.tidy: % $(ALL_HEADERS) .clang-tidy $(BUILD)/lint/nodes | need-clang-tidy
	$(call say,TIDY,$<)
	$(Q)$(CLANG_TIDY) --quiet $< -- $(LINT_CFLAGS) -DTRM_CHECKED \
		-Xclang -analyzer-config -Xclang max-nodes=$(ANALYZER_NODES) 2> $@ || { cat $@ >&2; exit 1; }

# Of the tests, only what runs on the ports.
STRICT_SOURCES := $(filter-out tests/%,$(ALL_SOURCES)) $(filter $(FIRMWARE)/% tests/bench/bench.c,$(ALL_SOURCES))
strict: $(STRICT_SOURCES:%=$(BUILD)/lint/%.strict) ## compile with -Wconversion -Wshadow -Werror, by gcc and by clang

# The host's gcc cannot read another machine's files; WERROR=1 has each port's own gcc do that.
$(BUILD)/lint/%.strict: % $(ALL_HEADERS) | need-clang
	$(call say,STRICT,$<)
	$(Q)$(if $(LINT_TARGET),:,gcc $(LINT_CFLAGS) $(STRICT_CFLAGS) -O2 -S $< -o /dev/null)
	$(Q)clang $(LINT_CFLAGS) $(STRICT_CFLAGS) -DTRM_CHECKED -fsyntax-only $<
	@touch $@

SANITIZE_CFLAGS := -O1 -g1 -DTRM_CHECKED -fsanitize=address,undefined -fno-sanitize-recover=all

sanitize: ## run the tests with AddressSanitizer, UBSan and the library's own assertions
	$(Q)$(MAKE) BUILD=$(BUILD)/sanitize CFLAGS='$(SANITIZE_CFLAGS)' test

LIBRARY_HEADERS := $(filter gen/% structures/%,$(ALL_HEADERS))

.PHONY: check-layout
check-layout: need-python ## fail if includes run backward or in a circle, or two of the library's headers clash
	$(Q)$(PYTHON) tests/lint/test_layout.py
	$(Q)$(PYTHON) tests/lint/layout.py .
	$(Q)! grep -rnw TRM_FAST gen structures || { echo "Give these a level: TRM_FAST_2." >&2; exit 1; }
	$(Q)printf '#include "%s"\n' $(LIBRARY_HEADERS) | \
		$(CC) $(BASE_CFLAGS) $(STRICT_CFLAGS) -fsyntax-only -x c -
