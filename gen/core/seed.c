/* Seeds as the game's "Seed" box takes them. */
#include "gen/core/seed.h"

#include "gen/terrarium.h"
#include "platform/platform.h"

#define REPLACEMENT_CHARACTER 0xFFFD

/* Reads one character. What is not UTF-8 becomes the replacement character. */
static uint32_t next_character(const uint8_t **text) {
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const uint32_t lead = *(*text)++;
    if (lead < 0x80)
        return lead;
    if (lead < 0xC2 || lead > 0xF4)
        return REPLACEMENT_CHARACTER;
    const uint32_t followers = 1U + (lead >= 0xE0) + (lead >= 0xF0);
    uint32_t character = lead & (0x3FU >> followers);
    for (uint32_t i = 0; i < followers; i++) {
        if ((**text & 0xC0) != 0x80)
            return REPLACEMENT_CHARACTER;
        character = character << 6 | (*(*text)++ & 0x3FU);
    }
    const bool surrogate = character >= 0xD800 && character <= 0xDFFF;
    const bool valid = character >= least[followers] && character <= 0x10FFFF && !surrogate;
    return valid ? character : REPLACEMENT_CHARACTER;
}

static bool is_blank_character(uint32_t character) {
    return (character > 0 && character <= ' ') || character == 0xA0 ||
           (character >= 0x2000 && character <= 0x200F) || character == 0x202F ||
           character == 0x3000 || character == 0xFEFF;
}

/* The hyphens and dashes that word processors put for it, too. */
static bool is_minus_character(uint32_t character) {
    return character == '-' || character == 0x2212 || (character >= 0x2010 && character <= 0x2015);
}

const char *trm_skip_blanks(const char *text) {
    const uint8_t *rest = (const uint8_t *)text;
    while (is_blank_character(next_character(&rest)))
        text = (const char *)rest;
    return text;
}

TRM_COLD trm_number_found trm_take_number(const char **text, int64_t *number) {
    const uint8_t *const start = (const uint8_t *)trm_skip_blanks(*text);
    const uint8_t *digits = start;
    const uint32_t sign = next_character(&digits);
    const bool negative = is_minus_character(sign);
    if (!negative && sign != '+')
        digits = start;
    const uint64_t limit = (uint64_t)INT64_MAX + negative;
    uint64_t magnitude = 0;
    trm_number_found found = TRM_NO_NUMBER;
    for (; *digits >= '0' && *digits <= '9'; digits++) {
        const uint64_t longer = magnitude * 10 + (uint64_t)(*digits - '0');
        const bool fits = magnitude <= INT64_MAX / 10 && longer <= limit;
        found = fits ? TRM_NUMBER_FITS : TRM_NUMBER_TOO_LARGE;
        magnitude = fits ? longer : limit;
        *text = (const char *)digits + 1;
    }
    *number = (int64_t)(negative ? 0 - magnitude : magnitude);
    return found;
}

TRM_COLD int64_t trm_seed_from_text(const char *text) {
    const uint8_t *rest = (const uint8_t *)(text ? text : "");
    const char *behind = (const char *)rest;
    int64_t number = 0;
    if (trm_take_number(&behind, &number) == TRM_NUMBER_FITS && *trm_skip_blanks(behind) == '\0')
        return number;

    /* The game trims text too, but of nothing above the space. */
    while (*rest != '\0' && *rest <= ' ')
        rest++;
    uint32_t hash = 0;
    uint32_t trimmed_hash = 0;
    while (*rest != '\0') {
        uint32_t character = next_character(&rest);
        if (character > 0xFFFF) { /* Java hashes UTF-16 units */
            hash = hash * 31 + 0xD800 + ((character - 0x10000) >> 10);
            character = 0xDC00 + (character & 0x3FF);
        }
        hash = hash * 31 + character;
        if (character > ' ')
            trimmed_hash = hash;
    }
    return (int32_t)trimmed_hash;
}
