/* The caller's rules: checking them, and building their custom structures. */
#include "structures/placement/structure_state.h"

#define CUSTOM_REACH 4096

#define CUSTOM_COLUMN_COST 60
#define CUSTOM_BLOCK_COST 24
#define CUSTOM_PART_COST 700
#define CUSTOM_ENTITY_TEST_COST 60
#define CUSTOM_STRUCTURE_COST 60

static bool is_near_origin(int32_t value) {
    return value >= -CUSTOM_REACH && value <= CUSTOM_REACH;
}

static bool is_valid_part(const trm_custom_part *part) {
    const trm_box *box = &part->box;
    const trm_loot *loot = part->loot;
    if (loot && ((loot->item_count && !loot->items) || (loot->entry_count && !loot->entries)))
        return false;
    return is_near_origin(box->x0) && is_near_origin(box->y0) && is_near_origin(box->z0) &&
           is_near_origin(box->x1) && is_near_origin(box->y1) && is_near_origin(box->z1) &&
           part->edge < TRM_BLOCK_COUNT && part->fill < TRM_BLOCK_COUNT;
}

static trm_status check_custom(const trm_config *config, const trm_custom_structure *custom) {
    if (custom->turns > 3 || (custom->part_count > 0 && !custom->parts))
        return TRM_ERR_ARGUMENT;
    for (size_t i = 0; i < custom->part_count; i++)
        if (!is_valid_part(&custom->parts[i]))
            return TRM_ERR_ARGUMENT;
    int32_t min_y = 0;
    int32_t height = 0;
    if (trm_dimension_range(config, custom->dimension, &min_y, &height) != TRM_OK)
        return TRM_ERR_ARGUMENT;
    if (custom->origin.y < min_y || custom->origin.y >= min_y + height)
        return TRM_ERR_OUTSIDE;
    return trm_check_chunk(config, custom->dimension, custom->origin.x >> 4, custom->origin.z >> 4);
}

static trm_status check_forced_start(const trm_config *config, const trm_forced_start *start) {
    if (!trm_structure_name(config, start->type) && start->type != TRM_ANY_TEMPLE)
        return TRM_ERR_ARGUMENT;
    return trm_check_chunk(config, trm_structure_dimension(config, start->type), start->chunk_x,
                           start->chunk_z);
}

trm_status trm_check_rules(const trm_config *config) {
    const trm_rules *rules = config->rules;
    if (!rules)
        return TRM_OK;
    if ((rules->start_count > 0 && !rules->starts) || (rules->custom_count > 0 && !rules->customs))
        return TRM_ERR_ARGUMENT;
    trm_status status = TRM_OK;
    for (size_t i = 0; status == TRM_OK && i < rules->start_count; i++)
        status = check_forced_start(config, &rules->starts[i]);
    for (size_t i = 0; status == TRM_OK && i < rules->custom_count; i++)
        status = check_custom(config, &rules->customs[i]);
    return status;
}

static trm_frame frame_of_custom(const trm_custom_structure *custom) {
    static const int16_t cosines[4] = {1, 0, -1, 0};
    const int32_t cosine = cosines[custom->turns];
    const int32_t sine = cosines[(custom->turns + 3) & 3];
    return (trm_frame){custom->origin, cosine, sine, -sine, cosine};
}

static void build_custom_row(trm_world *world, const trm_custom_part *part, const trm_frame *frame,
                             const trm_box *box, int32_t z) {
    const trm_block edge = trm_classic_block(world, trm_frame_block(frame, part->edge));
    const trm_block fill = trm_classic_block(world, trm_frame_block(frame, part->fill));
    const int32_t floor = box->y0 - world->chunk.min_y;
    const int32_t roof = box->y1 - world->chunk.min_y;
    const int32_t bottom = trm_max(floor, 0);
    const int32_t top = trm_min(roof, world->chunk.height - 1);
    const int32_t last_x = trm_min(box->x1, world->chunk.x * 16 + 15);
    for (int32_t x = trm_max(box->x0, world->chunk.x * 16); x <= last_x; x++) {
        trm_block *column = trm_column(world, x & 15, z & 15);
        const bool at_side = x == box->x0 || x == box->x1 || z == box->z0 || z == box->z1;
        for (int32_t y = bottom; y <= top; y++)
            if (!part->skip_air || column[y] != TRM_AIR)
                column[y] = at_side || y == floor || y == roof ? edge : fill;
        trm_spend(world, CUSTOM_COLUMN_COST + CUSTOM_BLOCK_COST * trm_max(top - bottom, 0));
    }
}

static void add_custom_block_entity(trm_world *world, const trm_custom_part *part,
                                    const trm_frame *frame) {
    const trm_position at = trm_frame_point(frame, part->box.x0, part->box.y0, part->box.z0);
    if (!part->block_entity || at.x >> 4 != world->chunk.x || at.z >> 4 != world->chunk.z ||
        (uint32_t)(at.y - world->chunk.min_y) >= (uint32_t)world->chunk.height ||
        trm_column(world, at.x & 15, at.z & 15)[at.y - world->chunk.min_y] == TRM_AIR)
        return;
    trm_random random = trm_random_mixed(world->seeder.seed, at.x, at.z, (uint32_t)at.y);
    const uint32_t loot_seed = trm_random_bits(&random, 32);
    trm_add_block_entity(world,
                         &(trm_entity){part->block_entity, part->mob, part->loot, loot_seed, at});
}

/* `row` is the next of the chunk's rows. */
static bool try_custom_part(trm_world *world, const trm_custom_part *part, const trm_frame *frame,
                            uint8_t *row) {
    const trm_box box = trm_frame_box(frame, &part->box);
    const trm_area area = trm_box_area(&box);
    const trm_area chunk = trm_blocks_of_chunk(world->chunk.x, world->chunk.z);
    trm_spend(world, CUSTOM_PART_COST);
    if (world->chunk.dimension == TRM_OVERWORLD)
        trm_claim(world, area.x0, area.z0, area.x1, area.z1);
    if (!trm_areas_meet(&area, &chunk))
        return true;
    for (; *row < 16; ++*row) {
        const int32_t z = chunk.z0 + *row;
        if (trm_slice_spent(world))
            return false;
        if (z >= box.z0 && z <= box.z1)
            build_custom_row(world, part, frame, &box, z);
    }
    *row = 0;
    trm_drop_block_entities(world, &box);
    add_custom_block_entity(world, part, frame);
    trm_spend(world, CUSTOM_ENTITY_TEST_COST * world->chunk.block_entity_count);
    return true;
}

TRM_COLD bool trm_try_customs(trm_world *world, trm_build_progress *progress) {
    const trm_rules *rules = world->config.rules;
    for (; rules && progress->item < rules->custom_count; progress->item++, progress->part = 0) {
        const trm_custom_structure *custom = &rules->customs[progress->item];
        if (trm_slice_spent(world))
            return false;
        trm_spend(world, CUSTOM_STRUCTURE_COST);
        if (custom->dimension != world->chunk.dimension)
            continue;
        const trm_frame frame = frame_of_custom(custom);
        for (; progress->part < custom->part_count; progress->part++)
            if (trm_slice_spent(world) || !try_custom_part(world, &custom->parts[progress->part],
                                                           &frame, &progress->paint.column))
                return false;
    }
    return true;
}
