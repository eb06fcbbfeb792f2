#include "gen/carve/carvers.h"

#include "gen/carve/cave_openings.h"
#include "gen/carve/ellipsoid.h"
#include "gen/carve/tunnel_sources.h"

#define ROOM_SCOUTING_COST 300
#define OPENING_COST 400

/* world->progress */
enum { CARVE_NOT_BEGUN, CARVE_CHOOSING, CARVE_DIGGING, CARVE_DONE };

typedef struct carve_work {
    trm_sources sources;
    trm_tunnel tunnel;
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

static trm_reach survey(trm_world *world, carve_work *work, const trm_tunnel_start *start) {
    trm_tunnel_begin(&work->tunnel, start, work->ledges);
    const trm_extent extent = trm_tunnel_scout(&work->tunnel);
    trm_spend(world,
              start->kind == TRM_TUNNEL_ROOM ? ROOM_SCOUTING_COST : TRM_TUNNEL_SCOUTING_COST);
    const bool shallow = will_be_decorated(world) && !work->sources.id.nether &&
                         extent.top >> 22 >= TRM_OPENINGS_FLOOR;
    return trm_reach_of(&extent, shallow ? TRM_OPENINGS_MARGIN * TRM_ONE(22) : 0, shallow);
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

static bool reaches_chunk(trm_world *world, trm_reach_cache *cache, carve_work *work,
                          const trm_tunnel_start *start) {
    const trm_tunnel_id *id = &work->sources.id;
    const int32_t dx = world->chunk.x - id->x;
    const int32_t dz = world->chunk.z - id->z;
    if (beyond_any_path(world, start, dx, dz))
        return false;
    trm_reach reach;
    if (!trm_recall_reach(cache, id, &reach)) {
        reach = survey(world, work, start);
        trm_remember_reach(cache, id, &reach, &world->chunk);
    }
    work->shallow = reach.shallow;
    work->resumed_branch = 0;
    return trm_reach_holds(&reach, dx, dz);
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

/* False when the tunnel has ended. */
TRM_FAST static bool dig_next(trm_world *world, carve_work *work, int32_t dry_below) {
    if (!trm_tunnel_advance(&work->tunnel))
        return false;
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
        return true;
    }
    if (gap > 0)
        return !room;
    const trm_ellipsoid ellipsoid = {centre, trm_tunnel_radii(walker),
                                     walker->course.kind == TRM_TUNNEL_RAVINE ? work->ledges
                                                                              : NULL};
    return !trm_carve_ellipsoid(world, &ellipsoid, dry_below) || !room;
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
    while (world->progress != CARVE_DONE && !trm_slice_spent(world)) {
        trm_tunnel_start start;
        if (world->progress == CARVE_DIGGING) {
            if (!dig_next(world, work, dry_below))
                world->progress = CARVE_CHOOSING;
        } else if (!trm_next_tunnel(world, &work->sources, &start)) {
            world->progress = CARVE_DONE;
        } else if (reaches_chunk(world, cache, work, &start)) {
            trm_tunnel_begin(&work->tunnel, &start, work->ledges);
            world->progress = CARVE_DIGGING;
        }
    }
    return world->progress == CARVE_DONE;
}
