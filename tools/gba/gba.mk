# The Game Boy Advance demo; see docs/gba.md.

$(eval $(call port_program,gba,terrarium,$(call sources_in,tools/gba,*.c)))

$(BUILD)/gba/terrarium.elf: tools/gba/fast.ld
$(BUILD)/gba/terrarium.elf: private gba.LINK := -Ltools/gba $(gba.LINK)

.PHONY: gba-demo
gba-demo: $(BUILD)/gba/terrarium.gba ## the Game Boy Advance demo, a ROM for any emulator
	@echo "The ROM is $<"
