/* A data pack that is written in a test, with one jigsaw structure, and a world that has it. */
#ifndef TEST_JIGSAW_PACK_H
#define TEST_JIGSAW_PACK_H

#include "tests/support/worlds.h"
#include "tools/pack/source/files.h"

/* A box of one state. "stone|dirt" gives the state of each of two palettes, and "@pig" is a mob.
 * `tags` are "key=value" with spaces between, or NULL. Later parts lie over earlier ones. */
typedef struct template_part {
    trm_box box;
    const char *state, *tags;
} template_part;

#define BLOCK_PART(x, y, z, state, tags)                                                           \
    { {x, y, z, x, y, z}, state, tags }
#define FILL_PART(x0, y0, z0, x1, y1, z1, state)                                                   \
    { {x0, y0, z0, x1, y1, z1}, state, NULL }
#define JIGSAW_PART(x, y, z, orientation, tags)                                                    \
    BLOCK_PART(x, y, z, "jigsaw[orientation=" orientation "]", tags)

/* JSON is written with ' for ". */
#define POOL_ELEMENT(type, name, more)                                                             \
    "{'element_type':'" type "_pool_element','location':'" name "'" more "}"
#define POOL_CHOICE(weight, element) "{'weight':" #weight ",'element':" element "}"
#define POOL_SINGLE(weight, name) POOL_CHOICE(weight, POOL_ELEMENT("single", name, ""))

typedef struct jigsaw_pack {
    pack_files *files;
    byte_buffer blob;
    trm_pack compiled;
    trm_forced_start forced; /* in chunk 0,0, unless a test moves it */
    trm_rules rules;
    trm_config config; /* flat, unless a test changes it */
    test_world opened;
    trm_start start; /* with no pieces if there is none */
    uint32_t cuts;   /* those that the test expects */
} jigsaw_pack;

/* cmocka's setup and teardown; the state is a jigsaw_pack. */
int jigsaw_set_up(void **state);
int jigsaw_tear_down(void **state);
#define JIGSAW_TEST(test) cmocka_unit_test_setup_teardown(test, jigsaw_set_up, jigsaw_tear_down)

/* Each replaces a file of the same name. A path lies below data/minecraft/ and has no ending. */
void jigsaw_json(jigsaw_pack *pack, const char *path, const char *json);
void jigsaw_pool(jigsaw_pack *pack, const char *name, const char *fallback, const char *choices);
void jigsaw_add_template(jigsaw_pack *pack, const char *name, trm_position size,
                         const template_part *parts, size_t count);
#define ADD_TEMPLATE(pack, name, x, y, z, ...)                                                     \
    jigsaw_add_template(pack, name, (trm_position){x, y, z}, (const template_part[]){__VA_ARGS__}, \
                        sizeof((const template_part[]){__VA_ARGS__}) / sizeof(template_part))

/* The structure starts from the pool "start" with its floor at y = 20 and a depth of 7, unless
 * `fields`, each with a comma in front, say otherwise. */
void jigsaw_compile(jigsaw_pack *pack, const char *fields);

/* Opens a world in which the structure is forced. Returns its number of pieces. */
uint16_t jigsaw_open(jigsaw_pack *pack, int64_t seed, size_t bytes);

trm_piece jigsaw_piece(jigsaw_pack *pack, uint16_t index);
int32_t jigsaw_count_pieces(jigsaw_pack *pack, const char *name);

/* The chunk of a block, up to its structures. */
const trm_chunk *jigsaw_chunk(jigsaw_pack *pack, int32_t x, int32_t z);
const char *jigsaw_block(jigsaw_pack *pack, int32_t x, int32_t y, int32_t z);

/* The blocks in a box whose states begin with `start`. */
int32_t jigsaw_count_blocks(jigsaw_pack *pack, trm_box box, const char *start);

#endif
