/* Takes a pack's element into the chunk under way: each of its parts through these phases. */
#include "gen/biome/biome.h"
#include "structures/jigsaw/templates/packed.h"

#define ELEMENT_PART_COST 2500
#define ELEMENT_PLACEMENT_COST 5000
#define PLACEMENT_CLEARING_COST ((int32_t)sizeof(trm_element_placement))

enum {
    ELEMENT_FRESH,
    ELEMENT_NEXT_PART,
    ELEMENT_SURVEY,         /* a feature's ground, or a template's caps */
    ELEMENT_BLOCK_ENTITIES, /* first, while the processors still find the world untouched */
    ELEMENT_COLUMNS,
    ELEMENT_ENTITIES,
    ELEMENT_PLACED
};

static trm_position middle_of_first_floor(const trm_plan *plan) {
    const trm_box box = trm_piece_box(plan, &plan->pieces[0]);
    return (trm_position){box.x0 + (box.x1 - box.x0 + 1) / 2, box.y0,
                          box.z0 + (box.z1 - box.z0 + 1) / 2};
}

static int32_t palette_at_origin(const trm_placed_template *placed) {
    const trm_position origin = placed->frame.origin;
    trm_random random = trm_random_from(trm_position_seed(origin.x, origin.y, origin.z));
    return trm_random_below(&random, trm_max(placed->record.palette_count, 1));
}

static trm_area columns_of_part(const trm_element_placement *placement) {
    const trm_placed_template *placed = &placement->placed;
    const trm_box own = {0, 0, 0, placed->record.width - 1, 0, placed->record.depth - 1};
    const trm_box box = trm_frame_box(&placed->frame, &own);
    const trm_area area = trm_box_area(&box);
    return trm_area_grown(&area, placement->feature_form ? TRM_FEATURE_FORM_REACH : 0);
}

/* False if it has nothing for this chunk. */
static bool begin_element_part(trm_element_placement *placement, const trm_pack_element *part) {
    trm_processing *processing = &placement->processing;
    trm_world *world = processing->world;
    const trm_pack *pack = processing->pack;
    trm_placed_template *placed = &placement->placed;
    placed->record = trm_pack_template_at(pack, part->template_index);
    placed->palette = palette_at_origin(placed);
    placement->feature_form = NULL;
    trm_spend(world, ELEMENT_PART_COST);
    if (part->type == TRM_PACK_FEATURE) {
        placement->feature_form = trm_feature_form_named(trm_pack_text(pack, placed->record.name));
        trm_spend(world, ELEMENT_PLACEMENT_COST);
    }
    const trm_area own = columns_of_part(placement);
    const trm_area whole = trm_blocks_of_chunk(world->chunk.x, world->chunk.z);
    const trm_area buildable = trm_buildable_blocks(&world->config, world->chunk.dimension);
    const trm_area chunk = trm_area_overlap(&whole, &buildable);
    placement->area = trm_area_overlap(&own, &chunk);
    if (trm_area_is_empty(&placement->area) ||
        (!placement->feature_form &&
         (placed->record.palette_count == 0 || placed->record.width == 0)))
        return false;
    processing->numbers = trm_pack_processor_list_at(pack, part->processors).numbers;
    processing->drops_air = part->type == TRM_PACK_LEGACY;
    placement->drapes = part->follows_terrain;
    placement->older_entities = world->chunk.block_entity_count;
    trm_begin_caps(&placement->caps, processing, placed);
    return true;
}

static uint8_t next_element_part(const trm_jigsaw_source *source, trm_element_placement *placement,
                                 int32_t element) {
    const trm_pack *pack = source->data;
    trm_pack_element part = trm_pack_element_at(pack, element);
    if (placement->part == (part.type == TRM_PACK_LIST ? part.parts.count : 1))
        return ELEMENT_PLACED;
    if (part.type == TRM_PACK_LIST)
        part = trm_pack_element_at(pack, part.parts.first + placement->part);
    placement->part++;
    placement->soaks =
        part.liquids == TRM_PACK_AS_STRUCTURE
            ? !TRM_PACK_FIELD(pack, STRUCTURES, structure, source->structure, ignores_waterlogging)
            : part.liquids == TRM_PACK_APPLY_WATERLOGGING;
    return begin_element_part(placement, &part) ? ELEMENT_SURVEY : ELEMENT_NEXT_PART;
}

/* Every chunk that a tree reaches must agree on whether it stands, so the bare terrain decides. */
static bool try_keep_out_of_sea(trm_element_placement *placement) {
    trm_world *world = placement->processing.world;
    const trm_position foot = placement->placed.frame.origin;
    int32_t ground = foot.y;
    if (foot.y <= TRM_SEA_LEVEL && world->chunk.dimension == TRM_OVERWORLD &&
        trm_has_sea(world->config.terrain) &&
        !trm_try_top(world, TRM_OVERWORLD, foot, false, &ground))
        return false;
    if (ground < foot.y)
        placement->area.z1 = placement->area.z0 - 1;
    return true;
}

static bool try_place_columns(trm_element_placement *placement) {
    trm_world *world = placement->processing.world;
    const trm_area *area = &placement->area;
    const int32_t width = area->x1 - area->x0 + 1;
    for (; placement->cursor < width * (area->z1 - area->z0 + 1); placement->cursor++) {
        const int32_t x = area->x0 + placement->cursor % width;
        const int32_t z = area->z0 + placement->cursor / width;
        if (trm_slice_spent(world))
            return false;
        if (placement->feature_form)
            trm_draw_feature_form(world, placement->feature_form, placement->placed.frame.origin, x,
                                  z);
        else if (!trm_try_place_column(placement, x, z))
            return false;
    }
    return true;
}

static bool try_element_phase(trm_element_placement *placement, uint8_t phase) {
    switch (phase) {
    case ELEMENT_SURVEY:
        return placement->feature_form ? try_keep_out_of_sea(placement)
                                       : trm_try_walk_caps(&placement->caps, &placement->processing,
                                                           &placement->placed);
    case ELEMENT_BLOCK_ENTITIES:
        return trm_try_place_block_entities(placement);
    case ELEMENT_COLUMNS:
        return try_place_columns(placement);
    default:
        return trm_try_place_entities(placement);
    }
}

bool trm_try_place_element(const trm_jigsaw_source *source, trm_world *world, const trm_plan *plan,
                           uint16_t index, trm_paint_progress *progress) {
    trm_element_placement *placement = &trm_packed_state_of(world)->placement;
    const trm_plan_piece *piece = &plan->pieces[index];
    if (progress->pass == ELEMENT_FRESH) {
        memset(placement, 0, sizeof *placement);
        trm_begin_processing(&placement->processing, world, source->data);
        placement->processing.centre = middle_of_first_floor(plan);
        placement->placed.frame = trm_element_frame(plan, piece);
        placement->placed.turns = piece->heading;
        progress->pass = ELEMENT_NEXT_PART;
        trm_spend(world, PLACEMENT_CLEARING_COST);
    }
    while (progress->pass != ELEMENT_PLACED) {
        if (trm_slice_spent(world))
            return false;
        if (progress->pass == ELEMENT_NEXT_PART)
            progress->pass = next_element_part(source, placement, trm_element_of(piece));
        else if (try_element_phase(placement, progress->pass))
            progress->pass = progress->pass == ELEMENT_ENTITIES ? ELEMENT_NEXT_PART
                                                                : (uint8_t)(progress->pass + 1);
        else
            return false;
        placement->cursor = 0;
    }
    progress->pass = ELEMENT_FRESH;
    return true;
}
