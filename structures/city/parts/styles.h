/* What the inks are made of. */
#ifndef TRM_CITY_STYLES_H
#define TRM_CITY_STYLES_H

#include "structures/city/parts/sheet_painter.h"

/* A family of buildings chooses among the styles of one kind. In a desert all are of the last. */
typedef enum trm_style_kind {
    TRM_STYLE_MASONRY,
    TRM_STYLE_STUCCO,
    TRM_STYLE_STATELY,
    TRM_STYLE_MODERN,
    TRM_STYLE_DESERT
} trm_style_kind;

#define TRM_STYLES_OF_A_KIND 4

typedef struct trm_style {
    trm_block wall, trim, accent, roof, roof_stairs, base, floor, deck, slab, railing;
} trm_style;

const trm_style *trm_style_for(const trm_lot *lot, trm_style_kind kind);

/* Sets the inks that no style has, as the lot's climate and the profile want them. */
void trm_mix_inks(trm_sheet_painter *painter);
void trm_use_style(trm_sheet_painter *painter, const trm_style *style);

/* Sets the paint of awnings, cars and rugs. */
void trm_choose_paint(trm_sheet_painter *painter, uint32_t bits);

#endif
