#!/bin/sh
# usage: symbols.sh OBJDUMP OBJECT...
# Fails if the objects hold writable data, or need anything from outside but memcpy, memset,
# memmove, memcmp and the compiler's integer helpers. Floating point shows as a helper only on a
# CPU without an FPU.
set -eu
objdump=$1
shift
listing=$(LC_ALL=C "$objdump" --section-headers --syms "$@")

printf '%s\n' "$listing" | awk '
function allowed(name) {
    return name ~ /^mem(cpy|set|move|cmp)$/ ||
        name ~ /^__aeabi_(u?idiv(mod)?|u?ldivmod|lmul|llsl|llsr|lasr|u?lcmp)$/ ||
        name ~ /^__aeabi_mem(cpy|set|move|clr)[48]?$/ ||
        name ~ /^__(u?(div|mod|divmod|cmp)|mul|ashl|ashr|lshr|clz|ctz|ffs|popcount|bswap)[sdt]i[234]$/ ||
        name ~ /^(__gnu_thumb1_case_|_(save|rest)gpr_|__riscv_(save|restore)_)/ ||
        name ~ /^(_GLOBAL_OFFSET_TABLE_|_gp_disp|__gnu_local_gp)$/
}
function complain(text) { print text > "/dev/stderr"; failed = 1 }

/ file format / { object = $1; next }
/^ *[0-9][0-9]?[0-9]?[0-9]? [^ ]+ +[0-9a-f]+ / { section = $2; empty = $3 ~ /^0+$/; next }
# Tables of pointers are in .data.rel.ro where the loader has to move them.
/^ +[A-Z, ]*ALLOC/ {
    if (!/READONLY/ && !empty && section !~ /^\.data\.rel\.ro/)
        complain(object " holds writable data in " section)
    next
}
/\*COM\*/ { complain(object " holds writable data in " $NF); next }
/\*UND\*/ { users[$NF] = object; next }
/^[0-9a-f]+ (g| w)/ { defined[$NF] = 1 }

END {
    for (name in users)
        if (!(name in defined) && !allowed(name))
            complain(users[name] " needs " name ", which the library may not use")
    exit failed
}'
