# The benchmark's baseline: the same noise in plain doubles.

$(BUILD)/noise-baseline: $(call objects,tests/bench/noise_baseline.c) tests/support/noise_model.c \
		$(BUILD)/libterrarium.a
	$(call say,LINK)
	$(Q)$(CC) $(ALL_CFLAGS) $(LDFLAGS) $^ -lm -o $@

.PHONY: bench-baseline
bench-baseline: $(BUILD)/noise-baseline ## time the terrain stage against its noise in plain doubles
	$(Q)$<
