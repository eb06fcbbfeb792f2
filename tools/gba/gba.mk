# The Game Boy Advance demo; see docs/gba.md.

$(eval $(call port_program,gba,terrarium,$(wildcard tools/gba/*.c)))

.PHONY: gba-demo
gba-demo: $(BUILD)/gba/terrarium.gba ## the Game Boy Advance demo, a ROM for any emulator
	@echo "The ROM is $<"
