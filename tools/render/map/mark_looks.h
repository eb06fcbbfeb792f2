/* How each kind of structure is marked on a map. */
#ifndef TOOLS_MARK_LOOKS_H
#define TOOLS_MARK_LOOKS_H

#include <stdbool.h>
#include <stdint.h>

typedef enum mark_shape { MARK_DIAMOND, MARK_SQUARE, MARK_DISC, MARK_CROSS } mark_shape;

/* Labels are given in this order. Common kinds have small marks, and only one of them a label. */
typedef enum mark_rank { MARK_FIRST, MARK_USUAL, MARK_COMMON } mark_rank;

typedef struct mark_look {
    const char *label; /* the same for all styles of a kind, such as villages */
    uint32_t colour;
    mark_shape shape;
    mark_rank rank;
    bool hidden; /* under the ground, so a label may cover it */
} mark_look;

/* The label of a pack's structure points into `name`. */
mark_look look_of_structure(const char *name);

#endif
