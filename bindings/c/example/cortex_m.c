// Start-up on QEMU's mps2-an386, and a check that the UE is not built on the stack.

#include "example.h"

void _start(void);

static void reset(void) {
  *(volatile uint32_t *)0xe000ed88 |= 0xf << 20;  // CPACR: enable the FPU.
  __asm__ volatile("dsb\n isb");
  _start();
}

__attribute__((section(".vectors"))) void (*const vectors[])(void) = {(void (*)(void))0x20010000, reset};

__attribute__((constructor)) static void measure_init(void) {
  enum { PAINTED = 2048, PAINT = 0x5a5a5a5a };
  static UeMemory memory;
  static UeNasConfig config;
  OK(ue_nas_config_init(&config));
  config.imeisv = IMEISV;
  config.storage = UE_NAS_STORED_STATE_KEPT;

  volatile uint32_t *top;
  __asm__ volatile("mov %0, sp" : "=r"(top));
  for (int at = 1; at <= PAINTED; at++) top[-at] = PAINT;
  OK(ue_nas_init((UeNas *)memory, sizeof memory, &config));
  int words = PAINTED;
  while (top[-words] == PAINT) words--;
  printf("ue_nas_init takes %d octets of stack\n", words * 4);
  CHECK(words * 4u < ue_nas_size() / 2);
}
