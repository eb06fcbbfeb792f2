/* The four functions that the library takes from libc, for machines that have none. */
#include "platform/platform.h"

#include <stdint.h>

#undef memcpy
#undef memset

/* Under -flto the compiler makes calls to them after it has dropped what nobody calls. */
#define KEPT __attribute__((used))

typedef uint32_t __attribute__((may_alias)) word;

/* One load on a CPU that allows it, and four on the others. */
typedef struct __attribute__((packed, may_alias)) unaligned_word {
    uint32_t value;
} unaligned_word;

TRM_INLINE int32_t misalignment(const void *address) {
    return (int32_t)((uintptr_t)address & 3);
}

KEPT TRM_FAST_1 void *memset(void *to, int value, size_t bytes) {
    uint8_t *out = to;
    const uint8_t *const end = out + bytes;
    if (bytes >= 4) {
        const uint32_t pattern = (uint8_t)value * UINT32_C(0x01010101);
        while (misalignment(out))
            *out++ = (uint8_t)value;
        for (; end - out >= 32; out += 32) {
            word *const words = (word *)out;
            words[0] = words[1] = words[2] = words[3] = pattern;
            words[4] = words[5] = words[6] = words[7] = pattern;
        }
        for (; end - out >= 4; out += 4)
            *(word *)out = pattern;
    }
    while (out < end)
        *out++ = (uint8_t)value;
    return to;
}

/* It reads each piece before it writes it, from low to high, so it also serves to move down. */
TRM_FAST_1 static void *copy_upward(void *to, const uint8_t *in, size_t bytes) {
    uint8_t *out = to;
    const uint8_t *const end = out + bytes;
    if (bytes >= 4) {
        while (misalignment(out))
            *out++ = *in++;
        for (; !misalignment(in) && end - out >= 16; out += 16, in += 16) {
            const word *const source = (const word *)in;
            const uint32_t piece[4] = {source[0], source[1], source[2], source[3]};
            word *const target = (word *)out;
            target[0] = piece[0];
            target[1] = piece[1];
            target[2] = piece[2];
            target[3] = piece[3];
        }
        for (; !misalignment(in) && end - out >= 4; out += 4, in += 4)
            *(word *)out = *(const word *)in;
        for (; end - out >= 4; out += 4, in += 4)
            *(word *)out = ((const unaligned_word *)in)->value;
    }
    while (out < end)
        *out++ = *in++;
    return to;
}

KEPT TRM_FAST_1 void *memcpy(void *to, const void *from, size_t bytes) {
    return copy_upward(to, from, bytes);
}

KEPT TRM_FAST_1 void *memmove(void *to, const void *from, size_t bytes) {
    uint8_t *const out = to;
    const uint8_t *const in = from;
    if ((uintptr_t)out - (uintptr_t)in >= bytes)
        return copy_upward(out, in, bytes);
    for (; bytes > 0 && misalignment(out + bytes); bytes--)
        out[bytes - 1] = in[bytes - 1];
    word *target = (word *)(out + bytes);
    if (!misalignment(in + bytes))
        for (const word *source = (const word *)(in + bytes); bytes >= 4; bytes -= 4)
            *--target = *--source;
    for (const unaligned_word *source = (const unaligned_word *)(in + bytes); bytes >= 4;
         bytes -= 4)
        *--target = (--source)->value;
    for (; bytes > 0; bytes--)
        out[bytes - 1] = in[bytes - 1];
    return to;
}

KEPT int memcmp(const void *left, const void *right, size_t bytes) {
    const uint8_t *const a = left;
    const uint8_t *const b = right;
    size_t same = 0;
    if (!misalignment(a) && !misalignment(b))
        while (bytes - same >= 4 && *(const word *)(a + same) == *(const word *)(b + same))
            same += 4;
    while (same < bytes && a[same] == b[same])
        same++;
    return same < bytes ? a[same] - b[same] : 0;
}
