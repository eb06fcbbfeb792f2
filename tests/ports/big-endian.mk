# The whole program on PowerPC, whose files must be the host's, byte for byte.

$(eval $(call port_program,powerpc,terrarium,$(TOOL_SOURCES)))
$(BUILD)/powerpc/terrarium.elf: powerpc.LINK += $(TOOL_LIBS)
# Unoptimised, it builds in half the time, and the library does most of the work.
$(call port_objects,powerpc,$(TOOL_SOURCES)): FILE_CFLAGS := -O0 -g0

.PHONY: check-big-endian
check-big-endian: $(BUILD)/terrarium need-python $(call port_image,powerpc,terrarium) ## compare the program's output and files on PowerPC with the host's
	$(Q)$(PYTHON) tests/ports/same_files.py $(call quote,$(abspath $<)) \
		$(call quote,$(powerpc.RUN) $(abspath $(BUILD))/powerpc/terrarium.elf)
