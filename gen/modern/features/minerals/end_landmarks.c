/* The End's small islands and gateways, its ring of spikes, and the platform of arrival. */
#include "gen/modern/features/linked_blocks.h"
#include "gen/modern/features/modern_placers.h"

#define END_SPIKES 10
#define CAGE_RADIUS 2
#define CAGE_HEIGHT 3
#define END_SPIKE_COLUMN_COST 400

#define CAGE_STATE(name) name,
/* NOLINTNEXTLINE(bugprone-suspicious-missing-comma): names are joined from parts. */
static const char *const cage_states[] = {TRM_LINK_SIDES(CAGE_STATE, "iron_bars[")};

static void end_island_column(trm_world *world, const trm_feature_column *place) {
    const uint32_t *bits = place->plan;
    int32_t depth = 0;
    for (int32_t halves = 10 + 2 * trm_roll(*bits, 3);
         halves > 2 && 4 * trm_distance_squared(place) <= halves * halves; depth++)
        halves -= *bits >> (8 + depth) & 1 ? 3 : 1;
    trm_fill_column(world, place->x, place->y - depth + 1, place->y, place->z, TRM_END_STONE);
}

bool trm_place_end_island(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    const uint32_t bits = trm_random_bits(&spot->random, 32);
    return trm_try_place_columns(world, spot, feature->reach, end_island_column, &bits);
}

static trm_position end_position(const trm_world *world, int32_t x, int32_t y, int32_t z) {
    return (trm_position){world->chunk.x * 16 + x, y, world->chunk.z * 16 + z};
}

/* The game's shuffle of the sizes 0 to 9. */
static void draw_spike_sizes(const trm_world *world, uint8_t sizes[END_SPIKES]) {
    trm_random random = trm_random_from((uint64_t)world->config.seed);
    random = trm_random_from(trm_random_long(&random) & 0xFFFF);
    for (int32_t i = 0; i < END_SPIKES; i++)
        sizes[i] = (uint8_t)i;
    for (int32_t i = END_SPIKES - 1; i > 0; i--) {
        const int32_t other = trm_random_below(&random, i + 1);
        const uint8_t size = sizes[other];
        sizes[other] = sizes[i];
        sizes[i] = size;
    }
}

static void build_cage_column(trm_world *world, const trm_feature_column *place, int32_t dx,
                              int32_t dz, int32_t floor) {
    const bool along_x = trm_abs(dz) == CAGE_RADIUS;
    const bool along_z = trm_abs(dx) == CAGE_RADIUS;
    for (int32_t up = along_x || along_z ? 0 : CAGE_HEIGHT; up <= CAGE_HEIGHT; up++) {
        int32_t links = 0;
        if (along_x || up == CAGE_HEIGHT)
            links += (dx > -CAGE_RADIUS) * TRM_LINKED_WEST + (dx < CAGE_RADIUS) * TRM_LINKED_EAST;
        if (along_z || up == CAGE_HEIGHT)
            links += (dz > -CAGE_RADIUS) * TRM_LINKED_NORTH + (dz < CAGE_RADIUS) * TRM_LINKED_SOUTH;
        trm_fill_column(world, place->x, floor + up, floor + up, place->z,
                        trm_block_named(world, cage_states[links]));
    }
}

static void end_spikes_column(trm_world *world, const trm_feature_column *place) {
    static const int8_t ring[END_SPIKES][2] = {{42, 0},   {33, 24},  {12, 39},   {-13, 39},
                                               {-34, 24}, {-42, -1}, {-34, -25}, {-13, -40},
                                               {12, -40}, {33, -25}};
    const uint8_t *sizes = place->plan;
    const trm_position at = end_position(world, place->x, 0, place->z);
    for (int32_t i = 0; i < END_SPIKES; i++) {
        const int32_t dx = at.x - ring[i][0];
        const int32_t dz = at.z - ring[i][1];
        const int32_t radius = 2 + sizes[i] / 3;
        const int32_t height = 76 + 3 * sizes[i];
        if (dx * dx + dz * dz <= radius * radius + 1)
            trm_fill_column(world, place->x, 1, height - 1, place->z, TRM_OBSIDIAN);
        if ((sizes[i] == 1 || sizes[i] == 2) && trm_max(trm_abs(dx), trm_abs(dz)) <= CAGE_RADIUS)
            build_cage_column(world, place, dx, dz, height);
        if (dx != 0 || dz != 0)
            continue;
        trm_fill_column(world, place->x, height, height, place->z, TRM_BEDROCK);
        trm_fill_column(world, place->x, height + 1, height + 1, place->z, TRM_FIRE);
        trm_add_entity(world,
                       &(trm_entity){.id = "end_crystal", .position = {at.x, height + 1, at.z}});
    }
    trm_spend(world, END_SPIKE_COLUMN_COST);
}

bool trm_place_end_spikes(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    (void)feature;
    if (trm_abs(world->chunk.x) > 3 || trm_abs(world->chunk.z) > 3)
        return true;
    uint8_t sizes[END_SPIKES];
    draw_spike_sizes(world, sizes);
    return trm_try_place_columns(world, spot, 15, end_spikes_column, sizes);
}

static void end_platform_column(trm_world *world, const trm_feature_column *place) {
    trm_fill_column(world, place->x, place->y - 1, place->y - 1, place->z, TRM_OBSIDIAN);
    trm_fill_column(world, place->x, place->y, place->y + 2, place->z, TRM_AIR);
}

bool trm_place_end_platform(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    (void)feature;
    spot->x = 100 - world->chunk.x * 16;
    spot->y = 49;
    spot->z = -world->chunk.z * 16;
    return trm_try_place_columns(world, spot, 2, end_platform_column, NULL);
}

static void gateway_column(trm_world *world, const trm_feature_column *place) {
    const int32_t distance = trm_distance_squared(place);
    if (distance > 1)
        return;
    trm_fill_column(world, place->x, place->y - 2 + distance, place->y + 2 - distance, place->z,
                    TRM_BEDROCK);
    trm_fill_column(world, place->x, place->y, place->y, place->z,
                    distance ? TRM_AIR : TRM_END_GATEWAY);
    if (distance == 0)
        trm_add_block_entity(
            world, &(trm_entity){.id = "end_gateway",
                                 .position = end_position(world, place->x, place->y, place->z)});
}

bool trm_place_gateway(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    trm_surface surface;
    if (!trm_try_surface(world, spot->x, spot->z, &surface))
        return false;
    spot->y += surface.y;
    return surface.ground != TRM_END_STONE ||
           trm_claimed_near(world, spot->x, spot->z, feature->reach) ||
           trm_try_place_columns(world, spot, feature->reach, gateway_column, NULL);
}
