// A board in software: a clock, flash, a card, and a network that follows a script.

#include "board.h"

#include "example.h"
#include "network.h"

static uint64_t now, time_asleep;

uint64_t board_now(void) { return now; }

void board_wait_until(uint64_t time) { now = time; }

void board_power_down(void *ram, size_t size, uint64_t time) {
  memset(ram, 0, size);
  now = 0;
  time_asleep = time;
}

uint64_t board_time_asleep(void) { return time_asleep; }

static struct {
  uint8_t data[UE_NAS_MAX_RECORD];
  size_t length;
} places[BOARD_PLACES];

UeNasOctets board_read(BoardPlace place) { return (UeNasOctets){places[place].data, places[place].length}; }

void board_write(BoardPlace place, UeNasOctets octets) {
  CHECK(octets.length <= sizeof places[place].data);
  memcpy(places[place].data, octets.data, places[place].length = octets.length);
}

void board_wipe(BoardPlace place) { memset(&places[place], 0, sizeof places[place]); }

static SoftCardMemory card_memory;
static UeNasSoftCard *const card = (UeNasSoftCard *)card_memory;

// A test USIM that has not registered yet, with files for its location and its keys.
static void make_card(void) {
  UeNasCredentials credentials = {.tag = UE_NAS_CREDENTIALS_MILENAGE};
  memcpy(credentials.k, K, sizeof K);
  memcpy(credentials.op, OPC, sizeof OPC);
  UeNasUsimData usim;
  OK(ue_nas_usim_data_init(&usim, IMSI));
  usim.mnc_digits = 2;
  usim.test_usim = true;
  usim.eps = &(UeNasEpsLocation){.status = UE_NAS_UPDATE_STATUS_NOT_UPDATED};
  usim.key_files = &(UeNasKeyFiles){.eps_context.file = UE_NAS_KEY_FILE_INVALID};
  uint8_t work[UE_NAS_WORK_SIZE(0, 3)];
  OK(ue_nas_soft_card_init(card, sizeof card_memory, &credentials, &usim, work, sizeof work));
}

void board_card_reset(void) {
  if (ue_nas_soft_card_reset(card) == UE_NAS_ERROR_NOT_INITIALISED) make_card();
}

UeNasOctets board_card_exchange(UeNasOctets command) {
  UeNasOctets response;
  OK(ue_nas_soft_card_exchange(card, command, &response));
  return response;
}

UeNasCell board_cell(void) {
  UeNasPlmn plmn;
  UeNasCell cell;
  OK(ue_nas_plmn_init(&plmn, 1, 1, 2));
  OK(ue_nas_cell_init(&cell, UE_NAS_RAT_EUTRAN, plmn, 1));
  cell.coverage = UE_NAS_COVERAGE_NARROWBAND;
  return cell;
}

#define ALL(array) {array, sizeof array}

// What follows authentication. Each uplink must be these very octets, so a second attach or a
// COUNT that comes twice fails.
static const struct {
  UeNasOctets expected;
  BoardAnswer answer;
} SCRIPT[] = {
    {ALL(SECURITY_MODE_COMPLETE), {.pdu = ALL(NB_IOT_ATTACH_ACCEPT)}},
    {ALL(ATTACH_COMPLETE), {.pdu = ALL(ACTIVATE_TEST_MODE)}},
    {ALL(ACTIVATE_TEST_MODE_COMPLETE), {.pdu = ALL(CLOSE_UE_TEST_LOOP)}},
    {ALL(CLOSE_UE_TEST_LOOP_COMPLETE), {.pdu = ALL(DATA_FOR_THE_LOOP)}},
    {ALL(DATA_FROM_THE_LOOP), {.pdu = ALL(DEACTIVATE_TEST_MODE)}},
    {ALL(DEACTIVATE_TEST_MODE_COMPLETE), {.release = true}},
    {ALL(FIRST_REPORT), {.pdu = ALL(FIRST_SERVICE_ACCEPT), .release = true}},
    {ALL(SECOND_REPORT), {.pdu = ALL(SECOND_SERVICE_ACCEPT), .release = true}},
};
static bool has_attach_request, is_authenticated;
static size_t step;

BoardAnswer board_transmit(UeNasOctets pdu) {
  if (!has_attach_request) {
    CHECK(pdu.length > 2 && pdu.data[0] == 0x07 && pdu.data[1] == 0x41);
    has_attach_request = true;
    return (BoardAnswer){.pdu = OCTETS(AUTHENTICATION_REQUEST)};
  }
  if (!is_authenticated) {
    CHECK(are_equal(pdu, OCTETS(AUTHENTICATION_RESPONSE)));
    is_authenticated = true;
    return (BoardAnswer){.pdu = COMMAND_FOR_OUR_CIPHERS};
  }
  CHECK(!board_network_is_satisfied() && are_equal(pdu, SCRIPT[step].expected));
  return SCRIPT[step++].answer;
}

bool board_network_is_satisfied(void) { return step == sizeof SCRIPT / sizeof *SCRIPT; }
