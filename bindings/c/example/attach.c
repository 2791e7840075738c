// A host that reads the USIM's files itself, and a tour of the interface: it attaches with AES, reads
// its bearer, restarts from the stored state, and tries the options.

#include "example.h"
#include "network.h"

static UeMemory memory;
static UeNas *const ue = (UeNas *)memory;
static uint8_t work[UE_NAS_WORK_SIZE(LONGEST_PDU, 1)];
static UeNasTickClock tick_clock;
static uint32_t ticks = UINT32_MAX - 1000;  // About to wrap.
static UeNasSoftUsim card;
static UeNasCell cell;
static UeNasConfig config;
static UeNasUsimData usim;
static uint8_t flash[2][UE_NAS_MAX_RECORD];
static size_t next_slot;
static unsigned macs_in_hardware;

// What the UE has asked for. The answers wait until its call has returned.
static struct {
  bool search, select, connect, authenticate, store, write_context;
  UeNasChallenge challenge;
} asked;

// What else it has put out.
static struct {
  uint8_t pdu[LONGEST_PDU], ke_nb[32], drx[2], bearer;
  size_t pdu_length;
  UeNasEstablishment establishment;
  UeNasEpsLocation eps;
  UeNasUsimContext context;
  UeNasRadioRequest resume;
  uint64_t back_off;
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
      if (output->radio->tag == UE_NAS_RADIO_REQUEST_RESUME) last.resume = *output->radio;
      break;
    case UE_NAS_OUTPUT_WRITE_USIM:
      if (output->usim_file->tag == UE_NAS_USIM_FILE_EPS_CONTEXT) {
        last.context = output->usim_file->eps_context;
        asked.write_context = true;
      }
      if (output->usim_file->tag == UE_NAS_USIM_FILE_EPS) last.eps = output->usim_file->eps;
      break;
    case UE_NAS_OUTPUT_INDICATION:
      CHECK(output->indication->tag != UE_NAS_INDICATION_NOTICE);
      if (output->indication->tag == UE_NAS_INDICATION_BEARER_ACTIVATED)
        last.bearer = output->indication->bearer;
      if (output->indication->tag == UE_NAS_INDICATION_DATA_BACK_OFF)
        last.back_off = output->indication->back_off;
      if (output->indication->tag == UE_NAS_INDICATION_DATA_BACK_OFF_ENDED) last.back_off = 0;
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
    } else if (take(&asked.write_context)) {
      tell((UeNasInput){.tag = UE_NAS_INPUT_EPS_CONTEXT_WRITTEN, .written = true});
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

static void ask(UeNasRequest request) { give((UeNasInput){.tag = UE_NAS_INPUT_REQUEST, .request = &request}); }

// A device from the factory, with a new card.
static void unpack(void) {
  UeNasCredentials credentials = {.tag = UE_NAS_CREDENTIALS_MILENAGE};
  memcpy(credentials.k, K, sizeof K);
  memcpy(credentials.op, OPC, sizeof OPC);
  OK(ue_nas_soft_usim_init(&card, &credentials));
  OK(ue_nas_usim_data_init(&usim, IMSI));
  memset(flash, 0, sizeof flash);

  OK(ue_nas_config_init(&config));
  config.rats = UE_NAS_RATS_EUTRAN;
  config.imeisv = IMEISV;  // A product reads its own.
  config.storage = UE_NAS_STORED_STATE_KEPT;
  config.attach_profile.pdn_type = UE_NAS_PDN_TYPE_IPV4;
}

static void restore(void) {
  OK(ue_nas_init(ue, sizeof memory, &config));
  OK(ue_nas_tick_clock_init(&tick_clock, ticks));

  size_t slot;
  if (ue_nas_newest_record(OCTETS(flash[0]), OCTETS(flash[1]), &slot) == UE_NAS_ERROR_NONE) {
    next_slot = slot ^ 1;
    give((UeNasInput){.tag = UE_NAS_INPUT_RESTORE, .record = OCTETS(flash[slot])});
  }
  give((UeNasInput){.tag = UE_NAS_INPUT_USIM_INSERTED, .usim = &usim});
}

static void boot(void) {
  restore();
  give((UeNasInput){.tag = UE_NAS_INPUT_POWER_ON});
}

static void exchange(UeNasOctets downlink, UeNasOctets expected) {
  give((UeNasInput){.tag = UE_NAS_INPUT_DOWNLINK, .pdu = downlink});
  CHECK(are_equal((UeNasOctets){last.pdu, last.pdu_length}, expected));
}

static void be_accepted(UeNasOctets accept) {
  exchange(OCTETS(AUTHENTICATION_REQUEST), OCTETS(AUTHENTICATION_RESPONSE));
  exchange(COMMAND_FOR_OUR_CIPHERS, OCTETS(SECURITY_MODE_COMPLETE));
  exchange(accept, OCTETS(ATTACH_COMPLETE));
}

static void release(bool suspended) {
  tell_radio((UeNasRadioEvent){.tag = UE_NAS_RADIO_EVENT_RELEASED,
                               .domain = UE_NAS_DOMAIN_PS,
                               .release.cause = UE_NAS_RELEASE_CAUSE_NORMAL,
                               .suspended = suspended});
  answer();
}

static void attach(void) {
  unpack();
  boot();
  CHECK(last.pdu[0] == 0x07 && last.pdu[1] == 0x41);  // ATTACH REQUEST
  CHECK(last.establishment.cause == UE_NAS_ESTABLISHMENT_CAUSE_MO_SIGNALLING);
  UeNasWait wait;
  uint64_t end_of_t3410;
  OK(ue_nas_waiting_for(ue, UE_NAS_SYSTEM_EPS, &wait));
  OK(ue_nas_next_deadline(ue, &end_of_t3410));
  CHECK(wait.procedure == UE_NAS_PROCEDURE_ATTACH && wait.obstacle.tag == UE_NAS_OBSTACLE_ANSWER);
  CHECK(wait.end == end_of_t3410);
  exchange(OCTETS(AUTHENTICATION_REQUEST), OCTETS(AUTHENTICATION_RESPONSE));
  exchange(COMMAND_FOR_OUR_CIPHERS, OCTETS(SECURITY_MODE_COMPLETE));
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
  release(false);
  uint64_t t3412;
  OK(ue_nas_granted_timer(ue, UE_NAS_TIMER_T3412, &t3412));
  CHECK(t3412 == 6 * 60 * 1000);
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
  boot();
  // The ATTACH REQUEST is protected with the stored keys, and the next COUNT.
  CHECK(last.pdu[0] == 0x17 && last.pdu[5] == count_of_detach + 1 && last.pdu[7] == 0x41);
}

static void imitate_a_device(void) {
  static const uint8_t aes_only[] = {0x20, 0x20}, drx[] = {0x00, 0x80};
  unpack();
  UeNasCapabilities capabilities = {.ue_network_capability = OCTETS(aes_only), .has_eea = true, .eea = 1 << 0};
  config.capabilities = &capabilities;
  boot();
  CHECK(!memcmp(last.pdu + 12, "\x02\x80\x20", 3));  // The UE network capability, after the IMSI.

  capabilities = (UeNasCapabilities){.drx = OCTETS(drx)};
  boot();
  be_accepted(OCTETS(ATTACH_ACCEPT));
  CHECK(!memcmp(last.drx, drx, sizeof drx));
}

// TS 24.301 4.4.2.1.
static void move_the_card_with_its_keys(void) {
  UeNasKeyFiles files = {.eps_context.file = UE_NAS_KEY_FILE_INVALID};
  unpack();
  usim.key_files = &files;
  boot();
  be_accepted(OCTETS(ATTACH_ACCEPT));
  give((UeNasInput){.tag = UE_NAS_INPUT_POWER_OFF});
  CHECK(last.context.file == UE_NAS_KEY_FILE_VALID && !memcmp(last.context.k_asme, K_ASME, sizeof K_ASME));
  // The DETACH REQUEST had COUNT 2, and the ATTACH ACCEPT 1.
  CHECK(last.context.uplink_count == 3 && last.context.downlink_count == 1 && last.context.algorithms == 0x22);

  UeNasEpsLocation location = last.eps;
  usim.eps = &location;
  files.eps_context = last.context;
  memset(flash, 0, sizeof flash);
  boot();
  CHECK(last.context.file == UE_NAS_KEY_FILE_INVALID);
  CHECK(last.pdu[0] == 0x17 && last.pdu[5] == 3 && last.pdu[7] == 0x41);
  for (size_t at = 0; at + sizeof K_ASME <= sizeof work; at++) CHECK(memcmp(work + at, K_ASME, sizeof K_ASME));
}

static uint16_t priority_of(UeNasPlmn plmn, UeNasCoverage coverage) {
  UeNasCell other;
  uint16_t priority;
  OK(ue_nas_cell_init(&other, UE_NAS_RAT_EUTRAN, plmn, 1));
  other.coverage = coverage;
  OK(ue_nas_selection_priority(ue, &other, &priority));
  return priority;
}

static void refresh_and_steer(void) {
  UeNasPreferredPlmn first = {{{0x62, 0xf2, 0x10}}, UE_NAS_RATS_NB_IOT};
  UeNasPreferredPlmn second = {{{0x62, 0xf2, 0x20}}, UE_NAS_RATS_EUTRAN};
  unpack();
  boot();
  be_accepted(OCTETS(ATTACH_ACCEPT));
  usim.operator_plmns = &first;
  usim.operator_plmn_count = 1;
  give((UeNasInput){.tag = UE_NAS_INPUT_USIM_REFRESHED, .usim = &usim});
  CHECK(!memcmp(last.pdu, ATTACH_COMPLETE, sizeof ATTACH_COMPLETE));  // No detach has followed it.
  CHECK(priority_of(first.plmn, UE_NAS_COVERAGE_NARROWBAND) < priority_of(first.plmn, UE_NAS_COVERAGE_NORMAL));

  give((UeNasInput){.tag = UE_NAS_INPUT_STEERING_OF_ROAMING, .plmns = &second, .plmn_count = 1});
  CHECK(priority_of(second.plmn, UE_NAS_COVERAGE_NARROWBAND) < priority_of(first.plmn, UE_NAS_COVERAGE_NARROWBAND));
}

static void use_both_ciot_optimizations(void) {
  unpack();
  config.rats = UE_NAS_RATS_WIDEBAND;
  config.control_plane_ciot = config.user_plane_ciot = true;
  boot();
  UeNasSelection selection;
  OK(ue_nas_selection(ue, &selection));
  CHECK(selection.rats == UE_NAS_RATS_WIDEBAND && last.establishment.user_plane_ciot);
  be_accepted(OCTETS(CIOT_ATTACH_ACCEPT));
  release(true);

  ask((UeNasRequest){.tag = UE_NAS_REQUEST_SEND_DATA, .user_data = {.bearer = 5, .octets = OCTETS(K)}});
  CHECK(last.back_off == 60 * 1000);
  ticks += 60 * 1000;
  give((UeNasInput){.tag = UE_NAS_INPUT_WAKE});
  CHECK(last.back_off == 0);

  // A resume takes the place of the SERVICE REQUEST (TS 24.301 5.3.1.3).
  ask((UeNasRequest){.tag = UE_NAS_REQUEST_DATA_PENDING});
  CHECK(last.resume.establishment.cause == UE_NAS_ESTABLISHMENT_CAUSE_MO_DATA);
  tell_radio((UeNasRadioEvent){.tag = UE_NAS_RADIO_EVENT_CONNECTION_RESUMED});
  UeNasWait wait;
  OK(ue_nas_waiting_for(ue, UE_NAS_SYSTEM_EPS, &wait));
  CHECK(wait.procedure == UE_NAS_PROCEDURE_NONE && !memcmp(last.pdu, ATTACH_COMPLETE, sizeof ATTACH_COMPLETE));
}

static void resume_once_only(void) {
  static uint8_t record[512];
  size_t length, longest;
  uint64_t now;
  unpack();
  boot();
  be_accepted(OCTETS(ATTACH_ACCEPT));
  OK(ue_nas_tick_clock_now(&tick_clock, ticks, &now));
  FAILS(ue_nas_suspend(ue, now, record, sizeof record, &length), BUSY);
  release(false);
  FAILS(ue_nas_suspend(ue, now, record, 100, &length), NO_ROOM);
  OK(ue_nas_suspend(ue, now, record, sizeof record, &length));
  OK(ue_nas_max_sleep_record(&longest));
  CHECK(length < longest);

  FAILS(ue_nas_resume(ue, 0, (UeNasOctets){record, length}, 0), NO_USIM);
  restore();
  FAILS(ue_nas_resume(ue, 0, (UeNasOctets){record, length - 1}, 0), UNREADABLE);
  OK(ue_nas_resume(ue, 0, (UeNasOctets){record, length}, 0));
  give((UeNasInput){.tag = UE_NAS_INPUT_POWER_ON});
  restore();
  FAILS(ue_nas_resume(ue, 0, (UeNasOctets){record, length}, 0), STALE);
}

int main(void) {
  UeNasPlmn plmn;
  OK(ue_nas_plmn_init(&plmn, 1, 1, 2));
  OK(ue_nas_cell_init(&cell, UE_NAS_RAT_EUTRAN, plmn, 1));

  attach();
  read_state();
  sleep_until_the_periodic_update();
  leave_the_update_unanswered();
  restart();
  imitate_a_device();
  move_the_card_with_its_keys();
  refresh_and_steer();
  if (is_built(UE_NAS_FEATURE_USER_PLANE_CIOT)) use_both_ciot_optimizations();
  resume_once_only();
  check_card();
  check_errors();
  check_requests();
  printf("passed, with a UE of %u octets\n", (unsigned)ue_nas_size());
  return 0;
}
