# The firmware, run on each port and compared with the host.

comma_list = $(subst $(space),$(comma),$1)
.PHONY: check-symbols check-checks check-targets

# $(call report,PORTS), which needs $(call evidence,PORTS).
evidence = need-python $(foreach port,$1,\
	$(if $($(port).WITHOUT_GCC),,$(BUILD)/$($(port).LIBRARY_OF)/symbols.checked) \
	$(addprefix $(BUILD)/$(port)/,firmware.json terrain_only.json))
report = @$(PYTHON) tests/ports/report.py $(BUILD) \
	$(foreach port,$1,$(port),$(call comma_list,$(strip $($(port).LIMITS) $(if $($(port).WITHOUT_GCC),analysed=0))))

define check_rules
$(call port_program,$1,firmware,$(FIRMWARE_SOURCES))
$(call port_program,$1,modern,$(FIRMWARE)/modern.c $(BUILD)/watchtower.c $(FIRMWARE)/sampling.c $(METER_SOURCES))
$(call port_program,$1,cities,$(FIRMWARE)/cities.c $(FIRMWARE)/sampling.c $(METER_SOURCES))
$(call port_program,$1,terrain_only,$(FIRMWARE)/terrain_only.c)

$(BUILD)/$1/symbols.checked: $($1.LIBRARY) tests/ports/symbols.sh
	$$(call say,CHECK,$1 symbols)
	$(Q)sh tests/ports/symbols.sh $($1.CROSS)objdump $($1.LIBRARY) && touch $$@

$(BUILD)/$1/firmware.json: $(BUILD)/$1/firmware.log
$(BUILD)/$1/firmware.json $(BUILD)/$1/terrain_only.json: $(BUILD)/$1/%.json: $(BUILD)/$1/%.elf $(FOOTPRINT)
	@$$(call footprint,$1,$$*,$$*,/dev/null,JSON=$$@) > /dev/null

.PHONY: check-$1
check-$1: $(call evidence,host $1)
	$$(call report,host $1)
endef
$(foreach machine,$(MACHINES),$(eval $(call check_rules,$(machine))))

# Floats become calls only on a CPU without an FPU.
check-symbols: $(BUILD)/host/symbols.checked $(BUILD)/cortex-m3/symbols.checked ## fail if the library uses the heap, floats, writable data or more of libc than mem*

## check-NAME: run chunks on one port and compare their hash with the host's
check-targets: $(call evidence,host $(PORTS)) ## the same on all ports, in one table
	$(call report,host $(PORTS))

$(BUILD)/watchtower.c: $(BUILD)/terrarium $(call sources_in,tools/example/watchtower,*.*)
	$(call say,PACK)
	$(Q)rm -f $@ && $< pack tools/example/watchtower -o $@

# $(call compare_logs,PROGRAM,PORTS)
define compare_logs
@for port in host $2; do echo "$$port:" $$(cat $(BUILD)/$$port/$1.log); done
$(call same_hash,$(BUILD)/host/$1.log,$(2:%=$(BUILD)/%/$1.log))
endef

# Modern terrain and cities have programs of their own, so that the table above shows a classic game's ROM.
MODERN_PORTS ?= cortex-m3 powerpc
.PHONY: check-modern
check-modern: $(foreach port,host $(MODERN_PORTS),$(BUILD)/$(port)/modern.log) ## compare modern chunks, structures and a pack on Cortex-M3 and PowerPC with the host's, and bound their steps
	$(call compare_logs,modern,$(MODERN_PORTS))

CITY_PORTS ?= cortex-m3 gba
.PHONY: check-cities
check-cities: $(foreach port,host $(CITY_PORTS),$(BUILD)/$(port)/cities.log) ## the same for cities, on Cortex-M3 and the Game Boy Advance
	$(call compare_logs,cities,$(CITY_PORTS))

check-checks: need-python $(FOOTPRINT) need-cortex-m3-compiler ## prove that the checks of symbols, stack and ports can fail
	$(Q)FOOTPRINT=$(FOOTPRINT) $(PYTHON) tests/ports/test_checks.py
