# The Nintendo DS's ARM9, in DeSmuME. That emulator's timing is not the machine's, so there is no clock.
PORTS += nds
nds.CROSS := arm-none-eabi-
nds.MACHINE := -mcpu=arm946e-s -marm $(BARE_CFLAGS)
nds.SOURCES := platform/nds/cartridge.s platform/nds/board.c platform/bare/exit_by_log.c \
	platform/posix/no_clock.c $(BARE_SOURCES)
nds.LINK := $(BARE_LINK) -T platform/nds/link.ld -lgcc
nds.IMAGE := nds
nds.RUNNER := $(BUILD)/nds-runner
nds.EMULATOR ?= $(or $(firstword $(wildcard /usr/lib/*/libretro/desmume_libretro.so \
	/usr/lib*/libretro/desmume_libretro.so)),desmume_libretro.so)
nds.RUN := $(nds.RUNNER) $(nds.EMULATOR)
nds.COMPILER_PACKAGES := gcc-arm-none-eabi
nds.EMULATOR_PACKAGES := libretro-desmume retroarch-dev

$(eval $(call flat_image,nds))
$(call lint_as,platform/nds): LINT_TARGET := --target=armv5te-none-eabi -ffreestanding
