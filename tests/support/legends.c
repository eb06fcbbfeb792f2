#include "tests/support/legends.h"

#include "tests/support/worlds.h"

/* Follows every path through the letter's choices, as the bits of `path` pick them. */
static bool has_meaning(const trm_legend *legend, char letter) {
    for (uint32_t path = 0; path < 1U << TRM_MAX_CHOICES; path++) {
        char chosen = letter;
        for (uint32_t depth = 0; chosen != ' '; depth++) {
            const trm_legend_entry *entry = trm_find_letter(legend, chosen);
            if (!entry || depth > TRM_MAX_CHOICES)
                return false;
            if (entry->meaning != TRM_MEANS_CHOICE)
                break;
            chosen = (char)(path >> depth & 1 ? entry->first : entry->second);
        }
    }
    return true;
}

void assert_letters_have_meanings(const trm_legend *legend, const trm_drawing *drawing,
                                  const char *name) {
    for (size_t i = 0; i < drawing->count; i++) {
        const trm_stroke *stroke = &drawing->strokes[i];
        for (size_t k = 0; stroke->text[k]; k++) {
            const bool closes_row = stroke->width > 1 && (k + 1) % (stroke->width + 1U) == 0;
            if (closes_row ? stroke->text[k] != '|' : !has_meaning(legend, stroke->text[k]))
                fail_msg("%s, stroke %zu: '%c' at %zu", name, i, stroke->text[k], k);
        }
    }
}
