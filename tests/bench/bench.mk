# Instructions or cycles per chunk, on each machine that has a clock.

# What the benchmarks generate; see docs/building.md.
DIM ?= overworld
STAGE ?= full
ARENA ?= 0
ROWS ?= 0

define bench_rules
$(call port_program,$1,bench,tests/bench/bench.c $(BUILD)/bench_settings.c $(METER_SOURCES))

.PHONY: bench-$1
bench-$1: $(call port_image,$1,bench)
	$(Q)$($1.RUN) $$< < /dev/null
endef
$(foreach machine,$(MACHINES),$(eval $(call bench_rules,$(machine))))

$(BUILD)/bench_settings.c: FORCE
	@mkdir -p $(@D)
	@sh tests/bench/bench-settings.sh \
		$(foreach setting,SEED DIM STAGE ARENA ROWS TERRAIN STRUCTURES CITIES,$(call quote,$(value $(setting)))) > $@.new
	@cmp -s $@.new $@ || cp $@.new $@

.PHONY: bench-instructions
bench-instructions: bench-callgrind ## instructions per chunk by stage on this machine; takes SEED, DIM, STAGE, ARENA, ROWS, TERRAIN, STRUCTURES, CITIES
## bench-NAME: the same on a port that has a clock: cortex-m3, cortex-m0plus, rv32imc, gba

$(eval $(call port_program,cortex-m3,steps,tests/bench/steps.c $(BUILD)/watchtower.c \
	$(FIRMWARE)/sampling.c $(METER_SOURCES)))

.PHONY: check-steps
check-steps: $(BUILD)/cortex-m3/steps.log ## name the worst steps on Cortex-M3, and fail if one passes the smallest budget by more than half
	@cat $<

$(eval $(call port_program,cortex-m3,queries,tests/bench/queries.c $(FIRMWARE)/sampling.c \
	$(METER_SOURCES)))

.PHONY: bench-queries
bench-queries: $(BUILD)/cortex-m3/queries.log ## what queries cost on Cortex-M3, over many seeds
	@cat $<
