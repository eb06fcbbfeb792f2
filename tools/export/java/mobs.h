/* The tags of a newborn mob. */
#ifndef TOOLS_JAVA_MOBS_H
#define TOOLS_JAVA_MOBS_H

#include "tools/export/java/tags.h"

void java_set_mob(tree_draft *tags, const char *id, const trm_mob *mob, trm_dimension dimension);

#endif
