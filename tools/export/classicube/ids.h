/* Which of ClassiCube's 66 blocks stands in for each of a palette's. */
#ifndef TOOLS_CLASSICUBE_IDS_H
#define TOOLS_CLASSICUBE_IDS_H

#include "gen/terrarium.h"

void classicube_ids(const trm_palette *palette, uint16_t ids[256]);

#endif
