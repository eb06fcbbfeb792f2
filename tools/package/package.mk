# Installing, the source archive, the shared library and the library as one file.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
MANDIR ?= $(PREFIX)/share/man
VERSION := $(shell sed -n 's/.*define TRM_VERSION "\(.*\)"/\1/p' gen/terrarium.h)
ARCHIVE := $(BUILD)/terrarium-$(VERSION).tar.gz
AMALGAMATION := $(BUILD)/amalgamation

.PHONY: install uninstall dist amalgamation shared

$(BUILD)/terrarium.pc: FORCE
	@mkdir -p $(@D)
	@printf '%s\n' $(call quote,includedir=$(INCLUDEDIR)) $(call quote,libdir=$(LIBDIR)) '' \
		'Name: terrarium' 'Description: Minecraft-style world generator for small machines' \
		'Version: $(VERSION)' 'Cflags: -I"$${includedir}"' 'Libs: -L"$${libdir}" -lterrarium' > $@

$(BUILD)/terrarium-config.cmake: platform/cmake/terrarium-config.cmake FORCE
	@mkdir -p $(@D)
	@printf 'set(terrarium_%s [==[%s]==])\n' libdir $(call quote,$(LIBDIR)) \
		includedir $(call quote,$(INCLUDEDIR)) | cat - $< > $@

$(BUILD)/terrarium-config-version.cmake: platform/cmake/terrarium-config-version.cmake gen/terrarium.h
	@mkdir -p $(@D)
	@echo 'set(PACKAGE_VERSION $(VERSION))' | cat - $< > $@

# $(call each_installed,FUNCTION) calls it with each file, its mode and its folder.
define each_installed
$(call $1,gen/terrarium.h,644,$(INCLUDEDIR))
$(call $1,$(BUILD)/$(if $(TARGET),$(TARGET)/)libterrarium.a,644,$(LIBDIR))
$(call $1,$(BUILD)/terrarium.pc,644,$(LIBDIR)/pkgconfig)
$(call $1,$(BUILD)/terrarium-config.cmake,644,$(LIBDIR)/cmake/terrarium)
$(call $1,$(BUILD)/terrarium-config-version.cmake,644,$(LIBDIR)/cmake/terrarium)
$(if $(BUILDS_PROGRAM),$(call $1,$(BUILD)/terrarium,755,$(BINDIR)))
$(if $(BUILDS_PROGRAM),$(call $1,docs/terrarium.1,644,$(MANDIR)/man1))
endef
BUILDS_PROGRAM := $(if $(TARGET),,$(LINKS_PROGRAMS))
install_file = @mkdir -p $(call quote,$(DESTDIR)$3)$(newline)install -m $2 $1 $(call quote,$(DESTDIR)$3)
remove_file = rm -f $(call quote,$(DESTDIR)$3/$(notdir $1))
define newline


endef

install: all $(addprefix $(BUILD)/terrarium,.pc -config.cmake -config-version.cmake) ## header, library, files for pkg-config and CMake, program and manual; takes PREFIX and DESTDIR
	$(call each_installed,install_file)

uninstall: ## remove what `make install` put there
	$(call each_installed,remove_file)

dist: ## the source archive of the last commit
	@test -e .git || { echo "make dist needs a git clone." >&2; exit 1; }
	$(call say,DIST,$(ARCHIVE)); mkdir -p $(BUILD)
	$(Q)git archive --format=tar.gz --prefix=terrarium-$(VERSION)/ -o $(ARCHIVE).part HEAD
	@mv $(ARCHIVE).part $(ARCHIVE)

SHARED_OBJECTS := $(LIBRARY_SOURCES:%.c=$(BUILD)/shared/%.o)
SHARED_CFLAGS := -fPIC -fvisibility=hidden -include platform/shared/exports.h

shared: $(BUILD)/libterrarium.so ## the library as a shared object, with only the header's names

$(SHARED_OBJECTS): $(BUILD)/shared/%.o: %.c $(BUILD)/flags
	$(call say,CC,shared $<)
	$(Q)$(CC) $(ALL_CFLAGS) $(LIBRARY_CFLAGS) $(SHARED_CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/libterrarium.so: $(SHARED_OBJECTS) $(BUILD)/sources
	$(call say,LINK)
	$(Q)$(CC) $(ALL_CFLAGS) $(LDFLAGS) -shared $(SHARED_OBJECTS) -o $@

amalgamation: $(AMALGAMATION)/terrarium.c $(AMALGAMATION)/terrarium.h ## the library as one .c and one .h

$(AMALGAMATION)/terrarium.h: gen/terrarium.h
	$(call say,COPY)
	$(Q)cp $< $@

$(AMALGAMATION)/terrarium.c: $(LIBRARY_SOURCES) $(call sources_in,gen structures platform,*.h) \
		$(BUILD)/sources tools/package/amalgamate.awk tools/package/parts.txt
	$(call say,JOIN)
	$(Q)awk -f tools/package/amalgamate.awk tools/package/parts.txt gen/terrarium.h $(LIBRARY_SOURCES) > $@
