/* The deepest stack that the library can reach.
 *
 * A call through a pointer may reach any function of the same signature whose address is taken, so
 * a new hook needs no entry in any list. The library has no recursion: a cycle of direct calls is
 * an error, and a pointer is taken not to lead back to a function that is already on the stack. */
#ifndef FOOTPRINT_STACK_BOUND_H
#define FOOTPRINT_STACK_BOUND_H

#include "tools/footprint/call_graph.h"

/* For what GCC has no frame of: memcpy and its kin, libgcc's helpers, the red zone of x86-64. The
 * deepest known is a 64-bit division on Cortex-M0+, with 96 bytes. */
#define LEAF_ALLOWANCE_BYTES 128

typedef struct stack_path {
    const graph_function *function;
    const struct stack_path *callee; /* or NULL */
    int32_t bytes;                   /* from here down, with the allowance */
} stack_path;

/* The heaviest path from any function that another file can call; it lives in the graph's pool.
 * Where `linked` is false no path starts, and no pointer leads. NULL after reporting a recursion,
 * or that nothing is linked. */
const stack_path *deepest_stack(call_graph *graph, const bool *linked);

#endif
