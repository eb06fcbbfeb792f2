/* Edits in the order of their keys, as the body of an entry: the gaps between the keys in an
 * exponential Golomb code, and the states as they are or through a palette. */
#ifndef TRM_EDIT_CODEC_H
#define TRM_EDIT_CODEC_H

#include "gen/level/save/save_log.h"

#define TRM_EDIT_PALETTE 31
#define TRM_ONE_EDIT_BYTES 19 /* enough for any one edit, from its key to the CRC */

/* Sorted by key, without duplicates. */
typedef struct trm_edit_list {
    uint64_t *keys;
    trm_state *states;
    uint32_t count, capacity;
} trm_edit_list;

/* A full list keeps the smallest keys. Returns how many edits had to move. */
uint32_t trm_insert_edit(trm_edit_list *list, uint64_t key, trm_state state);

typedef struct trm_edit_packer {
    uint32_t fields_at, most_bytes;
    uint32_t count, size; /* of the edits that fit, and of their entry */
    uint32_t packed, bit;
    uint32_t gap_bits, gap_code_bits, state_bits;
    uint32_t distinct; /* states; past TRM_EDIT_PALETTE they are not counted */
    uint32_t palette_count;
    trm_state palette[TRM_EDIT_PALETTE];
} trm_edit_packer;

/* For an entry of at most `most_bytes`, whose keys begin at `fields_at`. The list is not empty. */
void trm_begin_packing(trm_edit_packer *packer, const trm_edit_list *list, uint32_t fields_at,
                       uint32_t most_bytes, int32_t *budget);

/* Each is false while the budget does not last to its end. The first finds `count` and `size`. */
bool trm_measure_edits(trm_edit_packer *packer, const trm_edit_list *list, int32_t *budget);
bool trm_pack_edits(trm_edit_packer *packer, const trm_edit_list *list, uint8_t *entry,
                    int32_t *budget);

typedef struct trm_edit_reader {
    uint64_t key, last;
    uint32_t left; /* edits; 0 ends the reading */
    uint32_t bit, end_bit, palette_bit;
    uint8_t gap_bits, state_bits, index_bits, palette_count;
    bool begun;
} trm_edit_reader;

void trm_begin_unpacking(trm_edit_reader *reader, const trm_log_entry *entry, const uint8_t *bytes);

/* Reads one edit, whose key is then reader->key. False if the entry makes no sense. */
bool trm_unpack_edit(trm_edit_reader *reader, const uint8_t *bytes, trm_state *state);

#endif
