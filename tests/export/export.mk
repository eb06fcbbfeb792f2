# Reads exported worlds with other people's readers.

EXPORT_CHECK := tests/export
EXPORT_READERS := $(BUILD)/export-readers

.PHONY: check-export
check-export: $(BUILD)/terrarium $(BUILD)/export-sample $(EXPORT_READERS)/installed ## read exported worlds back with the prismarine readers; needs npm
	$(Q)NODE_PATH=$(call quote,$(abspath $(EXPORT_READERS))/node_modules) \
		node $(EXPORT_CHECK)/check.js $(BUILD)/terrarium $(BUILD)/export-sample $(BUILD)/export-worlds

$(EXPORT_READERS)/installed: $(EXPORT_CHECK)/package.json $(EXPORT_CHECK)/package-lock.json
	@$(NEED) npm nodejs npm
	$(call say,NPM,$<)
	$(Q)cp $^ $(@D) && cd $(@D) && npm ci --ignore-scripts --no-audit --no-fund --loglevel=error
	@touch $@

$(BUILD)/export-sample: $(BUILD)/$(EXPORT_CHECK)/sample.o $(BUILD)/libtools.a $(BUILD)/libterrarium.a
	$(call say,LINK)
	$(Q)$(CC) $(ALL_CFLAGS) $(LDFLAGS) $^ $(TOOL_LIBS) -o $@
