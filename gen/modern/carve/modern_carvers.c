#include "gen/modern/carve/modern_carvers.h"

#include "gen/carve/cave_openings.h"
#include "gen/modern/carve/carver_sources.h"
#include "gen/modern/carve/modern_ellipsoid.h"
#include "gen/modern/density/aquifer.h"
#include "gen/modern/density/modern_border.h"

#define NETHER_TRUNK_HEIGHTENING 5

#define CANYON_BEGINNING_COST (TRM_MODERN_HEIGHT * TRM_LEDGE_COST)
#define CAVE_BEGINNING_COST 300
#define MODERN_OPENING_COST 1000
#define CARVING_STEP_COST (TRM_TUNNEL_STEP_COST + 100)
#define MASK_CLEARING_COST 10000

/* world->progress */
enum {
    CARVERS_NOT_BEGUN,
    CARVERS_CHOOSING,
    CARVERS_TO_SCOUT,
    CARVERS_SCOUTING,
    CARVERS_TO_WALK,
    CARVERS_WALKING,
    CARVERS_SCOOPING,
    CARVERS_DONE
};

typedef struct carver_work {
    trm_carved_mask *carved; /* borrowed */
    trm_carver_sources sources;
    trm_carving carving;
    trm_tunnel tunnel;
    trm_extent extent;
    int32_t rim_columns;
    trm_modern_ellipsoid ellipsoid;
    trm_q24 ledges[TRM_MODERN_HEIGHT];
    bool shallow;           /* decoration must hear of it, even where the game does not dig it */
    int32_t resumed_branch; /* the game has given up the branches before this one */
} carver_work;

_Static_assert(sizeof(trm_carved_mask) <= TRM_WORK_PAIRS * sizeof(trm_octave_pair),
               "the mask leaves the aquifers' noises alone");

int32_t trm_carver_scratch_bytes(void) {
    return sizeof(carver_work);
}

static bool notes_openings(const trm_world *world) {
    return world->cave_openings && world->last_stage >= TRM_STAGE_DECORATED;
}

static bool is_room(const carver_work *work) {
    return work->carving.start.kind == TRM_TUNNEL_ROOM;
}

static bool try_begin_carving(trm_world *world, carver_work *work) {
    const trm_carving *carving = &work->carving;
    const int32_t cost =
        carving->start.kind == TRM_TUNNEL_RAVINE ? CANYON_BEGINNING_COST : CAVE_BEGINNING_COST;
    if (!trm_try_afford(world, cost))
        return false;
    trm_tunnel_begin_with(&work->tunnel, &carving->start, trm_random_from(carving->start.seed),
                          carving->length, work->ledges, TRM_MODERN_HEIGHT);
    work->extent = TRM_NO_EXTENT;
    trm_spend(world, cost);
    return true;
}

static trm_q22 widest_radius(const trm_carving *carving) {
    return trm_times(3 * TRM_ONE(21) + (carving->start.width >> 2) + 16,
                     trm_max(carving->widening, carving->heightening));
}

/* Of a room, or of a tunnel that has been scouted. */
static trm_reach reach_of_carving(const trm_world *world, const carver_work *work) {
    const trm_carving *carving = &work->carving;
    const trm_point at = carving->start.at;
    trm_extent extent = {
        {-at.z, at.x, at.z, -at.x}, {at.x - at.z, at.x + at.z, at.z - at.x, -at.x - at.z}, at.y};
    trm_q22 margin = widest_radius(carving) + 2 * TRM_ONE(22);
    if (!is_room(work)) {
        extent = work->extent;
        margin = widest_radius(carving) / 3; /* the scout allows for radii that are not widened */
        if (carving->start.kind == TRM_TUNNEL_RAVINE)
            extent.top += margin;
    }
    const bool shallow =
        notes_openings(world) &&
        (work->sources.id.nether || (extent.top + margin) >> 22 >= TRM_OPENINGS_FLOOR);
    margin += shallow ? TRM_OPENINGS_MARGIN * TRM_ONE(22) : 0;
    return trm_reach_of(&extent, margin, shallow);
}

static trm_point in_this_chunk(const trm_world *world, const carver_work *work, trm_point at) {
    at.x += (work->sources.id.x - world->chunk.x) * TRM_ONE(26);
    at.z += (work->sources.id.z - world->chunk.z) * TRM_ONE(26);
    return at;
}

/* Sets the ellipsoid's size and shape, once its centre is set. */
static void size_ellipsoid(trm_world *world, carver_work *work, trm_radii radii) {
    const trm_carving *carving = &work->carving;
    trm_modern_ellipsoid *ellipsoid = &work->ellipsoid;
    ellipsoid->radii = (trm_radii){trm_times(radii.across, carving->widening),
                                   trm_times(radii.up, carving->heightening)};
    ellipsoid->floor = carving->floor;
    ellipsoid->ledges = carving->start.kind == TRM_TUNNEL_RAVINE ? work->ledges : NULL;
    if (!work->shallow)
        return;
    const trm_point centre = ellipsoid->centre;
    const trm_q22 across = ellipsoid->radii.across - TRM_ONE(21);
    const trm_dimension dimension = world->chunk.dimension;
    const int32_t bottom = trm_opening_level(dimension, (centre.y - ellipsoid->radii.up) >> 22);
    const int32_t top = trm_opening_level(dimension, ((centre.y + ellipsoid->radii.up) >> 22) + 1);
    trm_note_opening(world->cave_openings,
                     &(trm_box){(centre.x - across) >> 22, bottom, (centre.z - across) >> 22,
                                (centre.x + across) >> 22, top, (centre.z + across) >> 22});
    trm_spend(world, MODERN_OPENING_COST);
}

