// A modem around the UE. It attaches with AES, reads its bearer, and restarts from the stored state.

#include "example.h"
#include "network.h"

static UeMemory memory;
static UeNas *const ue = (UeNas *)memory;
static uint8_t work[UE_NAS_WORK_SIZE(LONGEST_PDU, 1)];
static UeNasTickClock tick_clock;
static uint32_t ticks = UINT32_MAX - 1000;  // About to wrap.
static UeNasSoftUsim card;
static UeNasCell cell;
static uint8_t flash[2][UE_NAS_MAX_RECORD];
static size_t next_slot;
static unsigned macs_in_hardware;

// What the UE has asked for. The answers wait until its call has returned.
static struct {
  bool search, select, connect, authenticate, store;
  UeNasChallenge challenge;
} asked;

// What else it has put out.
static struct {
  uint8_t pdu[LONGEST_PDU], ke_nb[32], drx[2], bearer;
  size_t pdu_length;
  UeNasEstablishment establishment;
  UeNasEpsLocation eps;
} last;

static void take_output(void *context, const UeNasOutput *output) {
  (void)context;
  switch (output->tag) {
    case UE_NAS_OUTPUT_UPLINK:
      CHECK(output->pdu.length <= sizeof last.pdu);
      memcpy(last.pdu, output->pdu.data, last.pdu_length = output->pdu.length);
      asked.connect = output->establishment != NULL;
      if (asked.connect) last.establishment = *output->establishment;
      break;
    case UE_NAS_OUTPUT_SEARCH:
      asked.search = true;
      break;
    case UE_NAS_OUTPUT_SELECT:
      asked.select = true;
      break;
    case UE_NAS_OUTPUT_AUTHENTICATE:
      asked.authenticate = true;
      asked.challenge = *output->challenge;
      break;
    case UE_NAS_OUTPUT_STORE:
      memcpy(flash[next_slot], output->record.data, output->record.length);
      next_slot ^= 1;
      asked.store = true;
      break;
    case UE_NAS_OUTPUT_RADIO:
      if (output->radio->tag == UE_NAS_RADIO_REQUEST_KE_NB)
        memcpy(last.ke_nb, output->radio->ke_nb, sizeof last.ke_nb);
      if (output->radio->tag == UE_NAS_RADIO_REQUEST_DRX)
        memcpy(last.drx, output->radio->drx, sizeof last.drx);
      break;
    case UE_NAS_OUTPUT_WRITE_USIM:
      if (output->usim_file->tag == UE_NAS_USIM_FILE_EPS) last.eps = output->usim_file->eps;
      break;
    case UE_NAS_OUTPUT_INDICATION:
      CHECK(output->indication->tag != UE_NAS_INDICATION_NOTICE);
      if (output->indication->tag == UE_NAS_INDICATION_BEARER_ACTIVATED)
        last.bearer = output->indication->bearer;
      break;
    case UE_NAS_OUTPUT_TRACE:
      if (output->trace->tag == UE_NAS_TRACE_ENTERED)
        printf("  %.*s\n", (int)output->trace->state.length, output->trace->state.data);
      break;
    default:
      break;
  }
}

// Where a driver for the chip's AES block would go.
static UeNasError hardware_mac(void *calls, UeNasIntegrity algorithm, const UeNasInputs *inputs,
                               const uint8_t *message, size_t length, uint8_t *mac) {
  ++*(unsigned *)calls;
  return ue_nas_software_mac(algorithm, inputs, message, length, mac);
}

static void tell(UeNasInput input) {
  static const UeNasHost host = {.output = take_output,
                                 .work = work,
                                 .work_size = sizeof work,
                                 .engine = {.context = &macs_in_hardware, .mac = hardware_mac}};
  uint64_t now;
  OK(ue_nas_tick_clock_now(&tick_clock, ticks, &now));
  OK(ue_nas_step(ue, now, &input, &host));
}

static void tell_radio(UeNasRadioEvent event) {
  tell((UeNasInput){.tag = UE_NAS_INPUT_RADIO, .radio = &event});
}

static bool take(bool *flag) {
  bool was_set = *flag;
  *flag = false;
  return was_set;
}

// Answers the UE until it has nothing more to ask.
static void answer(void) {
  for (;;) {
    if (take(&asked.store)) {
      tell((UeNasInput){.tag = UE_NAS_INPUT_STORED});
    } else if (take(&asked.search)) {
      tell((UeNasInput){.tag = UE_NAS_INPUT_FOUND, .cells = &cell, .cell_count = 1});
    } else if (take(&asked.select)) {
      UeNasSuitability suitability;
      OK(ue_nas_selection_suitability(ue, &cell, &suitability));
      cell.suitable = suitability == UE_NAS_SUITABILITY_SUITABLE;
      tell_radio((UeNasRadioEvent){.tag = UE_NAS_RADIO_EVENT_CAMPED, .cell = &cell});
    } else if (take(&asked.connect)) {
      tell_radio((UeNasRadioEvent){.tag = UE_NAS_RADIO_EVENT_ESTABLISHED, .domain = UE_NAS_DOMAIN_PS});
    } else if (take(&asked.authenticate)) {
      UeNasChallenge challenge = asked.challenge;
      UeNasAuthenticationResult result;
      OK(ue_nas_soft_usim_authenticate(&card, &challenge, &result));
      tell((UeNasInput){.tag = UE_NAS_INPUT_AUTHENTICATED, .challenge = &challenge, .result = &result});
    } else {
      return;
    }
  }
}

