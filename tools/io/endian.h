/* Integers in a file's byte order, whatever the machine's. */
#ifndef TOOLS_ENDIAN_H
#define TOOLS_ENDIAN_H

#include <stddef.h>
#include <stdint.h>

static inline void store_big32(uint8_t *bytes, uint32_t value) {
    for (int32_t i = 0; i < 4; i++)
        bytes[i] = (uint8_t)(value >> (24 - 8 * i));
}

static inline void store_little32(uint8_t *bytes, uint32_t value) {
    for (int32_t i = 0; i < 4; i++)
        bytes[i] = (uint8_t)(value >> (8 * i));
}

static inline uint64_t load_little(const uint8_t *bytes, size_t width) {
    uint64_t value = 0;
    for (size_t i = 0; i < width; i++)
        value |= (uint64_t)bytes[i] << (8 * i);
    return value;
}

static inline uint64_t load_big(const uint8_t *bytes, size_t width) {
    uint64_t value = 0;
    for (size_t i = 0; i < width; i++)
        value = value << 8 | bytes[i];
    return value;
}

#endif
