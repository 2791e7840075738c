// Start-up on QEMU's mps2-an386.

#include <stdint.h>

void _start(void);

static void reset(void) {
  *(volatile uint32_t *)0xe000ed88 |= 0xf << 20;  // CPACR: enable the FPU.
  __asm__ volatile("dsb\n isb");
  _start();
}

__attribute__((section(".vectors"))) void (*const vectors[])(void) = {(void (*)(void))0x20010000, reset};
