# WebAssembly, by clang, in Node. With the stack first, an overflow traps and spoils no data.
PORTS += wasm32
wasm32.CC ?= clang
wasm32.AR ?= llvm-ar
wasm32.WITHOUT_GCC := yes
wasm32.MACHINE := --target=wasm32 -ffreestanding
wasm32.SOURCES := platform/wasm32/board.c platform/posix/no_clock.c platform/bare/memory.c
wasm32.LINK := -nostdlib -Wl,--no-entry,--stack-first
wasm32.IMAGE := wasm
wasm32.RUN := node tools/emulators/wasm_runner.js
wasm32.COMPILER_PACKAGES := clang lld llvm
wasm32.EMULATOR_PACKAGES := nodejs

$(BUILD)/wasm32/%.wasm: $(BUILD)/wasm32/%.elf
	$(Q)cp $< $@

$(call lint_as,platform/wasm32): LINT_TARGET := --target=wasm32 -ffreestanding
