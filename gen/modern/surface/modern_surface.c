#include "gen/modern/surface/modern_surface.h"

#include "gen/modern/density/modern_biomes.h"
#include "gen/modern/density/modern_border.h"
#include "gen/modern/surface/surface_pillars.h"
#include "gen/modern/surface/surface_rules.h"
#include "gen/world/heightmap.h"

#define NETHER_TOP 127
#define BEDROCK_LAYERS 5
#define DEEPSLATE_LAYERS 8 /* in which it gives way to stone, from y 0 up */
#define STEEP_RISE 4
#define DRESSED_AT_ONCE 8 /* blocks, each of which may cost a search for its biome */

#define SURFACE_RULE_COST 200
#define DRESSED_COLUMN_COST 1000
#define DRESSED_RUN_COST 200
#define DRESSED_BLOCK_COST 70
#define DEEP_ROCK_COST 2500

/* world->progress counts the columns twice: to find their tops, and to cover them. */
enum { SURFACE_NOT_BEGUN = 256, SURFACE_SURVEYING, SURFACE_FIRST_COLUMN };

typedef enum cover_phase { COVER_TO_BEGIN, COVER_TO_DRESS, COVER_TO_FINISH } cover_phase;

typedef struct surface_work {
    trm_surface_noises survey;
    trm_voronoi voronoi;
    int16_t tops[16][16]; /* [z][x]: the first air above each column, spires so far included */

    /* The column under way. */
    cover_phase phase;
    uint8_t biome; /* at its top, where that may have a spire */
    int32_t next_y, bottom;
    trm_exposure rock;
} surface_work;

int32_t trm_surface_scratch_bytes(void) {
    return sizeof(surface_work);
}

/* Always up to `sure`, never from `layers` above that on, and by chance between. */
static bool is_in_fringe(const trm_random_factory *factory, trm_position at, int32_t sure,
                         int32_t layers) {
    const int32_t above = at.y - sure;
    return above <= 0 || (above < layers && trm_float_at(factory, at.x, at.y, at.z) * layers <
                                                (layers - above) * TRM_UNIT);
}

static trm_block deep_rock_at(const trm_modern_state *state, trm_position at, trm_block otherwise) {
    if (is_in_fringe(&state->floor_factory, at, TRM_MODERN_MIN_Y, BEDROCK_LAYERS))
        return TRM_BEDROCK;
    return is_in_fringe(&state->deepslate_factory, at, 0, DEEPSLATE_LAYERS) ? TRM_DEEPSLATE
                                                                            : otherwise;
}

static trm_block overworld_block(trm_world *world, trm_voronoi *voronoi, trm_exposure *rock,
                                 trm_block otherwise) {
    const trm_modern_state *state = trm_modern_of(world);
    if (rock->at.y >= rock->cover->floor &&
        (rock->from_floor <= 1 || trm_is_soil(rock) || state->around.has_deep_soil)) {
        rock->biome = trm_biome_in_chunk(world, voronoi, rock->at);
        const trm_block block = trm_overworld_surface(state, rock);
        trm_spend(world, SURFACE_RULE_COST);
        if (block != TRM_NO_RULE)
            return block;
    }
    return rock->at.y < DEEPSLATE_LAYERS ? deep_rock_at(state, rock->at, otherwise) : otherwise;
}

static trm_block nether_block(trm_world *world, trm_voronoi *voronoi, trm_exposure *rock) {
    const trm_modern_state *state = trm_modern_of(world);
    if (rock->at.y >= NETHER_TOP - BEDROCK_LAYERS)
        return is_in_fringe(&state->roof_factory, rock->at, NETHER_TOP - BEDROCK_LAYERS,
                            BEDROCK_LAYERS)
                   ? TRM_NETHERRACK
                   : TRM_BEDROCK;
    if (is_in_fringe(&state->floor_factory, rock->at, 0, BEDROCK_LAYERS))
        return TRM_BEDROCK;
    if (trm_min(rock->from_floor, rock->from_ceiling) > 1 + trm_max(rock->cover->depth, 0))
        return TRM_NETHERRACK;
    rock->biome = trm_biome_in_chunk(world, voronoi, rock->at);
    const trm_block block = trm_nether_surface(rock);
    trm_spend(world, SURFACE_RULE_COST);
    return block == TRM_NO_RULE ? TRM_NETHERRACK : block;
}

