/* Numbers for the states of a pack that the table of blocks lacks: their places in the pack. */
#include "gen/world/version.h"
#include "structures/pack/pack.h"

static bool find_mod_state(const trm_pack *pack, trm_state state, trm_pack_state *record) {
    if (!pack || !pack->data || !trm_is_mod_state(state) ||
        state - TRM_FIRST_MOD_STATE >= trm_pack_count(pack, TRM_PACK_STATES))
        return false;
    *record = trm_pack_state_at(pack, state - TRM_FIRST_MOD_STATE);
    return true;
}

trm_state trm_mod_state_named(const trm_pack *pack, const char *name) {
    if (!pack || !pack->data || !name)
        return TRM_NO_STATE;
    const int32_t index = trm_pack_find(pack, TRM_PACK_STATES, name);
    return index < 0 || index >= TRM_FIRST_OWN_STATE - TRM_FIRST_MOD_STATE
               ? TRM_NO_STATE
               : (trm_state)(TRM_FIRST_MOD_STATE + index);
}

const char *trm_mod_state_name(const trm_pack *pack, trm_state state) {
    trm_pack_state record;
    return find_mod_state(pack, state, &record) ? trm_pack_text(pack, record.name) : NULL;
}

trm_block_kind trm_mod_state_kind(const trm_pack *pack, trm_state state) {
    trm_pack_state record;
    return find_mod_state(pack, state, &record) ? trm_pack_kind(&record) : TRM_UNKNOWN_KIND;
}

const trm_mod_states trm_pack_mod_states = {trm_mod_state_named, trm_mod_state_name,
                                            trm_mod_state_kind};
