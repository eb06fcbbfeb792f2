# Programs that run a port's images without a window.

$(BUILD)/tools/emulators/gba_runner.o: | need-gba-emulator
$(gba.RUNNER): $(BUILD)/tools/emulators/gba_runner.o
	$(call say,LINK)
	$(Q)$(CC) $(ALL_CFLAGS) $(LDFLAGS) $< -lmgba -o $@
