/* Makes files of every format that the tools read, from texts in tests/samples. */
#ifndef TESTS_SAMPLES_H
#define TESTS_SAMPLES_H

#include "tools/format/compress/deflate.h"
#include "tools/format/nbt_reader.h"
#include "tools/io/buffer.h"

/* A file of tests/samples, from the project's root. These two end the program if they fail. */
byte_buffer sample_load(const char *name);
void sample_save(const char *path, const void *bytes, size_t count);

/* The rest append to `out`. */

void sample_deflate(byte_buffer *out, const void *bytes, size_t count, deflate_wrapper wrapper);

/* From UTF-8, without a mark. */
void sample_utf16(byte_buffer *out, const char *text, bool big_endian);

/* NBT that is spelled as JSON. Whole numbers are ints, others doubles, and bools bytes, unless the
 * key ends in ":b", ":s", ":l" or ":f"; ":B", ":I" and ":L" make arrays. A list has the type of its
 * first item. False if it is not a JSON object. */
bool sample_nbt(byte_buffer *out, const void *json, size_t count, nbt_edition edition);

/* A zeroed zip is empty. Finishing frees it. */
typedef struct sample_zip {
    byte_buffer entries, directory;
    uint32_t count;
    bool stored, wide; /* without compression; as zip64 */
} sample_zip;

void sample_zip_add(sample_zip *zip, const char *name, const void *bytes, size_t count);
void sample_zip_finish(sample_zip *zip, byte_buffer *out);

/* A bundle is a pack in one text: each file follows a line "--- NAME". The files that end in .nbt
 * or .mcstructure are spelled as JSON, and are visited as NBT. */
typedef void sample_visitor(void *context, const char *name, const void *bytes, size_t count);
void sample_each_file(const char *bundle, sample_visitor *visit, void *context);

/* Adds a bundle's files to a zip, with `folder` before each name. */
void sample_zip_add_bundle(sample_zip *zip, const char *folder, const char *bundle);

#endif
