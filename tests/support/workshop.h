/* A data pack that is written in a test, with one jigsaw structure, and a world that has it. */
#ifndef TEST_WORKSHOP_H
#define TEST_WORKSHOP_H

#include "tests/support/worlds.h"
#include "tools/pack/source/files.h"

/* A box of one state. "stone|dirt" gives the state of each of two palettes, and "@pig" is a mob.
 * `tags` are "key=value" with spaces between, or NULL. Later parts lie over earlier ones. */
typedef struct shop_part {
    trm_box box;
    const char *state, *tags;
} shop_part;

#define SHOP_BLOCK(x, y, z, state, tags)                                                           \
    { {x, y, z, x, y, z}, state, tags }
#define SHOP_FILL(x0, y0, z0, x1, y1, z1, state)                                                   \
    { {x0, y0, z0, x1, y1, z1}, state, NULL }
#define SHOP_JIGSAW(x, y, z, orientation, tags)                                                    \
    SHOP_BLOCK(x, y, z, "jigsaw[orientation=" orientation "]", tags)

/* JSON is written with ' for ". */
#define SHOP_ELEMENT(type, name, more)                                                             \
    "{'element_type':'" type "_pool_element','location':'" name "'" more "}"
#define SHOP_CHOICE(weight, element) "{'weight':" #weight ",'element':" element "}"
#define SHOP_SINGLE(weight, name) SHOP_CHOICE(weight, SHOP_ELEMENT("single", name, ""))

typedef struct workshop {
    pack_files *files;
    byte_buffer blob;
    trm_pack pack;
    trm_forced_start forced; /* in chunk 0,0, unless a test moves it */
    trm_rules rules;
    trm_config config; /* flat, unless a test changes it */
    test_world opened;
    trm_start start; /* with no pieces if there is none */
    uint32_t cuts;   /* those that the test expects */
} workshop;

/* cmocka's setup and teardown; the state is a workshop. */
int shop_set_up(void **state);
int shop_tear_down(void **state);
#define SHOP_TEST(test) cmocka_unit_test_setup_teardown(test, shop_set_up, shop_tear_down)

/* Each replaces a file of the same name. A path lies below data/minecraft/ and has no ending. */
void shop_json(workshop *shop, const char *path, const char *json);
void shop_pool(workshop *shop, const char *name, const char *fallback, const char *choices);
void shop_add_template(workshop *shop, const char *name, trm_position size, const shop_part *parts,
                       size_t count);
#define SHOP_TEMPLATE(shop, name, x, y, z, ...)                                                    \
    shop_add_template(shop, name, (trm_position){x, y, z}, (const shop_part[]){__VA_ARGS__},       \
                      sizeof((const shop_part[]){__VA_ARGS__}) / sizeof(shop_part))

/* The structure starts from the pool "start" with its floor at y = 20 and a depth of 7, unless
 * `fields`, each with a comma in front, say otherwise. */
void shop_compile(workshop *shop, const char *fields);

/* Opens a world in which the structure is forced. Returns its number of pieces. */
uint16_t shop_open(workshop *shop, int64_t seed, size_t bytes);

trm_piece shop_piece(workshop *shop, uint16_t index);
int32_t shop_count_pieces(workshop *shop, const char *name);

/* The chunk of a block, up to its structures. */
const trm_chunk *shop_chunk(workshop *shop, int32_t x, int32_t z);
const char *shop_block(workshop *shop, int32_t x, int32_t y, int32_t z);

/* The blocks in a box whose states begin with `start`. */
int32_t shop_count_blocks(workshop *shop, trm_box box, const char *start);

#endif
