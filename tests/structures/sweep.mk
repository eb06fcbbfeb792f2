# The sweep over many seeds, which is too slow for `make test`.

SEEDS ?= 100000

$(BUILD)/sweep: $(call objects,tests/structures/sweep.c tests/support/finishable.c) $(BUILD)/libterrarium.a
	$(call say,LINK)
	$(Q)$(CC) $(ALL_CFLAGS) $(LDFLAGS) $^ -o $@

.PHONY: sweep
sweep: $(BUILD)/sweep ## check that every world of a named size can be finished and no pool overflows; takes SEEDS, TERRAIN
	$(Q)$< $(call quote,$(SEEDS)) $(call quote,$(TERRAIN))
