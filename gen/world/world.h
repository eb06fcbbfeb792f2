/* The state of a world. */
#ifndef TRM_WORLD_H
#define TRM_WORLD_H

#include "gen/block/palette.h"
#include "gen/core/loan.h"
#include "gen/core/random.h"
#include "gen/terrarium.h"
#include "gen/world/version.h"

/* Structures were seen to need 5 and 8; a dungeon adds at most 3, and a pack of animals 8. */
#define TRM_MAX_BLOCK_ENTITIES 16
#define TRM_MAX_ENTITIES 16
#define TRM_MAX_ANIMALS 10 /* the list of a classic world without structures */

/* How far around the chunk structures must claim their ground, in blocks. */
#define TRM_CLAIM_MARGIN 16

/* A flat world with a pack and cities has 16. */
#define TRM_MAX_PASSES 18

typedef struct trm_cave_openings trm_cave_openings;

typedef enum trm_phase { TRM_PHASE_IDLE, TRM_PHASE_WORKING, TRM_PHASE_DONE } trm_phase;

struct trm_world {
    trm_config config; /* with its defaults filled in */
    trm_chunk_seeder seeder;
    trm_chunk chunk;
    trm_phase phase;
    trm_stage stage, last_stage;
    const trm_pass *passes[TRM_MAX_PASSES]; /* by stage, in the order in which they were added */
    uint8_t pass_count, pass;
    uint8_t restarts;     /* of the chunk under way */
    bool is_paved;        /* it is a street or a building */
    bool is_surface_only; /* what stays deep under the ground may be left out: it is no result */
    int32_t progress;     /* the running pass's own counter */
    int32_t slice_left;
    bool is_waiting, has_waited; /* for trm_try_afford: this slice ends so, and the last one did */
    bool was_queried;            /* since the last step */
    bool is_exclusive;           /* the running pass would not survive a query that needs ground */
    uint8_t interruptions;       /* steps after a query, since trm_note_progress */
    uint32_t cuts;

    /* The chunk's arrays, writable. */
    trm_block *blocks;
    uint8_t *biomes;
    uint16_t *terrain_heights;
    trm_entity *block_entities, *entities;
    uint16_t most_block_entities, most_entities; /* a module's reserve may raise them */
    const trm_pass *palette_passes;              /* NULL unless the palette is open */
    trm_open_palette *open_palette; /* NULL without one, and while the arena only counts */

    /* A bit for each column on which nothing may grow: rows of z, from -TRM_CLAIM_MARGIN. */
    uint64_t claims[16 + 2 * TRM_CLAIM_MARGIN];

    trm_cave_openings *cave_openings; /* NULL if nothing will grow */

    /* NULL unless a pass has moved this chunk's ground. Moves `y`, above the bare ground of a
     * column within 8 of the chunk, to where it is now. x and z count from the chunk's corner.
     * False if nothing can grow there. */
    bool (*reshape_ground)(trm_world *world, int32_t x, int32_t z, int32_t *y);

    void *terrain_state, *decoration_state, *structure_state, *city_state;
    void *scratch;
    trm_loan loan;
};

/* Work is counted in Cortex-M3 instructions, as each piece of work estimates them. No piece starts
 * once the slice is spent. One that may cost more than TRM_OVERDRAFT asks trm_try_afford first, and
 * none may cost more than about 24,000. So a step passes TRM_MIN_BUDGET by less than half. */
#define TRM_OVERDRAFT 6000
#define TRM_SLICE 60000

static inline void trm_spend(trm_world *world, int32_t instructions) {
    world->slice_left -= instructions;
}

static inline bool trm_slice_spent(const trm_world *world) {
    return world->slice_left <= 0;
}

bool trm_try_overdraw(trm_world *world, int32_t instructions);

/* Whether a piece of this cost may start. If not, the slice is spent, and the first piece that asks
 * in the next slice may, whatever it cost to get back to it. So ask only when about to get further.
 */
static inline bool trm_try_afford(trm_world *world, int32_t instructions) {
    return (world->slice_left >= instructions && !world->has_waited) ||
           trm_try_overdraw(world, instructions);
}

/* For a pass that has got further in a way that no query can undo. The pipeline sees by itself when
 * world->progress changes. */
static inline void trm_note_progress(trm_world *world) {
    world->interruptions = 0;
}

/* A caller's budget, within what a slice can count. */
static inline int32_t trm_slice_of(uint32_t budget) {
    const int32_t longest = INT32_MAX / 2;
    return budget > (uint32_t)longest ? longest : trm_max((int32_t)budget, TRM_MIN_BUDGET);
}

/* Starts the slice of a step that has a budget. */
void trm_begin_slice(trm_world *world, uint32_t budget);

/* Goes on with the chunk under way, if there is one. False if the slice ran out. */
bool trm_try_chunk(trm_world *world);

/* Comes before a query that may need ground, plans or cities, in each of its slices. The chunk
 * under way has the slice first if its pass is exclusive, or if queries keep undoing its work. */
bool trm_try_interrupt(trm_world *world);

/* The same for a query that runs to its end, once. */
void trm_interrupt(trm_world *world);

/* For queries, which run to their end: while (!try(...)) trm_new_slice(world); */
static inline void trm_new_slice(trm_world *world) {
    world->slice_left = TRM_SLICE;
}

/* Puts each pass after those of its stage that the world has already. */
void trm_add_passes(trm_world *world, const trm_pass *passes);

/* For a pass, which then returns false: throws the chunk under way away and begins it again. */
void trm_restart_chunk(trm_world *world);

/* An open palette's. */
extern const trm_pass trm_open_palette_passes[];

TRM_INLINE const trm_biome_info *trm_world_biome(const trm_world *world, uint8_t biome) {
    return trm_biome_row(&world->config.terrain->biomes, biome);
}

/* Whether the console's bounds hold for the Nether, the End and what starts in them. */
static inline bool trm_has_console_bounds(const trm_config *config) {
    const int32_t largest = config->terrain ? config->terrain->rules.largest_console_size : 0;
    return config->edition == TRM_EDITION_CONSOLE && (largest == 0 || config->size <= largest);
}

/* TRM_OK, or why a chunk cannot be asked for. */
trm_status trm_check_chunk(const trm_config *config, trm_dimension dimension, int32_t chunk_x,
                           int32_t chunk_z);

/* The blocks of one column of the chunk under way, from min_y up; x and z are 0 to 15. */
TRM_INLINE trm_block *trm_column(const trm_world *world, int32_t x, int32_t z) {
    TRM_ASSERT(x >= 0 && x < 16 && z >= 0 && z < 16);
    return &world->blocks[(ptrdiff_t)(z * 16 + x) * world->chunk.height];
}

/* Add to the chunk's lists; positions are the world's. A full list counts a cut. A block entity
 * replaces an earlier one in the same place. */
void trm_add_block_entity(trm_world *world, const trm_entity *entity);
void trm_add_entity(trm_world *world, const trm_entity *entity);

/* Keeps trees, lakes and plants off a rectangle of the world, ends included. */
void trm_claim(trm_world *world, int32_t x0, int32_t z0, int32_t x1, int32_t z1);
bool trm_is_claimed(const trm_world *world, int32_t x0, int32_t z0, int32_t x1, int32_t z1);

#endif
