/* A state enters the pack together with its rotations and their waterlogged twins. */
#include "tools/pack/compiler/block_facts.h"
#include "tools/pack/compiler/parts.h"

static trm_pack_state *state_record(pack_compiler *compiler, int32_t index) {
    return builder_record(&compiler->builder, TRM_PACK_STATES, index);
}

static int32_t add_state(pack_compiler *compiler, const trm_state_parts *state) {
    char text[TRM_PARTS_TEXT_BYTES];
    trm_parts_format(state, text);
    name_map *known = &compiler->indices[TRM_PACK_STATES];
    const int32_t found = name_map_get(known, text);
    if (found != NAME_ABSENT)
        return found;
    const trm_block_kind kind = state_kind(state);
    const int32_t index = builder_count(&compiler->builder, TRM_PACK_STATES);
    trm_pack_state record = {0, 0, kind.material, kind.emission, kind.opacity, index, index};
    record.name = pack_string(compiler, kind.material == TRM_EMPTY ? "air" : text);
    record.block = pack_string(compiler, state->block);
    name_map_put(known, text, index);
    return builder_add(&compiler->builder, TRM_PACK_STATES, &record);
}

static void add_rotations(pack_compiler *compiler, trm_state_parts *state, int32_t indices[4]) {
    for (int32_t turns = 0; turns < 4; turns++) {
        indices[turns] = add_state(compiler, state);
        trm_parts_turn(state);
    }
    for (int32_t turns = 0; turns < 4; turns++)
        state_record(compiler, indices[turns])->turned = indices[(turns + 1) % 4];
}

static void report_unknown(pack_compiler *compiler, const trm_state_parts *state,
                           const char *spelling) {
    if (trm_state_named(state->block) == TRM_NO_STATE)
        pack_warn(compiler, NULL, "1.21.1 has no block %s, so in an export the game makes it air",
                  state->block);
    else if (trm_state_named(spelling) == TRM_NO_STATE)
        pack_note(compiler, NULL, "1.21.1 has no %s, so an export leaves a property out", spelling);
}

static int32_t intern_state(pack_compiler *compiler, trm_state_parts *state) {
    char spelling[TRM_PARTS_TEXT_BYTES];
    trm_parts_format(state, spelling);
    const int32_t found = name_map_get(&compiler->indices[TRM_PACK_STATES], spelling);
    if (found != NAME_ABSENT)
        return found;
    if (builder_count(&compiler->builder, TRM_PACK_STATES) > PACK_MAX_STATES - 8) {
        pack_fail(compiler, NULL, "the packs have more than the limit of %d block states",
                  PACK_MAX_STATES);
        return TRM_PACK_AIR;
    }
    int32_t dry[4];
    int32_t wet[4];
    report_unknown(compiler, state, spelling);
    state_normalise(state);
    add_rotations(compiler, state, dry);
    if (state_can_soak(state) && trm_parts_set(state, "waterlogged", "true")) {
        add_rotations(compiler, state, wet);
        for (int32_t turns = 0; turns < 4; turns++)
            state_record(compiler, dry[turns])->soaked = wet[turns];
    }
    name_map_put(&compiler->indices[TRM_PACK_STATES], spelling, dry[0]);
    return dry[0];
}

int32_t pack_state_named(pack_compiler *compiler, const char *text) {
    trm_state_parts state;
    if (state_parse(&state, text))
        return intern_state(compiler, &state);
    pack_fail(compiler, NULL, "'%s' is no block state", text);
    return TRM_PACK_AIR;
}

static const char *property_text(pack_compiler *compiler, const tree_value *property) {
    if (tree_is(property, TREE_BOOL))
        return tree_bool(property, false) ? "true" : "false";
    if (tree_is(property, TREE_INTEGER))
        return pool_print(&compiler->scratch, "%d", (int)tree_int32(property, 0));
    return tree_text(property, "");
}

int32_t pack_state(pack_compiler *compiler, const tree_value *value) {
    const tree_value *name =
        tree_is(value, TREE_TEXT) ? value : pack_field(compiler, value, "Name", TREE_TEXT);
    trm_state_parts state;
    if (!state_parse(&state, tree_text(name, ""))) {
        pack_fail(compiler, name, "'%s' is no block", tree_text(name, ""));
        return TRM_PACK_AIR;
    }
    const tree_value *properties = tree_get(value, "Properties");
    for (size_t i = 0; tree_is(properties, TREE_OBJECT) && i < tree_count(properties); i++) {
        const tree_value *property = tree_at(properties, i);
        if (!trm_parts_set(&state, property->key, property_text(compiler, property)))
            pack_warn(compiler, property, "the property '%s' of %s is malformed and left out",
                      property->key, state.block);
    }
    return intern_state(compiler, &state);
}

trm_pack_string pack_block(pack_compiler *compiler, const char *id) {
    return pack_string(compiler, block_current_name(pack_bare_id(id)));
}
