# What a level costs and holds, and a scripted game on the ports. docs/level.md has the figures.

define level_rules
$(call port_program,$1,level_costs,tests/bench/level_costs.c $(FIRMWARE)/line.c)
$(call port_program,$1,level_game,$(FIRMWARE)/level_game.c $(METER_SOURCES))

.PHONY: bench-level-$1
bench-level-$1: $(call port_image,$1,level_costs)
	$(Q)$($1.RUN) $$< < /dev/null
endef
$(foreach machine,$(MACHINES),$(eval $(call level_rules,$(machine))))
# The level's fast code and the generator's do not both fit IWRAM, so these choose as the demo does.
$(BUILD)/gba/level_game.elf $(BUILD)/gba/level_costs.elf: private gba.LINK := -Ltools/gba $(gba.LINK)
## bench-level-NAME: what a level's chunks, reads, edits and steps cost on a port that has a clock

$(BUILD)/level_view: $(BUILD)/tests/bench/level_view.o $(BUILD)/libterrarium.a
	$(call say,LINK)
	$(Q)$(CC) $(ALL_CFLAGS) $(LDFLAGS) $^ -o $@

LEVEL_SEEDS ?= 100
LEVEL_MODERN_SEEDS ?= 2
LEVEL_PORTS ?= cortex-m3 gba powerpc
.PHONY: check-level-costs check-level-view check-level-game
check-level-costs: bench-level-cortex-m3 ## hold a level to its instructions on Cortex-M3

check-level-view: $(BUILD)/level_view ## walk through LEVEL_SEEDS worlds, and fail if 200 KiB hold too little of the view
	$(Q)$< $(LEVEL_SEEDS) $(LEVEL_MODERN_SEEDS)

check-level-game: $(foreach port,host $(LEVEL_PORTS),$(BUILD)/$(port)/level_game.log) ## play a scripted game on LEVEL_PORTS, and compare its hash with the host's
	$(call compare_logs,level_game,$(LEVEL_PORTS))
