// What a modem does around the UE: give it an input, then answer its outputs one by one.

#include "modem.h"

#include "board.h"

// Enough for a sleep record with a few bearers. ue_nas_max_sleep_record gives what is enough for any.
#define SLEEP_RECORD 512

static const UeNasOctets NOTHING;

static UeNas *ue(Modem *modem) { return (UeNas *)modem->ue; }

static UeNasCard *card(Modem *modem) { return (UeNasCard *)modem->card; }

static Job *add_job(Modem *modem, int kind, UeNasOctets octets) {
  CHECK(modem->job_count < MOST_JOBS && octets.length <= LONGEST_PDU);
  Job *job = &modem->jobs[(modem->first_job + modem->job_count++) % MOST_JOBS];
  job->kind = kind;
  job->length = octets.length;
  if (octets.length > 0) memcpy(job->octets, octets.data, octets.length);
  return job;
}

// Test control (TS 36.509), as far as one loop: mode G, which sends user data back.
static void follow_tester(Modem *modem, UeNasOctets command) {
  enum { CLOSE_UE_TEST_LOOP = 0x80, OPEN_UE_TEST_LOOP = 0x82, ACTIVATE_TEST_MODE = 0x84, DEACTIVATE_TEST_MODE = 0x86 };
  static const uint8_t mode_g_once_with_no_delay[] = {0x0f, CLOSE_UE_TEST_LOOP, 6, 1, 0};
  uint8_t type = command.data[1];
  if (type == ACTIVATE_TEST_MODE) {
    modem->test_mode = TEST_MODE_ACTIVE;
  } else if (modem->test_mode == TEST_MODE_ACTIVE && are_equal(command, OCTETS(mode_g_once_with_no_delay))) {
    modem->test_mode = TEST_MODE_LOOPING;
  } else if (modem->test_mode == TEST_MODE_LOOPING && type == OPEN_UE_TEST_LOOP) {
    modem->test_mode = TEST_MODE_ACTIVE;
  } else if (type == DEACTIVATE_TEST_MODE) {
    modem->test_mode = TEST_MODE_OFF;
  } else {
    return;
  }
  // Each of these has its COMPLETE at the next number.
  const uint8_t complete[] = {0x0f, type + 1};
  add_job(modem, JOB_ANSWER_TESTER, OCTETS(complete));
}

static void take_output(void *context, const UeNasOutput *output) {
  Modem *modem = context;
  switch (output->tag) {
    case UE_NAS_OUTPUT_UPLINK:
      add_job(modem, output->establishment ? JOB_CONNECT_AND_SEND : JOB_SEND, output->pdu);
      break;
    case UE_NAS_OUTPUT_SEARCH:
      add_job(modem, JOB_SEARCH, NOTHING);
      break;
    case UE_NAS_OUTPUT_SELECT:
      add_job(modem, JOB_SELECT, NOTHING);
      break;
    case UE_NAS_OUTPUT_STORE:
      add_job(modem, JOB_STORE, output->record);
      break;
    case UE_NAS_OUTPUT_AUTHENTICATE:
      OK(ue_nas_card_authenticate(card(modem), output->challenge));
      break;
    case UE_NAS_OUTPUT_WRITE_USIM:
      OK(ue_nas_card_write(card(modem), output->usim_file));
      break;
    case UE_NAS_OUTPUT_RADIO:
      if (output->radio->tag == UE_NAS_RADIO_REQUEST_POWER_SAVING) modem->is_asleep = output->radio->power_saving;
      break;
    case UE_NAS_OUTPUT_PAYLOAD:
      if (output->payload->tag == UE_NAS_PAYLOAD_TEST_CONTROL) follow_tester(modem, output->octets);
      // Outside a test, a real modem passes user data to its IP stack.
      if (output->payload->tag == UE_NAS_PAYLOAD_USER_DATA && modem->test_mode == TEST_MODE_LOOPING)
        add_job(modem, JOB_LOOP_BACK, output->octets)->bearer = output->payload->bearer;
      break;
    case UE_NAS_OUTPUT_INDICATION:
      if (output->indication->tag == UE_NAS_INDICATION_TEST_MODE_ENDED) modem->test_mode = TEST_MODE_OFF;
      // A real modem tells its user. In this example nothing may go wrong.
      CHECK(output->indication->tag != UE_NAS_INDICATION_NOTICE);
      CHECK(output->indication->tag != UE_NAS_INDICATION_REFUSED);
      break;
    default:
      break;
  }
}

