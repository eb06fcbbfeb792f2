# Checks of what users get: the manual and the installed files.

.PHONY: check-manual check-examples check-package

check-manual: $(BUILD)/terrarium ## fail if the manual page lacks a command or option
	@$(NEED) groff groff-base
	$(Q)sh tests/package/check-manual.sh $< docs/terrarium.1

check-examples: $(BUILD)/terrarium need-python ## run the examples of the README and the manual; WITH_MAKE=1 those of Make too
	$(Q)MAKEFLAGS= $(PYTHON) tests/package/check_examples.py $(if $(WITH_MAKE),--make) $< README.md docs/*.md

check-package: dist ## install from the archive and from a clone, and build the example against each
	@$(NEED) pkg-config pkg-config && $(NEED) clang++ clang && $(NEED) cmake cmake
	$(Q)MAKE='$(MAKE)' sh tests/package/check-package.sh $(ARCHIVE)

.PHONY: check-memory
check-memory: $(FOOTPRINT) $(BUILD)/terrarium $(BUILD)/cortex-m3/world-classic.log ## use `make memory` with several worlds, a baseline and wrong settings
	$(Q)MAKE='$(MAKE)' sh tests/package/check-memory.sh
