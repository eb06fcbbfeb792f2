/* Growing a plan piece by piece: exits, collisions and weighted choice. The order of the random
 * draws is the game's throughout. */
#ifndef TRM_LAYOUT_H
#define TRM_LAYOUT_H

#include "structures/piece/family.h"

/* Beyond what 100,000 seeds reach; docs/structures.md has the figures. */
#define TRM_MAX_PIECES 1024
#define TRM_MAX_SURFACE_PIECES 160 /* of a plan that asks the terrain: see plans.h */
#define TRM_MAX_WAITING 160
#define TRM_MAX_ATTEMPTS 250

#define TRM_MAX_KINDS 16
#define TRM_MAX_NESTING 11
#define TRM_SURVEY_POINTS 9
#define TRM_PIECES_PER_STEP 2 /* the most that one call of `grow` adds */
#define TRM_UNLIMITED UINT8_MAX
#define TRM_ANY_HEIGHT INT16_MIN

/* Where the next piece would begin, in the plan's coordinates. */
typedef struct trm_door {
    int32_t x, y, z;
    trm_heading heading;
    int32_t depth; /* how many pieces lie between the start and that one */
} trm_door;

/* A piece whose exits are being worked through. */
typedef struct trm_visit {
    uint16_t piece;
    uint8_t exit, cursor;
} trm_visit;

struct trm_growth {
    trm_world *world;
    trm_plan plan;
    const trm_forced_start *forced; /* or NULL */
    bool natural;                   /* the seed has a site here */
    trm_random random;
    trm_position anchor; /* modern starts: where the game judges the biome, in the world */
    trm_area bounds;     /* pieces stay within these */
    int32_t lowest_y;    /* and at or above this */
    int32_t own_records; /* beyond these it borrows the noise, and may not ask the terrain */
    int32_t phase, attempts;
    uint8_t set_phase; /* the set's own, as `phase` is the family's */

    uint8_t allowance[TRM_MAX_KINDS]; /* how many more of each kind may be chosen */
    uint8_t last_choice;
    uint16_t waiting[TRM_MAX_WAITING];
    uint16_t waiting_count, most_waiting;
    trm_visit visits[TRM_MAX_NESTING];
    int32_t visit_count;

    int16_t survey[TRM_SURVEY_POINTS]; /* landmarks only: the ground around the anchor */
    uint8_t surveyed;

    int32_t biome_cursor; /* villages only */
    bool vetting, ignores_biomes, road_is_lined;
};

/* The generator with which the game lays out what starts in a chunk. */
trm_random trm_layout_random(const trm_world *world, trm_site site);

/* Empties the plan and renews every kind's allowance. */
void trm_layout_restart(trm_growth *layout);

/* Counts a failed attempt; false, and a cut, when there have been too many. */
bool trm_layout_may_retry(trm_growth *layout);

/* Restarts the plan with a piece at x = z = `corner` and y = 64, and draws its heading. */
trm_plan_piece *trm_add_first(trm_growth *layout, uint8_t kind, int32_t corner);

trm_door trm_door_of(const trm_plan_piece *piece, trm_side side, int32_t y, int32_t offset);
bool trm_door_within(const trm_growth *layout, const trm_door *door, int32_t distance);

/* A piece of a kind at a door, not yet in the plan. */
trm_plan_piece trm_piece_at(const trm_growth *layout, const trm_door *door, uint8_t kind,
                            int32_t height, int32_t depth);

bool trm_pieces_meet(const trm_plan_piece *a, const trm_plan_piece *b);

/* The oldest piece in the way, or NULL. */
const trm_plan_piece *trm_first_obstacle(trm_growth *layout, const trm_plan_piece *piece);

/* These return the piece in the plan, or NULL. The first ignores obstacles. */
trm_plan_piece *trm_add_piece(trm_growth *layout, const trm_plan_piece *piece);
trm_plan_piece *trm_add_if_free(trm_growth *layout, const trm_plan_piece *piece);
trm_plan_piece *trm_add_kind(trm_growth *layout, const trm_door *door, uint8_t kind);

/* A run of kinds to choose from. */
typedef struct trm_menu {
    uint8_t first, last;
} trm_menu;

/* A menu closes when all its limited kinds are used up. */
bool trm_menu_is_open(const trm_growth *layout, trm_menu menu);
trm_plan_piece *trm_add_choice(trm_growth *layout, trm_menu menu, const trm_door *door);

/* Puts the newest piece among those that wait for their exits to be tried. */
void trm_queue_newest(trm_growth *layout);

/* Starts the visit of a random one of them; false if none waits. */
bool trm_visit_waiting(trm_growth *layout);

/* Moves the whole plan up or down. */
int32_t trm_plan_height(const trm_plan *plan);
void trm_move_bottom_to(trm_plan *plan, int32_t y);
void trm_sink_below_sea(trm_growth *layout);

#endif
