# usage: awk -f amalgamate.awk PARTS PUBLIC_HEADER SOURCE...
# Joins the library into one C file, on standard output: first its headers, then its sources.
# Nothing is renamed, so no two files may use one name for different things.

function fail(message) {
    print "amalgamate: " message | "cat >&2"
    exit 1
}

function load(path,    line, status) {
    if (path in line_count)
        return
    line_count[path] = 0
    while ((status = (getline line < path)) > 0) {
        text[path, ++line_count[path]] = line
        if (line ~ /^#define / && text[path, line_count[path] - 1] == "#ifndef " substr(line, 9) &&
            line ~ /_H$/)
            has_guard[path] = 1
    }
    if (status < 0)
        fail("cannot read " path)
    close(path)
}

function included_by(line,    parts) {
    return line ~ /^#include "/ && split(line, parts, "\"") >= 3 ? parts[2] : ""
}

# An include is replaced by the file's text, unless the file has a guard and has been written.
function write_file(path,    i) {
    load(path)
    if (path in is_written)
        return
    if (path in has_guard)
        is_written[path] = 1
    printf "\n/* ======== %s ======== */\n", path
    for (i = 1; i <= line_count[path]; i++)
        if (included_by(text[path, i]) != "")
            write_file(included_by(text[path, i]))
        else
            print text[path, i]
}

# All before the sources, since any of those may be left out.
function write_headers_of(path,    i, header) {
    load(path)
    for (i = 1; i <= line_count[path]; i++)
        if ((header = included_by(text[path, i])) != "") {
            load(header)
            if (header in has_guard)
                write_file(header)
            else
                write_headers_of(header)
        }
}

# A line of PARTS is the start of a path, then the macros that leave it out: all of those that a
# plus joins. Every line that fits a source applies.
function condition_of(path,    i, words, count, macros) {
    for (i = 1; i <= line_count[parts_file]; i++) {
        count = split(text[parts_file, i], words, " ")
        if (count != 2 || words[1] ~ /^#/ || index(path, words[1]) != 1)
            continue
        is_used[i] = 1
        gsub(/\+/, ") \\&\\& defined(TRM_WITHOUT_", words[2])
        macros = macros (macros == "" ? "" : " && ") "!(defined(TRM_WITHOUT_" words[2] "))"
    }
    return macros
}

function write_source(path,    condition, i, name) {
    condition = condition_of(path)
    if (condition != "")
        print "\n#if " condition
    write_file(path)
    for (i = 1; i <= line_count[path]; i++)
        if (text[path, i] ~ /^#define /) {
            name = substr(text[path, i], 9)
            sub(/[^A-Za-z0-9_].*/, "", name)
            print "#undef " name
        }
    if (condition != "")
        print "#endif"
}

BEGIN {
    parts_file = ARGV[1]
    load(parts_file)
    is_written[ARGV[2]] = 1
    print "/* The terrarium library in one file, written by `make amalgamation`."
    print " *"
    print " * GCC puts all the strings of a file in one section, which GNU ld keeps or drops whole. So"
    print " * define those of these that a game can do without, and link with --gc-sections:"
    print " * TRM_WITHOUT_MODERN, _STRUCTURES, _CITIES, _PACKS, _LEVEL, _STATE_NAMES, _MOBS. */"
    print "#include \"terrarium.h\""
    print "\n/* Compilers forgive what is unused only while it is in a header. */"
    print "#if defined(__GNUC__)"
    print "#pragma GCC diagnostic ignored \"-Wunused-function\""
    print "#pragma GCC diagnostic ignored \"-Wunused-const-variable\""
    print "#endif"
    for (argument = 3; argument < ARGC; argument++)
        write_headers_of(ARGV[argument])
    for (argument = 3; argument < ARGC; argument++)
        write_source(ARGV[argument])
    for (row = 1; row <= line_count[parts_file]; row++)
        if (text[parts_file, row] ~ /^[^# ]/ && !(row in is_used))
            fail(parts_file ": no source fits the line: " text[parts_file, row])
    exit
}
