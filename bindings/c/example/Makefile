# `make host` and `make qemu` build the example and run it.

FEATURES ?= trace
TARGET := thumbv7em-none-eabihf
OUT := ../target
SOURCES := attach.c errors.c
HEADERS := example.h network.h ../include/ue_nas.h
CFLAGS := -std=c99 -Os -Wall -Wextra -Wpedantic -Werror -I../include
CORTEX_M := -mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16 --specs=rdimon.specs \
	-Wl,--section-start=.vectors=0,--undefined=vectors,-z,noexecstack

# A product links what it calls. This links every function, to show that none can panic.
FUNCTIONS := $(shell grep -v '^ *//' ../include/ue_nas.h | grep -o 'ue_nas_[a-z0-9_]*')
LDFLAGS := -Wl,--gc-sections $(FUNCTIONS:%=-Wl,--require-defined=%)

.PHONY: host qemu cargo

host: $(OUT)/example
	$<

qemu: $(OUT)/example.elf
	qemu-system-arm -M mps2-an386 -display none -monitor none -serial none \
		-semihosting-config enable=on,target=native -kernel $<

$(OUT)/example: $(SOURCES) $(OUT)/release/libue_nas_c.a $(HEADERS)
	$(CC) $(CFLAGS) $(filter-out %.h,$^) $(LDFLAGS) -o $@

$(OUT)/example.elf: $(SOURCES) cortex_m.c $(OUT)/$(TARGET)/release/libue_nas_c.a $(HEADERS)
	arm-none-eabi-gcc $(CFLAGS) $(CORTEX_M) $(filter-out %.h,$^) $(LDFLAGS) -o $@

$(OUT)/release/libue_nas_c.a: cargo
	cargo build --quiet --release --features "$(FEATURES)"

$(OUT)/$(TARGET)/release/libue_nas_c.a: cargo
	cargo build --quiet --release --features "$(FEATURES)" --target $(TARGET)
