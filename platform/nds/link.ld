/* The console copies the program to the start of its 4 MiB, all but the header. */
MEMORY {
    ROM : ORIGIN = 0x02000000 - 512, LENGTH = 1M + 512
    RAM : ORIGIN = 0x02100000, LENGTH = 64K
    SPARE : ORIGIN = 0x02110000, LENGTH = 3M - 64K - 16K /* the top is the firmware's */
}
ENTRY(reset)
link_stack_top = ORIGIN(RAM) + LENGTH(RAM);
INCLUDE sections.ld
