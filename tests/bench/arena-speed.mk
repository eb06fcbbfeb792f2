# Speed against the size of the arena. It takes the variables of bench.mk.

define arena_speed_rules
$(call port_program,$1,arena_speed,tests/bench/arena_speed.c $(BUILD)/bench_settings.c $(METER_SOURCES))

.PHONY: bench-arena-$1
bench-arena-$1: $(call port_image,$1,arena_speed)
	$(Q)$($1.RUN) $$< < /dev/null
endef
$(foreach machine,$(PORTS),$(eval $(call arena_speed_rules,$(machine))))

## bench-arena-NAME: cost per chunk in arenas from the smallest up, on a port that has a clock
