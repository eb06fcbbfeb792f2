# Checks of the Game Boy Advance demo, and of what only that port has.

.PHONY: check-gba-demo
check-gba-demo: need-python $(BUILD)/terrarium $(call port_image,gba,terrarium) ## play the demo by script, and compare its screens with this machine's chunks
	$(Q)$(PYTHON) tests/gba/check_demo.py $(BUILD)
	$(Q)$(PYTHON) tests/gba/check_game.py $(BUILD)

$(eval $(call port_program,gba,static_arena,tests/gba/static_arena.c))

.PHONY: check-gba-cart
check-gba-cart: $(call port_image,gba,static_arena) ## run a game with a static arena from a cartridge that cannot be read fast
	$(Q)$(TIMEOUT) $(gba.RUN) $<
	$(Q)$(TIMEOUT) $(gba.RUN) --slow-cart $< > $(<:.gba=.slow)
	$(Q)grep -q '^garbled_reads [1-9]' $(<:.gba=.slow)
