# The check of the Game Boy Advance demo.

.PHONY: check-gba-demo
check-gba-demo: need-python $(BUILD)/terrarium $(call port_image,gba,terrarium) ## play the demo by script, and compare its screens with this machine's chunks
	$(Q)$(PYTHON) tests/gba/check_demo.py $(BUILD)
