/* A packed column is its height and then its runs from the top down, most of them one byte each. A
 * code names a slot of the chunk's palette and a length, so the common slots get the most codes. */
#ifndef TRM_RUN_CODES_H
#define TRM_RUN_CODES_H

#include "platform/platform.h"

#include <stdint.h>

/* The names say what the packer puts there. A reader needs none of them but air. */
typedef enum trm_palette_slot {
    TRM_SLOT_AIR,
    TRM_SLOT_ROCK,   /* the block with the most long runs */
    TRM_SLOT_SECOND, /* the next in long runs, such as water or deepslate */
    TRM_SLOT_DIRT,
    TRM_SLOT_TURF,
    TRM_SLOT_SNOW,
    TRM_SLOT_GRASS,
    TRM_SLOT_PAGED /* and all above: 16 to a page */
} trm_palette_slot;

#define TRM_PAGE_SLOTS 16
#define TRM_PAGED_LENGTHS 6 /* 1 to 5, and TRM_PAGED_LONG_RUN */
#define TRM_PAGED_LONG_RUN 12
#define TRM_SOIL_DEPTHS 5

/* Where each family of codes starts. */
typedef enum trm_code_family {
    TRM_CODE_ROCK = 0,
    TRM_CODE_SECOND = 64,
    TRM_CODE_AIR = 96,
    TRM_CODE_DIRT = 120,
    TRM_CODE_TURF = 127,
    TRM_CODE_SNOW,
    TRM_CODE_GRASS,
    TRM_CODE_SOIL,                                         /* turf on 1 to 5 of dirt */
    TRM_CODE_SNOWY_SOIL = TRM_CODE_SOIL + TRM_SOIL_DEPTHS, /* the same under snow */
    TRM_CODE_GRASSY_SOIL = TRM_CODE_SNOWY_SOIL + TRM_SOIL_DEPTHS,
    TRM_CODE_PAGED = TRM_CODE_GRASSY_SOIL + TRM_SOIL_DEPTHS,
    TRM_CODE_PREFIX = TRM_CODE_PAGED + TRM_PAGE_SLOTS * TRM_PAGED_LENGTHS /* 1 to 15 pages on */
} trm_code_family;

#define TRM_PREFIX_PAGES (256 - TRM_CODE_PREFIX)

typedef struct trm_run_code {
    uint8_t layers;       /* of all its runs; 0 for a prefix */
    uint8_t length, slot; /* of its first run */
    uint8_t rest;         /* the code of its other runs, or 0 */
} trm_run_code;

extern const trm_run_code trm_run_codes[256];

TRM_INLINE uint32_t trm_prefix_slots(uint32_t code) {
    return (code - TRM_CODE_PREFIX + 1) * TRM_PAGE_SLOTS;
}

#endif
