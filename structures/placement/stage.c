/* The structures stage: set by set, site by site, piece by piece. */
#include "gen/block/words.h"
#include "structures/placement/structure_state.h"

#define ORPHAN_TEST_COST 300
#define PIECE_TEST_COST 16
#define CLAIM_TEST_COST 60
#define CLAIM_COST 400

/* How far eaves, steps and doorways are drawn outside their pieces. */
#define STAGE_OVERHANG 1
#define STAGE_ASSEMBLY_OVERHANG 4 /* a jigsaw piece of one block may be a tree */

enum { STAGE_FRESH, STAGE_STARTS, STAGE_FIXTURES, STAGE_CUSTOMS };

void trm_reserve_structures(trm_world *world, trm_arena *arena, int32_t own_records) {
    const trm_catalogue *catalogue = world->config.structures->catalogue;
    trm_structure_state *state = trm_take(arena, sizeof *state + catalogue->own_bytes,
                                          TRM_STAGE_STRUCTURES, "structure layout");
    world->structure_state = state;
    if (state) {
        memset(state, 0, sizeof *state + catalogue->own_bytes);
        state->catalogue = *catalogue;
        state->own = state + 1;
    }
    trm_reserve_plans(world, state ? &state->cache : NULL, arena, own_records);
}

void trm_drop_block_entities(trm_world *world, const trm_box *box) {
    uint16_t kept = 0;
    for (uint16_t i = 0; i < world->chunk.block_entity_count; i++)
        if (!trm_box_has(box, world->block_entities[i].position))
            world->block_entities[kept++] = world->block_entities[i];
    world->chunk.block_entity_count = kept;
}

/* A pack may have any other pair, so those only need some block. */
static bool is_state_for(const char *state, const trm_entity *entity) {
    static const char *const words[][2] = {{"chest", "chest"},
                                           {"barrel", "barrel"},
                                           {"dispenser", "dispenser"},
                                           {"mob_spawner", "spawner"},
                                           {"brushable_block", "suspicious"}};
    for (size_t i = 0; i < TRM_COUNT(words); i++)
        if (trm_same_name(entity->id, words[i][0]))
            return trm_has_word(state, words[i][1]);
    return true;
}

static bool is_block_of(const trm_world *world, trm_block block, const trm_entity *entity) {
    if (world->chunk.palette != world->config.terrain->palette)
        return block != TRM_AIR && is_state_for(world->chunk.palette->names[block], entity);
    if (!entity->loot)
        return block == TRM_SPAWNER;
    return (block >= TRM_CHEST && block <= TRM_CHEST_WEST) ||
           (block >= TRM_DISPENSER && block <= TRM_DISPENSER_WEST);
}

/* One structure may have been built through another's chest. */
static void drop_orphaned_block_entities(trm_world *world) {
    for (int32_t i = world->chunk.block_entity_count - 1; i >= 0; i--) {
        const trm_position at = world->block_entities[i].position;
        const trm_block block = trm_column(world, at.x & 15, at.z & 15)[at.y - world->chunk.min_y];
        trm_spend(world, ORPHAN_TEST_COST);
        if (!is_block_of(world, block, &world->block_entities[i]))
            trm_drop_block_entities(world, &(trm_box){at.x, at.y, at.z, at.x, at.y, at.z});
    }
}

static bool try_build_piece(trm_world *world, trm_build_progress *progress, const trm_plan *plan,
                            trm_plan_piece *piece) {
    const trm_family *family = plan->family;
    if (family->assembly)
        return family->assembly->try_build(world, plan, (uint16_t)(piece - plan->pieces),
                                           &progress->paint);
    if (family->try_grade && piece == plan->pieces && !progress->early_done)
        return family->try_grade(world, plan, &progress->paint);
    const trm_piece_kind *kind = &family->kinds[piece->kind];
    if (!kind->follows_terrain && !trm_try_settle(world, plan, piece))
        return false;
    trm_canvas canvas = {.world = world,
                         .legend = family->legends[plan->style],
                         .frame = trm_piece_frame(plan, piece),
                         .size = trm_piece_size(piece),
                         .manner = family->manner,
                         .variant = piece->variant,
                         .early = !progress->early_done};
    if (!progress->in_doorway && !trm_paint(&canvas, &kind->drawing, &progress->paint))
        return false;
    progress->in_doorway = piece != plan->pieces && progress->early_done;
    canvas.frame.origin = trm_frame_point(&canvas.frame, kind->entry_x, kind->entry_y, 0);
    if (progress->in_doorway && !trm_paint(&canvas, &family->doorway, &progress->paint))
        return false;
    progress->in_doorway = false;
    return true;
}

