#include "tests/ports/firmware/memory_functions.h"

#include "platform/platform.h"

#include <stdint.h>

#define BUFFER_BYTES 56
#define OFFSETS 8

static const uint8_t lengths[] = {0, 1, 3, 4, 5, 8, 15, 16, 19, 31, 32, 35, 47};

static uint8_t original(size_t index) {
    return (uint8_t)(index * 37 + 1);
}

static void restore(uint8_t *buffer) {
    for (size_t i = 0; i < BUFFER_BYTES; i++)
        buffer[i] = original(i);
}

/* Whether only the bytes at `to` have changed, into those that were at `from`. */
static bool was_copied(const uint8_t *buffer, size_t to, size_t from, size_t length) {
    for (size_t i = 0; i < BUFFER_BYTES; i++)
        if (buffer[i] != original(i - to < length ? i - to + from : i))
            return false;
    return true;
}

static bool copies_and_compares(size_t to, size_t from, size_t length) {
    uint8_t source[BUFFER_BYTES];
    uint8_t target[BUFFER_BYTES];
    restore(source);
    restore(target);
    memmove(target + to, target + from, length);
    const bool moved = was_copied(target, to, from, length);
    restore(target);
    memcpy(target + to, source + from, length);
    if (!moved || !was_copied(target, to, from, length) ||
        memcmp(target + to, source + from, length) != 0)
        return false;
    if (length == 0)
        return true;
    target[to + length - 1] = 0x80;
    source[from + length - 1] = 0x7F;
    return memcmp(target + to, source + from, length) > 0 &&
           memcmp(source + from, target + to, length) < 0;
}

static bool fills(size_t to, size_t length) {
    uint8_t target[BUFFER_BYTES];
    restore(target);
    memset(target + to, 0xE7, length);
    for (size_t i = 0; i < BUFFER_BYTES; i++)
        if (target[i] != (i - to < length ? 0xE7 : original(i)))
            return false;
    return true;
}

bool memory_functions_work(void) {
    bool work = true;
    for (size_t i = 0; i < sizeof lengths; i++) {
        for (size_t to = 0; to < OFFSETS; to++) {
            work = work && fills(to, lengths[i]);
            for (size_t from = 0; from < OFFSETS; from++)
                work = work && copies_and_compares(to, from, lengths[i]);
        }
    }
    return work;
}
