# The NEON path of the noise, on AArch64 under QEMU.

NEON_CC ?= aarch64-linux-gnu-gcc
NEON_RUN ?= qemu-aarch64
NEON_PACKAGES := gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user
CROSS_PACKAGES += $(NEON_PACKAGES)
NEON_SOURCES := tests/gen/core/vector_check.c tests/support/noise_paths.c gen/core/noise.c \
	gen/core/random.c

.PHONY: check-neon
check-neon: ## compare the noise's NEON path with the portable one
	@$(NEED) $(firstword $(NEON_CC)) $(NEON_PACKAGES)
	@$(NEED) $(NEON_RUN) qemu-user
	$(call say,CC,$(BUILD)/neon-check)
	$(Q)mkdir -p $(BUILD) && $(NEON_CC) $(BASE_CFLAGS) $(STRICT_CFLAGS) -O2 -static $(NEON_SOURCES) \
		-o $(BUILD)/neon-check
	$(Q)$(NEON_RUN) $(BUILD)/neon-check