static bool try_build_pieces(trm_world *world, trm_build_progress *progress, const trm_plan *plan) {
    const trm_area chunk =
        trm_blocks_of_chunk(world->chunk.x - plan->site.x, world->chunk.z - plan->site.z);
    const trm_area near =
        trm_area_grown(&chunk, plan->family->assembly ? STAGE_ASSEMBLY_OVERHANG : STAGE_OVERHANG);
    for (size_t i = progress->item; i < plan->count; i++) {
        trm_plan_piece *piece = &plan->pieces[i];
        if (piece->x0 > near.x1 || piece->x1 < near.x0 || piece->z0 > near.z1 ||
            piece->z1 < near.z0)
            continue;
        progress->item = i;
        if (trm_slice_spent(world) || !try_build_piece(world, progress, plan, piece))
            return false;
        trm_note_progress(world);
    }
    trm_spend(world, PIECE_TEST_COST * plan->count);
    progress->item = 0;
    return true;
}

static void claim_pieces(trm_world *world, const trm_plan *plan) {
    const trm_area chunk = trm_blocks_of_chunk(world->chunk.x, world->chunk.z);
    const trm_area claimable = trm_area_grown(&chunk, STAGE_OVERHANG + TRM_CLAIM_MARGIN);
    for (uint16_t i = 0; i < plan->count; i++) {
        const trm_box box = trm_piece_box(plan, &plan->pieces[i]);
        const trm_area area = trm_box_area(&box);
        trm_spend(world, CLAIM_TEST_COST);
        if (!trm_areas_meet(&area, &claimable))
            continue;
        trm_claim(world, area.x0 - STAGE_OVERHANG, area.z0 - STAGE_OVERHANG,
                  area.x1 + STAGE_OVERHANG, area.z1 + STAGE_OVERHANG);
        trm_spend(world, CLAIM_COST);
    }
}

static bool try_build_plan(trm_world *world, trm_build_progress *progress, const trm_plan *plan) {
    /* An assembly's pieces are built one after the other, each with its early strokes. */
    if (!plan->family->assembly && !progress->early_done &&
        !try_build_pieces(world, progress, plan))
        return false;
    progress->early_done = true;
    if (!try_build_pieces(world, progress, plan))
        return false;
    progress->early_done = false;
    if (plan->claims)
        claim_pieces(world, plan);
    return true;
}

static bool try_build_starts(trm_world *world) {
    trm_build_progress *progress = &trm_structures_of(world)->progress;
    for (;; trm_pass_plan(&progress->walk)) {
        const trm_plan *plan = NULL;
        const trm_answer answer = trm_try_near_plan(world, &progress->walk, false,
                                                    STAGE_OVERHANG + TRM_CLAIM_MARGIN, &plan);
        if (answer == TRM_NO)
            break;
        if (answer == TRM_ASK_AGAIN || !try_build_plan(world, progress, plan))
            return false;
    }
    drop_orphaned_block_entities(world);
    return true;
}

bool trm_step_structures(trm_world *world) {
    trm_structure_state *state = trm_structures_of(world);
    for (;; world->progress++) {
        if (world->progress == STAGE_STARTS && !try_build_starts(world))
            return false;
        if (world->progress == STAGE_FIXTURES &&
            !state->catalogue.try_fixtures(world, &state->progress))
            return false;
        if (world->progress == STAGE_CUSTOMS)
            return trm_try_customs(world, &state->progress);
        memset(&state->progress, 0, sizeof state->progress);
    }
}

const trm_pass trm_structure_passes[] = {
    {trm_step_structures, TRM_STAGE_STRUCTURES, TRM_EVERYWHERE}, {0}};
