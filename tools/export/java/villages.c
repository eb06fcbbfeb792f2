/* Places are found in the blocks, not taken from the drawings. A house is under a chunk wide, so
 * each chunk that it touches sees all of it and furnishes it alike. */
#include "tools/export/java/villages.h"

#include "tools/numbers.h"

#include <string.h>

#define PLAN_SIDE 18 /* a chunk and a rim */
#define PLAN_CELLS (PLAN_SIDE * PLAN_SIDE)
#define MAX_RESIDENTS 8
#define CEILING_REACH 8
#define ROOM_FOR_A_CHILD 20 /* cells to walk on, from which a house gets a spare bed */

typedef enum floor_cell {
    CELL_WALL,
    CELL_PASSAGE, /* must stay free: under the sky, at a door or a ladder, a villager's own */
    CELL_FREE
} floor_cell;

/* The storey on which a house's villagers stand. */
typedef struct floor_plan {
    const neighbourhood *around;
    byte_buffer *added;
    trm_position corner; /* of cell 0 */
    uint8_t cells[PLAN_CELLS];
    int32_t start; /* the first villager's cell */
} floor_plan;

static const int32_t cell_steps[4] = {-PLAN_SIDE, 1, PLAN_SIDE, -1};

static const char *const job_sites[][2] = {
    {"farmer", "composter"},
    {"librarian", "lectern"},
    {"cleric", "brewing_stand"},
    {"butcher", "smoker"},
    {"weaponsmith", "grindstone[face=floor]"},
};

static trm_position place_of_cell(const floor_plan *plan, int32_t cell, int32_t rise) {
    return (trm_position){plan->corner.x + cell % PLAN_SIDE, plan->corner.y + rise,
                          plan->corner.z + cell / PLAN_SIDE};
}

static int32_t cell_of_place(const floor_plan *plan, trm_position at) {
    return (at.z - plan->corner.z) * PLAN_SIDE + at.x - plan->corner.x;
}

static trm_material material_at(const neighbourhood *around, trm_position at) {
    const join_block *const block = block_around(around, at);
    return block ? block->material : TRM_EMPTY;
}

static bool is_way_out(const floor_plan *plan, int32_t cell) {
    const join_block *const block = block_around(plan->around, place_of_cell(plan, cell, 0));
    return block && block->state != TRM_NO_STATE &&
           trm_name_matches(trm_state_block(block->state), "*_door ladder");
}

static floor_cell survey_cell(const floor_plan *plan, int32_t cell) {
    const trm_material feet = material_at(plan->around, place_of_cell(plan, cell, 0));
    if (is_way_out(plan, cell))
        return CELL_PASSAGE;
    if (material_at(plan->around, place_of_cell(plan, cell, -1)) != TRM_SOLID ||
        feet > TRM_FIXTURE || material_at(plan->around, place_of_cell(plan, cell, 1)) > TRM_FIXTURE)
        return CELL_WALL;
    bool is_free = false;
    for (int32_t rise = 2; rise <= CEILING_REACH; rise++)
        is_free |= material_at(plan->around, place_of_cell(plan, cell, rise)) >= TRM_PARTIAL;
    for (size_t side = 0; side < 4; side++)
        is_free &= !is_way_out(plan, cell + cell_steps[side]);
    return is_free && feet == TRM_EMPTY ? CELL_FREE : CELL_PASSAGE;
}

/* Marks and counts the cells that can be reached from the start. */
static int32_t walk(const floor_plan *plan, bool reached[PLAN_CELLS]) {
    int32_t queue[PLAN_CELLS] = {plan->start};
    int32_t count = 1;
    memset(reached, 0, sizeof(bool[PLAN_CELLS]));
    reached[plan->start] = true;
    for (int32_t next = 0; next < count; next++) {
        for (size_t side = 0; side < 4; side++) {
            const int32_t cell = queue[next] + cell_steps[side];
            if (plan->cells[cell] != CELL_WALL && !reached[cell]) {
                reached[cell] = true;
                queue[count++] = cell;
            }
        }
    }
    return count;
}

static int32_t walls_beside(const floor_plan *plan, int32_t cell) {
    int32_t walls = 0;
    for (size_t side = 0; side < 4; side++)
        walls += plan->cells[cell + cell_steps[side]] == CELL_WALL;
    return walls;
}

/* How snugly furniture would stand on two cells, which may be one; 0 if it would bar a way. */
static int32_t snugness(floor_plan *plan, int32_t first, int32_t second, int32_t walkable) {
    if (plan->cells[first] != CELL_FREE || plan->cells[second] != CELL_FREE)
        return 0;
    bool reached[PLAN_CELLS];
    const int32_t score = 1 + 2 * walls_beside(plan, first) + walls_beside(plan, second);
    plan->cells[first] = plan->cells[second] = CELL_WALL;
    const bool leaves_all = walk(plan, reached) == walkable - 1 - (first != second);
    plan->cells[first] = plan->cells[second] = CELL_FREE;
    return leaves_all ? score : 0;
}

