/* The tags of a mob, a block entity or a piece are gathered in a draft, where a later tag replaces
 * an earlier one: the game's defaults, then what the library says, then a pack's template. */
#ifndef TOOLS_JAVA_TAGS_H
#define TOOLS_JAVA_TAGS_H

#include "gen/terrarium.h"
#include "tools/format/nbt.h"
#include "tools/format/nbt_text.h"
#include "tools/format/tree_writer.h"

/* Of a sculk sensor or an allay that has heard nothing. */
#define IDLE_LISTENER "{selector:{tick:-1L},event_delay:0}"

typedef struct default_tags {
    const char *ids; /* patterns */
    const char *snbt;
} default_tags;

/* Sets the tags of every row that fits the id. */
void set_defaults(tree_draft *tags, const char *id, const default_tags *rows, size_t count);

void set_id(tree_draft *tags, const char *key, const char *name);
void set_coordinates(tree_draft *tags, const char *x, const char *y, const char *z,
                     trm_position at);

/* NULL for no tags, or corrupt ones. */
const tree_value *read_pack_tags(memory_pool *pool, const trm_tags *tags);

/* As the next element of the open list. Frees the draft's pool. */
void write_element(nbt_writer *nbt, tree_draft *tags);

#endif
