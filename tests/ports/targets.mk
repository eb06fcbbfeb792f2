# Checks and memory reports on the ports.

FIRMWARE_SECONDS ?= 300
comma := ,
space := $(subst ,, )

.PHONY: check-symbols check-checks check-targets memory

# $(call report,table|memory,PORTS), which needs $(call evidence,PORTS).
evidence = need-python $(foreach port,$1,$(addprefix $(BUILD)/$(port)/, \
	symbols.checked firmware.log terrain_only.elf))
report = @$(PYTHON) tests/ports/report.py $1 $(BUILD) '$(LIBRARY_SOURCES)' \
	$(foreach port,$2,$(port),$(subst $(space),$(comma),$($(port).LIMITS)))

define check_rules
$(call port_program,$1,firmware,$(FIRMWARE_SOURCES))
$(call port_program,$1,modern,tests/ports/firmware/modern.c $(BUILD)/watchtower.c tests/ports/firmware/sampling.c $(METER_SOURCES))
$(call port_program,$1,cities,tests/ports/firmware/cities.c tests/ports/firmware/sampling.c $(METER_SOURCES))
$(call port_program,$1,terrain_only,tests/ports/firmware/terrain_only.c)

$(BUILD)/$1/symbols.checked: $($1.LIBRARY) tests/ports/symbols.sh
	$$(call say,CHECK,$1 symbols)
	$(Q)sh tests/ports/symbols.sh $($1.CROSS)objdump $($1.LIBRARY) && touch $$@

$(BUILD)/$1/firmware.log $(BUILD)/$1/modern.log $(BUILD)/$1/cities.log: $(BUILD)/$1/%.log: $(call port_image,$1,%)
	$$(call say,RUN,$$<)
	$(Q)timeout --foreground $(FIRMWARE_SECONDS) $($1.RUN) $$< < /dev/null > $$@ || \
		{ echo "$1: the firmware failed with status $$$$? (124 is a timeout)"; cat $$@; exit 1; } >&2

.PHONY: check-$1
check-$1: $(call evidence,host $1)
	$$(call report,table,host $1)
endef
$(foreach machine,$(MACHINES),$(eval $(call check_rules,$(machine))))

# Floats become calls only on a CPU without an FPU.
check-symbols: $(BUILD)/host/symbols.checked $(BUILD)/cortex-m3/symbols.checked ## fail if the library uses the heap, floats, writable data or more of libc than mem*

## check-NAME: run chunks on one port and compare their hash with the host's
check-targets: $(call evidence,host $(PORTS)) ## the same on all ports, in one table
	$(call report,table,host $(PORTS))

$(BUILD)/watchtower.c: $(BUILD)/terrarium $(call sources_in,tools/example/watchtower,*.*)
	$(call say,PACK)
	$(Q)rm -f $@ && $< pack tools/example/watchtower -o $@

# $(call compare_logs,PROGRAM,PORTS)
compare_logs = $(Q)for port in host $2; do \
		echo "$$port:" $$(cat $(BUILD)/$$port/$1.log); \
		grep -qxF "$$(grep '^hash ' $(BUILD)/host/$1.log)" $(BUILD)/$$port/$1.log || \
		{ echo "$$port: its hash differs from the host's" >&2; exit 1; }; done

# Modern terrain and cities have programs of their own, so that the table above shows a classic game's ROM.
MODERN_PORTS ?= cortex-m3 powerpc
.PHONY: check-modern
check-modern: $(foreach port,host $(MODERN_PORTS),$(BUILD)/$(port)/modern.log) ## compare modern chunks, structures and a pack on Cortex-M3 and PowerPC with the host's, and bound their steps
	$(call compare_logs,modern,$(MODERN_PORTS))

CITY_PORTS ?= cortex-m3 gba
.PHONY: check-cities
check-cities: $(foreach port,host $(CITY_PORTS),$(BUILD)/$(port)/cities.log) ## the same for cities, on Cortex-M3 and the Game Boy Advance
	$(call compare_logs,cities,$(CITY_PORTS))

check-checks: need-python need-cortex-m3-compiler ## prove that the checks of symbols, stack and ports can fail
	$(Q)$(PYTHON) tests/ports/test_checks.py

memory: $(call evidence,$(or $(TARGET),host)) ## arena, ROM by module and worst-case stack; with TARGET=NAME, on that port
	$(call report,memory,$(or $(TARGET),host))
