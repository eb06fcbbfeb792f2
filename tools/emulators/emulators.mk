# Programs that run a port's images without a window.

$(BUILD)/tools/emulators/gba_runner.o: | need-gba-emulator
$(gba.RUNNER): $(BUILD)/tools/emulators/gba_runner.o
	$(call say,LINK)
	$(Q)$(CC) $(ALL_CFLAGS) $(LDFLAGS) $< -lmgba -o $@

$(BUILD)/tools/emulators/nds_runner.o: | need-nds-emulator
$(nds.RUNNER): $(BUILD)/tools/emulators/nds_runner.o
	$(call say,LINK)
	$(Q)$(CC) $(ALL_CFLAGS) $(LDFLAGS) $< -ldl -o $@

$(BUILD)/rp2040-runner/installed: $(wildcard tools/emulators/rp2040/package*.json)
	@$(NEED) npm nodejs npm
	$(call say,NPM,rp2040js)
	$(Q)cp $^ $(@D) && cd $(@D) && npm ci --ignore-scripts --no-audit --no-fund --loglevel=error
	@touch $@

# Beside its node_modules.
$(rp2040.RUNNER): tools/emulators/rp2040/run.js $(BUILD)/rp2040-runner/installed
	$(Q)cp $< $@
