/* In place of the port's: the renderer needs 3 KiB of IWRAM too, so the library's fast code that
 * gains the least for its size stays in ROM. */
*(EXCLUDE_FILE(*/plants.o */trees.o */frost.o */spots.o */layer_rules.o */tunnel_sources.o
               */carvers.o */surface_overworld.o */classic_surface.o) .fast)
*(.fast.*)
*libgcc.a:_*divsi3.o(.text)
*libgcc.a:_muldi3.o(.text)
*libgcc.a:_?sh?di3.o(.text)
