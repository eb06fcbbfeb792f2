#include "gen/level/spread.h"

#include "gen/level/column_light.h"
#include "gen/level/grid.h"

#define SPREAD_PEAK_COST 120
#define SPREAD_SIDE_COST 90
#define SPREAD_LOOKUP_COST 60
#define SPREAD_RUN_COST 65
#define SPREAD_STORED_COST 50
#define SPREAD_ADD_COST 300

/* A peak on its way into the next column. */
typedef struct light_offer {
    trm_level *level;
    const trm_peak *from;
    trm_holder *holder;
    int32_t x, z;
    trm_column_side side;
    bool has_stored; /* they are looked up only when they matter */
    trm_peak_range stored;
} light_offer;

/* A peak's layers at full level, without the slopes beside them. */
typedef struct light_plateau {
    int32_t y0, y1, level;
} light_plateau;

void trm_dirty_columns(trm_level *level, int32_t x, int32_t z, uint32_t columns,
                       uint32_t channels) {
    trm_holder *const holder = columns ? trm_holder_of_column(level, x, z) : NULL;
    if (!holder)
        return;
    holder->dirty_columns[z & 15] |= (uint16_t)columns;
    holder->dirty_channels |= (uint8_t)channels;
    level->flood.has_dirty_holders = true;
}

void trm_dirty_column(trm_level *level, int32_t x, int32_t z, uint32_t channels) {
    trm_dirty_columns(level, x, z, 1U << (x & 15), channels);
}

static void leave_to_sweep(trm_level *level, const trm_peak *peak) {
    level->flood.has_queued_all = false;
    trm_dirty_column(level, peak->x, peak->z, 1U << peak->channel);
}

void trm_queue_peak(trm_level *level, const trm_peak *peak) {
    trm_flood *const flood = &level->flood;
    if (flood->queued < TRM_QUEUED_PEAKS)
        flood->queue[(flood->first + flood->queued++) % TRM_QUEUED_PEAKS] = *peak;
    else
        leave_to_sweep(level, peak);
}

/* The layers in which a peak gives at least `level`; none if y0 comes out above y1. */
TRM_INLINE light_plateau layers_as_bright(trm_peak peak, int32_t level) {
    const int32_t spare = peak.level - level;
    if (spare < 0)
        return (light_plateau){1, 0, level};
    return (light_plateau){trm_max(peak.y0 - spare, peak.low), trm_min(peak.y1 + spare, peak.high),
                           level};
}

/* Takes off a plateau's ends that lie from `bottom` to `top`. */
TRM_INLINE bool trim_plateau(light_plateau *plateau, int32_t bottom, int32_t top) {
    if (plateau->y0 >= bottom && plateau->y0 <= top)
        plateau->y0 = top + 1;
    else if (plateau->y1 >= bottom && plateau->y1 <= top)
        plateau->y1 = bottom - 1;
    else
        return false;
    return true;
}

/* Afterwards both ends, if any is left, are brighter than what is stored. So the flood ends. */
TRM_INLINE void trim_by_stored(light_plateau *plateau, trm_peak_range stored) {
    for (const trm_stored_peak *at = stored.first;
         at != stored.end && plateau->y0 <= plateau->y1;) {
        const light_plateau bright = layers_as_bright(trm_load_peak(*at++), plateau->level);
        if (trim_plateau(plateau, bright.y0, bright.y1))
            at = stored.first;
    }
}

/* Joins to `peak` those of its level that touch it, and removes all that it then outshines. */
static void absorb_stored(light_offer *offer, trm_peak *peak, const trm_stored_peak *row_end) {
    for (trm_stored_peak *at = offer->stored.first; at != offer->stored.end;) {
        const trm_peak old = trm_load_peak(*at);
        if (old.level == peak->level && old.y0 <= peak->y1 + 1 && old.y1 >= peak->y0 - 1 &&
            trm_max(old.y1, peak->y1) - trm_min(old.y0, peak->y0) < TRM_LONGEST_PEAK) {
            peak->y0 = (int16_t)trm_min(old.y0, peak->y0);
            peak->y1 = (int16_t)trm_max(old.y1, peak->y1);
            peak->low = (int16_t)trm_min(old.low, peak->low);
            peak->high = (int16_t)trm_max(old.high, peak->high);
        }
        if (trm_outshines(*peak, old)) {
            trm_level_spend(offer->level, (int32_t)(row_end - at) * 5);
            trm_remove_peak(at, row_end);
            offer->stored.end--;
        } else {
            at++;
        }
    }
}

