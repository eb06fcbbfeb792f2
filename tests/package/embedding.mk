# The library in other people's builds. Each of these builds has other flags, so they also show that
# -O0, -Os and -flto link and give the same chunks.

OUTSIDE := $(BUILD)/outside
OUTSIDE_SETTINGS := TERRARIUM=$(CURDIR) PACK=$(abspath $(BUILD))/watchtower.c
.PHONY: check-embedding check-esp-idf check-shared check-header need-cmake
need-cmake:
	@$(NEED) cmake cmake

$(eval $(call port_program,host,outside,tests/package/game/game.c $(BUILD)/watchtower.c))

add_subdirectory.FLAGS := -O0
FetchContent.FLAGS := -O2 -flto=auto
$(OUTSIDE)/add_subdirectory/game.elf $(OUTSIDE)/FetchContent/game.elf: $(OUTSIDE)/%/game.elf: \
		$(BUILD)/watchtower.c FORCE | need-cmake need-cortex-m3-compiler
	$(call say,CMAKE,$* $($*.FLAGS))
	$(Q)cmake -S tests/package/game -B $(@D) -DWAY=$* $(OUTSIDE_SETTINGS:%=-D%) \
		-DCMAKE_TOOLCHAIN_FILE=cortex-m3.cmake -DCMAKE_BUILD_TYPE=Given \
		-DCMAKE_C_FLAGS_GIVEN='$($*.FLAGS)' --no-warn-unused-cli > /dev/null
	$(Q)$(MAKE) -C $(@D) > /dev/null

$(OUTSIDE)/flattened/game.elf: $(BUILD)/watchtower.c FORCE | need-cortex-m3-compiler
	$(call say,MAKE,flattened -Os)
	$(Q)rm -f $(@D)/*.o && $(MAKE) -C $(@D) -f $(CURDIR)/tests/package/game/Makefile $(OUTSIDE_SETTINGS) > /dev/null

OUTSIDE_LOGS := $(foreach way,add_subdirectory FetchContent flattened,$(OUTSIDE)/$(way)/game.log)
$(OUTSIDE_LOGS): %.log: %.elf | need-cortex-m3-emulator
	$(call say,RUN,$<)
	$(Q)$(TIMEOUT) $(cortex-m3.RUN) $< < /dev/null > $@

check-embedding: $(BUILD)/host/outside.log $(OUTSIDE_LOGS) check-esp-idf check-shared check-header ## build a game with CMake and with a flattening Makefile, at -O0, -Os and -flto; use the shared library
	$(call same_hash,$<,$(OUTSIDE_LOGS))

check-esp-idf: need-cmake
	$(call say,CMAKE,ESP-IDF component)
	$(Q)cmake -P tests/package/esp-idf/CMakeLists.txt
	$(Q)cmake -S tests/package/esp-idf -B $(OUTSIDE)/esp-idf > /dev/null
	$(Q)$(MAKE) -C $(OUTSIDE)/esp-idf > /dev/null
	$(Q)$(OUTSIDE)/esp-idf/example | grep -q bedrock

# Unoptimised, it builds in a third of the time.
check-shared: $(BUILD)/terrarium need-python
	$(Q)$(MAKE) BUILD=$(OUTSIDE) CFLAGS=-O0 shared > /dev/null
	$(Q)$(PYTHON) tests/package/test_shared.py $(abspath $(OUTSIDE))/libterrarium.so $<

# i386 aligns a uint64_t in a struct to 4, and an MSP430's int has 16 bits.
check-header: need-clang
	$(Q)for language in 'c -std=c99' 'c -std=c11' 'c -std=c11 -U__GNUC__' 'c++ -std=c++11'; do \
		clang --target=i386-none-elf -ffreestanding -Igen $(STRICT_CFLAGS) -pedantic -fsyntax-only \
			-x $$language tests/package/arena_alignment.c || exit 1; done
	$(Q)clang --target=msp430 -ffreestanding -fsyntax-only gen/terrarium.h 2>&1 | \
		grep -q 'error: "terrarium needs an int'
