# The figures that budgets.txt limits: four worlds, as `make memory` and the benchmark see them.

BUDGET_WORLDS := classic cities modern pack
cities.CITIES := default
modern.TERRAIN := modern
pack.PACK := tools/example/watchtower
$(foreach world,$(BUDGET_WORLDS),$(eval $(call world_source,$(world))))

define footprint_rules
$(call port_program,$1,world-$2,$(WORLDS)/$2/game.c)
$(BUILD)/$1/world-$2.json: $(BUILD)/$1/world-$2.log $(FOOTPRINT)
	@$$(call footprint,$1,world-$2,$2,$$<,JSON=$$@) > /dev/null
BUDGET_EVIDENCE += $(BUILD)/$1/world-$2.json
endef
$(foreach machine,cortex-m3 host,$(foreach world,$(BUDGET_WORLDS), \
	$(eval $(call footprint_rules,$(machine),$(world)))))

# Seed, dimension, last stage, arena, rows, terrain, structures and cities. The arenas are
# TRM_CLASSIC_BYTES and TRM_MODERN_BYTES.
classic.BENCH := glacier overworld full 92160 2 classic 1 none
modern.BENCH := glacier overworld full 262144 1 modern 1 none
$(WORLDS)/%/bench.c: tests/bench/bench-settings.sh tools/footprint/world-settings.sh tests/ports/budgets.mk
	@mkdir -p $(@D) && sh $< $($*.BENCH) > $@

define cost_rules
$(call port_program,$1,bench-$2,tests/bench/bench.c $(WORLDS)/$2/bench.c $(METER_SOURCES))
.SECONDARY: $(WORLDS)/$2/bench.c
BUDGET_EVIDENCE += $(BUILD)/$1/bench-$2.log
endef
$(foreach machine,cortex-m3 callgrind,$(foreach world,classic modern, \
	$(eval $(call cost_rules,$(machine),$(world)))))

.PHONY: check-budgets
check-budgets: need-python $(BUDGET_EVIDENCE) $(BUILD)/cortex-m3/firmware.json ## fail if an arena, ROM or the instructions per chunk pass tests/ports/budgets.txt
	$(Q)$(PYTHON) tests/ports/test_budgets.py
	$(Q)$(PYTHON) tests/ports/budgets.py tests/ports/budgets.txt $(BUILD)
