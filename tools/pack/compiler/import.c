#include "tools/pack/compiler/import.h"

#include "tools/format/nbt_reader.h"
#include "tools/pack/compiler/columns.h"
#include "tools/pack/compiler/parts.h"

typedef struct importer {
    pack_compiler *compiler;
    const trm_pack *pack;
} importer;

static const char *text_of(const importer *from, trm_pack_string string) {
    return trm_pack_text(from->pack, string);
}

static trm_pack_range import_jigsaws(const importer *from, trm_pack_range jigsaws) {
    pack_compiler *compiler = from->compiler;
    const int32_t first = builder_count(&compiler->builder, TRM_PACK_JIGSAWS);
    for (int32_t i = 0; i < jigsaws.count; i++) {
        trm_pack_jigsaw jigsaw = trm_pack_jigsaw_at(from->pack, jigsaws.first + i);
        const trm_pack_string pool = trm_pack_pool_at(from->pack, jigsaw.pool).name;
        jigsaw.name = pack_string(compiler, text_of(from, jigsaw.name));
        jigsaw.target = pack_string(compiler, text_of(from, jigsaw.target));
        jigsaw.pool = pack_pool(compiler, NULL, text_of(from, pool));
        builder_add(&compiler->builder, TRM_PACK_JIGSAWS, &jigsaw);
    }
    return builder_since(&compiler->builder, TRM_PACK_JIGSAWS, first);
}

static int32_t import_contents(const importer *from, int32_t index) {
    memory_pool pool = {0};
    read_error error;
    const trm_pack_range tags = trm_pack_contents_at(from->pack, index).nbt;
    const tree_value *nbt = nbt_read_members(&pool, (const uint8_t *)text_of(from, tags.first),
                                             (size_t)tags.count, &error);
    if (!nbt)
        pack_fail(from->compiler, NULL, "an entity's data is corrupt: %s", error.text);
    const char *id = text_of(from, trm_pack_contents_at(from->pack, index).id);
    const int32_t copy = pack_copied_contents(from->compiler, id, nbt);
    pool_free(&pool);
    return copy;
}

static trm_pack_range import_placed(const importer *from, trm_pack_range all) {
    pack_builder *builder = &from->compiler->builder;
    const int32_t first = builder_count(builder, TRM_PACK_PLACED);
    for (int32_t i = 0; i < all.count && !from->compiler->failed; i++) {
        trm_pack_placed placed = trm_pack_placed_at(from->pack, all.first + i);
        placed.contents = import_contents(from, placed.contents);
        builder_add(builder, TRM_PACK_PLACED, &placed);
    }
    return builder_since(builder, TRM_PACK_PLACED, first);
}

static int32_t import_state(const importer *from, int32_t index) {
    const trm_pack_state state = trm_pack_state_at(from->pack, index);
    const char *name = text_of(from, state.material == TRM_EMPTY ? state.block : state.name);
    return pack_state_named(from->compiler, name);
}

static void import_column(const importer *from, trm_pack_walk walk) {
    int32_t states[TRM_PACK_MAX_SIDE];
    for (int32_t y = 0; y < walk.height; y++)
        states[y] = TRM_PACK_NONE;
    while (trm_pack_next_run(from->pack, &walk)) {
        const int32_t state = import_state(from, walk.state);
        for (int32_t i = 0; i < walk.length; i++)
            states[walk.y + i] = state;
    }
    add_column(from->compiler, states, walk.height);
}

trm_pack_template import_template(pack_compiler *compiler, const trm_pack *pack, int32_t index) {
    const importer from = {compiler, pack};
    const trm_pack_template source = trm_pack_template_at(pack, index);
    trm_pack_template copy = source;
    copy.jigsaws = import_jigsaws(&from, source.jigsaws);
    copy.block_entities = import_placed(&from, source.block_entities);
    copy.entities = import_placed(&from, source.entities);
    copy.first_column = builder_count(&compiler->builder, TRM_PACK_COLUMNS);
    for (int32_t palette = 0; palette < source.palette_count; palette++)
        for (int32_t z = 0; z < source.depth && pack_has_room(compiler); z++)
            for (int32_t x = 0; x < source.width; x++)
                import_column(&from, trm_pack_column_of(pack, &source, palette, x, z));
    return copy;
}
