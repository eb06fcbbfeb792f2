#include "structures/pack/blob.h"

#define PACK_FIELD_COUNT(constant, record) sizeof(trm_pack_##record) / sizeof(int32_t),

int32_t trm_pack_fields(trm_pack_table table) {
    static const uint8_t counts[TRM_PACK_TABLE_COUNT] = {TRM_PACK_TABLES(PACK_FIELD_COUNT)};
    return counts[table];
}

/* Each step is one-to-one, so a change within any one word always shows. */
static uint32_t pack_stir(uint32_t sum, uint32_t word) {
    sum = (sum ^ word) * UINT32_C(0x9E3779B1);
    return sum ^ sum >> 15;
}

uint32_t trm_pack_add_to_sum(uint32_t sum, const uint8_t *data, size_t bytes) {
    size_t at = 0;
    for (; at + 4 <= bytes; at += 4)
        sum = pack_stir(sum, trm_pack_word(data + at));
    for (; at < bytes; at++)
        sum = pack_stir(sum, data[at]);
    return sum;
}

uint32_t trm_pack_checksum(const uint8_t *blob, size_t bytes) {
    return trm_pack_add_to_sum(TRM_PACK_FIRST_SUM, blob + TRM_PACK_SUMMED_FROM,
                               bytes - TRM_PACK_SUMMED_FROM);
}
