#include "tools/format/compress/lz77.h"

#include "gen/core/fixed.h"

#include <string.h>

#define NO_POSITION (-1)
#define HASHED_BYTES 4 /* repeats of three seldom pay for their distance */
#define MAX_TRIES 24
#define GOOD_LENGTH 32 /* no second look for a repeat this long */

typedef struct lz77_match {
    int32_t length, distance;
} lz77_match;

void lz77_reset(lz77_finder *finder) {
    finder->block_start = finder->end = finder->indexed = 0;
    for (size_t i = 0; i < TRM_COUNT(finder->latest); i++)
        finder->latest[i] = NO_POSITION;
}

size_t lz77_add(lz77_finder *finder, const uint8_t *bytes, size_t count) {
    const size_t room = (size_t)(finder->block_start + LZ77_BLOCK_BYTES - finder->end);
    const size_t taken = count < room ? count : room;
    memcpy(finder->bytes + finder->end, bytes, taken);
    finder->end += (int32_t)taken;
    return taken;
}

static uint32_t hash_at(const uint8_t *bytes) {
    const uint32_t word =
        bytes[0] | (uint32_t)bytes[1] << 8 | (uint32_t)bytes[2] << 16 | (uint32_t)bytes[3] << 24;
    return word * UINT32_C(0x9E3779B1) >> (32 - LZ77_HASH_BITS);
}

static void index_through(lz77_finder *finder, int32_t position) {
    const int32_t last = trm_min(position, finder->end - HASHED_BYTES);
    int32_t next = finder->indexed;
    for (; next <= last; next++) {
        int32_t *const latest = &finder->latest[hash_at(finder->bytes + next)];
        finder->earlier[next] = *latest;
        *latest = next;
    }
    finder->indexed = next;
}

static int32_t common_length(const uint8_t *a, const uint8_t *b, int32_t limit) {
    int32_t length = 0;
    while (length + 8 <= limit && memcmp(a + length, b + length, 8) == 0)
        length += 8;
    while (length < limit && a[length] == b[length])
        length++;
    return length;
}

static lz77_match longest_match(lz77_finder *finder, int32_t position) {
    lz77_match best = {0, 0};
    const int32_t limit = trm_min(finder->end - position, LZ77_MAX_LENGTH);
    if (limit < HASHED_BYTES)
        return best;
    index_through(finder, position);
    const uint8_t *const here = finder->bytes + position;
    const int32_t oldest = trm_max(position - LZ77_WINDOW_BYTES, 0);
    int32_t candidate = finder->earlier[position];
    for (int32_t tries = 0; tries < MAX_TRIES && candidate >= oldest && best.length < limit;
         tries++) {
        const uint8_t *const there = finder->bytes + candidate;
        if (there[best.length] == here[best.length]) {
            const int32_t length = common_length(here, there, limit);
            if (length > best.length)
                best = (lz77_match){length, position - candidate};
        }
        candidate = finder->earlier[candidate];
    }
    return best.length >= HASHED_BYTES ? best : (lz77_match){0, 0};
}

size_t lz77_tokenize(lz77_finder *finder, lz77_token tokens[LZ77_BLOCK_BYTES]) {
    size_t count = 0;
    int32_t position = finder->block_start;
    lz77_match match = longest_match(finder, position);
    while (position < finder->end) {
        /* A literal now is worth it if a longer repeat starts at the next byte. */
        const lz77_match next =
            match.length < GOOD_LENGTH ? longest_match(finder, position + 1) : match;
        if (match.length == 0 || next.length > match.length) {
            tokens[count++] = (lz77_token){0, finder->bytes[position++]};
            match = next;
        } else {
            tokens[count++] = (lz77_token){(uint16_t)match.distance, (uint16_t)match.length};
            position += match.length;
            match = longest_match(finder, position);
        }
    }
    return count;
}

void lz77_next_block(lz77_finder *finder) {
    index_through(finder, finder->end);
    const int32_t dropped = finder->end - LZ77_WINDOW_BYTES;
    memmove(finder->bytes, finder->bytes + dropped, LZ77_WINDOW_BYTES);
    finder->block_start = finder->end = LZ77_WINDOW_BYTES;
    finder->indexed -= dropped;
    for (int32_t i = 0; i < finder->indexed; i++)
        finder->earlier[i] = trm_max(finder->earlier[i + dropped] - dropped, NO_POSITION);
    for (size_t i = 0; i < TRM_COUNT(finder->latest); i++)
        finder->latest[i] = trm_max(finder->latest[i] - dropped, NO_POSITION);
}
