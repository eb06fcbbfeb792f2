/* The two standard hashes that the game seeds with, for inputs of one block. */
#ifndef TRM_MODERN_DIGEST_H
#define TRM_MODERN_DIGEST_H

#include <stdint.h>

typedef struct trm_digest {
    uint64_t first, second; /* each read from eight bytes, the most significant first */
} trm_digest;

/* Of the two texts joined, which must have fewer than 56 bytes. */
trm_digest trm_md5(const char *prefix, const char *text);

/* The first eight bytes of the hash of the seed's eight, the least significant first in both. */
uint64_t trm_sha256_of_seed(uint64_t seed);

#endif
