/* Numbers as a save holds them: little-endian, or seven bits a byte. */
#ifndef TRM_SAVE_BYTES_H
#define TRM_SAVE_BYTES_H

#include <stdbool.h>
#include <stdint.h>

static inline uint32_t trm_load_le(const uint8_t *bytes, uint32_t count) {
    uint32_t value = 0;
    while (count > 0)
        value = value << 8 | bytes[--count];
    return value;
}

static inline void trm_store_le(uint8_t *bytes, uint32_t count, uint32_t value) {
    for (uint32_t i = 0; i < count; i++, value >>= 8)
        bytes[i] = (uint8_t)value;
}

static inline uint32_t trm_varint_bytes(uint64_t value) {
    uint32_t count = 1;
    while ((value >>= 7) != 0)
        count++;
    return count;
}

/* Returns the offset behind it. */
static inline uint32_t trm_store_varint(uint8_t *bytes, uint32_t at, uint64_t value) {
    for (; value >= 0x80; value >>= 7)
        bytes[at++] = (uint8_t)(value | 0x80);
    bytes[at++] = (uint8_t)value;
    return at;
}

/* False if it does not end before `end`. */
static inline bool trm_load_varint(const uint8_t *bytes, uint32_t *at, uint32_t end,
                                   uint64_t *value) {
    uint32_t last = *at;
    while (last < end && bytes[last] >= 0x80)
        last++;
    if (last >= end)
        return false;
    uint64_t sum = bytes[last];
    for (uint32_t i = last; i > *at; i--)
        sum = sum << 7 | (bytes[i - 1] & 0x7F);
    *at = last + 1;
    *value = sum;
    return true;
}

/* CRC-32 as zlib has it: `crc` is 0, or that of the bytes before. */
uint32_t trm_crc32(uint32_t crc, const uint8_t *bytes, uint32_t count);

#endif
