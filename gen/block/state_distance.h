/* How well one block state can stand in for another. */
#ifndef TRM_STATE_DISTANCE_H
#define TRM_STATE_DISTANCE_H

#include <stdint.h>

/* Below this, two states differ only in details: a wall's arms, a stair's corner, a hinge. */
#define TRM_OTHER_POSE 64
#define TRM_UNLIKE INT32_MAX /* they are states of different blocks */

/* Of two names such as "oak_stairs[facing=east,half=top]", whose properties are sorted. */
int32_t trm_state_distance(const char *one, const char *other);

#endif
