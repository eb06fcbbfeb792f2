/* The library's functions, with their frames and calls, from three files that GCC writes for each
 * object: STEM.ci has frames and calls, STEM.symbols says whose address is taken, and STEM.gimple
 * has types. */
#ifndef FOOTPRINT_CALL_GRAPH_H
#define FOOTPRINT_CALL_GRAPH_H

#include "tools/pack/source/name_map.h"

#include <stdbool.h>

typedef struct number_list {
    int32_t number;
    const struct number_list *next;
} number_list;

/* A signature is a number for a list of parameters, as far as no typedef can change their types. */
typedef struct graph_function {
    const char *name;
    const char *stem; /* its source without ".c"; NULL if the library only calls it */
    int32_t frame_bytes;
    int32_t signature; /* or NAME_ABSENT */
    const number_list *callees;
    const number_list *pointer_signatures; /* of the pointers that it calls */
    bool is_static, is_address_taken, calls_pointer;
} graph_function;

/* A zeroed graph is empty. */
typedef struct call_graph {
    graph_function *functions;
    int32_t count;
    name_map by_title; /* GCC's title for a static function is FILE:NAME */
    name_map signatures;
    memory_pool pool;
} call_graph;

typedef enum graph_status {
    GRAPH_OK,
    GRAPH_NO_DUMPS, /* another compiler made the object */
    GRAPH_UNBOUNDED /* which has been reported */
} graph_status;

graph_status call_graph_add(call_graph *graph, const char *folder, const char *source);

/* A type that was misread would hide a path, and so is an error. */
graph_status call_graph_check_types(const call_graph *graph);

void call_graph_free(call_graph *graph);

#endif
