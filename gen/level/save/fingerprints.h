/* What a save keeps of the parts of a configuration that are too large to store. Each is 0 for
 * none, and the same on every CPU and in every release. */
#ifndef TRM_FINGERPRINTS_H
#define TRM_FINGERPRINTS_H

#include "gen/terrarium.h"

uint32_t trm_rules_fingerprint(const trm_rules *rules);
uint32_t trm_cities_fingerprint(const trm_city_profile *profile);
uint32_t trm_pack_fingerprint(const trm_pack *pack);

#endif
