// For Cortex-M: a check that the UE is not built on the stack.

#include "example.h"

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
