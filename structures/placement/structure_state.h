/* What the framework keeps in the arena. */
#ifndef TRM_STRUCTURE_STATE_H
#define TRM_STRUCTURE_STATE_H

#include "structures/placement/plans.h"
#include "structures/placement/sites.h"

/* Where a walk over the plans that may reach the chunk under way is. All zero before it. */
typedef struct trm_plan_walk {
    uint16_t set;
    bool walking, has_site;
    trm_site_walk sites;
    trm_site site;
} trm_plan_walk;

/* Where the stage is in the chunk under way. */
struct trm_build_progress {
    trm_plan_walk walk;
    bool early_done, in_doorway;
    size_t item, part; /* the piece; or the custom structure and its part */
    trm_paint_progress paint;
};

typedef struct trm_sets_state trm_sets_state;
typedef struct trm_adapting trm_adapting;

typedef struct trm_structure_state {
    trm_catalogue catalogue;
    void *own;
    trm_sets_state *sets;   /* NULL with the console's structures alone */
    trm_adapting *adapting; /* likewise */
    trm_plan_cache cache;
    trm_forced_search forced_search;
    trm_build_progress progress;
    const uint8_t *saved; /* the caller's, or NULL */
    size_t saved_bytes;
} trm_structure_state;

static inline trm_structure_state *trm_structures_of(const trm_world *world) {
    return world->structure_state;
}

static inline const trm_type_record *trm_record_of(const trm_world *world, uint32_t type) {
    return &trm_structures_of(world)->catalogue.types[type];
}

static inline bool trm_is_type(const trm_world *world, trm_structure_type type) {
    return (uint32_t)type < trm_structures_of(world)->catalogue.type_count;
}

/* False if the set has nothing in the dimension. */
bool trm_set_at(const trm_world *world, trm_dimension dimension, uint16_t index, trm_set *set);

/* Moves `index` on to a set of the dimension that has the type; false if there is no more. */
bool trm_next_set_with(const trm_world *world, trm_dimension dimension, trm_structure_type type,
                       uint16_t *index, trm_set *set);

/* The plan that a walk is at, valid until another is asked for; with `adapting`, only those to
 * which the terrain adapts. It stays there until trm_pass_plan. TRM_NO after the last, and
 * TRM_ASK_AGAIN when the slice ran out. Plans have pieces within `margin` blocks of the chunk. */
trm_answer trm_try_near_plan(trm_world *world, trm_plan_walk *walk, bool adapting, int32_t margin,
                             const trm_plan **plan);

static inline void trm_pass_plan(trm_plan_walk *walk) {
    walk->has_site = false;
}

bool trm_same_name(const char *a, const char *b);

/* `own_records` are as for trm_reserve_plans. */
void trm_reserve_structures(trm_world *world, trm_arena *arena, int32_t own_records);
trm_status trm_check_rules(const trm_config *config);
bool trm_step_structures(trm_world *world);
extern const trm_pass trm_structure_passes[];

/* Builds the rules' custom structures. False when the slice ran out. */
bool trm_try_customs(trm_world *world, trm_build_progress *progress);

/* Takes the block entities in a box off the chunk's list. */
void trm_drop_block_entities(trm_world *world, const trm_box *box);

#endif
