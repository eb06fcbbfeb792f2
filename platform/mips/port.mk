# The Nintendo 64's big-endian VR4300, with 32-bit registers, as a Linux program.
PORTS += mips
mips.CROSS := mips-linux-gnu-
mips.MACHINE := -march=vr4300 -mabi=32 -fno-pie -fno-stack-protector -U_FORTIFY_SOURCE
mips.SOURCES := $(POSIX_SOURCES)
# Debian's libc and libgcc are for MIPS32, which ld will not mix with MIPS III unasked.
mips.LINK := -static -Wl,--no-warn-mismatch
mips.RUN := qemu-mips
mips.COMPILER_PACKAGES := gcc-mips-linux-gnu libc6-dev-mips-cross
mips.EMULATOR_PACKAGES := qemu-user
