/* The properties of blocks. A key has a row for each set of values and default that it comes with.
 * The order of values is part of the states' numbers.
 *
 *     FLAG(constant, key, default)                     the values are true and false, in that order
 *     NUMBER(constant, key, least, most, default)
 *     CHOICE(constant, key, the default's index, values...) */
#ifndef TRM_PROPERTY_TABLE_H
#define TRM_PROPERTY_TABLE_H

/* clang-format off */
#define TRM_PROPERTY_TABLE(FLAG, NUMBER, CHOICE) \
    FLAG(ATTACHED, "attached", false) \
    FLAG(BERRIES, "berries", false) \
    FLAG(BLOOM, "bloom", false) \
    FLAG(BOTTOM, "bottom", false) \
    FLAG(CAN_SUMMON, "can_summon", false) \
    FLAG(CONDITIONAL, "conditional", false) \
    FLAG(CRACKED, "cracked", false) \
    FLAG(CRAFTING, "crafting", false) \
    FLAG(DISARMED, "disarmed", false) \
    FLAG(DOWN, "down", false) \
    FLAG(DOWN_ON, "down", true) \
    FLAG(DRAG_ON, "drag", true) \
    FLAG(EAST, "east", false) \
    FLAG(EAST_ON, "east", true) \
    FLAG(ENABLED_ON, "enabled", true) \
    FLAG(EXTENDED, "extended", false) \
    FLAG(EYE, "eye", false) \
    FLAG(HANGING, "hanging", false) \
    FLAG(HAS_BOOK, "has_book", false) \
    FLAG(HAS_BOTTLE_0, "has_bottle_0", false) \
    FLAG(HAS_BOTTLE_1, "has_bottle_1", false) \
    FLAG(HAS_BOTTLE_2, "has_bottle_2", false) \
    FLAG(HAS_RECORD, "has_record", false) \
    FLAG(INVERTED, "inverted", false) \
    FLAG(IN_WALL, "in_wall", false) \
    FLAG(LIT, "lit", false) \
    FLAG(LIT_ON, "lit", true) \
    FLAG(LOCKED, "locked", false) \
    FLAG(NORTH, "north", false) \
    FLAG(NORTH_ON, "north", true) \
    FLAG(OCCUPIED, "occupied", false) \
    FLAG(OMINOUS, "ominous", false) \
    FLAG(OPEN, "open", false) \
    FLAG(PERSISTENT, "persistent", false) \
    FLAG(POWERED, "powered", false) \
    FLAG(SHORT, "short", false) \
    FLAG(SHRIEKING, "shrieking", false) \
    FLAG(SIGNAL_FIRE, "signal_fire", false) \
    FLAG(SLOT_0_OCCUPIED, "slot_0_occupied", false) \
    FLAG(SLOT_1_OCCUPIED, "slot_1_occupied", false) \
    FLAG(SLOT_2_OCCUPIED, "slot_2_occupied", false) \
    FLAG(SLOT_3_OCCUPIED, "slot_3_occupied", false) \
    FLAG(SLOT_4_OCCUPIED, "slot_4_occupied", false) \
    FLAG(SLOT_5_OCCUPIED, "slot_5_occupied", false) \
    FLAG(SNOWY, "snowy", false) \
    FLAG(SOUTH, "south", false) \
    FLAG(SOUTH_ON, "south", true) \
    FLAG(TRIGGERED, "triggered", false) \
    FLAG(UNSTABLE, "unstable", false) \
    FLAG(UP, "up", false) \
    FLAG(UP_ON, "up", true) \
    FLAG(WATERLOGGED, "waterlogged", false) \
    FLAG(WATERLOGGED_ON, "waterlogged", true) \
    FLAG(WEST, "west", false) \
    FLAG(WEST_ON, "west", true) \
    NUMBER(AGE_1, "age", 0, 1, 0) \
    NUMBER(AGE_15, "age", 0, 15, 0) \
    NUMBER(AGE_2, "age", 0, 2, 0) \
    NUMBER(AGE_25, "age", 0, 25, 0) \
    NUMBER(AGE_3, "age", 0, 3, 0) \
    NUMBER(AGE_4, "age", 0, 4, 0) \
    NUMBER(AGE_5, "age", 0, 5, 0) \
    NUMBER(AGE_7, "age", 0, 7, 0) \
    NUMBER(BITES, "bites", 0, 6, 0) \
    NUMBER(CANDLES, "candles", 1, 4, 1) \
    NUMBER(CHARGES, "charges", 0, 4, 0) \
    NUMBER(DELAY, "delay", 1, 4, 1) \
    NUMBER(DISTANCE_LEAVES, "distance", 1, 7, 7) \
    NUMBER(DISTANCE_SCAFFOLDING, "distance", 0, 7, 7) \
    NUMBER(DUSTED, "dusted", 0, 3, 0) \
    NUMBER(EGGS, "eggs", 1, 4, 1) \
    NUMBER(FLOWER_AMOUNT, "flower_amount", 1, 4, 1) \
    NUMBER(HATCH, "hatch", 0, 2, 0) \
    NUMBER(HONEY_LEVEL, "honey_level", 0, 5, 0) \
    NUMBER(LAYERS, "layers", 1, 8, 1) \
    NUMBER(LEVEL_15, "level", 0, 15, 0) \
    NUMBER(LEVEL_3, "level", 1, 3, 1) \
    NUMBER(LEVEL_8, "level", 0, 8, 0) \
    NUMBER(LEVEL_LIGHT, "level", 0, 15, 15) \
    NUMBER(MOISTURE, "moisture", 0, 7, 0) \
    NUMBER(NOTE, "note", 0, 24, 0) \
    NUMBER(PICKLES, "pickles", 1, 4, 1) \
    NUMBER(POWER, "power", 0, 15, 0) \
    NUMBER(ROTATION, "rotation", 0, 15, 0) \
    NUMBER(STAGE, "stage", 0, 1, 0) \
    CHOICE(ATTACHMENT, "attachment", 0, "floor", "ceiling", "single_wall", "double_wall") \
    CHOICE(AXIS, "axis", 1, "x", "y", "z") \
    CHOICE(AXIS_LEVEL, "axis", 0, "x", "z") \
    CHOICE(EAST_WALL, "east", 0, "none", "low", "tall") \
    CHOICE(EAST_WIRE, "east", 2, "up", "side", "none") \
    CHOICE(FACE, "face", 1, "floor", "wall", "ceiling") \
    CHOICE(FACING, "facing", 0, "north", "south", "west", "east") \
    CHOICE(FACING_ANY, "facing", 0, "north", "east", "south", "west", "up", "down") \
    CHOICE(FACING_HOPPER, "facing", 0, "down", "north", "south", "west", "east") \
    CHOICE(FACING_SOUTH, "facing", 2, "north", "east", "south", "west", "up", "down") \
    CHOICE(FACING_UP, "facing", 4, "north", "east", "south", "west", "up", "down") \
    CHOICE(HALF, "half", 1, "top", "bottom") \
    CHOICE(HALF_TALL, "half", 1, "upper", "lower") \
    CHOICE(HINGE, "hinge", 0, "left", "right") \
    CHOICE(INSTRUMENT, "instrument", 0, "harp", "basedrum", "snare", "hat", "bass", "flute", \
           "bell", "guitar", "chime", "xylophone", "iron_xylophone", "cow_bell", "didgeridoo", \
           "bit", "banjo", "pling", "zombie", "skeleton", "creeper", "dragon", \
           "wither_skeleton", "piglin", "custom_head") \
    CHOICE(LEAVES, "leaves", 0, "none", "small", "large") \
    CHOICE(MODE_COMPARATOR, "mode", 0, "compare", "subtract") \
    CHOICE(MODE_STRUCTURE, "mode", 1, "save", "load", "corner", "data") \
    CHOICE(NORTH_WALL, "north", 0, "none", "low", "tall") \
    CHOICE(NORTH_WIRE, "north", 2, "up", "side", "none") \
    CHOICE(ORIENTATION, "orientation", 10, "down_east", "down_north", "down_south", \
           "down_west", "up_east", "up_north", "up_south", "up_west", "west_up", "east_up", \
           "north_up", "south_up") \
    CHOICE(PART, "part", 1, "head", "foot") \
    CHOICE(SCULK_SENSOR_PHASE, "sculk_sensor_phase", 0, "inactive", "active", "cooldown") \
    CHOICE(SHAPE_RAIL, "shape", 0, "north_south", "east_west", "ascending_east", \
           "ascending_west", "ascending_north", "ascending_south", "south_east", "south_west", \
           "north_west", "north_east") \
    CHOICE(SHAPE_STAIRS, "shape", 0, "straight", "inner_left", "inner_right", "outer_left", \
           "outer_right") \
    CHOICE(SHAPE_STRAIGHT_RAIL, "shape", 0, "north_south", "east_west", "ascending_east", \
           "ascending_west", "ascending_north", "ascending_south") \
    CHOICE(SOUTH_WALL, "south", 0, "none", "low", "tall") \
    CHOICE(SOUTH_WIRE, "south", 2, "up", "side", "none") \
    CHOICE(THICKNESS, "thickness", 1, "tip_merge", "tip", "frustum", "middle", "base") \
    CHOICE(TILT, "tilt", 0, "none", "unstable", "partial", "full") \
    CHOICE(TRIAL_SPAWNER_STATE, "trial_spawner_state", 0, "inactive", "waiting_for_players", \
           "active", "waiting_for_reward_ejection", "ejecting_reward", "cooldown") \
    CHOICE(TYPE_CHEST, "type", 0, "single", "left", "right") \
    CHOICE(TYPE_PISTON, "type", 0, "normal", "sticky") \
    CHOICE(TYPE_SLAB, "type", 1, "top", "bottom", "double") \
    CHOICE(VAULT_STATE, "vault_state", 0, "inactive", "active", "unlocking", "ejecting") \
    CHOICE(VERTICAL_DIRECTION, "vertical_direction", 0, "up", "down") \
    CHOICE(WEST_WALL, "west", 0, "none", "low", "tall") \
    CHOICE(WEST_WIRE, "west", 2, "up", "side", "none")
/* clang-format on */

#endif
