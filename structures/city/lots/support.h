/* Finds the blocks in 16 layers of a chunk that are joined to the lowest layer. */
#ifndef TRM_CITY_SUPPORT_H
#define TRM_CITY_SUPPORT_H

#include <stdbool.h>
#include <stdint.h>

#define TRM_SUPPORT_SWEEP_COST 16000

/* A bit for each layer of each column. */
typedef struct trm_support {
    uint16_t standing[256], supported[256];
} trm_support;

/* Hands support on to each block that touches a supported one. False once nothing changes. */
bool trm_spread_support(trm_support *layers, bool backward);

#endif