static UeNasHost host_of(Modem *modem) {
  return (UeNasHost){.context = modem, .output = take_output, .work = modem->work, .work_size = sizeof modem->work};
}

static void tell(Modem *modem, UeNasInput input) {
  UeNasHost host = host_of(modem);
  OK(ue_nas_step(ue(modem), board_now(), &input, &host));
}

static void tell_radio(Modem *modem, UeNasRadioEvent event) {
  event.domain = UE_NAS_DOMAIN_PS;
  tell(modem, (UeNasInput){.tag = UE_NAS_INPUT_RADIO, .radio = &event});
}

static void tell_request(Modem *modem, UeNasRequest request) {
  tell(modem, (UeNasInput){.tag = UE_NAS_INPUT_REQUEST, .request = &request});
}

static void camp(Modem *modem) {
  UeNasCell cell = board_cell();
  UeNasSuitability suitability;
  OK(ue_nas_selection_suitability(ue(modem), &cell, &suitability));
  cell.suitable = suitability == UE_NAS_SUITABILITY_SUITABLE;
  tell_radio(modem, (UeNasRadioEvent){.tag = UE_NAS_RADIO_EVENT_CAMPED, .cell = &cell});
}

static void transmit(Modem *modem, UeNasOctets pdu) {
  BoardAnswer answer = board_transmit(pdu);
  if (answer.pdu.length > 0) tell(modem, (UeNasInput){.tag = UE_NAS_INPUT_DOWNLINK, .pdu = answer.pdu});
  if (answer.release)
    tell_radio(modem, (UeNasRadioEvent){.tag = UE_NAS_RADIO_EVENT_RELEASED, .release.cause = UE_NAS_RELEASE_CAUSE_NORMAL});
}

static void do_job(Modem *modem, const Job *job) {
  UeNasOctets octets = {job->octets, job->length};
  switch (job->kind) {
    case JOB_CONNECT_AND_SEND:
      tell_radio(modem, (UeNasRadioEvent){.tag = UE_NAS_RADIO_EVENT_ESTABLISHED});
      transmit(modem, octets);
      break;
    case JOB_SEND:
      transmit(modem, octets);
      break;
    case JOB_SEARCH: {
      UeNasCell cell = board_cell();
      tell(modem, (UeNasInput){.tag = UE_NAS_INPUT_FOUND, .cells = &cell, .cell_count = 1});
      break;
    }
    case JOB_SELECT:
      camp(modem);
      break;
    case JOB_STORE:
      board_write(BOARD_SLOT_0 + modem->next_slot, octets);
      modem->next_slot ^= 1;
      tell(modem, (UeNasInput){.tag = UE_NAS_INPUT_STORED});
      break;
    case JOB_ANSWER_TESTER:
      tell_request(modem, (UeNasRequest){.tag = UE_NAS_REQUEST_SEND_TEST_CONTROL, .octets = octets});
      break;
    case JOB_LOOP_BACK:
      tell_request(modem, (UeNasRequest){.tag = UE_NAS_REQUEST_SEND_DATA,
                                         .user_data = {.bearer = job->bearer, .octets = octets}});
      break;
  }
}

