# Builds for other machines, each in $(BUILD)/NAME. docs/porting.md explains what a port.mk sets.

BARE_SOURCES := platform/bare/start.c platform/bare/memory.c
BARE_CFLAGS := -ffreestanding -DTRM_ARENA_SECTION=.bss.trm_arena
BARE_LINK := -nostdlib -Lplatform/bare
PORT_CFLAGS ?= $(DEFAULT_CFLAGS)
FIRMWARE_SECONDS ?= 600
TIMEOUT := $(if $(shell command -v timeout),timeout --foreground $(FIRMWARE_SECONDS))
POSIX_SOURCES := platform/posix/port.c platform/posix/no_clock.c
# The linter's results for some folders, to give them a LINT_TARGET: clang's flags for the machine.
lint_as = $(foreach folder,$1,$(BUILD)/lint/$(folder)/%)

# $(eval $(call flat_image,PORT)), for a port whose IMAGE is the bytes of its ROM.
define flat_image
$(BUILD)/$1/%.$($1.IMAGE): $(BUILD)/$1/%.elf
	$$(call say,ROM)
	$(Q)$($1.CROSS)objcopy -O binary $$< $$@
endef

include $(sort $(wildcard platform/*/port.mk))
# The last two run here: one is the reference for the hash, the other counts instructions.
MACHINES := $(PORTS) host callgrind

ifdef TARGET
ifeq ($(filter $(TARGET),$(MACHINES)),)
ifeq ($(origin TARGET),environment)
override TARGET :=
else
$(error TARGET=$(TARGET) is not a port; choose one of: $(PORTS))
endif
endif
endif

# With TARGET, the command line's tools are meant for that port, and the host keeps its own.
define give_to_target
ifeq ($$(origin $1),command line)
$(TARGET).$1 := $$($1)
TARGET_HAS_OWN_TOOLS := yes
override $1 := $2
endif
endef
ifdef TARGET
$(eval $(call give_to_target,CC,cc))
$(eval $(call give_to_target,AR,ar))
$(eval $(call give_to_target,CFLAGS,$(DEFAULT_CFLAGS)))
endif

# $(call port_objects,PORT,SOURCES)
port_objects = $(patsubst %,$(BUILD)/$1/%.o,$(basename $2))
port_flags = $(BASE_CFLAGS) $(if $(WERROR),$(STRICT_CFLAGS)) $($1.MACHINE) $($1.CFLAGS)
# What `make memory` reads. Only GCC writes it.
call_graph_flags = $(if $(findstring Free Software,$(shell $1 --version 2>/dev/null)), \
	-fcallgraph-info=su -fdump-tree-optimized=$(@:.o=.gimple) -fdump-ipa-cgraph=$(@:.o=.symbols))

# A port may link another's objects, unless the command line gave it a compiler or flags of its own.
library_owner = $(or $(if $(and $(filter $1,$(TARGET)),$(TARGET_HAS_OWN_TOOLS)),,$($1.LIBRARY_OF)),$1)
need_emulator = $(if $($1.EMULATOR_PACKAGES),$(NEED) $(or $($1.EMULATOR),$(firstword $($1.RUN))) \
	$($1.EMULATOR_PACKAGES),:)

define port_rules
$1.CC ?= $$($1.CROSS)gcc
$1.AR ?= $$($1.CROSS)ar
$1.CFLAGS ?= $(PORT_CFLAGS)
$1.IMAGE ?= elf
$1.LIBRARY_OF := $(call library_owner,$1)
$1.LIBRARY := $(call port_objects,$(call library_owner,$1),$(LIBRARY_SOURCES))

.PHONY: need-$1-compiler need-$1-emulator
need-$1-compiler:
	@$(NEED) $$(firstword $$($1.CC)) $$($1.COMPILER_PACKAGES)
need-$1-emulator:
	@$$(call need_emulator,$1)

$(BUILD)/$1/flags: FORCE | need-$1-compiler
	$$(call remember,$$($1.CC) $$($1.AR) $$(call port_flags,$1) $(LIBRARY_CFLAGS) $$($1.LINK))

$(BUILD)/$1/%.o: %.c $(BUILD)/$1/flags
	$$(call say,CC,$1 $$<)
	@rm -f $$(@:.o=.ci)
	$(Q)$$($1.CC) $$(call port_flags,$1) $$(library_cflags) $$(FILE_CFLAGS) \
		$$(call call_graph_flags,$$($1.CC)) -MMD -MP -c $$< -o $$@

$(BUILD)/$1/%.o: %.s $(BUILD)/$1/flags
	$$(call say,AS,$1 $$<)
	$(Q)$$($1.CC) $$($1.MACHINE) -c $$< -o $$@

# Or the loops of memset and memcpy would be compiled into calls to themselves.
$(BUILD)/$1/platform/bare/%.o: FILE_CFLAGS := -fno-builtin

$(BUILD)/$1/%.log: $(BUILD)/$1/%.$$($1.IMAGE) $($1.RUNNER) | need-$1-emulator
	$$(call say,RUN,$$<)
	$(Q)$(TIMEOUT) $$($1.RUN) $$< < /dev/null > $$@ || \
		{ echo "$1: $$* failed with status $$$$? (124 is a timeout)"; cat $$@; exit 1; } >&2

$(BUILD)/$1/libterrarium.a: $$($1.LIBRARY) $(BUILD)/sources
	$$(call say,AR)
	$(Q)rm -f $$@ && $$($1.AR) rcs $$@ $$(filter %.o,$$^)
endef
$(foreach machine,$(MACHINES),$(eval $(call port_rules,$(machine))))

# $(eval $(call port_program,PORT,PROGRAM,SOURCES)) links $(BUILD)/PORT/PROGRAM.elf and its .map.
# PROGRAM.log beside them is what it prints when it is run.
# It takes the library's objects, not their archive, so that the map names their folders.
define port_program
$(BUILD)/$1/$2.elf: $(call port_objects,$1,$3 $($1.SOURCES)) $($1.LIBRARY) $(BUILD)/sources \
		$(wildcard platform/*/*.ld)
	$$(call say,LINK)
	$(Q)$$($1.CC) $$($1.MACHINE) $$($1.CFLAGS) $$(filter %.o,$$^) $$($1.LINK) \
		-Wl,--gc-sections,-Map=$$(@:.elf=.map) -o $$@
# Named as a prerequisite, the image is no intermediate file for Make to delete.
$(BUILD)/$1/$2.log: $(BUILD)/$1/$2.$($1.IMAGE)
endef

# $(call port_image,PORT,PROGRAM) is what the port's RUN takes, and all that it needs to run.
port_image = $(BUILD)/$1/$2.$($1.IMAGE) $($1.RUNNER) | need-$1-emulator

CROSS_PACKAGES := $(filter-out nodejs npm,$(sort python3 $(foreach port,$(PORTS), \
	$($(port).COMPILER_PACKAGES) $($(port).EMULATOR_PACKAGES))))

# Node may have come from elsewhere than Debian.
NODE_PACKAGES := $(if $(shell command -v npm),,nodejs npm)

.PHONY: deps-cross
deps-cross: $(filter deps,$(MAKECMDGOALS)) ## install every port's compiler and emulator (Debian and Ubuntu)
	@$(INSTALL_PACKAGES) $(CROSS_PACKAGES) $(NODE_PACKAGES)
$(foreach machine,$(MACHINES),need-$(machine)-compiler need-$(machine)-emulator): \
	$(filter deps-cross,$(MAKECMDGOALS))
