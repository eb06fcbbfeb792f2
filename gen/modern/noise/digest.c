#include "gen/modern/noise/digest.h"

#include "gen/core/fixed.h"

static uint32_t rotated_left(uint32_t word, uint32_t bits) {
    return word << bits | word >> (32 - bits);
}

static uint32_t rotated_right(uint32_t word, uint32_t bits) {
    return rotated_left(word, 32 - bits);
}

static uint32_t bytes_reversed(uint32_t word) {
    return word << 24 | (word & 0xFF00) << 8 | (word >> 8 & 0xFF00) | word >> 24;
}

static uint32_t md5_append(uint32_t words[16], uint32_t length, const char *text) {
    for (; *text != '\0'; text++, length++)
        words[length >> 2] |= (uint32_t)(uint8_t)*text << (length & 3) * 8;
    return length;
}

TRM_INLINE uint32_t md5_mix(uint32_t round, uint32_t b, uint32_t c, uint32_t d) {
    if (round < 2)
        return round == 0 ? (b & c) | (~b & d) : (d & b) | (~d & c);
    return round == 2 ? b ^ c ^ d : c ^ (b | ~d);
}

TRM_INLINE void md5_round(uint32_t round, const uint32_t words[16], uint32_t state[4]) {
    static const uint32_t sines[64] = {
        0xD76AA478, 0xE8C7B756, 0x242070DB, 0xC1BDCEEE, 0xF57C0FAF, 0x4787C62A, 0xA8304613,
        0xFD469501, 0x698098D8, 0x8B44F7AF, 0xFFFF5BB1, 0x895CD7BE, 0x6B901122, 0xFD987193,
        0xA679438E, 0x49B40821, 0xF61E2562, 0xC040B340, 0x265E5A51, 0xE9B6C7AA, 0xD62F105D,
        0x02441453, 0xD8A1E681, 0xE7D3FBC8, 0x21E1CDE6, 0xC33707D6, 0xF4D50D87, 0x455A14ED,
        0xA9E3E905, 0xFCEFA3F8, 0x676F02D9, 0x8D2A4C8A, 0xFFFA3942, 0x8771F681, 0x6D9D6122,
        0xFDE5380C, 0xA4BEEA44, 0x4BDECFA9, 0xF6BB4B60, 0xBEBFBC70, 0x289B7EC6, 0xEAA127FA,
        0xD4EF3085, 0x04881D05, 0xD9D4D039, 0xE6DB99E5, 0x1FA27CF8, 0xC4AC5665, 0xF4292244,
        0x432AFF97, 0xAB9423A7, 0xFC93A039, 0x655B59C3, 0x8F0CCC92, 0xFFEFF47D, 0x85845DD1,
        0x6FA87E4F, 0xFE2CE6E0, 0xA3014314, 0x4E0811A1, 0xF7537E82, 0xBD3AF235, 0x2AD7D2BB,
        0xEB86D391};
    static const uint8_t turns[4][4] = {
        {7, 12, 17, 22}, {5, 9, 14, 20}, {4, 11, 16, 23}, {6, 10, 15, 21}};
    static const uint8_t first_word[4] = {0, 1, 5, 0};
    static const uint8_t word_step[4] = {1, 5, 3, 7};
    uint32_t a = state[0];
    uint32_t b = state[1];
    uint32_t c = state[2];
    uint32_t d = state[3];
    for (uint32_t i = round * 16; i < round * 16 + 16; i++) {
        const uint32_t sum = a + sines[i] + words[(first_word[round] + word_step[round] * i) & 15] +
                             md5_mix(round, b, c, d);
        a = d;
        d = c;
        c = b;
        b += rotated_left(sum, turns[round][i & 3]);
    }
    state[0] = a;
    state[1] = b;
    state[2] = c;
    state[3] = d;
}

