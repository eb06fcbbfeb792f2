#include "tools/cli/city_options.h"

#include "gen/core/seed.h"
#include "structures/city/ranges.h"
#include "tools/cli/options.h"
#include "tools/io/parse.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

const trm_city_profile *const city_profiles[] = {&trm_default_cities,   &trm_nodamage_cities,
                                                 &trm_rare_cities,      &trm_only_cities,
                                                 &trm_large_cities,     &trm_tall_cities,
                                                 &trm_safe_cities,      &trm_ancient_cities,
                                                 &trm_wasteland_cities, NULL};

outcome read_city_profile(cli_request *request, const char *name) {
    static const char *const names[] = {
        "default",       "nodamage", "rarecities", "onlycities", "largecities",
        "tallbuildings", "safe",     "ancient",    "wasteland",  NULL};
    size_t index = 0;
    const outcome result = read_option_name("--cities", name, names, &index);
    if (result == OUTCOME_OK)
        request->cities = *city_profiles[index];
    return result;
}

outcome note_city_setting(cli_request *request, const char *text) {
    buffer_append(&request->city_settings, text, strlen(text) + 1);
    return OUTCOME_OK;
}

/* A decimal from 0 up to 10 with at most six places, in millionths. */
static bool parse_share(const char *text, int32_t *share) {
    text = trm_skip_blanks(text);
    bool has_digit = isdigit((unsigned char)*text);
    *share = has_digit ? (*text++ - '0') * TRM_CERTAIN : 0;
    if (*text == '.') {
        text++;
        for (int32_t unit = TRM_CERTAIN / 10; unit > 0 && isdigit((unsigned char)*text);
             unit /= 10) {
            *share += (*text++ - '0') * unit;
            has_digit = true;
        }
    }
    return has_digit && is_blank(text);
}

static outcome set_flag(const trm_city_field *field, const char *text, uint8_t *place) {
    bool flag = false;
    if (!parse_flag(text, &flag))
        return MISUSE("--city %s must be true or false, not '%s'", field->name, text);
    memcpy(place, &flag, sizeof flag);
    return OUTCOME_OK;
}

static outcome set_field(trm_city_profile *profile, const trm_city_field *field, const char *text) {
    uint8_t *const place = (uint8_t *)profile + field->offset;
    int32_t value = 0;
    if (field->kind == TRM_FIELD_FLAG)
        return set_flag(field, text, place);
    if (field->kind == TRM_FIELD_SHARE) {
        if (!parse_share(text, &value) || value > field->most)
            return MISUSE("--city %s must be a decimal from 0 to %g with at most six places, "
                          "not '%s'",
                          field->name, (double)field->most / TRM_CERTAIN, text);
    } else if (!parse_integer(text, field->least, field->most, &value) ||
               (field->kind == TRM_FIELD_ENDS && value != field->least && value != field->most)) {
        const bool ends = field->kind == TRM_FIELD_ENDS;
        return MISUSE("--city %s must be %s%" PRId32 " %s %" PRId32 ", not '%s'", field->name,
                      ends ? "" : "a number from ", field->least, ends ? "or" : "to", field->most,
                      text);
    }
    memcpy(place, &value, sizeof value);
    return OUTCOME_OK;
}

static outcome refuse_key(const char *setting) {
    byte_buffer list = {0};
    for (const trm_city_field *field = trm_city_fields; field->name; field++) {
        buffer_append_text(&list, field == trm_city_fields ? "" : ", ");
        buffer_append_text(&list, field->name);
    }
    report("--city must be KEY=VALUE, not '%.64s'; the keys are %s", setting, buffer_text(&list));
    buffer_free(&list);
    return OUTCOME_MISUSE;
}

static outcome apply_setting(trm_city_profile *profile, const char *setting) {
    const size_t length = strcspn(setting, "=");
    char key[MAX_PLAIN_NAME_BYTES] = {0};
    memcpy(key, setting, length < sizeof key ? length : 0);
    for (const trm_city_field *field = trm_city_fields; field->name && setting[length]; field++)
        if (is_name(key, field->name))
            return set_field(profile, field, setting + length + 1);
    return refuse_key(setting);
}

static double shown_value(const trm_city_profile *profile, const trm_city_field *field) {
    int32_t value = 0;
    memcpy(&value, (const uint8_t *)profile + field->offset, sizeof value);
    return field->kind == TRM_FIELD_SHARE ? (double)value / TRM_CERTAIN : value;
}

outcome complete_cities(cli_request *request) {
    if (!request->given[OPTION_CITIES])
        return request->given[OPTION_CITY]
                   ? MISUSE("--city changes a profile; name one, such as --cities default")
                   : OUTCOME_OK;
    const char *const settings = (const char *)request->city_settings.bytes;
    for (size_t at = 0; at < request->city_settings.count; at += strlen(settings + at) + 1) {
        const outcome result = apply_setting(&request->cities, settings + at);
        if (result != OUTCOME_OK)
            return result;
    }
    request->config.cities = &request->cities;
    const trm_city_field *const upper = trm_bad_city_field(&request->cities);
    if (!upper)
        return OUTCOME_OK;
    return MISUSE("--city %s must be at least %s, which is %g, not %g", upper->name, upper[-1].name,
                  shown_value(&request->cities, upper - 1), shown_value(&request->cities, upper));
}
