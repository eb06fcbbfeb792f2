# $(eval $(call mps2_port,CPU)) makes a port of that name on QEMU's MPS2 board.
define mps2_port
PORTS += $1
$1.CROSS := arm-none-eabi-
$1.MACHINE := -mcpu=$1 -mthumb $(BARE_CFLAGS)
$1.SOURCES := platform/mps2/board.c platform/cortex-m/semihosting.c platform/cortex-m/vectors.c $(BARE_SOURCES)
$1.LINK := $(BARE_LINK) -T platform/mps2/link.ld -lgcc
$1.RUN := qemu-system-arm -M mps2-an385 -display none -monitor none -serial none -icount shift=7 \
	-chardev stdio,id=log -semihosting-config enable=on,chardev=log -kernel
$1.COMPILER_PACKAGES := gcc-arm-none-eabi
$1.EMULATOR_PACKAGES := qemu-system-arm
$1.LIMITS := rom=131072
endef

$(call lint_as,platform/mps2 platform/cortex-m platform/bare): LINT_TARGET := --target=thumbv6m-none-eabi -ffreestanding
