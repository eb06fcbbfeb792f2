#include "gen/carve/carvers.h"

#include "gen/carve/cave_openings.h"
#include "gen/carve/ellipsoid.h"
#include "gen/carve/tunnel_sources.h"

#define TUNNEL_BEGINNING_COST 300
#define OPENING_COST 400

/* world->progress */
enum { CARVE_NOT_BEGUN, CARVE_CHOOSING, CARVE_SCOUTING, CARVE_WALKING, CARVE_DIGGING, CARVE_DONE };

typedef struct carve_work {
    trm_sources sources;
    trm_tunnel_start start;
    trm_tunnel tunnel;
    trm_extent extent;
    trm_ellipsoid ellipsoid;
    trm_q24 ledges[TRM_TUNNEL_HEIGHTS];
    bool shallow;           /* decoration must hear of it, even where the game does not dig it */
    int32_t resumed_branch; /* the game has given up the branches before this one */
} carve_work;

void trm_carve_reserve(trm_reach_cache *cache, trm_arena *arena) {
    trm_reach_cache_reserve(cache, arena);
    trm_share(arena, sizeof(carve_work), TRM_STAGE_CARVED);
}

static bool will_be_decorated(const trm_world *world) {
    return world->cave_openings && world->last_stage >= TRM_STAGE_DECORATED;
}

static void begin_tunnel(trm_world *world, carve_work *work) {
    trm_tunnel_begin(&work->tunnel, &work->start, work->ledges);
    trm_spend(world, work->start.kind == TRM_TUNNEL_RAVINE ? TRM_TUNNEL_HEIGHTS * TRM_LEDGE_COST
                                                           : TUNNEL_BEGINNING_COST);
}

/* Whether a tunnel that headed straight for the chunk would leave no trace in it. */
static bool beyond_any_path(const trm_world *world, const trm_tunnel_start *start,
                            int32_t chunks_east, int32_t chunks_south) {
    const int32_t dx = trm_abs(chunks_east * 16 + 8 - (start->at.x >> 22));
    const int32_t dz = trm_abs(chunks_south * 16 + 8 - (start->at.z >> 22));
    const int32_t width = (start->width >> 24) + 1;
    if (start->kind == TRM_TUNNEL_ROOM)
        return trm_max(dx, dz) > 8 + TRM_OPENINGS_MARGIN + width + 4;
    /* Unless its openings are wanted, the game's own test for giving up ends it at once. */
    const int32_t path = TRM_TUNNEL_MAX_LENGTH + 1;
    if (!will_be_decorated(world))
        return dx * dx + dz * dz > path * path + (width + 19) * (width + 19);
    /* A tunnel narrows toward its end more slowly than it advances. */
    const int32_t gap_x = trm_max(dx - 8 - TRM_OPENINGS_MARGIN - 4, 0);
    const int32_t gap_z = trm_max(dz - 8 - TRM_OPENINGS_MARGIN - 4, 0);
    return gap_x * gap_x + gap_z * gap_z > path * path;
}

/* These return the next world->progress. */
static int32_t follow_if_reaching(trm_world *world, carve_work *work, const trm_reach *reach) {
    const trm_tunnel_id *id = &work->sources.id;
    if (!trm_reach_holds(reach, world->chunk.x - id->x, world->chunk.z - id->z) ||
        (world->is_surface_only && !reach->shallow))
        return CARVE_CHOOSING;
    work->shallow = reach->shallow;
    work->resumed_branch = 0;
    begin_tunnel(world, work);
    return CARVE_WALKING;
}

static int32_t choose_tunnel(trm_world *world, trm_reach_cache *cache, carve_work *work) {
    const trm_tunnel_id *id = &work->sources.id;
    if (!trm_next_tunnel(world, &work->sources, &work->start))
        return work->sources.ended ? CARVE_DONE : CARVE_CHOOSING;
    if (beyond_any_path(world, &work->start, world->chunk.x - id->x, world->chunk.z - id->z))
        return CARVE_CHOOSING;
    trm_reach reach;
    if (trm_recall_reach(cache, id, &reach))
        return follow_if_reaching(world, work, &reach);
    begin_tunnel(world, work);
    work->extent = TRM_NO_EXTENT;
    return CARVE_SCOUTING;
}

