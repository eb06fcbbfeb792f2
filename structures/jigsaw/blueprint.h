/* Jigsaw structures of our own, written in C: drawings with joints, and pools of them. The
 * assembler treats them as it does a pack's templates. */
#ifndef TRM_BLUEPRINT_H
#define TRM_BLUEPRINT_H

#include "structures/draw/drawing.h"

/* A joint faces as a trm_facing does, or one of these ways. */
enum { TRM_FACES_UP = 4, TRM_FACES_DOWN };

#define TRM_NO_POOL 0 /* pools[0] is left empty */

/* A jigsaw block. Two join where they face each other and the child's name is the parent's target.
 * One that faces into its own piece holds a piece inside it. The drawing shows what is built in
 * its place. Names are the blueprint's own small numbers. */
typedef struct trm_joint {
    uint8_t x, y, z, facing;
    uint8_t name, target;
    uint8_t pool;
    bool aligned;     /* up or down: the child keeps its parent's rotation */
    uint8_t priority; /* higher ones are tried, and their children grown, first */
} trm_joint;

/* A drawing's `variant` is eight bits drawn from the piece's position. One that follows the terrain
 * has its y = 0 in each column's top block. */
typedef struct trm_design {
    const char *name;
    trm_drawing drawing;
    const trm_joint *joints;
    uint8_t joint_count;
    uint8_t width, height, depth;
    bool follows_terrain;
} trm_design;

#define TRM_NO_DESIGN UINT8_MAX /* the empty element: the joint stays bare */

typedef struct trm_design_choice {
    uint8_t design, weight;
} trm_design_choice;

#define TRM_MAX_DESIGN_WEIGHT 384 /* of a pool and its fallback together */
#define TRM_MAX_DESIGN_JOINTS 64

typedef struct trm_design_pool {
    const trm_design_choice *choices;
    uint8_t count;
    uint8_t fallback;
} trm_design_pool;

/* As in the game, a start piece's y = 0 lies one below the start height: on the surface, that is
 * the top block of the ground. */
typedef struct trm_blueprint {
    const trm_design *const *designs;
    const trm_design_pool *pools;
    const trm_legend *legend;
    uint8_t design_count, pool_count;
    uint8_t start_pool;
    uint8_t start_joint; /* the name of the joint that lies at the start; 0 for the corner */
    uint8_t max_depth, max_distance, padding;
    bool on_surface; /* the start height counts from the terrain or the sea */
    bool expansion_hack;
    /* Unless it is 0, no piece lies over another, and an outer one at most this far above or below
     * its parent. That keeps a village off cliffs. */
    uint8_t steepest_step;
    int16_t lowest_start, highest_start;
} trm_blueprint;

#endif
