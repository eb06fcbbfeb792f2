#include "gen/modern/density/noise_caves.h"

/* Land that is thinner than this has entrances, but no other caves. */
#define CRUST_DENSITY TRM_REAL(25, 16)

static const trm_stretch twice_across = TRM_STRETCH(2, 1, 1, 1);

/* A rarer tunnel is a wider and a straighter one. */
typedef struct tunnel_rarity {
    trm_q24 below, size;
    trm_stretch stretch;
} tunnel_rarity;

#define RARITY(below, quarters)                                                                    \
    { below, TRM_REAL(quarters, 4), TRM_STRETCH(4, quarters, 4, quarters) }

static const tunnel_rarity *rarity_at(const trm_modern_state *state, trm_noise_id id,
                                      const tunnel_rarity *rarities, trm_position at) {
    const trm_q24 value = trm_noise_at(&state->noises[id], &twice_across, at);
    while (value >= rarities->below)
        rarities++;
    return rarities;
}

static trm_q24 off_the_sheet(const trm_modern_state *state, trm_noise_id id,
                             const tunnel_rarity *rarity, trm_position at) {
    return trm_times(rarity->size, trm_abs(trm_noise_at(&state->noises[id], &rarity->stretch, at)));
}

static trm_q24 within_one(trm_q24 value) {
    return trm_clamp(value, -TRM_UNIT, TRM_UNIT);
}

static trm_q24 wall_roughness(const trm_modern_state *state, trm_position at) {
    const trm_q24 strength =
        -(TRM_UNIT + trm_sample(state, TRM_NOISE_SPAGHETTI_ROUGHNESS_MODULATOR, at)) / 20;
    return trm_times(strength, trm_abs(trm_sample(state, TRM_NOISE_SPAGHETTI_ROUGHNESS, at)) -
                                   TRM_REAL(2, 5));
}

/* Where two curved sheets cross. */
static trm_q24 winding_spaghetti(const trm_modern_state *state, trm_position at) {
    static const tunnel_rarity rarities[] = {RARITY(-TRM_REAL(1, 2), 3), RARITY(0, 4),
                                             RARITY(TRM_REAL(1, 2), 6), RARITY(INT32_MAX, 8)};
    const tunnel_rarity *rarity = rarity_at(state, TRM_NOISE_SPAGHETTI_3D_RARITY, rarities, at);
    const trm_q24 radius =
        TRM_REAL(765, 10000) +
        trm_times(TRM_REAL(115, 10000), trm_sample(state, TRM_NOISE_SPAGHETTI_3D_THICKNESS, at));
    return within_one(trm_max(off_the_sheet(state, TRM_NOISE_SPAGHETTI_3D_1, rarity, at),
                              off_the_sheet(state, TRM_NOISE_SPAGHETTI_3D_2, rarity, at)) -
                      radius);
}

/* Where one curved sheet crosses a rolling floor. */
static trm_q24 level_spaghetti(const trm_modern_state *state, trm_position at) {
    static const tunnel_rarity rarities[] = {RARITY(-TRM_REAL(3, 4), 2), RARITY(-TRM_REAL(1, 2), 3),
                                             RARITY(TRM_REAL(1, 2), 4), RARITY(TRM_REAL(3, 4), 8),
                                             RARITY(INT32_MAX, 12)};
    const trm_q24 elevation =
        trm_sample(state, TRM_NOISE_SPAGHETTI_2D_ELEVATION, (trm_position){at.x, 0, at.z});
    const trm_q24 off_the_floor = trm_abs(8 * elevation - at.y * (TRM_UNIT / 8));
    if (off_the_floor > 3 * TRM_UNIT) /* the radius is less than 2 */
        return TRM_UNIT;
    const trm_q24 radius =
        TRM_REAL(95, 100) +
        trm_times(TRM_REAL(35, 100), trm_noise_at(&state->noises[TRM_NOISE_SPAGHETTI_2D_THICKNESS],
                                                  &twice_across, at));
    const tunnel_rarity *rarity = rarity_at(state, TRM_NOISE_SPAGHETTI_2D_MODULATOR, rarities, at);
    return within_one(trm_max(off_the_sheet(state, TRM_NOISE_SPAGHETTI_2D, rarity, at) -
                                  trm_times(TRM_REAL(83, 1000), radius),
                              trm_cubed(off_the_floor - radius)));
}

static trm_q24 cave_mouths(const trm_modern_state *state, trm_position at) {
    static const trm_stretch stretch = TRM_STRETCH(3, 4, 1, 2);
    return TRM_REAL(37, 100) + trm_noise_at(&state->noises[TRM_NOISE_CAVE_ENTRANCE], &stretch, at) +
           trm_lerp(TRM_REAL(3, 10), 0, trm_ramp(at.y, -10, 30));
}

/* `limit` if they are no lower than that. */
static trm_q24 cheese_caves(const trm_modern_state *state, trm_q24 land, trm_q24 limit,
                            trm_position at) {
    static const trm_stretch layers = TRM_STRETCH(1, 1, 8, 1);
    static const trm_stretch holes = TRM_STRETCH(1, 1, 2, 3);
    const trm_q24 layer = trm_noise_at(&state->noises[TRM_NOISE_CAVE_LAYER], &layers, at);
    const trm_q24 rock =
        4 * trm_times(layer, layer) +
        trm_clamp(TRM_REAL(3, 2) - trm_times(TRM_REAL(64, 100), land), 0, TRM_REAL(1, 2));
    if (rock - TRM_UNIT >= limit)
        return limit;
    return trm_min(
        limit, rock + within_one(TRM_REAL(27, 100) +
                                 trm_noise_at(&state->noises[TRM_NOISE_CAVE_CHEESE], &holes, at)));
}

static trm_q24 with_pillars(const trm_modern_state *state, trm_q24 caves, trm_position at) {
    static const trm_stretch stretch = TRM_STRETCH(25, 1, 3, 10);
    const trm_q24 thickness = trm_cubed(
        trm_times(TRM_REAL(55, 100), TRM_UNIT + trm_sample(state, TRM_NOISE_PILLAR_THICKNESS, at)));
    const trm_q24 pillar =
        trm_times(thickness, 2 * trm_noise_at(&state->noises[TRM_NOISE_PILLAR], &stretch, at) -
                                 TRM_UNIT - trm_sample(state, TRM_NOISE_PILLAR_RARENESS, at));
    return pillar < TRM_REAL(3, 100) ? caves : trm_max(caves, pillar);
}

trm_q24 trm_density_with_caves(const trm_modern_state *state, trm_q24 land, trm_position at) {
    const trm_q24 roughness = wall_roughness(state, at);
    const trm_q24 entrances =
        trm_min(cave_mouths(state, at), winding_spaghetti(state, at) + roughness);
    if (land < CRUST_DENSITY)
        return trm_min(land, 5 * entrances);
    const trm_q24 tunnels = trm_min(entrances, level_spaghetti(state, at) + roughness);
    return with_pillars(state, cheese_caves(state, land, tunnels, at), at);
}
