# `make memory`: what a game with one world needs of one machine. See docs/memory.md.

TERRAIN ?= classic
STRUCTURES ?= 1
CITIES ?= none
WORLDS := $(BUILD)/worlds
FOOTPRINT := $(BUILD)/footprint
FOOTPRINT_SOURCES := $(filter-out %/game.c,$(wildcard tools/footprint/*.c))

$(FOOTPRINT): $(call objects,$(FOOTPRINT_SOURCES)) $(BUILD)/libtools.a $(BUILD)/libterrarium.a
	$(call say,LINK)
	$(Q)$(CC) $(ALL_CFLAGS) $(LDFLAGS) $^ $(TOOL_LIBS) -o $@

# A world is the variables WORLD.TERRAIN, .STRUCTURES, .CITIES, .PACK, .RADIUS and .LAYERS.
# Those of the command line choose the world `game`.
$(foreach name,TERRAIN STRUCTURES CITIES PACK RADIUS LAYERS,$(eval game.$(name) = $$(value $(name))))
world_settings = sh tools/footprint/world-settings.sh $(call quote,$(or $($1.TERRAIN),classic)) \
	$(call quote,$(or $($1.STRUCTURES),1)) \
	$(foreach name,CITIES PACK RADIUS LAYERS,$(call quote,$($1.$(name))))
world_text = $(or $($1.TERRAIN),classic) terrain$(if $(filter 0,$($1.STRUCTURES)),,$(comma) structures)$(if \
	$(filter-out none,$($1.CITIES)),$(comma) $($1.CITIES) cities)$(if $($1.PACK),$(comma) pack $($1.PACK))$(if \
	$($1.RADIUS),$(comma) a level of radius $($1.RADIUS))$(if $($1.LAYERS), and $($1.LAYERS) layers)

# $(eval $(call world_source,WORLD)) writes $(WORLDS)/WORLD/game.c.
define world_source
$(WORLDS)/$1/game.c: FORCE $(if $($1.PACK),$(BUILD)/terrarium)
	@mkdir -p $$(@D)/new && rm -f $$(@D)/new/game.h
	@$$(call world_settings,$1) > $$@.new
	$(if $($1.PACK),$(Q)$(BUILD)/terrarium pack $$(call quote,$$($1.PACK)) -o $$(@D)/new/game.h > /dev/null)
	$(if $($1.PACK),@cat $$(@D)/new/game.h >> $$@.new && echo '#define WORLD_HAS_PACK' >> $$@.new)
	@echo '#include "tools/footprint/game.c"' >> $$@.new
	@cmp -s $$@.new $$@ || cp $$@.new $$@
endef

# $(call footprint,PORT,PROGRAM,TITLE,LOG,SETTINGS) measures a program that port_program linked.
footprint = $(FOOTPRINT) TARGET=$1 WORLD=$(call quote,$3) FOLDER=$(BUILD)/$($1.LIBRARY_OF) \
	MAP=$(BUILD)/$1/$2.map LOG=$4 HEADER=gen/terrarium.h $5 $(LIBRARY_SOURCES)

$(eval $(call world_source,game))
$(foreach machine,$(MACHINES),$(eval $(call port_program,$(machine),world-game,$(WORLDS)/game/game.c)))

# Where there is no emulator, this machine's sizes stand in.
$(WORLDS)/game/host.log: $(call objects,$(WORLDS)/game/game.c $(POSIX_SOURCES)) $(BUILD)/libterrarium.a
	$(call say,RUN)
	$(Q)$(CC) $(ALL_CFLAGS) $(LDFLAGS) $^ -o $(@:.log=)
	$(Q)$(@:.log=) > $@ && echo 'ran_on host' >> $@ || { cat $@ >&2; exit 1; }

MEMORY_PORT := $(or $(TARGET),host)
MEMORY_RUNS_ON := $($(MEMORY_PORT).LIBRARY_OF)
MEMORY_LOG := $(if $(filter memory,$(MAKECMDGOALS)),$(if \
	$(shell $(call need_emulator,$(MEMORY_RUNS_ON)) 2>/dev/null && echo yes), \
	$(BUILD)/$(MEMORY_RUNS_ON)/world-game.log,$(WORLDS)/game/host.log))

.PHONY: memory
memory: $(WORLDS)/game/game.c $(FOOTPRINT) $(BUILD)/$(MEMORY_PORT)/world-game.elf $(MEMORY_LOG) ## arena, worst-case stack and ROM by module; takes TARGET, TERRAIN, STRUCTURES, CITIES, PACK, RADIUS, LAYERS, JSON, BASELINE, GROWTH
	@$(call footprint,$(MEMORY_PORT),world-game,$(call world_text,game),$(strip $(MEMORY_LOG)), \
		$(foreach name,JSON BASELINE GROWTH,$(name)=$(call quote,$(value $(name)))))
