#include "tests/ports/firmware/paint.h"

#include <stdint.h>

/* A little more than the library may use, and less than sections.ld keeps free. */
#define PAINTED_WORDS ((4096 + 256) / 4)
#define PAINT UINT32_C(0x5AC3A53C)

static const volatile uint32_t *painted;
static size_t deepest;

/* The array lies where the frames of the caller's next calls will be. */
__attribute__((noinline)) void paint_stack(bool wanted) {
    volatile uint32_t words[PAINTED_WORDS];
    const volatile uint32_t *volatile const escaping = wanted ? words : NULL;
    for (size_t i = 0; wanted && i < PAINTED_WORDS; i++)
        words[i] = PAINT;
    painted = escaping; /* NOLINT(clang-analyzer-core.StackAddressEscape): that is the purpose */
}

__attribute__((noinline)) void paint_inspect(void) {
    if (!painted)
        return;
    size_t untouched = 0;
    while (untouched < PAINTED_WORDS && painted[untouched] == PAINT)
        untouched++;
    const size_t used = (PAINTED_WORDS - untouched) * sizeof *painted;
    if (used > deepest)
        deepest = used;
}

size_t paint_deepest(void) {
    return deepest;
}