static int32_t scout_tunnel(trm_world *world, trm_reach_cache *cache, carve_work *work) {
    if (!trm_try_scout(world, &work->tunnel, &work->extent))
        return CARVE_SCOUTING;
    const bool shallow = will_be_decorated(world) && !work->sources.id.nether &&
                         work->extent.top >> 22 >= TRM_OPENINGS_FLOOR;
    const trm_reach reach =
        trm_reach_of(&work->extent, shallow ? TRM_OPENINGS_MARGIN * TRM_ONE(22) : 0, shallow);
    trm_remember_reach(cache, &work->sources.id, &reach, &world->chunk);
    return follow_if_reaching(world, work, &reach);
}

static void note_opening(trm_world *world, trm_point centre, trm_radii radii) {
    /* A dig takes the blocks whose middles it holds, one layer higher. */
    const trm_q22 across = radii.across - TRM_ONE(21);
    trm_note_opening(world->cave_openings,
                     &(trm_box){(centre.x - across) >> 22, (centre.y - radii.up) >> 22,
                                (centre.z - across) >> 22, (centre.x + across) >> 22,
                                ((centre.y + radii.up) >> 22) + 1, (centre.z + across) >> 22});
    trm_spend(world, OPENING_COST);
}

TRM_FAST_2 static int32_t walk_tunnel(trm_world *world, carve_work *work) {
    if (!trm_tunnel_advance(&work->tunnel))
        return CARVE_CHOOSING;
    trm_spend(world, TRM_TUNNEL_STEP_COST);
    const trm_walker *walker = &work->tunnel.walker;
    trm_point centre = walker->course.at;
    centre.x += (work->sources.id.x - world->chunk.x) * TRM_ONE(26);
    centre.z += (work->sources.id.z - world->chunk.z) * TRM_ONE(26);
    const trm_q22 dx = trm_abs(centre.x - TRM_ONE(25));
    const trm_q22 dz = trm_abs(centre.z - TRM_ONE(25));
    const trm_q22 gap = trm_max(dx, dz) - trm_tunnel_widest(walker) - 9 * TRM_ONE(22);
    const bool room = walker->course.kind == TRM_TUNNEL_ROOM;
    if (work->shallow && gap <= TRM_OPENINGS_MARGIN * TRM_ONE(22) &&
        (!room || walker->step == walker->length / 2))
        note_opening(world, centre, trm_tunnel_radii(walker));
    if (work->tunnel.branch >= work->resumed_branch && trm_tunnel_gives_up(walker, dx, dz))
        work->resumed_branch = work->tunnel.branch == 1 ? 2 : 3;
    if (work->tunnel.branch < work->resumed_branch) {
        if (!work->shallow || room ||
            gap >> 22 > walker->length - walker->step + TRM_OPENINGS_MARGIN)
            trm_tunnel_leave_branch(&work->tunnel);
        return CARVE_WALKING;
    }
    if (gap > 0)
        return room ? CARVE_CHOOSING : CARVE_WALKING;
    work->ellipsoid =
        (trm_ellipsoid){centre, trm_tunnel_radii(walker),
                        walker->course.kind == TRM_TUNNEL_RAVINE ? work->ledges : NULL, 0};
    return CARVE_DIGGING;
}

static int32_t dig_tunnel(trm_world *world, carve_work *work, int32_t dry_below) {
    const trm_dig_result result = trm_carve_ellipsoid(world, &work->ellipsoid, dry_below);
    if (result == TRM_STILL_DIGGING)
        return CARVE_DIGGING;
    return result == TRM_DUG && work->start.kind == TRM_TUNNEL_ROOM ? CARVE_CHOOSING
                                                                    : CARVE_WALKING;
}

bool trm_step_carvers(trm_world *world, trm_reach_cache *cache, int32_t dry_below) {
    carve_work *work = world->scratch;
    if (world->progress == CARVE_NOT_BEGUN) {
        trm_sources_begin(&work->sources, &world->chunk);
        trm_reach_cache_prepare(cache, &world->chunk, will_be_decorated(world));
        if (will_be_decorated(world))
            memset(world->cave_openings, 0, sizeof *world->cave_openings);
        world->progress = CARVE_CHOOSING;
    }
    int32_t next = world->progress;
    while (next != CARVE_DONE && !trm_slice_spent(world)) {
        if (next == CARVE_WALKING)
            next = walk_tunnel(world, work);
        else if (next == CARVE_DIGGING)
            next = dig_tunnel(world, work, dry_below);
        else if (next == CARVE_CHOOSING)
            next = choose_tunnel(world, cache, work);
        else
            next = scout_tunnel(world, cache, work);
    }
    world->progress = next;
    trm_note_progress(world);
    return next == CARVE_DONE;
}