static void give(UeNasInput input) {
  tell(input);
  answer();
}

static void boot(const UeNasCapabilities *capabilities) {
  UeNasConfig config;
  OK(ue_nas_config_init(&config));
  config.rats = UE_NAS_RATS_EUTRAN;
  config.imeisv = IMEISV;  // A product reads its own.
  config.storage = UE_NAS_STORED_STATE_KEPT;
  config.attach_profile.pdn_type = UE_NAS_PDN_TYPE_IPV4;
  config.capabilities = capabilities;
  OK(ue_nas_init(ue, sizeof memory, &config));
  OK(ue_nas_tick_clock_init(&tick_clock, ticks));

  size_t slot;
  if (ue_nas_newest_record(OCTETS(flash[0]), OCTETS(flash[1]), &slot) == UE_NAS_ERROR_NONE) {
    next_slot = slot ^ 1;
    give((UeNasInput){.tag = UE_NAS_INPUT_RESTORE, .record = OCTETS(flash[slot])});
  }
  UeNasUsimData usim;
  OK(ue_nas_usim_data_init(&usim, IMSI));
  give((UeNasInput){.tag = UE_NAS_INPUT_USIM_INSERTED, .usim = &usim});
  give((UeNasInput){.tag = UE_NAS_INPUT_POWER_ON});
}

static void exchange(UeNasOctets downlink, UeNasOctets expected) {
  give((UeNasInput){.tag = UE_NAS_INPUT_DOWNLINK, .pdu = downlink});
  CHECK(last.pdu_length == expected.length && !memcmp(last.pdu, expected.data, expected.length));
}

static void attach(void) {
  boot(NULL);
  CHECK(last.pdu[0] == 0x07 && last.pdu[1] == 0x41);  // ATTACH REQUEST
  CHECK(last.establishment.cause == UE_NAS_ESTABLISHMENT_CAUSE_MO_SIGNALLING);
  UeNasWait wait;
  uint64_t end_of_t3410;
  OK(ue_nas_waiting_for(ue, UE_NAS_SYSTEM_EPS, &wait));
  OK(ue_nas_next_deadline(ue, &end_of_t3410));
  CHECK(wait.procedure == UE_NAS_PROCEDURE_ATTACH && wait.obstacle.tag == UE_NAS_OBSTACLE_ANSWER);
  CHECK(wait.end == end_of_t3410);
  exchange(OCTETS(AUTHENTICATION_REQUEST), OCTETS(AUTHENTICATION_RESPONSE));
  exchange(OCTETS(SECURITY_MODE_COMMAND), OCTETS(SECURITY_MODE_COMPLETE));
  uint8_t buffer[sizeof ATTACH_ACCEPT];
  UeNasOctets plain;
  OK(ue_nas_peek(ue, OCTETS(ATTACH_ACCEPT), buffer, sizeof buffer, &plain));
  CHECK(plain.data[1] == 0x42);
  exchange(OCTETS(ATTACH_ACCEPT), OCTETS(ATTACH_COMPLETE));
  CHECK(!memcmp(last.ke_nb, KE_NB, sizeof KE_NB));
  CHECK(macs_in_hardware >= 4);
  CHECK(last.eps.has_guti && last.eps.guti.m_tmsi == 0xc0000003);
}

static void read_state(void) {
  UeNasStatus status;
  OK(ue_nas_status(ue, UE_NAS_SYSTEM_EPS, &status));
  CHECK(status.stat == UE_NAS_STAT_HOME && status.reason.tag == UE_NAS_REASON_NONE);
  UeNasWait wait;
  OK(ue_nas_waiting_for(ue, UE_NAS_SYSTEM_EPS, &wait));
  CHECK(wait.procedure == UE_NAS_PROCEDURE_NONE && wait.end == UE_NAS_NEVER);

  UeNasRegistration registration;
  OK(ue_nas_registration(ue, &registration));
  CHECK(!strcmp(registration.imsi, IMSI) && registration.cell.area_code == 1);
  CHECK(registration.eps_location.guti.mme_group == 0x8001);
  CHECK(registration.eps_location.status == UE_NAS_UPDATE_STATUS_UPDATED);

  UeNasArea tai;
  size_t count;
  CHECK(ue_nas_areas(ue, UE_NAS_AREA_LIST_TAI_LIST, NULL, 0, &count) == UE_NAS_ERROR_SHORT_BUFFER);
  CHECK(count == 1);
  OK(ue_nas_areas(ue, UE_NAS_AREA_LIST_TAI_LIST, &tai, 1, &count));
  CHECK(tai.code == 1);

  UeNasBearer bearer;
  OK(ue_nas_bearer(ue, last.bearer, &bearer));
  CHECK(bearer.id == 5 && bearer.eps_qos.qci == 9 && !strcmp(bearer.apn, "iot.test"));
  CHECK(!memcmp(bearer.address.ipv4, (uint8_t[]){10, 0, 0, 2}, 4));
  CHECK(bearer.dns_ipv4_count == 1 && !memcmp(bearer.dns_ipv4[0], (uint8_t[]){10, 0, 0, 53}, 4));
}

