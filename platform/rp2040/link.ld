MEMORY {
    ROM : ORIGIN = 0x10000100, LENGTH = 2M - 256 /* flash, after the board's boot loader */
    SPARE : ORIGIN = 0x20000000, LENGTH = 256K   /* the four striped banks */
    RAM : ORIGIN = 0x20040000, LENGTH = 8K       /* the two small ones */
}
ENTRY(bare_start)
link_stack_top = ORIGIN(RAM) + LENGTH(RAM);
INCLUDE sections.ld
