# The amalgamation against the archive: the same chunks, and at most 5% more ROM on Cortex-M3.

AMALGAMATED := $(AMALGAMATION)/terrarium.c $(AMALGAMATION)/terrarium.h

# Without -I, to prove that it stands alone. One file's static may shadow another's local.
$(BUILD)/host/amalgamation.o: $(AMALGAMATED) | need-clang
	$(call say,CC,$<)
	$(Q)$(host.CC) -std=c11 -O0 $(STRICT_CFLAGS) -Wno-shadow -c $< -o $@ || \
		{ echo "If two files use one name for different things, rename it in one." >&2; exit 1; }
	$(Q)clang -std=c11 -Wall -Wextra -Werror -fsyntax-only $<

$(BUILD)/host/amalgamation.elf: $(BUILD)/host/amalgamation.o \
		$(call port_objects,host,$(FIRMWARE_SOURCES) $(host.SOURCES))
	$(call say,LINK)
	$(Q)$(host.CC) $^ $(host.LINK) -o $@

# The other worlds are those of tests/ports/budgets.mk.
terrain.STRUCTURES := 0
$(eval $(call world_source,terrain))
$(eval $(call port_program,cortex-m3,world-terrain,$(WORLDS)/terrain/game.c))

AMALGAMATED_WORLDS := terrain classic cities pack modern
terrain.WITHOUT := MODERN STRUCTURES CITIES PACKS
classic.WITHOUT := MODERN CITIES PACKS
cities.WITHOUT := MODERN PACKS
pack.WITHOUT := MODERN CITIES
modern.WITHOUT := CITIES PACKS

define amalgamated_world
$(BUILD)/cortex-m3/amalgamated-$1.elf: $(AMALGAMATED) $(BUILD)/cortex-m3/flags \
		$(call port_objects,cortex-m3,$(WORLDS)/$1/game.c $(cortex-m3.SOURCES))
	$$(call say,CC,cortex-m3 $$< for $1)
	$(Q)$(cortex-m3.CC) $(filter-out -I%,$(BASE_CFLAGS)) -Werror $(cortex-m3.MACHINE) -O2 \
		$(addprefix -DTRM_WITHOUT_,$($1.WITHOUT) LEVEL STATE_NAMES MOBS) $$< $$(filter %.o,$$^) $(cortex-m3.LINK) -Wl,--gc-sections -o $$@
endef
$(foreach world,$(AMALGAMATED_WORLDS),$(eval $(call amalgamated_world,$(world))))

.PHONY: check-amalgamation
check-amalgamation: $(BUILD)/host/amalgamation.log $(BUILD)/host/firmware.log $(foreach world,$(AMALGAMATED_WORLDS),$(BUILD)/cortex-m3/world-$(world).log $(BUILD)/cortex-m3/amalgamated-$(world).log) ## compile the one file, and compare its chunks and ROM with the archive's
	$(call same_hash,$(BUILD)/host/firmware.log,$<)
	$(Q)sh tests/package/compare-rom.sh $(cortex-m3.CROSS)size $(BUILD)/cortex-m3 $(AMALGAMATED_WORLDS)
