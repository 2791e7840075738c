# `make host` and `make qemu` build the examples and run them. PROFILE=iot builds them with that
# profile, and FEATURES adds options or anything else.

PROFILE ?= lte,gsm-umts,snow3g,zuc
FEATURES ?= trace
TARGET := thumbv7em-none-eabihf
OUT := ../target
PROGRAMS := $(OUT)/sensor $(OUT)/attach
HEADERS := $(wildcard *.h) ../include/ue_nas.h
CARGO_BUILD := cargo build --quiet --release --no-default-features --features "$(PROFILE),soft-card,test-control,$(FEATURES)"
CFLAGS := -std=c99 -Os -Wall -Wextra -Wpedantic -Werror -I../include
CORTEX_M := -mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16 --specs=rdimon.specs \
	-Wl,--section-start=.vectors=0,--undefined=vectors,-z,noexecstack
QEMU := qemu-system-arm -M mps2-an386 -display none -monitor none -serial none \
	-semihosting-config enable=on,target=native -kernel

# A product links what it calls. This links every function, to show that none can panic.
FUNCTIONS := $(shell grep -v '^ *//' ../include/ue_nas.h | grep -o 'ue_nas_[a-z0-9_]*')
LDFLAGS := -Wl,--gc-sections $(FUNCTIONS:%=-Wl,--require-defined=%)

.PHONY: host qemu cargo

host: $(PROGRAMS)
	for program in $^; do $$program || exit; done

qemu: $(PROGRAMS:=.elf)
	for program in $^; do $(QEMU) $$program || exit; done

$(OUT)/sensor $(OUT)/sensor.elf: sensor.c modem.c board.c
$(OUT)/attach $(OUT)/attach.elf: attach.c card.c errors.c
$(OUT)/attach.elf: init_stack.c

$(PROGRAMS): $(OUT)/release/libue_nas_c.a $(HEADERS)
	$(CC) $(CFLAGS) $(filter %.c,$^) $(filter %.a,$^) $(LDFLAGS) -o $@

$(PROGRAMS:=.elf): cortex_m.c $(OUT)/$(TARGET)/release/libue_nas_c.a $(HEADERS)
	arm-none-eabi-gcc $(CFLAGS) $(CORTEX_M) $(filter %.c,$^) $(filter %.a,$^) $(LDFLAGS) -o $@

$(OUT)/release/libue_nas_c.a: cargo
	$(CARGO_BUILD)

$(OUT)/$(TARGET)/release/libue_nas_c.a: cargo
	$(CARGO_BUILD) --target $(TARGET)
