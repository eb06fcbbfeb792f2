#include "tools/export/classicube/definition.h"

#include "tools/numbers.h"
#include "tools/render/biome_tint.h"
#include "tools/render/isometric/model.h"

#include <stdio.h>
#include <string.h>

/* ClassiCube's own numbers. */
typedef enum draw_mode { DRAW_OPAQUE, DRAW_CUT_OUT, DRAW_LEAVES, DRAW_TRANSLUCENT } draw_mode;
typedef enum step_sound {
    SOUND_WOOD = 1,
    SOUND_GRAVEL,
    SOUND_GRASS,
    SOUND_STONE,
    SOUND_GLASS = 6
} step_sound;
#define COLLIDE_SOLID 2
#define NO_FOG 0xFF

/* A tint can only darken, and a texture is not used where it would be this much too dark. */
#define DARKEST_FIT 1.25F
#define ORE_SHARE 0.4F

typedef struct standard_texture {
    texture_id suits;
    uint8_t side, top; /* places in terrain.png */
    uint32_t mean;     /* its colour, roughly */
    draw_mode draw;
    step_sound sound;
} standard_texture;

static const standard_texture textures[] = {
    {TEXTURE_ROCK, 1, 1, 0x808080, DRAW_OPAQUE, SOUND_STONE},
    {TEXTURE_ROUGH, 19, 19, 0x908C8A, DRAW_OPAQUE, SOUND_GRAVEL},
    {TEXTURE_TURF, 19, 19, 0x908C8A, DRAW_OPAQUE, SOUND_GRAVEL},
    {TEXTURE_COBBLE, 16, 16, 0x7C7C7C, DRAW_OPAQUE, SOUND_STONE},
    {TEXTURE_BRICKS, 52, 52, 0x7C7C7C, DRAW_OPAQUE, SOUND_STONE},
    {TEXTURE_SMALL_BRICKS, 52, 52, 0x7C7C7C, DRAW_OPAQUE, SOUND_STONE},
    {TEXTURE_ORE, 33, 33, 0x888280, DRAW_OPAQUE, SOUND_STONE},
    {TEXTURE_SANDSTONE, 41, 25, 0xD8D09C, DRAW_OPAQUE, SOUND_STONE},
    {TEXTURE_PLANKS, 4, 4, 0xA8864E, DRAW_OPAQUE, SOUND_WOOD},
    {TEXTURE_LOG, 20, 21, 0x665130, DRAW_OPAQUE, SOUND_WOOD},
    {TEXTURE_LEAVES, 22, 22, 0x60A040, DRAW_LEAVES, SOUND_GRASS},
    {TEXTURE_GLASS, 49, 49, 0xE0F0F8, DRAW_CUT_OUT, SOUND_GLASS},
    {TEXTURE_BARS, 49, 49, 0xE0F0F8, DRAW_CUT_OUT, SOUND_STONE},
    {TEXTURE_SMOOTH, 50, 50, 0xF0F6F6, DRAW_OPAQUE, SOUND_STONE},
};
static const standard_texture ice = {TEXTURE_RIPPLES,  51,         51, 0xC8DCFF,
                                     DRAW_TRANSLUCENT, SOUND_GLASS};
static const standard_texture cloth = {TEXTURE_GRAIN, 79, 79, 0xE0E0E0, DRAW_OPAQUE, SOUND_STONE};

static rgb tint_for(rgb colour, const standard_texture *texture) {
    const rgb mean = rgb_of(texture->mean);
    return rgb_scale(
        (rgb){colour.red / mean.red, colour.green / mean.green, colour.blue / mean.blue}, 255);
}

static const standard_texture *texture_for(const block_model *model, rgb colour) {
    if (model->alpha < 1)
        return &ice;
    for (size_t i = 0; i < COUNT_OF(textures); i++) {
        const rgb tint = tint_for(colour, &textures[i]);
        const float most = 255 * DARKEST_FIT;
        if (textures[i].suits == model->material.texture &&
            (textures[i].suits == TEXTURE_ORE ||
             (tint.red < most && tint.green < most && tint.blue < most)))
            return &textures[i];
    }
    return &cloth;
}

