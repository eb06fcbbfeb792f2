# What a save costs; see docs/saves.md.

$(eval $(call port_program,cortex-m3,save_speed,tests/bench/save_speed.c $(METER_SOURCES)))

.PHONY: bench-save
bench-save: $(call port_image,cortex-m3,save_speed) ## a save's calls in Cortex-M3 instructions; fails if a slice passes its budget by half
	$(Q)$(cortex-m3.RUN) $< < /dev/null