/* These return the next world->progress. */
static int32_t carve_if_reaching(trm_world *world, carver_work *work, const trm_reach *reach) {
    const trm_tunnel_id *id = &work->sources.id;
    if (!trm_reach_holds(reach, world->chunk.x - id->x, world->chunk.z - id->z))
        return CARVERS_CHOOSING;
    work->shallow = reach->shallow;
    work->resumed_branch = 0;
    if (!is_room(work))
        return CARVERS_TO_WALK;
    const trm_q22 radius = 3 * TRM_ONE(21) + (work->carving.start.width >> 2);
    work->ellipsoid.centre = in_this_chunk(world, work, work->carving.start.at);
    size_ellipsoid(world, work, (trm_radii){radius, radius});
    trm_begin_ellipsoid(world, &work->ellipsoid);
    return CARVERS_SCOOPING;
}

static int32_t choose_carving(trm_world *world, carver_work *work) {
    if (!trm_next_carving(world, &work->sources, &work->carving))
        return work->sources.ended ? CARVERS_DONE : CARVERS_CHOOSING;
    trm_reach reach;
    if (is_room(work))
        reach = reach_of_carving(world, work);
    else if (!trm_recall_reach(&trm_modern_of(world)->reaches, &work->sources.id, &reach))
        return CARVERS_TO_SCOUT;
    return carve_if_reaching(world, work, &reach);
}

static int32_t scout_carving(trm_world *world, carver_work *work) {
    if (!trm_try_scout(world, &work->tunnel, &work->extent))
        return CARVERS_SCOUTING;
    const trm_reach reach = reach_of_carving(world, work);
    trm_remember_reach(&trm_modern_of(world)->reaches, &work->sources.id, &reach, &world->chunk);
    return carve_if_reaching(world, work, &reach);
}

static int32_t walk_carving(trm_world *world, carver_work *work) {
    trm_tunnel *tunnel = &work->tunnel;
    if (!trm_tunnel_advance(tunnel))
        return CARVERS_CHOOSING;
    trm_spend(world, CARVING_STEP_COST);
    const trm_walker *walker = &tunnel->walker;
    const trm_point centre = in_this_chunk(world, work, walker->course.at);
    const trm_q22 east = trm_abs(centre.x - TRM_ONE(25));
    const trm_q22 south = trm_abs(centre.z - TRM_ONE(25));
    const int32_t gap = ((trm_max(east, south) - widest_radius(&work->carving)) >> 22) - 9;
    if (tunnel->branch >= work->resumed_branch && trm_tunnel_gives_up(walker, east, south))
        work->resumed_branch = tunnel->branch == 1 ? 2 : 3;
    const bool given_up = tunnel->branch < work->resumed_branch;
    if (given_up && (!work->shallow || gap > walker->length - walker->step + TRM_OPENINGS_MARGIN))
        trm_tunnel_leave_branch(tunnel);
    else if (gap <= (work->shallow ? TRM_OPENINGS_MARGIN : 0)) {
        trm_radii radii = trm_tunnel_radii(walker);
        if (work->sources.id.nether && tunnel->branch == 0)
            radii.up *= NETHER_TRUNK_HEIGHTENING;
        work->ellipsoid.centre = centre;
        size_ellipsoid(world, work, radii);
    }
    if (given_up || gap > 0)
        return CARVERS_WALKING;
    trm_begin_ellipsoid(world, &work->ellipsoid);
    return CARVERS_SCOOPING;
}

static void begin_carvers(trm_world *world, carver_work *work) {
    work->carved = trm_borrow_noise_tables(world, TRM_FOR_CARVED_MASK, sizeof *work->carved);
    memset(work->carved, 0, sizeof *work->carved);
    trm_reach_cache_prepare(&trm_modern_of(world)->reaches, &world->chunk, notes_openings(world));
    if (notes_openings(world))
        memset(world->cave_openings, 0, sizeof *world->cave_openings);
    trm_carver_sources_begin(&work->sources, world);
    work->rim_columns = 0;
    trm_spend(world, MASK_CLEARING_COST);
}

static void advance_carving(trm_world *world, carver_work *work) {
    if (world->progress == CARVERS_WALKING) {
        world->progress = walk_carving(world, work);
    } else if (world->progress == CARVERS_SCOOPING) {
        if (trm_try_carve_ellipsoid(world, &work->ellipsoid, work->carved))
            world->progress = is_room(work) ? CARVERS_CHOOSING : CARVERS_WALKING;
    } else if (world->progress == CARVERS_CHOOSING) {
        world->progress = choose_carving(world, work);
    } else if (world->progress == CARVERS_SCOUTING) {
        world->progress = scout_carving(world, work);
    } else if (try_begin_carving(world, work)) {
        world->progress = world->progress == CARVERS_TO_SCOUT ? CARVERS_SCOUTING : CARVERS_WALKING;
    }
}

bool trm_modern_step_carvers(trm_world *world) {
    carver_work *work = world->scratch;
    if (world->chunk.dimension == TRM_END)
        return true;
    if (world->progress == CARVERS_NOT_BEGUN) {
        if ((world->chunk.dimension == TRM_OVERWORLD &&
             !trm_try_seed_terrain(world, TRM_NOISE_AQUIFER_LAVA)) ||
            !trm_try_afford(world, MASK_CLEARING_COST))
            return false;
        begin_carvers(world, work);
        world->progress = CARVERS_CHOOSING;
    }
    trm_hold_noise_tables(world);
    if (!trm_try_chunk_aquifers(world))
        return false;
    while (world->progress != CARVERS_DONE) {
        if (trm_slice_spent(world))
            return false;
        advance_carving(world, work);
        trm_note_progress(world);
    }
    return trm_try_seal_modern_rim(world, &work->rim_columns);
}