// Passes APDUs between the reader and the card, until the reader has no more.
static void serve_card(Modem *modem, UeNasCardContents *contents) {
  for (;;) {
    UeNasOctets command;
    OK(ue_nas_card_command(card(modem), &command));
    if (command.length == 0) return;
    UeNasCardEvent event;
    OK(ue_nas_card_respond(card(modem), board_card_exchange(command), contents, &event));
    switch (event.tag) {
      case UE_NAS_CARD_EVENT_NONE:
        break;
      case UE_NAS_CARD_EVENT_READ: {
        UeNasHost host = host_of(modem);
        OK(ue_nas_step_with_card(ue(modem), board_now(), UE_NAS_INPUT_USIM_INSERTED, contents, &host));
        break;
      }
      case UE_NAS_CARD_EVENT_AUTHENTICATED:
        tell(modem, (UeNasInput){.tag = UE_NAS_INPUT_AUTHENTICATED, .challenge = &event.challenge, .result = &event.result});
        break;
      case UE_NAS_CARD_EVENT_EPS_CONTEXT_WRITTEN:
        tell(modem, (UeNasInput){.tag = UE_NAS_INPUT_EPS_CONTEXT_WRITTEN, .written = event.written});
        break;
      default:
        // A real modem asks its user for the PIN, and reports a card that has failed.
        printf("the card: event %d, error %d\n", event.tag, event.error.tag);
        exit(1);
    }
  }
}

static void read_card(Modem *modem) {
  // Only the reading needs this memory.
  ContentsMemory memory = {0};
  UeNasCardContents *contents = (UeNasCardContents *)memory;
  OK(ue_nas_card_contents_init(contents, sizeof memory));
  OK(ue_nas_card_init(card(modem), sizeof modem->card));
  board_card_reset();
  OK(ue_nas_card_open(card(modem)));
  serve_card(modem, contents);
}

// Answers the UE until it has nothing more to ask.
static void work(Modem *modem) {
  for (;;) {
    serve_card(modem, NULL);
    if (modem->job_count == 0) return;
    do_job(modem, &modem->jobs[modem->first_job]);
    modem->first_job = (modem->first_job + 1) % MOST_JOBS;
    modem->job_count--;
  }
}

static void restore(Modem *modem) {
  size_t slot;
  if (ue_nas_newest_record(board_read(BOARD_SLOT_0), board_read(BOARD_SLOT_1), &slot) != UE_NAS_ERROR_NONE) return;
  modem->next_slot = slot ^ 1;
  tell(modem, (UeNasInput){.tag = UE_NAS_INPUT_RESTORE, .record = board_read(BOARD_SLOT_0 + slot)});
}

bool modem_start(Modem *modem, const UeNasConfig *config) {
  OK(ue_nas_init(ue(modem), sizeof modem->ue, config));
  restore(modem);
  read_card(modem);
  UeNasError error = ue_nas_resume(ue(modem), board_now(), board_read(BOARD_SLEEP_RECORD), board_time_asleep());
  tell(modem, (UeNasInput){.tag = UE_NAS_INPUT_POWER_ON});
  work(modem);
  // The UE's write is confirmed by now, so the record is of no more use. It still holds keys.
  board_wipe(BOARD_SLEEP_RECORD);
  return error == UE_NAS_ERROR_NONE;
}

void modem_request(Modem *modem, const UeNasRequest *request) {
  tell_request(modem, *request);
  work(modem);
}

void modem_sleep_deeply(Modem *modem, uint64_t longest) {
  uint64_t deadline;
  OK(ue_nas_next_deadline(ue(modem), &deadline));
  while (!modem->is_asleep) {
    CHECK(deadline != UE_NAS_NEVER);
    board_wait_until(deadline);
    tell(modem, (UeNasInput){.tag = UE_NAS_INPUT_WAKE});
    work(modem);
    OK(ue_nas_next_deadline(ue(modem), &deadline));
  }

  // A card with a PIN must be suspended instead, or stay on.
  UeNasCardRest rest;
  OK(ue_nas_card_rest(card(modem), UE_NAS_CARD_SLEEP_POWER_SAVING_MODE, &rest));
  CHECK(rest == UE_NAS_CARD_REST_POWER_DOWN);
  OK(ue_nas_card_power_down(card(modem)));

  uint8_t record[SLEEP_RECORD];
  size_t length;
  uint64_t now = board_now(), left = deadline > now ? deadline - now : 0;
  OK(ue_nas_suspend(ue(modem), now, record, sizeof record, &length));
  board_write(BOARD_SLEEP_RECORD, (UeNasOctets){record, length});
  board_power_down(modem, sizeof *modem, left < longest ? left : longest);
}
