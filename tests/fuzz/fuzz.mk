# Fuzzing, with the harnesses in tests/fuzz.

PARSERS ?= json nbt inflate zip rules options saved pack compiled packed level-save
FUZZ_SECONDS ?= 600
FUZZ_CC ?= clang
FUZZ_DRIVERS := tests/fuzz/fuzzer.c tests/fuzz/mutator.c tests/fuzz/replay.c
FUZZ_SOURCES := $(filter-out $(FUZZ_DRIVERS),$(wildcard tests/fuzz/*.c)) tests/support/samples.c

$(BUILD)/fuzzer $(BUILD)/replay: $(BUILD)/%: $(BUILD)/tests/fuzz/%.o $(call objects,$(FUZZ_SOURCES)) \
		$(BUILD)/libtools.a $(BUILD)/libterrarium.a
	$(call say,LINK)
	$(Q)$(CC) $(ALL_CFLAGS) $(LDFLAGS) $^ $(TOOL_LIBS) -o $@

$(BUILD)/fuzzer: $(BUILD)/tests/fuzz/mutator.o

# Terrain is no parser, and tracing it would take most of the time. The sanitizers still watch it.
$(BUILD)/gen/%.o $(BUILD)/structures/adapt/%.o: private ALL_CFLAGS += $(UNTRACED_CFLAGS)
$(BUILD)/gen/packed/%.o: private override UNTRACED_CFLAGS :=

.PHONY: fuzzer fuzz check-fuzz
fuzzer: need-clang
	$(Q)$(MAKE) BUILD=$(BUILD)/fuzz CC=$(call quote,$(FUZZ_CC)) LDFLAGS=-fsanitize=fuzzer \
		CFLAGS='$(SANITIZE_CFLAGS) -fsanitize=fuzzer-no-link' \
		UNTRACED_CFLAGS=-fno-sanitize=fuzzer-no-link $(BUILD)/fuzz/fuzzer

fuzz: fuzzer ## run libFuzzer on each of PARSERS for FUZZ_SECONDS, under the sanitizers
	$(Q)sh tests/fuzz/fuzz.sh $(BUILD)/fuzz/fuzzer $(BUILD)/fuzz/runs $(FUZZ_SECONDS) $(PARSERS)

# It shares the objects of `make sanitize`. Standard error has a line for each refusal.
check-fuzz: REPLAY = $(BUILD)/sanitize/replay
check-fuzz: ## give the fuzzer's samples, whole and damaged, to its harnesses under the sanitizers
	$(Q)$(MAKE) BUILD=$(BUILD)/sanitize CFLAGS='$(SANITIZE_CFLAGS)' $(REPLAY)
	$(Q)$(REPLAY) $(REPLAY).scratch 2> $(REPLAY).log || { tail -n 60 $(REPLAY).log >&2; exit 1; }
