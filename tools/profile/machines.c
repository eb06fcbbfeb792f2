#include "tools/profile/machines.h"

#define KIB ((size_t)1024)

#define MACHINES(ROW)                                                                              \
    ROW("gba", 256 * KIB, true)                                                                    \
    ROW("nds", 4096 * KIB, false)                                                                  \
    ROW("rp2040", 256 * KIB, true)                                                                 \
    ROW("esp32-c3", 384 * KIB, false)                                                              \
    ROW("playdate", 16384 * KIB, false)                                                            \
    ROW("psp", 24576 * KIB, false)

#define NAME_OF(name, bytes, has_stack_apart) name,
#define RAM_OF(name, bytes, has_stack_apart) {bytes, has_stack_apart},

const char *const machine_names[] = {MACHINES(NAME_OF) NULL};
const machine_ram machine_rams[] = {MACHINES(RAM_OF)};
