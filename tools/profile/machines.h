/* The RAM of the machines that `terrarium memory --machine` knows. docs/memory.md says why. */
#ifndef TOOLS_MACHINES_H
#define TOOLS_MACHINES_H

#include <stdbool.h>
#include <stddef.h>

typedef struct machine_ram {
    size_t bytes;         /* in one block */
    bool has_stack_apart; /* in a smaller RAM, which is enough for any world's */
} machine_ram;

/* The names end with NULL, and are in the order of `machine_rams`. */
extern const char *const machine_names[];
extern const machine_ram machine_rams[];

#endif
