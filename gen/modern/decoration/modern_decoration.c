/* Joins modern terrain to the decoration machinery. */
#include "gen/modern/decoration/modern_decoration.h"

#include "gen/carve/cave_openings.h"
#include "gen/modern/decoration/feature_tables.h"
#include "gen/modern/state/modern_state.h"

#define FEATURE_CONTEXT_COST 4000

void trm_modern_decorated_reserve(trm_world *world, trm_arena *arena) {
    world->most_entities = TRM_MAX_ENTITIES;
    world->cave_openings =
        trm_take_during(arena, sizeof *world->cave_openings, TRM_STAGE_CARVED, TRM_STAGE_DECORATED);
    world->decoration_state = trm_take_during(arena, sizeof(trm_feature_context),
                                              TRM_STAGE_DECORATED, TRM_STAGE_DECORATED);
    trm_modern_reserve(world, arena);
    trm_decorate_reserve(arena);
}

bool trm_modern_step_decoration(trm_world *world) {
    static const trm_decorator *const decorators[] = {[TRM_OVERWORLD] =
                                                          &trm_modern_overworld_features,
                                                      [TRM_NETHER] = &trm_modern_nether_features,
                                                      [TRM_END] = &trm_modern_end_features};
    if (world->progress == 0) {
        memset(world->decoration_state, 0, sizeof(trm_feature_context));
        world->progress = TRM_SURVEY_PENDING;
        trm_spend(world, FEATURE_CONTEXT_COST);
    }
    return trm_step_decoration(world, decorators[world->chunk.dimension]);
}
