#include "gen/modern/features/feature_columns.h"

#include "gen/modern/density/modern_biomes.h"
#include "gen/modern/features/feature_context.h"

#define PATCHINESS_COST 160
#define FEATURE_COLUMN_COST 100
#define FILL_BLOCK_COST 35
#define PUT_PLANT_COST 60
#define STRAND_BLOCK_COST 35
#define CLING_COST 70
#define GAP_VISIT_COST 200
#define GAP_SCAN_COST 6
#define GAP_SEARCH_COST 100
#define LARGEST_COLUMN_COST 18000

static uint32_t world_bits(const trm_world *world, int32_t x, int32_t z, int32_t salt) {
    const uint32_t seed =
        (uint32_t)(world->seeder.x_factor >> 16) + (uint32_t)salt * UINT32_C(0x2C1B3C6D);
    return trm_mix_bits(trm_mix_bits(seed, x), z);
}

uint32_t trm_block_bits(const trm_world *world, int32_t x, int32_t y, int32_t z) {
    return world_bits(world, world->chunk.x * 16 + x, world->chunk.z * 16 + z, y);
}

/* How far a coordinate is through its patch, eased, from 0 to 256. */
static int32_t eased_fraction(int32_t coordinate, int32_t width_bits) {
    const int32_t fraction = (coordinate & (TRM_ONE(width_bits) - 1)) * 256 >> width_bits;
    return fraction * fraction * (768 - 2 * fraction) >> 16;
}

int32_t trm_patchiness(trm_world *world, int32_t x, int32_t z, int32_t width_bits, int32_t salt) {
    /* Sheared, so that the patches do not line up with the chunks. */
    const int32_t along = 2 * (world->chunk.x * 16 + x) + (world->chunk.z * 16 + z);
    const int32_t across = 2 * (world->chunk.z * 16 + z) - (world->chunk.x * 16 + x);
    const int32_t bits = width_bits + 1;
    const int32_t east = eased_fraction(along, bits);
    int32_t rows[2];
    for (int32_t i = 0; i < 2; i++) {
        const int32_t row = (across >> bits) + i;
        rows[i] = (int32_t)(world_bits(world, along >> bits, row, salt) >> 24) * (256 - east) +
                  (int32_t)(world_bits(world, (along >> bits) + 1, row, salt) >> 24) * east;
    }
    const int32_t south = eased_fraction(across, bits);
    trm_spend(world, PATCHINESS_COST);
    return (rows[0] * (256 - south) + rows[1] * south) >> 16;
}

bool trm_try_place_columns(trm_world *world, const trm_spot *spot, int32_t reach,
                           trm_column_placer *placer, const void *plan) {
    trm_feature_context *context = trm_feature_context_of(world);
    const uint32_t salt = (uint32_t)(spot->random.state >> 32);
    const int32_t west = trm_max(spot->x - reach, 0);
    const int32_t east = trm_min(spot->x + reach, 15);
    const int32_t south = trm_min(spot->z + reach, 15);
    const int32_t resumed = context->columns_placed;
    int32_t column = 0;
    for (int32_t z = trm_max(spot->z - reach, 0); z <= south; z++) {
        for (int32_t x = west; x <= east; x++, column++) {
            if (column < resumed)
                continue;
            if (!trm_try_afford(world, LARGEST_COLUMN_COST)) {
                context->columns_placed = column;
                return false;
            }
            const int32_t dx = x - spot->x;
            const int32_t dz = z - spot->z;
            placer(world, &(trm_feature_column){x, z, dx, dz, spot->y,
                                                trm_mix_bits(salt, dz * 64 + dx), plan});
            trm_spend(world, FEATURE_COLUMN_COST);
        }
    }
    context->columns_placed = 0;
    return true;
}

void trm_fill_column(trm_world *world, int32_t x, int32_t y0, int32_t y1, int32_t z,
                     int32_t constant) {
    for (int32_t y = y0; y <= y1; y++) {
        trm_block *block = trm_block_in(world, x, y, z);
        if (block)
            *block = trm_byte_of(world, constant);
        trm_spend(world, FILL_BLOCK_COST);
    }
}

