/* Looks over a chunk that has just come for the columns that have light to offer. Under open sky
 * few have, and one look at each column is much cheaper than an offer to each of its sides. */
#ifndef TRM_SURVEY_H
#define TRM_SURVEY_H

#include "gen/level/level.h"

void trm_begin_survey(trm_level *level, trm_holder *holder);

/* One row of the survey under way. */
void trm_survey_piece(trm_level *level);

/* Ends it, and calls dirty all that it might have found. */
void trm_abandon_survey(trm_level *level);

#endif
