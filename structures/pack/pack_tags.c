/* The NBT that a pack keeps for its entities and items. */
#include "structures/pack/blob.h"
#include "structures/pack/pack.h"

/* An id that has tags is followed by a trailer that names their record. Any other text is followed
 * by anything, so the record must point back at it. */
static trm_status pack_tags_behind(const trm_pack *pack, const char *id, trm_tags *tags) {
    if (!pack || !pack->data)
        return TRM_ERR_NOT_FOUND;
    const uintptr_t bytes = trm_pack_word(pack->data + TRM_PACK_SIZE_AT);
    uintptr_t end = (uintptr_t)id - (uintptr_t)pack->data;
    while (end < bytes && pack->data[end] != 0)
        end++;
    if (end >= bytes || bytes - end <= TRM_PACK_TRAILER_BYTES || *id == '\0')
        return TRM_ERR_NOT_FOUND;
    const int32_t index = (int32_t)trm_pack_word(pack->data + end + 5);
    const trm_pack_contents contents = trm_pack_contents_at(pack, index);
    if (trm_pack_text(pack, contents.id) != id)
        return TRM_ERR_NOT_FOUND;
    *tags = (trm_tags){(const uint8_t *)trm_pack_text(pack, contents.nbt.first),
                       (size_t)contents.nbt.count, 0};
    return TRM_OK;
}

trm_status trm_entity_tags(const trm_pack *pack, const trm_entity *entity, trm_tags *tags) {
    if (!entity || !tags)
        return TRM_ERR_ARGUMENT;
    const trm_status status = pack_tags_behind(pack, entity->id, tags);
    if (status == TRM_OK)
        tags->turns = (uint8_t)(entity->loot_seed & 3);
    return status;
}

trm_status trm_item_tags(const trm_pack *pack, const trm_item *item, trm_tags *tags) {
    return item && tags ? pack_tags_behind(pack, item->id, tags) : TRM_ERR_ARGUMENT;
}