static void sleep_until_the_periodic_update(void) {
  tell_radio((UeNasRadioEvent){.tag = UE_NAS_RADIO_EVENT_RELEASED,
                               .domain = UE_NAS_DOMAIN_PS,
                               .release.cause = UE_NAS_RELEASE_CAUSE_NORMAL});
  answer();
  UeNasRunningTimer timer;
  size_t count;
  OK(ue_nas_timers(ue, &timer, 1, &count));
  CHECK(count == 1 && timer.timer == UE_NAS_TIMER_T3412);

  uint64_t deadline;
  uint32_t sleep;
  OK(ue_nas_next_deadline(ue, &deadline));
  OK(ue_nas_tick_clock_ticks_until(&tick_clock, deadline, &sleep));
  CHECK(sleep == 6 * 60 * 1000);
  ticks += sleep;
  give((UeNasInput){.tag = UE_NAS_INPUT_WAKE});
  CHECK(last.pdu[0] == 0x17 && last.pdu[5] == 2 && last.pdu[7] == 0x48);  // A protected update.
}

// T3430 is 15 s, and T3411 10 s (TS 24.301 10.2).
static void leave_the_update_unanswered(void) {
  ticks += 15 * 1000;
  give((UeNasInput){.tag = UE_NAS_INPUT_WAKE});
  UeNasWait wait;
  uint64_t now;
  OK(ue_nas_waiting_for(ue, UE_NAS_SYSTEM_EPS, &wait));
  OK(ue_nas_tick_clock_now(&tick_clock, ticks, &now));
  CHECK(wait.procedure == UE_NAS_PROCEDURE_UPDATE && wait.obstacle.tag == UE_NAS_OBSTACLE_TIMER);
  CHECK(wait.obstacle.timer == UE_NAS_TIMER_T3411 && wait.end == now + 10 * 1000);
  // It is empty without the `trace` feature.
  CHECK(wait.trigger.length == 0 ||
        (wait.trigger.length == 16 && !memcmp(wait.trigger.data, "24.301 5.5.3.2.2", 16)));
}

static void restart(void) {
  give((UeNasInput){.tag = UE_NAS_INPUT_POWER_OFF});
  uint8_t count_of_detach = last.pdu[5];
  boot(NULL);
  // The ATTACH REQUEST is protected with the stored keys, and the next COUNT.
  CHECK(last.pdu[0] == 0x17 && last.pdu[5] == count_of_detach + 1 && last.pdu[7] == 0x41);
}

// Another device, with a card and a flash of its own.
static void imitate_a_device(const UeNasCredentials *credentials) {
  static const uint8_t aes_only[] = {0x20, 0x20}, drx[] = {0x00, 0x80};
  OK(ue_nas_soft_usim_init(&card, credentials));
  memset(flash, 0, sizeof flash);
  boot(&(UeNasCapabilities){.ue_network_capability = OCTETS(aes_only), .has_eea = true, .eea = 1 << 0});
  CHECK(!memcmp(last.pdu + 12, "\x02\x80\x20", 3));  // The UE network capability, after the IMSI.

  boot(&(UeNasCapabilities){.drx = OCTETS(drx)});
  exchange(OCTETS(AUTHENTICATION_REQUEST), OCTETS(AUTHENTICATION_RESPONSE));
  exchange(OCTETS(SECURITY_MODE_COMMAND), OCTETS(SECURITY_MODE_COMPLETE));
  exchange(OCTETS(ATTACH_ACCEPT), OCTETS(ATTACH_COMPLETE));
  CHECK(!memcmp(last.drx, drx, sizeof drx));
}

int main(void) {
  UeNasCredentials credentials = {.tag = UE_NAS_CREDENTIALS_MILENAGE};
  memcpy(credentials.k, K, sizeof K);
  memcpy(credentials.op, OPC, sizeof OPC);
  OK(ue_nas_soft_usim_init(&card, &credentials));
  UeNasPlmn plmn;
  OK(ue_nas_plmn_init(&plmn, 1, 1, 2));
  OK(ue_nas_cell_init(&cell, UE_NAS_RAT_EUTRAN, plmn, 1));

  attach();
  read_state();
  sleep_until_the_periodic_update();
  leave_the_update_unanswered();
  restart();
  imitate_a_device(&credentials);
  check_errors();
  check_requests();
  printf("passed, with a UE of %u octets\n", (unsigned)ue_nas_size());
  return 0;
}