static void put(floor_plan *plan, int32_t cell, const char *name, int32_t facing) {
    const trm_state state = trm_state_named(name);
    const trm_state turned = trm_state_with(state, "facing", side_names[facing]);
    plan->cells[cell] = CELL_WALL;
    add_block(
        plan->added, plan->around->chunks[4],
        (added_block){place_of_cell(plan, cell, 0), turned == TRM_NO_STATE ? state : turned, NULL});
}

/* A job site, or with NULL a bed. `side` leads from a bed's head to its foot, and from a job site
 * to where its villager stands. */
static void furnish(floor_plan *plan, const char *job_site) {
    bool reached[PLAN_CELLS];
    const int32_t walkable = walk(plan, reached);
    int32_t best = 0;
    int32_t best_choice = 0;
    for (int32_t choice = 0; choice < PLAN_CELLS * 4; choice++) {
        const int32_t cell = choice / 4;
        const int32_t next = cell + cell_steps[choice % 4];
        if (!reached[cell] || !reached[next])
            continue;
        const int32_t score = snugness(plan, cell, job_site ? cell : next, walkable);
        best_choice = score > best ? choice : best_choice;
        best = int_max(best, score);
    }
    const int32_t cell = best_choice / 4;
    const int32_t side = best_choice % 4;
    if (best > 0 && job_site) {
        put(plan, cell, job_site, side);
    } else if (best > 0) {
        put(plan, cell, "red_bed[part=head]", side ^ 2);
        put(plan, cell + cell_steps[side], "red_bed[part=foot]", side ^ 2);
    }
}

static bool box_holds(trm_box box, trm_position at) {
    return at.x >= box.x0 && at.x <= box.x1 && at.y >= box.y0 && at.y <= box.y1 && at.z >= box.z0 &&
           at.z <= box.z1;
}

static size_t find_residents(const neighbourhood *around, trm_box house,
                             const trm_entity *residents[MAX_RESIDENTS]) {
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(around->chunks); i++) {
        const trm_chunk *const chunk = around->chunks[i];
        for (size_t j = 0; chunk && j < chunk->entity_count && count < MAX_RESIDENTS; j++)
            if (box_holds(house, chunk->entities[j].position) &&
                strcmp(chunk->entities[j].id, "villager") == 0)
                residents[count++] = &chunk->entities[j];
    }
    return count;
}

static void furnish_house(byte_buffer *added, const neighbourhood *around, trm_box house) {
    const trm_entity *residents[MAX_RESIDENTS];
    const size_t count = find_residents(around, house, residents);
    if (count == 0 || int_max(house.x1 - house.x0, house.z1 - house.z0) >= PLAN_SIDE - 2)
        return;
    floor_plan plan = {around, added,
                       .corner = {house.x0 - 1, residents[0]->position.y, house.z0 - 1}};
    plan.start = cell_of_place(&plan, residents[0]->position);
    for (int32_t cell = 0; cell < PLAN_CELLS; cell++)
        if (box_holds(house, place_of_cell(&plan, cell, 0)))
            plan.cells[cell] = (uint8_t)survey_cell(&plan, cell);
    for (size_t i = 0; i < count; i++)
        plan.cells[cell_of_place(&plan, residents[i]->position)] = CELL_PASSAGE;
    for (size_t i = 0; i < count; i++)
        furnish(&plan, NULL);
    for (size_t i = 0; i < count; i++)
        for (size_t job = 0; job < COUNT_OF(job_sites) && residents[i]->variant; job++)
            if (strcmp(residents[i]->variant, job_sites[job][0]) == 0)
                furnish(&plan, job_sites[job][1]);
    bool reached[PLAN_CELLS];
    if (walk(&plan, reached) >= ROOM_FOR_A_CHILD)
        furnish(&plan, NULL);
}

/* Under the middle of the well's roof. */
static void hang_bell(byte_buffer *added, const neighbourhood *around, trm_box well) {
    trm_position at = {(well.x0 + well.x1) / 2, well.y1 + 1, (well.z0 + well.z1) / 2};
    while (at.y > well.y0 && (material_at(around, at) != TRM_EMPTY ||
                              material_at(around, place_beside(at, SIDE_UP)) != TRM_SOLID))
        at.y--;
    if (at.y > well.y0)
        add_block(added, around->chunks[4],
                  (added_block){at, trm_state_named("bell[attachment=ceiling]"), NULL});
}

void furnish_villages(byte_buffer *added, const neighbourhood *around, const start_list *starts) {
    for (size_t i = 0; i < start_count(starts); i++) {
        const listed_start *const village = start_at(starts, i);
        for (size_t j = 0; village->is_old_village && j < village->start.piece_count; j++) {
            const trm_piece *const piece = piece_at(starts, village, j);
            const trm_box box = piece->box;
            if (!touches_chunk((trm_area){box.x0, box.z0, box.x1, box.z1}, around->chunks[4]))
                continue;
            if (strcmp(piece->name, "well") == 0)
                hang_bell(added, around, box);
            else
                furnish_house(added, around, box);
        }
    }
}
