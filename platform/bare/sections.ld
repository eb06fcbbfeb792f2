/* A port's script names the regions ROM, RAM and SPARE, sets link_stack_top, and includes this. */
SECTIONS {
    .start : { KEEP(*(.start)) } > ROM

    /* Before .text, so that fast.ld gets the first pick of the code. */
    .data : ALIGN(4) {
        link_data_start = .;
        INCLUDE fast.ld
        *(.data .data.* .sdata .sdata.*)
        . = ALIGN(4);
        link_data_end = .;
    } > RAM AT > ROM
    link_data_image = LOADADDR(.data);

    /* TRM_STATIC_ARENA. Before .bss, to get the first pick; an arena need not be cleared. */
    .arenas (NOLOAD) : ALIGN(8) {
        *(.bss.trm_arena)
        . = ALIGN(8);
        link_spare_start = .;
    } > SPARE

    .bss (NOLOAD) : ALIGN(4) {
        link_bss_start = .;
        *(.bss .bss.* .sbss .sbss.* COMMON)
        . = ALIGN(4);
        link_bss_end = .;
    } > RAM

    .text : ALIGN(8) { *(.text .text.* .rodata .rodata.* .srodata .srodata.*) } > ROM

    /DISCARD/ : { *(.ARM.exidx* .eh_frame) }
}

link_rom_end = ADDR(.text) + SIZEOF(.text);
link_spare_end = ORIGIN(SPARE) + LENGTH(SPARE);

/* The library's 4 KiB, and one for its caller. */
ASSERT(link_stack_top - link_bss_end >= 5K, "variables and TRM_FAST code leave the stack under 5 KiB")
