/* What one program needs of one machine. */
#ifndef FOOTPRINT_FOOTPRINT_H
#define FOOTPRINT_FOOTPRINT_H

#include "tools/footprint/link_map.h"
#include "tools/footprint/stack_bound.h"
#include "tools/format/tree.h"
#include "tools/io/buffer.h"

#define FOOTPRINT_JSON_VERSION 1

typedef enum figure_id {
    FIGURE_ARENA,
    FIGURE_LIGHT,
    FIGURE_LEVEL,
    FIGURE_STACK,
    FIGURE_ANY_STACK,
    FIGURE_ROM,
    FIGURE_PACK,
    FIGURE_FAST,
    FIGURE_COUNT
} figure_id;

typedef struct figure_names {
    const char *key; /* in JSON, and in the program's log */
    const char *label;
} figure_names;

extern const figure_names figures[FIGURE_COUNT];

typedef struct footprint {
    const char *target, *world;
    const char *ran_on;          /* where the sizes of arena and level were found */
    int64_t bytes[FIGURE_COUNT]; /* 0 where there is no such figure */
    link_map map;
    call_graph graph;
    const stack_path *stack; /* NULL without GCC's dumps */
} footprint;

typedef struct footprint_inputs {
    const char *folder; /* of the objects */
    const char *map, *log;
    const char *header;   /* whose functions a game may call, though this program does not */
    char *const *sources; /* ends with NULL */
} footprint_inputs;

outcome footprint_measure(footprint *print, const footprint_inputs *inputs);
void footprint_free(footprint *print);

void footprint_write_json(const footprint *print, byte_buffer *text);

/* `baseline` is such JSON, or NULL. */
void footprint_print(const footprint *print, const tree_value *baseline);

/* Fails, naming them, if figures are more than `allowed` bytes above the baseline's. */
outcome footprint_check_growth(const footprint *print, const tree_value *baseline, int64_t allowed);

#endif
