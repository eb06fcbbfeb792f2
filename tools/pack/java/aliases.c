/* Pool aliases, written out as records.h describes. */
#include "tools/pack/compiler/parts.h"

typedef enum alias_type { ALIAS_DIRECT, ALIAS_RANDOM, ALIAS_GROUP } alias_type;

/* A list of aliases, or the options of a choice. */
typedef struct alias_frame {
    const tree_value *list;
    size_t next;
    int32_t record; /* the OPTION or CHOICE that holds them; TRM_PACK_NONE at the top */
    int32_t pool;   /* what the targets of a random alias stand for; else TRM_PACK_NONE */
    bool is_choice;
} alias_frame;

static int32_t add_alias(pack_compiler *compiler, trm_pack_alias alias) {
    return builder_add(&compiler->builder, TRM_PACK_ALIASES, &alias);
}

static void add_direct(pack_compiler *compiler, int32_t pool, const tree_value *object,
                       const char *key) {
    const int32_t target = pack_pool_name(compiler, pack_id(compiler, object, key));
    pack_expect_pool(compiler, tree_get(object, key), pack_id(compiler, object, key));
    add_alias(compiler, (trm_pack_alias){TRM_PACK_DIRECT, pool, target, 1, 0});
}

static int32_t aliased_pool(pack_compiler *compiler, const tree_value *alias) {
    const char *id = pack_id(compiler, alias, "alias");
    name_map_put(&compiler->indices[TRM_PACK_ALIASES], id, 1);
    return pack_pool_name(compiler, id);
}

/* Both return the frame to go on in, or one without a list. */
static alias_frame begin_alias(pack_compiler *compiler, const tree_value *alias) {
    static const char *const types[] = {"direct", "random", "random_group", NULL};
    const int32_t type = pack_choice(compiler, alias, "type", types, PACK_REQUIRED);
    const int32_t pool = type == ALIAS_GROUP ? TRM_PACK_NONE : aliased_pool(compiler, alias);
    if (type == ALIAS_DIRECT) {
        add_direct(compiler, pool, alias, "target");
        return (alias_frame){0};
    }
    const tree_value *options = pack_list(
        compiler, alias, type == ALIAS_GROUP ? "groups" : "targets", TRM_PACK_MAX_ELEMENTS);
    const int32_t record = add_alias(compiler, (trm_pack_alias){.type = TRM_PACK_CHOICE});
    return (alias_frame){options, 0, record, pool, true};
}

static alias_frame begin_option(pack_compiler *compiler, const alias_frame *choice,
                                const tree_value *option) {
    const int32_t weight = pack_integer(compiler, option, "weight", 0, TRM_PACK_MAX_SHARE, 1);
    if (weight == 0)
        return (alias_frame){0};
    trm_pack_alias *total = builder_record(&compiler->builder, TRM_PACK_ALIASES, choice->record);
    total->weight += weight;
    const int32_t record = add_alias(compiler, (trm_pack_alias){TRM_PACK_OPTION, 0, 0, weight, 1});
    if (choice->pool == TRM_PACK_NONE)
        return (alias_frame){pack_field(compiler, option, "data", TREE_LIST), 0, record,
                             TRM_PACK_NONE, false};
    add_direct(compiler, choice->pool, option, "data");
    return (alias_frame){0};
}

static void end_frame(pack_compiler *compiler, const alias_frame *frame) {
    if (frame->record == TRM_PACK_NONE)
        return;
    trm_pack_alias *record = builder_record(&compiler->builder, TRM_PACK_ALIASES, frame->record);
    record->span = builder_count(&compiler->builder, TRM_PACK_ALIASES) - frame->record - 1;
    if (record->weight == 0 || record->weight > TRM_PACK_MAX_SHARE)
        pack_fail(compiler, frame->list, "the weights of an alias must add up to 1 to %d",
                  TRM_PACK_MAX_SHARE);
}

trm_pack_range compile_aliases(pack_compiler *compiler, const tree_value *aliases) {
    const int32_t first = builder_count(&compiler->builder, TRM_PACK_ALIASES);
    alias_frame frames[PACK_MAX_NESTING] = {{aliases, 0, TRM_PACK_NONE, TRM_PACK_NONE, false}};
    for (size_t depth = 1; depth > 0 && !compiler->failed;) {
        alias_frame *frame = &frames[depth - 1];
        const tree_value *item = tree_at(frame->list, frame->next++);
        if (!item) {
            end_frame(compiler, &frames[--depth]);
            continue;
        }
        const alias_frame inner =
            frame->is_choice ? begin_option(compiler, frame, item) : begin_alias(compiler, item);
        if (inner.list && depth == PACK_MAX_NESTING)
            pack_fail(compiler, item, "aliases are nested deeper than the limit of %d groups",
                      PACK_MAX_NESTING / 2 - 1);
        else if (inner.list)
            frames[depth++] = inner;
    }
    const trm_pack_range range = builder_since(&compiler->builder, TRM_PACK_ALIASES, first);
    if (range.count > TRM_PACK_MAX_ALIASES)
        pack_fail(compiler, aliases, "there are more aliases and targets than the limit of %d",
                  TRM_PACK_MAX_ALIASES);
    return range;
}
