/* Brings the tags of a template that an older game saved to the form of 1.21.1. The game does this
 * by a chunk's DataVersion, and so never to the chunks of an export. */
#ifndef TOOLS_PACK_UPGRADE_H
#define TOOLS_PACK_UPGRADE_H

#include "gen/terrarium.h"
#include "tools/format/java.h"
#include "tools/format/tree_draft.h"

#define DATA_VERSION_1_13 1519 /* blocks and items have their flattened names */
#define DATA_VERSION_1_14 1952
/* Any old form is upgraded, but no id that has changed its meaning. */
#define DATA_VERSION_UNSTATED (JAVA_DATA_VERSION - 1)

/* The tags of an entity or a block entity, with all that they hold. */
const tree_value *upgrade_tags(memory_pool *pool, const tree_value *tags, int32_t data_version);

/* An entry of a template's palette. */
const tree_value *upgrade_state(memory_pool *pool, const tree_value *state, int32_t data_version);

/* In upgrade_items.c. The components that stand for an item's "tag" of before 1.20.5. */
tree_value components_of_tag(memory_pool *pool, const char *item, const tree_value *tag);

/* ---- In upgrade_parts.c: what items, blocks and mobs have in common ---- */

/* Of an item, a block or a mob, without "minecraft:". */
const char *upgraded_id(const char *id, int32_t data_version);

/* Removes a member and returns it, or NULL. */
const tree_value *draft_take(tree_draft *object, const char *key);

/* Moves a member, if there is one, to another object and key. */
void draft_move(tree_draft *from, const char *key, tree_draft *to, const char *new_key);

/* A list with each of the compounds of `list` changed. */
tree_value upgrade_each(memory_pool *pool, const char *key, const tree_value *list,
                        void (*upgrade)(tree_draft *item));

void upgrade_banner_pattern(tree_draft *pattern);
void upgrade_effect(tree_draft *effect);
void upgrade_modifier(tree_draft *modifier);
tree_value upgraded_profile(memory_pool *pool, const char *key, const tree_value *owner);
const char *upgraded_attribute(memory_pool *pool, const char *name);

#endif
