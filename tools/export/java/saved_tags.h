/* The entities and block entities of packs, with the tags that their templates gave them. */
#ifndef TOOLS_JAVA_SAVED_TAGS_H
#define TOOLS_JAVA_SAVED_TAGS_H

#include "gen/terrarium.h"
#include "tools/format/nbt.h"

/* Writes the tags into the open compound, turned and moved as the template was; a mob's include
 * its position. `drawn` is set if the caller is to write the items that the library draws, in
 * place of a loot table that the exported world may not know. False if it is not the pack's. */
bool java_write_saved_tags(nbt_writer *nbt, const trm_pack *pack, const trm_entity *entity,
                           bool *drawn);

#endif