TRM_INLINE bool is_hollow(trm_block block) {
    return block <= TRM_LAVA;
}

/* Applies the rules to some more of the column's blocks. True at its `bottom`. */
static bool dress_next_blocks(trm_world *world, surface_work *work) {
    const bool nether = world->chunk.dimension == TRM_NETHER;
    const int32_t min_y = world->chunk.min_y;
    const int32_t bottom = work->bottom;
    trm_voronoi *voronoi = &work->voronoi;
    trm_exposure rock = work->rock;
    trm_block *column = trm_column(world, rock.at.x & 15, rock.at.z & 15) - min_y;
    const int32_t last = trm_max(bottom, work->next_y - DRESSED_AT_ONCE + 1);
    trm_spend(world, DRESSED_RUN_COST + (work->next_y - last) * DRESSED_BLOCK_COST);
    for (int32_t y = work->next_y; y >= last; y--) {
        if (column[y] == TRM_AIR) {
            rock.from_floor = 0;
            rock.water_level = TRM_NO_WATER;
        } else if (is_hollow(column[y])) {
            rock.water_level = trm_max(rock.water_level, y + 1);
        } else {
            rock.at.y = y;
            rock.from_floor++;
            if (--rock.from_ceiling <= 0) {
                /* The overworld's rules only tell 1 from more, so the count may stop short. */
                int32_t lowest = y;
                while (lowest > trm_max(min_y, bottom - 1) && !is_hollow(column[lowest - 1]))
                    lowest--;
                rock.from_ceiling = y - lowest + 1;
            }
            if (column[y] == TRM_STONE)
                column[y] = overworld_block(world, voronoi, &rock, TRM_STONE);
            else if (nether)
                column[y] = nether_block(world, voronoi, &rock);
        }
    }
    work->rock = rock;
    work->next_y = last - 1;
    return last == bottom;
}

/* For the blocks below `top`, which no other rule reaches. */
static void lay_deep_rock(trm_world *world, trm_position top) {
    const trm_modern_state *state = trm_modern_of(world);
    trm_block *column = trm_column(world, top.x & 15, top.z & 15) - TRM_MODERN_MIN_Y;
    for (int32_t y = TRM_MODERN_MIN_Y; y < trm_min(top.y, DEEPSLATE_LAYERS); y++) {
        if (column[y] != TRM_STONE)
            continue;
        const bool certain = y >= TRM_MODERN_MIN_Y + BEDROCK_LAYERS && y <= 0;
        column[y] = certain ? TRM_DEEPSLATE
                            : deep_rock_at(state, (trm_position){top.x, y, top.z}, TRM_STONE);
    }
    trm_spend(world, DEEP_ROCK_COST);
}

static int16_t top_of_column(const trm_world *world, int32_t x, int32_t z) {
    return (int16_t)(world->chunk.min_y +
                     trm_column_top(trm_column(world, x, z), world->chunk.height));
}

/* The game looks only for slopes that face north or east, and only within the chunk. */
static bool is_steep(const surface_work *work, int32_t x, int32_t z) {
    return work->tops[trm_min(z + 1, 15)][x] >= work->tops[trm_max(z - 1, 0)][x] + STEEP_RISE ||
           work->tops[z][trm_max(x - 1, 0)] >= work->tops[z][trm_min(x + 1, 15)] + STEEP_RISE;
}

static bool try_begin_cover(trm_world *world, surface_work *work, trm_position top) {
    const int32_t x = top.x & 15;
    const int32_t z = top.z & 15;
    trm_modern_state *state = trm_modern_of(world);
    trm_surface_column *cover = &state->covers[z * 16 + x];
    work->bottom = 0;
    if (world->chunk.dimension == TRM_OVERWORLD) {
        work->biome = state->around.has_spires ? trm_biome_in_chunk(world, &work->voronoi, top)
                                               : TRM_BIOME_PLAINS;
        if (work->biome == TRM_BIOME_ERODED_BADLANDS) {
            if (!trm_try_afford(world, TRM_SPIRE_COST))
                return false;
            trm_raise_hoodoo(world, &work->survey.hoodoos, top);
            top.y = work->tops[z][x] = top_of_column(world, x, z);
            trm_spend(world, TRM_SPIRE_COST);
        }
        if (is_steep(work, x, z))
            cover->conditions |= TRM_CONDITION_STEEP;
        work->bottom = trm_clamp(cover->floor, TRM_MODERN_MIN_Y + BEDROCK_LAYERS, top.y);
    }
    work->rock = (trm_exposure){.cover = cover, .at = top, .water_level = TRM_NO_WATER};
    work->next_y = top.y - 1;
    trm_spend(world, DRESSED_COLUMN_COST);
    return true;
}

