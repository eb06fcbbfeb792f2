/* The entities and block entities of packs, with the tags that their templates gave them. */
#ifndef TOOLS_JAVA_SAVED_TAGS_H
#define TOOLS_JAVA_SAVED_TAGS_H

#include "tools/export/java/tags.h"

/* Sets them over those that are there, turned and moved as the template was. False if the entity is
 * not the pack's, or `pack` is NULL. */
bool java_set_saved_tags(tree_draft *tags, const trm_pack *pack, const trm_entity *entity);

#endif
