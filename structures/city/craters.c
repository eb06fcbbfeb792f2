/* What an explosion breaks. Whether a block goes depends on nothing but itself and its place. */
#include "gen/biome/biome.h"
#include "structures/city/city_state.h"

#define DAMAGED_FORM_COST 400
#define FLOODED_BLOCK_COST 12
#define BLAST_BLOCK_COST 130
#define BLAST_COLUMN_COST 120
#define BLAST_SCAN_COST 6

/* Damage counts in 256ths: the chance that a block breaks. It is sure within two thirds of the
 * radius, and falls to nothing at the radius. */
#define CRATER_CENTRE_DAMAGE 461
#define CRATER_MENDABLE_DAMAGE 179 /* below it, a broken block mostly leaves a damaged one */

/* The blocks of a column that lie within an explosion, counted from min_y. */
typedef struct crater_span {
    int32_t bottom, top;
    int32_t room; /* the radius squared, less the column's distance squared */
} crater_span;

static crater_span span_of_explosion(const trm_chunk *chunk, const trm_explosion *explosion,
                                     int32_t x, int32_t z) {
    const int32_t room = explosion->radius * explosion->radius -
                         (x - explosion->x) * (x - explosion->x) -
                         (z - explosion->z) * (z - explosion->z);
    int32_t half = 0;
    for (int32_t bit = 64; bit > 0; bit >>= 1)
        if ((half + bit) * (half + bit) < room)
            half += bit;
    const int32_t middle = explosion->y - chunk->min_y;
    return room <= 0 ? (crater_span){1, 0, room}
                     : (crater_span){trm_max(middle - half, 1),
                                     trm_min(middle + half, chunk->height - 1), room};
}

static crater_span widest_span(const trm_chunk *chunk, const trm_explosion *explosion) {
    return span_of_explosion(chunk, explosion, trm_clamp(explosion->x, 0, 15),
                             trm_clamp(explosion->z, 0, 15));
}

/* From 0 to 255. Most of it is shared by 2x2x2 blocks, so that walls break in lumps. */
static int32_t toughness_at(const trm_world *world, trm_position at, uint32_t *bits) {
    *bits = trm_city_bits(world, at.x, at.z, (uint32_t)at.y);
    const uint32_t lump = trm_city_bits(world, at.x >> 1, at.z >> 1, (uint32_t)(at.y >> 1) + 512);
    return (int32_t)((3 * (lump >> 24) + (*bits >> 24)) >> 2);
}

static trm_block damaged_form(trm_world *world, trm_block block, uint32_t bits) {
    if (block == TRM_GRASS_BLOCK || block == TRM_DIRT)
        return bits & 3 ? TRM_DIRT : TRM_GRAVEL;
    if (block == TRM_STONE)
        return TRM_COBBLESTONE;
    if (block < TRM_NATURAL_COUNT)
        return block;
    if (bits & 1)
        return TRM_COBBLESTONE;
    trm_spend(world, DAMAGED_FORM_COST);
    return trm_classic_block(world, bits & 2 ? TRM_IRON_BARS : TRM_CRACKED_STONE_BRICKS);
}

static bool is_half_of_door(const trm_world *world, trm_block block) {
    const char *name = world->chunk.palette->names[block];
    const char *door = "oak_door";
    while (*door && *name++ == *door)
        door++;
    return !*door;
}

void trm_flood_hole(trm_world *world, trm_block *column, int32_t y) {
    if (world->chunk.min_y + y >= TRM_SEA_LEVEL || !world->config.cities->water)
        return;
    for (; y > 0 && column[y] == TRM_AIR; y--) {
        column[y] = TRM_WATER;
        trm_spend(world, FLOODED_BLOCK_COST);
    }
}

/* A plant, a rail or a door goes with what it stands on, and a door with its upper half. */
static void remove_block(trm_world *world, trm_block *column, int32_t y) {
    const trm_chunk *chunk = &world->chunk;
    const trm_block_kind *kinds = chunk->palette->kinds;
    if (kinds[column[y]].material != TRM_SOLID && is_half_of_door(world, column[y - 1]))
        column[y - 1] = TRM_AIR;
    trm_city_plan *plan = trm_city_plan_of(world);
    plan->lowest_hole = trm_min(plan->lowest_hole, y);
    plan->highest_hole = trm_max(plan->highest_hole, y);
    column[y] = TRM_AIR;
    trm_flood_hole(world, column, y);
    for (y++; y < chunk->height && column[y] != TRM_AIR; y++) {
        const trm_material material = (trm_material)kinds[column[y]].material;
        if (material == TRM_SOLID || (material > TRM_FIXTURE && !is_half_of_door(world, column[y])))
            break;
        column[y] = TRM_AIR;
    }
}

static void explosion_column(trm_world *world, const trm_explosion *explosion, int32_t x,
                             int32_t z) {
    const trm_chunk *chunk = &world->chunk;
    const crater_span span = span_of_explosion(chunk, explosion, x, z);
    const int32_t scale = (CRATER_CENTRE_DAMAGE << 12) / (explosion->radius * explosion->radius);
    trm_block *column = trm_column(world, x, z);
    for (int32_t y = span.bottom; y <= span.top; y++) {
        if (column[y] <= TRM_LAVA || column[y] == TRM_BEDROCK)
            continue;
        const trm_position at = {chunk->x * 16 + x, chunk->min_y + y, chunk->z * 16 + z};
        const bool fragile = chunk->palette->kinds[column[y]].material != TRM_SOLID;
        const int32_t damage =
            (span.room - (at.y - explosion->y) * (at.y - explosion->y)) * scale >> 12;
        uint32_t bits = 0;
        trm_spend(world, BLAST_BLOCK_COST);
        if (damage < 256 && (fragile ? damage * 5 / 2 : damage) <= toughness_at(world, at, &bits))
            continue;
        if (!fragile && damage < CRATER_MENDABLE_DAMAGE && (bits & 255) < CRATER_MENDABLE_DAMAGE)
            column[y] = damaged_form(world, column[y], bits >> 8);
        else
            remove_block(world, column, y);
    }
    trm_spend(world, BLAST_COLUMN_COST + BLAST_SCAN_COST * trm_max(span.top - span.bottom, 0));
}

bool trm_try_explosion(trm_world *world, trm_city_plan *plan) {
    if (plan->piece == 0) {
        plan->lowest_hole = world->chunk.height;
        plan->highest_hole = 0;
    }
    for (; plan->piece < 256 * plan->explosion_count; plan->piece++) {
        const trm_explosion *explosion = &plan->explosions[plan->piece >> 8];
        if (trm_slice_spent(world))
            return false;
        if ((plan->piece & 255) == 0 && widest_span(&world->chunk, explosion).room <= 0)
            plan->piece += 255;
        else
            explosion_column(world, explosion, plan->piece & 15, plan->piece >> 4 & 15);
    }
    return true;
}
