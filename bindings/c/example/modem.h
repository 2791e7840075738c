// The host's loop around the UE, over the hardware of board.h.

#ifndef MODEM_H
#define MODEM_H

#include "example.h"

// An output that needs an answer. The answer waits until the UE's call has returned.
typedef struct {
  enum { JOB_SEND, JOB_CONNECT_AND_SEND, JOB_SEARCH, JOB_SELECT, JOB_STORE, JOB_ANSWER_TESTER, JOB_LOOP_BACK } kind;
  uint8_t bearer;
  size_t length;
  uint8_t octets[LONGEST_PDU];
} Job;

enum { MOST_JOBS = 6 };

// All that the modem keeps in RAM. It is zero at start-up.
typedef struct {
  UeMemory ue;
  CardMemory card;
  uint8_t work[UE_NAS_WORK_SIZE(LONGEST_PDU, 1)];
  Job jobs[MOST_JOBS];
  size_t first_job, job_count;
  // The flash slot that does not hold the newest record.
  size_t next_slot;
  enum { TEST_MODE_OFF, TEST_MODE_ACTIVE, TEST_MODE_LOOPING } test_mode;
  // Whether the UE is in power saving mode.
  bool is_asleep;
} Modem;

// Switches on: from deep sleep if the sleep record is good, and else afresh. Tells which.
bool modem_start(Modem *modem, const UeNasConfig *config);
void modem_request(Modem *modem, const UeNasRequest *request);
// Waits for power saving mode, and then turns RAM off until the UE's deadline, or for `longest`.
void modem_sleep_deeply(Modem *modem, uint64_t longest);

#endif
