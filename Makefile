# The library, the program and the tests. platform/ports.mk adds the other machines, and any
# *.mk one folder below tools or tests its own targets. `make help` lists each rule that has a comment after two hashes.

BUILD ?= build
SEED ?= glacier
DEFAULT_CFLAGS := -O2 -g
CFLAGS ?= $(DEFAULT_CFLAGS)
BASE_CFLAGS := -std=c11 -Wall -Wextra -I. -Igen -ffunction-sections -fdata-sections
STRICT_CFLAGS := -Wall -Wextra -Wconversion -Wshadow -Werror
ALL_CFLAGS = $(BASE_CFLAGS) $(CPPFLAGS) $(CFLAGS)
# There may be no <string.h>, and where there is, GCC would turn loops into calls to strlen.
LIBRARY_CFLAGS := -ffreestanding
TOOL_LIBS := -pthread -lm

sources_in = $(sort $(shell find $1 -name '$2' 2>/dev/null))
objects = $(patsubst %.c,$(BUILD)/%.o,$1)

LIBRARY_SOURCES := $(call sources_in,gen structures,*.c)
library_cflags = $(if $(filter $<,$(LIBRARY_SOURCES)),$(LIBRARY_CFLAGS))
# These folders hold programs of their own.
STANDALONE := tools/emulators/% tools/example/% tools/footprint/% tools/gba/%
TOOL_SOURCES := $(filter-out $(STANDALONE),$(call sources_in,tools,*.c))
TEST_SOURCES := $(call sources_in,tests,test_*.c)
TEST_SUPPORT := $(wildcard tests/support/*.c)
TESTS := $(patsubst %.c,$(BUILD)/%,$(TEST_SOURCES))

# V=1 shows each command in place of its one-line summary.
Q := $(if $(V),,@)
say = @mkdir -p $(@D)$(if $(V),,; printf '  %-6s %s\n' '$1' '$(or $2,$@)')
comma := ,
space := $(subst ,, )
quote = '$(subst ','\'',$1)'
# A recipe that touches its file only when the text has changed, so that what depends on it follows.
remember = @mkdir -p $(@D); printf '%s\n' $(call quote,$1) | cmp -s - $@ || \
	printf '%s\n' $(call quote,$1) > $@
NEED := sh tools/setup/need.sh
INSTALL_PACKAGES := sh tools/setup/install-packages.sh

MAKEFLAGS += --no-builtin-rules --no-print-directory
.DELETE_ON_ERROR:
.PHONY: all library demo deps test clean help FORCE

all: library ## the library and the program; with TARGET=NAME, the library for that port

include platform/ports.mk

# A compiler for a bare machine can link no program.
ifeq ($(origin CC),default)
LINKS_PROGRAMS := yes
else
LINKS_PROGRAMS := $(shell mkdir -p $(BUILD) && echo 'int main(void) { return 0; }' | \
	$(CC) $(CFLAGS) $(LDFLAGS) -x c - $(TOOL_LIBS) -o $(BUILD)/probe 2>/dev/null && echo yes)
endif

ifdef TARGET
library: $(BUILD)/$(TARGET)/libterrarium.a
else ifeq ($(LINKS_PROGRAMS),yes)
library: $(BUILD)/libterrarium.a ## the library alone
all: $(BUILD)/terrarium
else
library: $(BUILD)/libterrarium.a
	@echo "Built $< alone: $(CC) cannot link a program with threads."
endif

$(BUILD)/flags: FORCE
	$(call remember,$(CC) $(AR) $(ALL_CFLAGS) $(LIBRARY_CFLAGS) $(LDFLAGS))

$(BUILD)/sources: FORCE
	$(call remember,$(LIBRARY_SOURCES) $(TOOL_SOURCES))

$(BUILD)/%.o: %.c $(BUILD)/flags
	$(call say,CC,$<)
	$(Q)$(CC) $(ALL_CFLAGS) $(library_cflags) -MMD -MP -c $< -o $@

$(BUILD)/libterrarium.a: $(call objects,$(LIBRARY_SOURCES))
$(BUILD)/libtools.a: $(call objects,$(filter-out tools/main.c,$(TOOL_SOURCES)))
$(BUILD)/libterrarium.a $(BUILD)/libtools.a: $(BUILD)/sources
	$(call say,AR)
	$(Q)rm -f $@ && $(AR) rcs $@ $(filter %.o,$^)

$(BUILD)/terrarium: $(BUILD)/tools/main.o $(BUILD)/libtools.a $(BUILD)/libterrarium.a
	$(call say,LINK)
	$(Q)$(CC) $(ALL_CFLAGS) $(LDFLAGS) $^ $(TOOL_LIBS) -o $@

demo: $(BUILD)/terrarium ## generate a classic world, draw its map and show its memory ceiling
	$< map --seed $(call quote,$(value SEED)) -o $(BUILD)/demo.png
	$< memory
	@echo "The map is $(BUILD)/demo.png"

deps: ## install cmocka, which the tests need, if it is missing
	@echo 'int main(void) { return 0; }' | \
		$(CC) $(LDFLAGS) -x c - -lcmocka -o /dev/null 2>/dev/null || $(INSTALL_PACKAGES) libcmocka-dev

# Under -j, `make deps test` must not compile a test before cmocka is there.
.PHONY: need-cmocka
need-cmocka: $(filter deps,$(MAKECMDGOALS))
	@$(CC) $(CPPFLAGS) $(CFLAGS) -E -include cmocka.h -x c /dev/null >/dev/null 2>&1 || \
		{ echo "The tests need cmocka: run 'make deps test'." >&2; exit 1; }
$(call objects,$(TEST_SOURCES) $(TEST_SUPPORT)): | need-cmocka

$(TESTS): %: %.o $(call objects,$(TEST_SUPPORT)) $(BUILD)/libtools.a $(BUILD)/libterrarium.a
	$(call say,LINK)
	$(Q)$(CC) $(ALL_CFLAGS) $(LDFLAGS) $^ -lcmocka $(TOOL_LIBS) -o $@

TEST_RUNS := $(TESTS:%=%.run)
.PHONY: $(TEST_RUNS)
# The output is held back so that tests which run side by side do not mix their lines.
$(TEST_RUNS): %.run: % $(BUILD)/terrarium
	@TERRARIUM=$(call quote,$(abspath $(BUILD)/terrarium)) $< > $<.log 2>&1; \
		status=$$?; cat $<.log; exit $$status

test: $(foreach run,$(TEST_RUNS),$(if $(findstring $(ONLY),$(run))$(if $(ONLY),,all),$(run))) ## run the tests; ONLY=TEXT picks those with TEXT in their path
	@$(if $^,echo "All $(words $^) test programs passed.",echo "No test matches ONLY=$(ONLY)." >&2; exit 1)

clean: ## remove all that was built
	rm -rf $(BUILD)

help: ## this list
	@sed -n -e 's/^## \([^:]*\): */\1|/p' -e 's/^\([a-z][a-z0-9-]*\):.* ## */\1|/p' \
		$(filter-out %.d,$(MAKEFILE_LIST)) | awk -F '|' '{ printf "  %-20s %s\n", $$1, $$2 }'
	@echo; echo "Ports, for NAME: $(PORTS). docs/building.md lists the variables."

include $(sort $(wildcard tools/*/*.mk)) tests/common.mk $(sort $(wildcard tests/*/*.mk))
-include $(call sources_in,$(BUILD),*.d)
