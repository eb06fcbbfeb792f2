# The RP2040 with its own memory, in rp2040js, which counts cycles.
PORTS += rp2040
rp2040.CROSS := arm-none-eabi-
rp2040.MACHINE := -mcpu=cortex-m0plus -mthumb $(BARE_CFLAGS)
rp2040.LIBRARY_OF := cortex-m0plus
rp2040.SOURCES := platform/rp2040/board.c platform/cortex-m/semihosting.c \
	platform/cortex-m/vectors.c $(BARE_SOURCES)
rp2040.LINK := $(BARE_LINK) -T platform/rp2040/link.ld -lgcc
rp2040.IMAGE := bin
rp2040.RUNNER := $(BUILD)/rp2040-runner/run.js
rp2040.RUN := node $(rp2040.RUNNER)
rp2040.COMPILER_PACKAGES := gcc-arm-none-eabi
rp2040.EMULATOR_PACKAGES := nodejs npm

$(eval $(call flat_image,rp2040))
$(call lint_as,platform/rp2040): LINT_TARGET := --target=thumbv6m-none-eabi -ffreestanding
