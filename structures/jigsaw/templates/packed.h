/* What the reader of packs keeps in the arena, and its parts. */
#ifndef TRM_JIGSAW_PACKED_H
#define TRM_JIGSAW_PACKED_H

#include "structures/jigsaw/assembler.h"
#include "structures/jigsaw/templates/caps.h"
#include "structures/jigsaw/templates/feature_elements.h"

#define TRM_BYTE_MEMOS 64

/* A state of the pack, turned, in the chunk's palette. */
typedef struct trm_byte_memo {
    int32_t state; /* plus one */
    trm_block dry;
} trm_byte_memo;

/* One element on its way into the chunk: a list's parts, one after the other. */
typedef struct trm_element_placement {
    trm_processing processing;
    trm_caps caps;
    trm_placed_template placed;
    const trm_feature_form *feature_form; /* a feature's, or NULL */
    trm_area area;                        /* the columns that it has in the chunk */
    int32_t part, cursor;                 /* the latter is the phase's own */
    trm_pack_walk walk;                   /* up the column at the cursor */
    int32_t y;
    uint16_t older_entities; /* the chunk's block entities that were there before it */
    bool in_column, column_has_entities;
    bool drapes, soaks;
    trm_byte_memo bytes[TRM_BYTE_MEMOS];
} trm_element_placement;

typedef struct trm_pool_alias {
    int32_t pool, target;
} trm_pool_alias;

/* The aliases that were drawn for the layout under way. */
typedef struct trm_aliasing {
    trm_random random;
    trm_pack_range left; /* the records that are still to be read */
    int32_t drawn;       /* what is left of the draw while an option is sought; else negative */
    int32_t count;
} trm_aliasing;

/* A layout may rest while another plan is built, so the two share nothing. */
typedef struct trm_packed_state {
    trm_element_placement placement;
    trm_aliasing aliasing;
    trm_pool_alias pool_aliases[];
} trm_packed_state;

static inline trm_packed_state *trm_packed_state_of(const trm_world *world) {
    return trm_assembler_of(world)->own;
}

int32_t trm_draw_start_height(const trm_pack *pack, const trm_pack_structure *structure,
                              trm_growth *layout);

/* The hooks of the reader. */
void trm_begin_aliases(trm_growth *layout, trm_pack_range aliases, int32_t start_y);
bool trm_try_draw_aliases(const trm_jigsaw_source *source, trm_world *world);
int32_t trm_aliased_pool(trm_world *world, int32_t pool);
bool trm_try_place_element(const trm_jigsaw_source *source, trm_world *world, const trm_plan *plan,
                           uint16_t index, trm_paint_progress *progress);

/* The phases of placing a template. They return false when the slice ran out. */
bool trm_try_place_block_entities(trm_element_placement *placement);
bool trm_try_place_column(trm_element_placement *placement, int32_t x, int32_t z);
bool trm_try_place_entities(trm_element_placement *placement);

#endif