TRM_INLINE bool store_new_peak(light_offer *offer, const trm_peak *peak) {
    trm_level *const level = offer->level;
    trm_holder *const holder = offer->holder;
    const uint32_t list = trm_peak_list(peak->channel, peak->z);
    trm_peak_range row = {NULL, NULL};
    if (holder->peaks)
        row = trm_row_peaks(level, holder, list);
    if (row.first == row.end || row.end[-1] != TRM_NO_PEAK) {
        if (!trm_widen_peak_list(level, holder, list, 6 + (uint32_t)(row.end - row.first) / 4))
            return false;
        row = trm_row_peaks(level, holder, list);
        offer->stored = trm_column_peaks(level, holder, peak->channel, peak->x, peak->z);
    }
    trm_stored_peak moving = trm_store_peak(peak);
    if (offer->stored.first != offer->stored.end) {
        trm_peak joined = *peak;
        absorb_stored(offer, &joined, row.end);
        moving = trm_store_peak(&joined);
    }
    trm_stored_peak *at = offer->stored.end++;
    do {
        const trm_stored_peak next = *at;
        *at++ = moving;
        moving = next;
    } while (moving != TRM_NO_PEAK);
    trm_level_spend(level, SPREAD_ADD_COST + (int32_t)(at - offer->stored.end) * 5);
    return true;
}

/* `bottom` and `top` are the ends of the open layers around the plateau. */
static bool add_peak(light_offer *offer, light_plateau plateau, int32_t bottom, int32_t top) {
    const trm_peak *const from = offer->from;
    const int32_t low = trm_max(bottom, plateau.y0 - plateau.level + 1);
    const int32_t high = trm_min(top, plateau.y1 + plateau.level - 1);
    const bool stays_beside = low >= from->low && high <= from->high;
    trm_peak peak;
    peak.y0 = (int16_t)plateau.y0;
    peak.y1 = (int16_t)plateau.y1;
    peak.low = (int16_t)low;
    peak.high = (int16_t)high;
    peak.x = (uint16_t)offer->x;
    peak.z = (uint16_t)offer->z;
    peak.level = (uint8_t)plateau.level;
    peak.channel = from->channel;
    peak.served = (uint8_t)((uint32_t)stays_beside << (offer->side ^ 1));
    if (!store_new_peak(offer, &peak))
        return false;
    if (offer->holder->changed != UINT32_MAX || trm_is_at_border(offer->x, offer->z))
        trm_note_change(offer->level, offer->holder, offer->x, offer->z, low, high);
    if (plateau.level > 1)
        trm_queue_peak(offer->level, &peak);
    return true;
}

TRM_INLINE void find_stored(light_offer *offer) {
    offer->stored =
        trm_column_peaks(offer->level, offer->holder, offer->from->channel, offer->x, offer->z);
    offer->has_stored = true;
    trm_level_spend(offer->level,
                    SPREAD_LOOKUP_COST +
                        (int32_t)(offer->stored.end - offer->stored.first) * SPREAD_STORED_COST);
}

/* Lights the open layers from `bottom` to `top`, which have `own` without any stored peak. */
TRM_INLINE bool light_open_layers(light_offer *offer, int32_t bottom, int32_t top,
                                  light_plateau own) {
    const trm_peak *const from = offer->from;
    const int32_t low = trm_max(from->low, bottom);
    const int32_t high = trm_min(from->high, top);
    if (low > high)
        return true;
    light_plateau plateau = {trm_max(from->y0, low), trm_min(from->y1, high), from->level - 1};
    if (plateau.y0 > plateau.y1) { /* only a slope looks in */
        plateau.level -= plateau.y0 - plateau.y1;
        plateau.y0 = plateau.y1 = from->y1 < low ? low : high;
    }
    if (plateau.level <= 0 ||
        (offer->holder->is_outline &&
         plateau.level + 1 < trm_steps_to_view(offer->level, offer->x, offer->z)))
        return true;
    /* Light that cannot reach the band or its border is of no use. */
    const int32_t band = offer->holder->band;
    plateau.y0 = trm_max(plateau.y0, band - plateau.level);
    plateau.y1 = trm_min(plateau.y1, band + offer->level->layers + plateau.level - 1);
    const int32_t spare = own.level - plateau.level;
    if (spare >= 0)
        trim_plateau(&plateau, own.y0 - spare, own.y1 + spare);
    if (plateau.y0 > plateau.y1)
        return true;
    if (!offer->has_stored)
        find_stored(offer);
    for (;;) {
        trim_by_stored(&plateau, offer->stored);
        if (plateau.y0 > plateau.y1)
            return true;
        light_plateau part = plateau;
        part.y1 = trm_min(part.y1, part.y0 + TRM_LONGEST_PEAK - 1);
        if (!add_peak(offer, part, bottom, top))
            return false;
        plateau.y0 = part.y1 + 1;
    }
}