trm_digest trm_md5(const char *prefix, const char *text) {
    uint32_t words[16] = {0};
    const uint32_t length = md5_append(words, md5_append(words, 0, prefix), text);
    TRM_ASSERT(length < 56);
    md5_append(words, length, "\x80");
    words[14] = length * 8;
    static const uint32_t initial[4] = {0x67452301, 0xEFCDAB89, 0x98BADCFE, 0x10325476};
    uint32_t state[4] = {initial[0], initial[1], initial[2], initial[3]};
    md5_round(0, words, state);
    md5_round(1, words, state);
    md5_round(2, words, state);
    md5_round(3, words, state);
    for (int32_t i = 0; i < 4; i++)
        state[i] += initial[i];
    return (trm_digest){(uint64_t)bytes_reversed(state[0]) << 32 | bytes_reversed(state[1]),
                        (uint64_t)bytes_reversed(state[2]) << 32 | bytes_reversed(state[3])};
}

static uint32_t sha_next_word(const uint32_t words[16], uint32_t i) {
    const uint32_t early = words[(i + 1) & 15];
    const uint32_t late = words[(i + 14) & 15];
    return words[i & 15] + words[(i + 9) & 15] +
           (rotated_right(early, 7) ^ rotated_right(early, 18) ^ early >> 3) +
           (rotated_right(late, 17) ^ rotated_right(late, 19) ^ late >> 10);
}

uint64_t trm_sha256_of_seed(uint64_t seed) {
    static const uint32_t square_roots[8] = {0x6A09E667, 0xBB67AE85, 0x3C6EF372, 0xA54FF53A,
                                             0x510E527F, 0x9B05688C, 0x1F83D9AB, 0x5BE0CD19};
    static const uint32_t cube_roots[64] = {
        0x428A2F98, 0x71374491, 0xB5C0FBCF, 0xE9B5DBA5, 0x3956C25B, 0x59F111F1, 0x923F82A4,
        0xAB1C5ED5, 0xD807AA98, 0x12835B01, 0x243185BE, 0x550C7DC3, 0x72BE5D74, 0x80DEB1FE,
        0x9BDC06A7, 0xC19BF174, 0xE49B69C1, 0xEFBE4786, 0x0FC19DC6, 0x240CA1CC, 0x2DE92C6F,
        0x4A7484AA, 0x5CB0A9DC, 0x76F988DA, 0x983E5152, 0xA831C66D, 0xB00327C8, 0xBF597FC7,
        0xC6E00BF3, 0xD5A79147, 0x06CA6351, 0x14292967, 0x27B70A85, 0x2E1B2138, 0x4D2C6DFC,
        0x53380D13, 0x650A7354, 0x766A0ABB, 0x81C2C92E, 0x92722C85, 0xA2BFE8A1, 0xA81A664B,
        0xC24B8B70, 0xC76C51A3, 0xD192E819, 0xD6990624, 0xF40E3585, 0x106AA070, 0x19A4C116,
        0x1E376C08, 0x2748774C, 0x34B0BCB5, 0x391C0CB3, 0x4ED8AA4A, 0x5B9CCA4F, 0x682E6FF3,
        0x748F82EE, 0x78A5636F, 0x84C87814, 0x8CC70208, 0x90BEFFFA, 0xA4506CEB, 0xBEF9A3F7,
        0xC67178F2};
    uint32_t words[16] = {bytes_reversed((uint32_t)seed), bytes_reversed((uint32_t)(seed >> 32)),
                          0x80000000, [15] = 64};
    uint32_t state[8];
    memcpy(state, square_roots, sizeof state);
    for (uint32_t i = 0; i < 64; i++) {
        if (i >= 16)
            words[i & 15] = sha_next_word(words, i);
        const uint32_t a = state[0];
        const uint32_t e = state[4];
        const uint32_t choice = state[7] + cube_roots[i] + words[i & 15] +
                                ((e & state[5]) ^ (~e & state[6])) +
                                (rotated_right(e, 6) ^ rotated_right(e, 11) ^ rotated_right(e, 25));
        const uint32_t majority =
            ((a & state[1]) ^ (a & state[2]) ^ (state[1] & state[2])) +
            (rotated_right(a, 2) ^ rotated_right(a, 13) ^ rotated_right(a, 22));
        memmove(&state[1], &state[0], 7 * sizeof state[0]);
        state[0] = choice + majority;
        state[4] += choice;
    }
    return (uint64_t)bytes_reversed(state[1] + square_roots[1]) << 32 |
           bytes_reversed(state[0] + square_roots[0]);
}
