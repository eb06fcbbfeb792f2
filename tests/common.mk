# What the *.mk of several folders below share. It is read before them.

PYTHON := python3 -B
FIRMWARE := tests/ports/firmware
METER_SOURCES := $(addprefix $(FIRMWARE)/,meter.c paint.c line.c)
FIRMWARE_SOURCES := $(addprefix $(FIRMWARE)/,firmware.c firmware_calls.c memory_functions.c) \
	$(METER_SOURCES)

.PHONY: need-python
need-python:
	@$(NEED) python3 python3

# $(call same_hash,LOG,OTHER_LOGS) fails unless each has the first one's line "hash ...".
same_hash = $(Q)hash=$$(grep '^hash ' $1) && for log in $2; do grep -qxF "$$hash" $$log || \
	{ echo "$$log has another hash than $(strip $1)" >&2; exit 1; }; done
