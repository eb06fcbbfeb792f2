/* Facts of Java Edition 1.21.1 that both reading packs and writing saves need. */
#ifndef TOOLS_FORMAT_JAVA_H
#define TOOLS_FORMAT_JAVA_H

#include <stdint.h>

#define JAVA_DATA_VERSION 3955
#define JAVA_VERSION_NAME "1.21.1"

#define JAVA_DYES                                                                                  \
    "white", "orange", "magenta", "light_blue", "yellow", "lime", "pink", "gray", "light_gray",    \
        "cyan", "purple", "blue", "brown", "green", "red", "black"

/* The colour that a sheep or a banner saves as a number. */
static inline const char *java_dye(int32_t number) {
    static const char *const dyes[] = {JAVA_DYES};
    return dyes[number & 15];
}

#endif