/* Around the shape's boxes, as it is turned. False if it has none. */
static bool enclose(const block_model *model, uint8_t box[6]) {
    uint8_t *const low = box;
    uint8_t *const high = box + 3;
    memset(low, 16, 3);
    memset(high, 0, 3);
    for (size_t i = 0; i < MAX_SHAPE_PARTS; i++) {
        const shape_part *const part = &model->shape->parts[i];
        for (size_t axis = 0; axis < 3 && part->kind == PART_BOX; axis++) {
            low[axis] = (uint8_t)int_min(low[axis], part->low[axis]);
            high[axis] = (uint8_t)int_max(high[axis], part->high[axis]);
        }
    }
    for (int32_t turn = 0; turn < model->turns; turn++)
        memcpy(box,
               (const uint8_t[]){(uint8_t)(16 - high[2]), low[1], low[0], (uint8_t)(16 - low[2]),
                                 high[1], high[0]},
               6);
    if (model->upside_down)
        memcpy(box,
               (const uint8_t[]){low[0], (uint8_t)(16 - high[1]), low[2], high[0],
                                 (uint8_t)(16 - low[1]), high[2]},
               6);
    return low[1] < high[1];
}

static const uint8_t whole_cube[6] = {0, 0, 0, 16, 16, 16};

bool define_block(block_definition *definition, const char *name, trm_block_kind kind) {
    const block_model model = block_model_of(name, 0);
    const biome_tint plains = biome_tint_of(NULL);
    rgb colour = tinted_colour(model.look, &plains);
    if (model.material.texture == TEXTURE_ORE)
        colour = rgb_mix(colour, rgb_of(model.material.accent), ORE_SHARE);
    uint8_t channels[3];
    rgb_store(channels, colour);
    *definition = (block_definition){
        .texture = texture_for(&model, colour),
        .colour = (uint32_t)channels[0] << 16 | (uint32_t)channels[1] << 8 | channels[2],
        .is_solid = trm_is_solid(kind),
        .glows = model.look->finish == FINISH_GLOWING,
    };
    /* A # in its name makes ClassiCube tint a block with the colour of its fog. */
    snprintf(definition->name, sizeof definition->name, "%.*s#",
             (int)int_min((int32_t)strcspn(name, "["), DEFINITION_NAME_BYTES - 2), name);
    const bool has_box = enclose(&model, definition->box);
    if (definition->texture->draw == DRAW_CUT_OUT) /* a pane's post alone would leave a hole */
        memcpy(definition->box, whole_cube, sizeof whole_cube);
    return has_box && (definition->is_solid || definition->glows || model.paves);
}

bool definition_is_cube(const block_definition *definition) {
    return memcmp(definition->box, whole_cube, sizeof whole_cube) == 0;
}

bool definitions_agree(const block_definition *a, const block_definition *b) {
    return a->texture == b->texture && a->colour == b->colour && a->is_solid == b->is_solid &&
           a->glows == b->glows && memcmp(a->box, b->box, sizeof a->box) == 0;
}

/* The id must come first: ClassiCube gives each tag to the block that was named last. */
void write_definition(nbt_writer *nbt, const block_definition *definition, uint8_t id) {
    const standard_texture *const texture = definition->texture;
    const bool shades = texture->draw == DRAW_OPAQUE && definition->is_solid &&
                        definition->box[3] - definition->box[0] == 16;
    uint8_t fog[4] = {NO_FOG};
    rgb_store(fog + 1, tint_for(rgb_of(definition->colour), texture));
    char key[sizeof "Block255"];
    snprintf(key, sizeof key, "Block%d", id);
    nbt_open_compound(nbt, key);
    nbt_byte(nbt, "ID", id);
    nbt_string(nbt, "Name", definition->name);
    nbt_byte(nbt, "CollideType", definition->is_solid ? COLLIDE_SOLID : 0);
    nbt_float(nbt, "Speed", 1);
    nbt_bytes(nbt, "Textures",
              (const uint8_t[]){texture->top, texture->top, texture->side, texture->side,
                                texture->side, texture->side},
              6);
    nbt_byte(nbt, "TransmitsLight", !shades);
    nbt_byte(nbt, "WalkSound", (int32_t)texture->sound);
    nbt_byte(nbt, "FullBright", definition->glows);
    nbt_byte(nbt, "Shape", definition->box[4]);
    nbt_byte(nbt, "BlockDraw", (int32_t)texture->draw);
    nbt_bytes(nbt, "Fog", fog, sizeof fog);
    nbt_bytes(nbt, "Coords", definition->box, sizeof definition->box);
    nbt_close_compound(nbt);
}