/* Whether one stored peak is as bright as the offer in all of its layers. */
TRM_INLINE bool is_outshone(light_offer *offer) {
    if (offer->from->level == TRM_FULL_LIGHT)
        return false; /* seldom, and the column's own light mostly settles it */
    find_stored(offer);
    const trm_peak *const from = offer->from;
    const int32_t reach = from->level - 2;
    for (const trm_stored_peak *at = offer->stored.first; at != offer->stored.end; at++) {
        const trm_peak old = trm_load_peak(*at);
        const int32_t spare = old.level - from->level + 1;
        if (spare >= 0 && old.y0 - spare <= from->y0 && old.y1 + spare >= from->y1 &&
            old.low <= trm_max(from->low, from->y0 - reach) &&
            old.high >= trm_min(from->high, from->y1 + reach))
            return true;
    }
    return false;
}

/* Goes down the column from one opaque run to the next. */
TRM_FAST_3 static bool offer_to_column(light_offer *offer) {
    const trm_peak *const from = offer->from;
    offer->has_stored = false;
    trm_level_spend(offer->level, SPREAD_SIDE_COST);
    const uint8_t *const data = trm_holder_blocks(offer->level, offer->holder);
    trm_run_walk runs = trm_walk_column(data, trm_column_number(offer->x, offer->z));
    const bool is_sky = from->channel == TRM_SKY_LIGHT;
    if ((is_sky && runs.top <= from->low) || is_outshone(offer))
        return true;
    const int32_t lowest = trm_max(from->y0 - from->level + 2, 0);
    int32_t top = trm_light_ceiling(offer->level);
    light_plateau own = {runs.top, top, is_sky ? TRM_FULL_LIGHT : 0};
    bool is_shaded = !is_sky;
    for (;;) {
        int32_t bottom = runs.top;
        trm_optics optics = 0;
        if (bottom > lowest) {
            const trm_run run = trm_next_run(&runs);
            trm_level_spend(offer->level, SPREAD_RUN_COST);
            optics = trm_slot_optics(data, run.slot);
            is_shaded = is_shaded || trm_shades(optics);
            if (!is_shaded)
                own.y0 = run.bottom;
            if (!is_sky && optics >= 16 && trm_emission_of(optics) >= own.level)
                own = (light_plateau){run.bottom, run.top - 1, trm_emission_of(optics)};
            if (!trm_is_opaque(optics))
                continue;
        }
        if (!light_open_layers(offer, bottom, top, own))
            return false;
        if (optics == 0 || runs.top <= from->low)
            return true;
        top = runs.top - 1;
        own = (light_plateau){runs.top, bottom - 1, is_sky ? 0 : trm_emission_of(optics)};
    }
}

TRM_INLINE bool offer_to_side(light_offer *offer, trm_holder *own, trm_column_side side) {
    const trm_peak *const peak = offer->from;
    if (peak->served >> side & 1)
        return true;
    offer->x = peak->x + trm_side_east(side);
    offer->z = peak->z + trm_side_south(side);
    const bool is_own = ((offer->x ^ peak->x) | (offer->z ^ peak->z)) >> 4 == 0;
    offer->holder = is_own ? own : trm_holder_of_column(offer->level, offer->x, offer->z);
    offer->side = side;
    return !offer->holder || offer_to_column(offer);
}

TRM_FAST_3 bool trm_spread_peak(trm_level *level, const trm_peak *peak) {
    light_offer offer;
    offer.level = level;
    offer.from = peak;
    trm_holder *const own = trm_holder_of_column(level, peak->x, peak->z);
    trm_level_spend(level, SPREAD_PEAK_COST);
    return offer_to_side(&offer, own, TRM_SIDE_EAST) && offer_to_side(&offer, own, TRM_SIDE_WEST) &&
           offer_to_side(&offer, own, TRM_SIDE_SOUTH) && offer_to_side(&offer, own, TRM_SIDE_NORTH);
}
