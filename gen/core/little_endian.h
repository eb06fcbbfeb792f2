/* Numbers in stored data, at any address. A compiler makes one load of each where the CPU can. */
#ifndef TRM_LITTLE_ENDIAN_H
#define TRM_LITTLE_ENDIAN_H

#include "platform/platform.h"

#include <stdint.h>

TRM_INLINE uint32_t trm_load16(const uint8_t *bytes) {
    return bytes[0] | (uint32_t)bytes[1] << 8;
}

TRM_INLINE uint32_t trm_load24(const uint8_t *bytes) {
    return trm_load16(bytes) | (uint32_t)bytes[2] << 16;
}

TRM_INLINE uint32_t trm_load32(const uint8_t *bytes) {
    return trm_load24(bytes) | (uint32_t)bytes[3] << 24;
}

TRM_INLINE void trm_store16(uint8_t *bytes, uint32_t value) {
    bytes[0] = (uint8_t)value;
    bytes[1] = (uint8_t)(value >> 8);
}

TRM_INLINE void trm_store24(uint8_t *bytes, uint32_t value) {
    trm_store16(bytes, value);
    bytes[2] = (uint8_t)(value >> 16);
}

TRM_INLINE void trm_store32(uint8_t *bytes, uint32_t value) {
    trm_store24(bytes, value);
    bytes[3] = (uint8_t)(value >> 24);
}

#endif
