#include "tools/export/java/mobs.h"

#include "tools/export/java/items.h"
#include "tools/export/java/java.h"
#include "tools/format/java.h"
#include "tools/numbers.h"

#include <inttypes.h>
#include <string.h>

#define CHILDHOOD_TICKS 24000

#define HORSES "horse donkey mule llama camel"
#define ANIMALS                                                                                    \
    HORSES " armadillo axolotl bee cat chicken cow fox frog goat hoglin mooshroom ocelot panda "   \
           "parrot pig polar_bear rabbit sheep sniffer strider turtle wolf"
#define ZOMBIES "zombie husk drowned zombie_villager zombified_piglin"
#define RAIDERS "pillager vindicator evoker illusioner ravager witch"

/* A mob that a structure or the first spawning placed never despawns. */
static const default_tags mob_defaults[] = {
    {"*", "PersistenceRequired:1b,AbsorptionAmount:0f,HurtTime:0s,HurtByTimestamp:0,DeathTime:0s,"
          "FallFlying:0b,CanPickUpLoot:0b,Brain:{memories:{}},HandDropChances:[0.085f,0.085f],"
          "ArmorDropChances:[0.085f,0.085f,0.085f,0.085f]"},
    {ANIMALS " villager", "Age:0,ForcedAge:0"},
    {ANIMALS, "InLove:0"},
    {HORSES, "Tame:0b,Bred:0b,EatingHaystack:0b,Temper:0"},
    {ZOMBIES, "IsBaby:0b,CanBreakDoors:0b,InWaterTime:-1,DrownedConversionTime:-1"},
    {RAIDERS, "CanJoinRaid:1b,PatrolLeader:0b,Patrolling:0b,Wave:0"},
    {"villager piglin piglin_brute fox panda", "CanPickUpLoot:1b"},
    {"villager piglin pillager allay", "Inventory:[]"},
    {"piglin piglin_brute hoglin", "TimeInOverworld:0"},
    {"wolf bee polar_bear iron_golem enderman zombified_piglin", "AngerTime:0"},
    {"wolf cat parrot fox", "Sitting:0b"},
    {"wolf cat", "CollarColor:14b"},
    {"donkey mule llama", "ChestedHorse:0b"},
    {"pig strider", "Saddle:0b"},
    {"allay", "NoGravity:1b,CanDuplicate:1b,DuplicationCooldown:0L,listener:" IDLE_LISTENER},
    {"armadillo", "state:idle,scute_time:9000"},
    {"camel", "Tame:1b,LastPoseTick:0L"},
    {"chicken", "IsChickenJockey:0b,EggLayTime:9000"},
    {"fox", "Crouching:0b,Sleeping:0b,Trusted:[]"},
    {"iron_golem", "PlayerCreated:0b"},
    {"rabbit", "MoreCarrotTicks:0"},
    {"sheep", "Sheared:0b"},
    {"shulker", "AttachFace:0b,Peek:0b,Color:16b"},
    {"turtle", "HasEgg:0b,TravelPosX:0,TravelPosY:0,TravelPosZ:0"},
    {"villager", "FoodLevel:0b,Gossips:[],LastGossipDecay:0L,LastRestock:0L,RestocksToday:0"},
    {"zombie_villager", "ConversionTime:-1"},
};

/* The place of a name in a list that ends with NULL, or 0. */
static int32_t number_of(const char *name, const char *const *names) {
    for (int32_t i = 0; names[i]; i++)
        if (strcmp(name, names[i]) == 0)
            return i;
    return 0;
}

#define NUMBER_OF(name, ...) number_of(name, (const char *const[]){__VA_ARGS__, NULL})

/* A villager without experience would give up a profession that has no job site near. */
static void set_villager(tree_draft *tags, const trm_mob *mob) {
    draft_snbt(tags, "VillagerData:{profession:%s,type:%s,level:1},Xp:%d",
               snbt_id(tags->pool, mob->variant), snbt_id(tags->pool, mob->second_variant),
               strcmp(mob->variant, "none") != 0);
}

