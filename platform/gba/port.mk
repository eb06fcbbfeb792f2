# The Game Boy Advance, run without a window by tools/emulators/gba_runner.c.
PORTS += gba
gba.CROSS := arm-none-eabi-
gba.MACHINE := -mcpu=arm7tdmi -mthumb $(BARE_CFLAGS) -include platform/gba/fast.h
gba.SOURCES := platform/gba/cartridge.s platform/gba/board.c platform/bare/exit_by_log.c $(BARE_SOURCES)
# -marm picks the ARM build of libgcc, which fast.ld moves to IWRAM.
gba.LINK := -Lplatform/gba $(BARE_LINK) -T platform/gba/link.ld -marm -lgcc
gba.IMAGE := gba
gba.RUNNER := $(BUILD)/gba-runner
gba.RUN := $(gba.RUNNER)
gba.COMPILER_PACKAGES := gcc-arm-none-eabi
gba.EMULATOR_PACKAGES := libmgba-dev
gba.EMULATOR := mgba/core/core.h
# One second.
gba.LIMITS := per_chunk=16777216

$(eval $(call flat_image,gba))
$(call lint_as,platform/gba tools/gba): LINT_TARGET := --target=armv4t-none-eabi -mthumb -ffreestanding
