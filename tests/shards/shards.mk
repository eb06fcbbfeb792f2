# Spreads find and export over processes, as a cluster would.

.PHONY: check-shards
check-shards: $(BUILD)/terrarium ## fail unless shards run by GNU parallel together equal one run
	@$(NEED) parallel parallel
	$(Q)sh tests/shards/shards.sh $(call quote,$(abspath $<))
