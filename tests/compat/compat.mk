# The two headers cannot meet in one source, so today's has an object of its own.
$(BUILD)/tests/compat/test_header: $(BUILD)/tests/compat/current_facts.o
