# 32-bit RISC-V, as in the ESP32-C3. Version 2.2 of the ISA still has the counters in its base.
PORTS += rv32imc
rv32imc.CROSS := riscv64-unknown-elf-
rv32imc.MACHINE := -march=rv32imc -mabi=ilp32 -misa-spec=2.2 $(BARE_CFLAGS)
rv32imc.SOURCES := platform/rv32imc/reset.s platform/rv32imc/board.c $(BARE_SOURCES)
rv32imc.LINK := $(BARE_LINK) -T platform/rv32imc/link.ld -lgcc
rv32imc.RUN := qemu-system-riscv32 -M virt -cpu rv32,a=off,f=off,d=off -bios none -display none \
	-monitor none -serial stdio -icount shift=0 -kernel
rv32imc.COMPILER_PACKAGES := gcc-riscv64-unknown-elf
rv32imc.EMULATOR_PACKAGES := qemu-system-misc

$(call lint_as,platform/rv32imc): LINT_TARGET := --target=riscv32 -ffreestanding
