# Checks of what users get: the amalgamation, the manual and the installed files.

.PHONY: check-amalgamation check-manual check-examples check-package

# Without -I, to prove that it stands alone. One file's static may shadow another's local.
$(BUILD)/host/amalgamation.o: $(AMALGAMATION)/terrarium.c $(AMALGAMATION)/terrarium.h
	$(call say,CC,$<)
	$(Q)$(host.CC) -std=c11 -O2 $(STRICT_CFLAGS) -Wno-shadow -c $< -o $@ || { echo "If two files \
		clash over a name that amalgamate.py cannot see, rename it in one." >&2; exit 1; }

$(BUILD)/host/amalgamation.elf: $(BUILD)/host/amalgamation.o \
		$(call port_objects,host,$(FIRMWARE_SOURCES) $(host.SOURCES))
	$(call say,LINK)
	$(Q)$(host.CC) $^ $(host.LINK) -o $@

check-amalgamation: $(BUILD)/host/amalgamation.elf $(BUILD)/host/firmware.log ## compile the one file and compare its hash with the library's
	$(Q)$(PYTHON) tools/package/test_amalgamate.py
	$(Q)$< | grep '^hash ' | grep -Fxf - $(BUILD)/host/firmware.log || \
		{ echo "The amalgamation generates other chunks than the library." >&2; exit 1; }

check-manual: $(BUILD)/terrarium ## fail if the manual page lacks a command or option
	@$(NEED) groff groff-base
	$(Q)sh tests/package/check-manual.sh $< docs/terrarium.1

check-examples: $(BUILD)/terrarium need-python ## run the examples of the README and the manual; WITH_MAKE=1 those of Make too
	$(Q)MAKEFLAGS= $(PYTHON) tests/package/check_examples.py $(if $(WITH_MAKE),--make) $< README.md docs/*.md

check-package: dist ## install from the archive and from a clone, and build the example against each
	@$(NEED) pkg-config pkg-config && $(NEED) clang++ clang
	$(Q)MAKE='$(MAKE)' sh tests/package/check-package.sh $(ARCHIVE)
