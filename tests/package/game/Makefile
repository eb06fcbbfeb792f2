# The same game in the manner of devkitPro's templates: sources are found by their bare names, and
# all objects land in the current folder. TERRARIUM is the repository, and PACK the pack's C file.

FOLDERS := $(shell find $(TERRARIUM)/gen $(TERRARIUM)/structures -type d)
BOARD := $(addprefix $(TERRARIUM)/platform/,mps2/board.c cortex-m/semihosting.c cortex-m/vectors.c \
	bare/start.c bare/memory.c)
OWN := $(dir $(lastword $(MAKEFILE_LIST)))game.c $(PACK)

VPATH := $(FOLDERS) $(dir $(OWN))
OBJECTS := $(notdir $(patsubst %.c,%.o,$(wildcard $(FOLDERS:=/*.c)) $(OWN)))

CC := arm-none-eabi-gcc
CFLAGS := -Os -mcpu=cortex-m3 -mthumb -ffreestanding -ffunction-sections -fdata-sections \
	-I$(TERRARIUM) -I$(TERRARIUM)/gen -DTRM_ARENA_SECTION=.bss.trm_arena

game.elf: $(OBJECTS) $(BOARD)
	$(CC) $(CFLAGS) $^ -nostdlib -Wl,--gc-sections -L$(TERRARIUM)/platform/bare \
		-T$(TERRARIUM)/platform/mps2/link.ld -lgcc -o $@

%.o: %.c
	$(CC) $(CFLAGS) -c $< -o $@