static void set_variant(tree_draft *tags, const char *id, const trm_mob *mob) {
    const char *const variant = mob->variant;
    if (trm_name_matches(id, "wolf cat frog"))
        set_id(tags, "variant", variant);
    else if (trm_name_matches(id, "fox mooshroom"))
        draft_set(tags, tree_of_text("Type", variant));
    else if (trm_name_matches(id, "villager zombie_villager"))
        set_villager(tags, mob);
    else if (strcmp(id, "panda") == 0)
        draft_snbt(tags, "MainGene:%s,HiddenGene:%s", snbt_quote(tags->pool, variant),
                   mob->second_variant);
    else if (strcmp(id, "sheep") == 0)
        draft_snbt(tags, "Color:%" PRId32 "b", NUMBER_OF(variant, JAVA_DYES));
    else if (strcmp(id, "rabbit") == 0)
        draft_snbt(
            tags, "RabbitType:%" PRId32,
            NUMBER_OF(variant, "brown", "white", "black", "white_splotched", "gold", "salt"));
    else if (strcmp(id, "parrot") == 0)
        draft_snbt(tags, "Variant:%" PRId32,
                   NUMBER_OF(variant, "red_blue", "blue", "green", "yellow_blue", "gray"));
    else if (strcmp(id, "axolotl") == 0)
        draft_snbt(tags, "Variant:%" PRId32, NUMBER_OF(variant, "lucy", "wild", "gold", "cyan"));
    else if (strcmp(id, "llama") == 0)
        draft_snbt(tags, "Variant:%" PRId32 ",Strength:%d",
                   NUMBER_OF(variant, "creamy", "white", "brown", "gray"), mob->strength);
    else if (strcmp(id, "horse") == 0)
        draft_snbt(tags, "Variant:%" PRId32,
                   NUMBER_OF(variant, "white", "creamy", "chestnut", "brown", "black", "gray",
                             "dark_brown") +
                       256 * NUMBER_OF(mob->second_variant, "none", "white", "white_field",
                                       "white_dots", "black_dots"));
}

static void set_equipment(tree_draft *tags, const char *key, const char *const *ids, size_t count) {
    tree_draft list = draft_list(tags->pool, key);
    for (size_t i = 0; i < count; i++)
        draft_add(&list, java_item(tags->pool, "", &(trm_item){ids[i], .count = 1}, NULL).value);
    draft_set(tags, list.value);
}

/* One that is left out has the value of the mob's kind. */
static void add_attribute(tree_draft *attributes, const char *name, double base) {
    tree_draft attribute = draft_object(attributes->pool, "");
    draft_snbt(&attribute, "id:'minecraft:generic.%s',base:%.4fd", name, base);
    if (base > 0)
        draft_add(attributes, attribute.value);
}

static void set_attributes(tree_draft *tags, const trm_mob *mob) {
    tree_draft attributes = draft_list(tags->pool, "attributes");
    add_attribute(&attributes, "max_health", mob->health);
    add_attribute(&attributes, "movement_speed", mob->speed / (double)TRM_MOB_UNIT);
    add_attribute(&attributes, "jump_strength", mob->jump_strength / (double)TRM_MOB_UNIT);
    draft_set(tags, attributes.value);
    draft_snbt(tags, "Health:%df", mob->health);
}

static void set_home(tree_draft *tags, const char *id, trm_position home, trm_dimension dimension) {
    if (strcmp(id, "turtle") == 0)
        set_coordinates(tags, "HomePosX", "HomePosY", "HomePosZ", home);
    else
        draft_snbt(tags,
                   "Brain:{memories:{'minecraft:home':{value:{dimension:'minecraft:%s',"
                   "pos:[I;%" PRId32 ",%" PRId32 ",%" PRId32 "]}}}}",
                   java_dimensions[dimension].id, home.x, home.y, home.z);
}

void java_set_mob(tree_draft *tags, const char *id, const trm_mob *mob, trm_dimension dimension) {
    set_defaults(tags, id, mob_defaults, COUNT_OF(mob_defaults));
    set_attributes(tags, mob);
    set_equipment(tags, "HandItems", &mob->equipment[TRM_MAIN_HAND], 2);
    set_equipment(tags, "ArmorItems", &mob->equipment[TRM_FEET], 4);
    draft_snbt(tags, "LeftHanded:%db", mob->left_handed);
    if (mob->variant)
        set_variant(tags, id, mob);
    if (mob->has_home)
        set_home(tags, id, mob->home, dimension);
    if (mob->baby && trm_name_matches(id, ZOMBIES))
        draft_snbt(tags, "IsBaby:1b");
    else if (mob->baby)
        draft_snbt(tags, "Age:%d", -CHILDHOOD_TICKS);
    if (strcmp(id, "goat") == 0)
        draft_snbt(tags, "IsScreamingGoat:%db,HasLeftHorn:%db,HasRightHorn:%db", mob->screaming,
                   mob->left_horn, mob->right_horn);
}