void trm_put_plant(trm_world *world, trm_block *block, trm_block medium, int32_t constant) {
    if (block[0] != medium || (trm_is_tall(constant) && block[1] != medium))
        return;
    block[0] = trm_byte_of(world, constant);
    if (trm_is_tall(constant))
        block[1] = trm_byte_of(world, constant + 1);
    trm_spend(world, PUT_PLANT_COST);
}

void trm_grow_strand(trm_world *world, trm_block *first, int32_t step, int32_t length,
                     trm_block medium, int32_t stalk) {
    trm_block *block = first;
    for (; length > 0 && *block == medium; length--, block += step) {
        *block = trm_byte_of(world, stalk + (length == 1 || block[step] != medium));
        trm_spend(world, STRAND_BLOCK_COST);
    }
}

void trm_cling(trm_world *world, trm_position at, int32_t side, int32_t northern) {
    trm_block *block = trm_block_in(world, at.x, at.y, at.z);
    const trm_block *wall =
        trm_block_in(world, at.x + trm_step_x(side), at.y, at.z + trm_step_z(side));
    if (block && wall && *block == TRM_AIR && trm_material_in(world, *wall) == TRM_SOLID)
        *block = trm_byte_of(world, northern + side);
    trm_spend(world, CLING_COST);
}

static trm_gap gap_between(const trm_world *world, int32_t x, int32_t z, int32_t first,
                           int32_t end) {
    const int32_t y = world->chunk.min_y + first;
    return (trm_gap){
        {x, y, z}, end - first, trm_column(world, x, z) + first, trm_block_bits(world, x, y, z)};
}

void trm_visit_gaps(trm_world *world, int32_t x, int32_t z, trm_gap_visitor *visit) {
    const trm_block *column = trm_column(world, x, z);
    const int32_t top = trm_ground_in(world, x, z) - world->chunk.min_y;
    for (int32_t level = 1; level < top; level++) {
        if (column[level] != TRM_AIR)
            continue;
        const int32_t first = level;
        while (level < top && column[level] == TRM_AIR)
            level++;
        if (level == top || column[first - 1] == TRM_AIR)
            break;
        const trm_gap gap = gap_between(world, x, z, first, level);
        visit(world, &gap);
        trm_spend(world, GAP_VISIT_COST);
    }
    trm_spend(world, top * GAP_SCAN_COST);
}

bool trm_find_gap(trm_world *world, const trm_feature_column *place, trm_gap *gap) {
    const trm_block *column = trm_column(world, place->x, place->z);
    const int32_t top = trm_ground_in(world, place->x, place->z) - world->chunk.min_y;
    int32_t first = place->y - world->chunk.min_y;
    int32_t end = first;
    if (first < 1 || first >= top || column[first] != TRM_AIR)
        return false;
    while (first > 1 && column[first - 1] == TRM_AIR)
        first--;
    while (end < top && column[end] == TRM_AIR)
        end++;
    *gap = gap_between(world, place->x, place->z, first, end);
    trm_spend(world, GAP_SEARCH_COST + gap->height * GAP_SCAN_COST);
    return trm_is_rock(world, column[first - 1]) && trm_is_rock(world, column[end]);
}

uint8_t trm_biome_of(trm_world *world, int32_t x, int32_t y, int32_t z) {
    trm_voronoi voronoi;
    trm_voronoi_forget(&voronoi);
    return trm_biome_in_chunk(world, &voronoi,
                              (trm_position){world->chunk.x * 16 + x, y, world->chunk.z * 16 + z});
}

bool trm_holds_liquid(const trm_world *world, trm_position at, trm_block liquid) {
    for (int32_t side = 0; side < 4; side++) {
        const trm_block *beside =
            trm_block_in(world, at.x + trm_step_x(side), at.y, at.z + trm_step_z(side));
        if (!beside || (*beside != liquid && trm_material_in(world, *beside) != TRM_SOLID))
            return false;
    }
    return true;
}
