// What the example's files share.

#ifndef EXAMPLE_H
#define EXAMPLE_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ue_nas.h"

#define CHECK(condition)                                     \
  do {                                                       \
    if (!(condition)) {                                      \
      printf("%s:%d: not %s\n", __FILE__, __LINE__, #condition); \
      exit(1);                                               \
    }                                                        \
  } while (0)
#define OK(call) CHECK((call) == UE_NAS_ERROR_NONE)
#define FAILS(call, error) CHECK((call) == UE_NAS_ERROR_##error)
#define OCTETS(array) ((UeNasOctets){(array), sizeof(array)})

#define IMSI "001010123456789"
#define IMEISV "3534900698733101"

// An IP packet of 1,500 octets, with the headers of the message that carries it and room to spare.
#define LONGEST_PDU 1600

// Room for each, with the default capacities. A product takes what ue_nas_size() and its kin say for
// its build.
typedef uint64_t UeMemory[8192 / sizeof(uint64_t)];
typedef uint64_t CardMemory[1536 / sizeof(uint64_t)];
typedef uint64_t ContentsMemory[3072 / sizeof(uint64_t)];
typedef uint64_t SoftCardMemory[10240 / sizeof(uint64_t)];

static inline bool are_equal(UeNasOctets one, UeNasOctets other) {
  return one.length == other.length && !memcmp(one.data, other.data, one.length);
}

static inline bool is_built(UeNasFeature feature) {
  bool answer;
  OK(ue_nas_is_built(feature, &answer));
  return answer;
}

// The command of network.h that replays the ciphers of this build.
#define COMMAND_FOR_OUR_CIPHERS \
  (is_built(UE_NAS_FEATURE_ZUC) ? OCTETS(SECURITY_MODE_COMMAND) : OCTETS(SECURITY_MODE_COMMAND_WITHOUT_ZUC))

void check_card(void);
void check_errors(void);
void check_requests(void);

#endif
