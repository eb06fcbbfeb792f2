/* The arithmetic that the demo needs beyond C's. Fractions are fixed-point. */
#ifndef GBA_NUMBERS_H
#define GBA_NUMBERS_H

#include "platform/platform.h"

#include <stdint.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

TRM_INLINE int32_t lesser(int32_t one, int32_t other) {
    return other < one ? other : one;
}

TRM_INLINE int32_t greater(int32_t one, int32_t other) {
    return other > one ? other : one;
}

TRM_INLINE int32_t clamped(int32_t number, int32_t least, int32_t most) {
    return greater(least, lesser(number, most));
}

TRM_INLINE int32_t magnitude(int32_t number) {
    return greater(number, -number);
}

#define FULL_TURN 1024
#define UNIT_BITS 14

/* With UNIT_BITS fraction bits, by a polynomial of the fifth degree. */
static inline int32_t sine(int32_t angle) {
    const int32_t quarter = FULL_TURN / 4;
    const int32_t folded = quarter - magnitude(((angle + quarter) & (FULL_TURN - 1)) - 2 * quarter);
    const int32_t x = folded * ((1 << UNIT_BITS) / quarter);
    const int32_t square = x * x >> UNIT_BITS;
    return x * (25736 - (square * (10512 - (square * 1160 >> UNIT_BITS)) >> UNIT_BITS)) >>
           UNIT_BITS;
}

static inline int32_t cosine(int32_t angle) {
    return sine(angle + FULL_TURN / 4);
}

#endif
