/* Feature elements. A pack's feature files are not read: a feature is known by a word in its name,
 * and drawn in a form of our own. */
#ifndef TRM_FEATURE_ELEMENTS_H
#define TRM_FEATURE_ELEMENTS_H

#include "gen/world/world.h"

#define TRM_FEATURE_FORM_REACH 4 /* in blocks from its foot */

typedef struct trm_feature_form trm_feature_form;

/* NULL if there is no form for the name. */
const trm_feature_form *trm_feature_form_named(const char *name);

/* Draws its share of one column of the chunk under way. Positions are the world's. */
void trm_draw_feature_form(trm_world *world, const trm_feature_form *feature_form,
                           trm_position foot, int32_t x, int32_t z);

#endif
