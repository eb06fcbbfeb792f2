/* What the tunnels and the stations of the subway share. */
#ifndef TRM_CITY_SUBWAY_H
#define TRM_CITY_SUBWAY_H

#include "structures/city/transit/way.h"

/* How far from the northern or western border a track lies: the first, middle or last. */
static inline int32_t trm_track_place(int32_t track) {
    return 6 + 2 * track;
}

/* The narrowest tunnel that holds these tracks. */
const trm_way *trm_tunnel_for(uint32_t tracks);

/* Lays the rows of a course from `first` to before `end`; `powered` adds rails that drive carts. */
void trm_lay_tracks(trm_sheet_painter *painter, const trm_course *course, uint32_t tracks,
                    int32_t first, int32_t end, bool powered);

trm_parts_task trm_build_platforms, trm_build_station_stairs;

#endif
