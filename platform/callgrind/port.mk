# This machine, with Valgrind's instruction count as its clock.
callgrind.LIBRARY_OF := host
callgrind.SOURCES := platform/posix/port.c platform/callgrind/clock.c
callgrind.LINK := -Wl,-z,now
callgrind.RUN := sh platform/callgrind/run.sh
callgrind.EMULATOR := valgrind
callgrind.COMPILER_PACKAGES := gcc
callgrind.EMULATOR_PACKAGES := valgrind

$(BUILD)/callgrind/platform/callgrind/clock.o: | need-callgrind-emulator
