@ The cartridge header and the first instructions of both CPUs. The logo and the checksums are
@ left empty: emulators do without them, and for a console devkitPro's ndstool -f fills them in.
    .section .start, "ax"
    .arm
    .global cartridge
cartridge:
    .ascii "TERRARIUM\0\0\0"
    .ascii "####"               @ the game's code that marks homebrew

    .org 0x20                   @ for each CPU: where its code is in the file, entry, address, bytes
    .word reset - cartridge, reset, reset, link_rom_end - 0x02000000
    .word arm7 - cartridge, 0x03800000, 0x03800000, 4

    .org 0x80
    .word link_rom_end - 0x02000000 + 0x200, 0x200  @ the sizes of the file and of this header

    .org 0x200
    .global reset
reset:
    msr cpsr_c, #0xDF           @ system mode, without interrupts
    ldr sp, =link_stack_top
    ldr r0, =bare_start
    bx r0

arm7:
    b arm7
