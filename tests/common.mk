# What the *.mk of several folders below share. It is read before them.

PYTHON := python3 -B
FIRMWARE := tests/ports/firmware
METER_SOURCES := $(addprefix $(FIRMWARE)/,meter.c paint.c line.c)
FIRMWARE_SOURCES := $(addprefix $(FIRMWARE)/,firmware.c firmware_calls.c memory_functions.c) \
	$(METER_SOURCES)

.PHONY: need-python
need-python:
	@$(NEED) python3 python3