static bool try_finish_cover(trm_world *world, surface_work *work, trm_position top) {
    const int32_t x = top.x & 15;
    const int32_t z = top.z & 15;
    if (world->chunk.dimension == TRM_NETHER) {
        trm_build_modern_wall(world, x, z);
        return true;
    }
    const bool has_iceberg = trm_has_icebergs(work->biome);
    if (has_iceberg && !trm_try_afford(world, DEEP_ROCK_COST + TRM_SPIRE_COST))
        return false;
    lay_deep_rock(world, (trm_position){top.x, work->bottom, top.z});
    if (has_iceberg) {
        trm_raise_iceberg(world, &work->survey.icebergs, top,
                          work->biome == TRM_BIOME_DEEP_FROZEN_OCEAN ||
                              (work->rock.cover->conditions & TRM_CONDITION_THAWED));
        work->tops[z][x] = top_of_column(world, x, z);
        trm_spend(world, TRM_SPIRE_COST);
    }
    return true;
}

/* Columns go in the game's order, as a spire can make its later neighbours steep. */
static bool try_cover_column(trm_world *world, surface_work *work, int32_t index) {
    const int32_t x = index >> 4;
    const int32_t z = index & 15;
    const trm_position top = {world->chunk.x * 16 + x, work->tops[z][x], world->chunk.z * 16 + z};
    while (!trm_slice_spent(world)) {
        if (work->phase == COVER_TO_DRESS) {
            if (dress_next_blocks(world, work))
                work->phase = COVER_TO_FINISH;
        } else if (work->phase == COVER_TO_BEGIN) {
            if (try_begin_cover(world, work, top))
                work->phase = COVER_TO_DRESS;
        } else if (try_finish_cover(world, work, top)) {
            work->phase = COVER_TO_BEGIN;
            return true;
        }
    }
    return false;
}

bool trm_modern_step_surface(trm_world *world) {
    surface_work *work = world->scratch;
    if (world->chunk.dimension == TRM_END)
        return true;
    for (; world->progress <= SURFACE_NOT_BEGUN; world->progress++) {
        const int32_t i = world->progress;
        if (!trm_try_afford(world,
                            i < 256 ? trm_column_top_cost(world) : TRM_SURFACE_FACTORIES_COST))
            return false;
        if (i < 256) {
            work->tops[i >> 4][i & 15] = top_of_column(world, i & 15, i >> 4);
            trm_spend(world, trm_column_top_cost(world));
            continue;
        }
        trm_begin_surface_noises(world, &work->survey);
        trm_voronoi_forget(&work->voronoi);
        work->phase = COVER_TO_BEGIN;
    }
    trm_hold_noise_tables(world);
    if (world->progress == SURFACE_SURVEYING) {
        if (!trm_try_surface_noises(world, &work->survey))
            return false;
        world->progress = SURFACE_FIRST_COLUMN;
    }
    for (; world->progress < SURFACE_FIRST_COLUMN + 256; world->progress++)
        if (!try_cover_column(world, work, world->progress - SURFACE_FIRST_COLUMN))
            return false;
    return true;
}

trm_block trm_regrow_surface(trm_world *world, trm_position at, trm_block above) {
    trm_exposure rock = {.cover = &trm_modern_of(world)->covers[(at.z & 15) * 16 + (at.x & 15)],
                         .at = at,
                         .from_floor = 1,
                         .from_ceiling = 1,
                         .water_level = above == TRM_AIR ? TRM_NO_WATER : at.y + 1};
    trm_voronoi voronoi;
    trm_voronoi_forget(&voronoi);
    trm_spend(world, TRM_VORONOI_COST);
    return overworld_block(world, &voronoi, &rock, TRM_DIRT);
}
