// Each mistake that a caller can make gets its error code, and harms nothing.

#include "example.h"

static UeMemory memory, before;
static UeNas *const ue = (UeNas *)memory;
static uint8_t work[UE_NAS_WORK_SIZE(LONGEST_PDU, 4) + 1];
static UeNasConfig config;
static UeNasHost host;
static const UeNasInput wake = {.tag = UE_NAS_INPUT_WAKE};
static unsigned outputs;
static UeNasIndication refusal;
static UeNasNotice notice;

static void call_back_in(void *context, const UeNasOutput *output) {
  UeNasStatus status;
  FAILS(ue_nas_step(context, 10, &wake, &host), REENTERED);
  FAILS(ue_nas_status(context, UE_NAS_SYSTEM_EPS, &status), REENTERED);
  FAILS(ue_nas_set_config(context, &config), REENTERED);
  FAILS(ue_nas_init(context, sizeof memory, &config), REENTERED);
  outputs++;
  if (output->indication && output->indication->tag == UE_NAS_INDICATION_REFUSED)
    refusal = *output->indication;
  if (output->indication && output->indication->tag == UE_NAS_INDICATION_NOTICE)
    notice = output->indication->notice;
}

static UeNasError step(UeNasInput input) { return ue_nas_step(ue, 10, &input, &host); }

static UeNasError ask(UeNasRequest request) {
  return step((UeNasInput){.tag = UE_NAS_INPUT_REQUEST, .request = &request});
}

static UeNasError report(UeNasRadioEvent event) {
  return step((UeNasInput){.tag = UE_NAS_INPUT_RADIO, .radio = &event});
}

static UeNasError step_with(UeNasHost other) { return ue_nas_step(ue, 10, &wake, &other); }

static void check_init(void) {
  FAILS(ue_nas_config_init(NULL), NULL_POINTER);
  OK(ue_nas_config_init(&config));
  FAILS(ue_nas_init(ue, sizeof memory, &config), NO_IMEISV);
  config.imeisv = IMEISV;
  FAILS(ue_nas_init(ue, sizeof memory, &config), STORAGE_NOT_CHOSEN);
  config.storage = false;
  FAILS(step(wake), NOT_INITIALISED);
  FAILS(ue_nas_init(NULL, sizeof memory, &config), NULL_POINTER);
  FAILS(ue_nas_init(ue, sizeof memory, NULL), NULL_POINTER);
  FAILS(ue_nas_init((UeNas *)((char *)memory + 4), sizeof memory - 4, &config), MISALIGNED);
  FAILS(ue_nas_init(ue, ue_nas_size() - 1, &config), SHORT_BUFFER);

#define FAILS_WITH(change, error)                       \
  do {                                                  \
    UeNasConfig bad = config;                           \
    bad.change;                                         \
    FAILS(ue_nas_init(ue, sizeof memory, &bad), error); \
  } while (0)
  FAILS_WITH(mode = 99, BAD_ENUM);
  FAILS_WITH(storage = 3, BAD_ENUM);
  FAILS_WITH(rats = 32, BAD_ENUM);
  FAILS_WITH(attach_profile.pdn_type = 4, BAD_ENUM);
  FAILS_WITH(attach_profile.login.tag = 3, BAD_ENUM);
  FAILS_WITH(power_saving.nb_iot_extended_drx = 3, BAD_ENUM);
  FAILS_WITH(imeisv = "12345", BAD_VALUE);
  FAILS_WITH(attach_profile.apn = "two..dots", BAD_VALUE);
  FAILS_WITH(attach_profile.apn = "caf\xe9", BAD_VALUE);
  FAILS_WITH(radio_access_capability.length = 4, BAD_VALUE);
  FAILS_WITH(radio_access_capability_without_eutra = ((UeNasOctets){(const uint8_t *)"1234", 4}), BAD_VALUE);
  FAILS_WITH(reserved[0] = 1, BAD_VALUE);

#define FAILS_TO_OFFER(error, ...) FAILS_WITH(capabilities = (&(UeNasCapabilities){__VA_ARGS__}), error)
  FAILS_TO_OFFER(NO_INTEGRITY, .has_eia = true, .eia = 1 << 0);
  FAILS_TO_OFFER(NO_INTEGRITY, .ue_network_capability = {(const uint8_t *)"\xf0\x80", 2});
  FAILS_TO_OFFER(NO_CIPHERING, .has_eea = true, .eea = 1 << 7);
  FAILS_TO_OFFER(BAD_VALUE, .has_uia = true, .uia = 1 << 0);
  FAILS_TO_OFFER(BAD_VALUE, .classmark_2 = {(const uint8_t *)"1234", 4});
  FAILS_TO_OFFER(NULL_POINTER, .drx = {NULL, 2});
  // After one mistake no pointer is followed, as in a struct that was never initialised.
  FAILS_TO_OFFER(BAD_VALUE, .reserved = {1}, .ue_network_capability = {(const uint8_t *)-16, 2});
  FAILS(step(wake), NOT_INITIALISED);

  OK(ue_nas_init(ue, ue_nas_size(), &config));
  for (size_t at = ue_nas_size(); at < sizeof memory; at++) CHECK(((char *)memory)[at] == 0);
}

// A setting is refused if the library lacks its option, and only then.
static void check_option(UeNasConfig with_option, UeNasFeature feature, const char *name) {
  UeNasText lacking;
  OK(ue_nas_config_unsupported(&with_option, &lacking));
  if (is_built(feature)) {
    CHECK(lacking.length == 0);
    OK(ue_nas_set_config(ue, &with_option));
    OK(ue_nas_set_config(ue, &config));
  } else {
    CHECK(lacking.length == strlen(name) && !memcmp(lacking.data, name, lacking.length));
    FAILS(ue_nas_init(ue, sizeof memory, &with_option), NOT_BUILT);
    FAILS(ue_nas_set_config(ue, &with_option), NOT_BUILT);
  }
}

static void check_options(void) {
  UeNasConfig voice = config, data_off = config, positioning = config, user_plane = config;
  voice.voice_centric = data_off.has_data_off = positioning.positioning = user_plane.user_plane_ciot = true;
  check_option(voice, UE_NAS_FEATURE_CS_FALLBACK, "cs-fallback");
  check_option(data_off, UE_NAS_FEATURE_DATA_OFF, "data-off");
  check_option(positioning, UE_NAS_FEATURE_POSITIONING, "positioning");
  check_option(user_plane, UE_NAS_FEATURE_USER_PLANE_CIOT, "user-plane-ciot");
}

static void check_step(void) {
  FAILS(ue_nas_step(NULL, 10, &wake, &host), NULL_POINTER);
  FAILS(ue_nas_step(ue, 10, NULL, &host), NULL_POINTER);
  FAILS(ue_nas_step(ue, 10, &wake, NULL), NULL_POINTER);
  FAILS(ue_nas_step(ue, 9, &wake, &host), TIME_WENT_BACK);
  FAILS(step_with((UeNasHost){.work = work, .work_size = sizeof work}), NULL_POINTER);
  FAILS(step_with((UeNasHost){.output = call_back_in, .work_size = sizeof work}), NULL_POINTER);
  FAILS(step_with((UeNasHost){.output = call_back_in, .work = work, .work_size = 99}), SHORT_BUFFER);
  FAILS(ue_nas_set_config(ue, &config), BUSY);

  FAILS(step((UeNasInput){.tag = UE_NAS_INPUT_NONE}), BAD_ENUM);
  FAILS(step((UeNasInput){.tag = 200}), BAD_ENUM);
  FAILS(step((UeNasInput){.tag = UE_NAS_INPUT_WAKE, .reserved = {1}}), BAD_VALUE);
  FAILS(step((UeNasInput){.tag = UE_NAS_INPUT_DOWNLINK, .pdu.length = 2}), NULL_POINTER);
  FAILS(step((UeNasInput){.tag = UE_NAS_INPUT_DOWNLINK, .pdu = {work, SIZE_MAX}}), BAD_VALUE);
  FAILS(step((UeNasInput){.tag = UE_NAS_INPUT_USIM_INSERTED}), NULL_POINTER);
  FAILS(step((UeNasInput){.tag = UE_NAS_INPUT_AUTHENTICATED, .challenge = &(UeNasChallenge){.has_autn = true},
                          .result = &(UeNasAuthenticationResult){.tag = UE_NAS_AUTHENTICATION_RESULT_SUCCESS,
                                                                 .res_length = 17}}),
        BAD_VALUE);
  FAILS(step((UeNasInput){.tag = UE_NAS_INPUT_USIM_REFRESHED}), NULL_POINTER);
  FAILS(step((UeNasInput){.tag = UE_NAS_INPUT_STEERING_OF_ROAMING, .plmn_count = 1}), NULL_POINTER);
  FAILS(report((UeNasRadioEvent){.tag = 200}), BAD_ENUM);
  FAILS(report((UeNasRadioEvent){.tag = UE_NAS_RADIO_EVENT_ESTABLISHED, .domain = 3}), BAD_ENUM);
  FAILS(report((UeNasRadioEvent){.tag = UE_NAS_RADIO_EVENT_CAMPED}), NULL_POINTER);
  FAILS(ask((UeNasRequest){.tag = 200}), BAD_ENUM);
  FAILS(ask((UeNasRequest){.tag = UE_NAS_REQUEST_OPEN}), BAD_ENUM);
  FAILS(ask((UeNasRequest){.tag = UE_NAS_REQUEST_CONNECT}), NULL_POINTER);
}

static void check_cells(void) {
  static UeNasCell cells[200];
  for (size_t at = 0; at < 200; at++)
    OK(ue_nas_cell_init(&cells[at], UE_NAS_RAT_UTRAN, (UeNasPlmn){{0x00, 0xf1, 0x10}}, 1));
  FAILS(step((UeNasInput){.tag = UE_NAS_INPUT_FOUND, .cells = cells, .cell_count = 200}), SHORT_BUFFER);
  const UeNasCell *askew = (const UeNasCell *)((uintptr_t)cells + 1);
  FAILS(step((UeNasInput){.tag = UE_NAS_INPUT_FOUND, .cells = askew, .cell_count = 1}), MISALIGNED);
  cells[3].nmo = 3;
  FAILS(step((UeNasInput){.tag = UE_NAS_INPUT_FOUND, .cells = cells, .cell_count = 4}), BAD_ENUM);
  FAILS(ue_nas_cell_init(cells, 4, cells[0].plmn, 1), BAD_ENUM);
}

static void check_the_rest(void) {
  UeNasStatus status;
  UeNasBearer bearer;
  UeNasPlmn plmn;
  UeNasUsimData usim;
  UeNasTickClock unset = {{0}};
  size_t count;
  uint64_t now;
  FAILS(ue_nas_status(ue, 4, &status), BAD_ENUM);
  FAILS(ue_nas_status(ue, UE_NAS_SYSTEM_EPS, NULL), NULL_POINTER);
  UeNasWait wait;
  FAILS(ue_nas_waiting_for(ue, 4, &wait), BAD_ENUM);
  FAILS(ue_nas_waiting_for(ue, UE_NAS_SYSTEM_EPS, NULL), NULL_POINTER);
  FAILS(ue_nas_bearer(ue, 5, &bearer), NOT_FOUND);
  FAILS(ue_nas_plmns(ue, 9, &plmn, 1, &count), BAD_ENUM);
  FAILS(ue_nas_plmns(ue, UE_NAS_PLMN_LIST_FORBIDDEN_PLMNS, NULL, 1, &count), NULL_POINTER);
  FAILS(ue_nas_plmn_init(&plmn, 1, 100, 2), BAD_VALUE);
  FAILS(ue_nas_usim_data_init(&usim, "00101x"), BAD_VALUE);
  OK(ue_nas_usim_data_init(&usim, IMSI));
  usim.key_files = &(UeNasKeyFiles){.ps_keys.file = 3};
  FAILS(step((UeNasInput){.tag = UE_NAS_INPUT_USIM_INSERTED, .usim = &usim}), BAD_ENUM);
  usim.key_files = &(UeNasKeyFiles){.eps_context = {.file = UE_NAS_KEY_FILE_VALID, .ksi = 7}};
  FAILS(step((UeNasInput){.tag = UE_NAS_INPUT_USIM_INSERTED, .usim = &usim}), BAD_VALUE);
  FAILS(ue_nas_suspend(ue, 10, work, sizeof work, NULL), NULL_POINTER);
  FAILS(ue_nas_suspend(ue, 9, work, sizeof work, &count), TIME_WENT_BACK);
  FAILS(ue_nas_suspend(ue, 10, work, sizeof work, &count), NO_STORAGE);
  FAILS(ue_nas_resume(ue, 10, (UeNasOctets){NULL, 1}, 0), NULL_POINTER);
  FAILS(ue_nas_granted_timer(ue, UE_NAS_TIMER_T3412, &now), NOT_FOUND);
  FAILS(ue_nas_newest_record(OCTETS(work), (UeNasOctets){NULL, 0}, &count), NOT_FOUND);
  FAILS(ue_nas_tick_clock_now(&unset, 0, &now), NOT_INITIALISED);
  FAILS(ue_nas_software_cipher(4, &(UeNasInputs){.count = 0}, work, 1), BAD_ENUM);
}

void check_errors(void) {
  // The work buffer need not be aligned.
  host = (UeNasHost){.context = ue, .output = call_back_in, .work = work + 1, .work_size = sizeof work - 1};
  check_init();
  check_options();
  OK(step((UeNasInput){.tag = UE_NAS_INPUT_POWER_ON}));
  CHECK(outputs > 0);

  outputs = 0;
  memcpy(before, memory, sizeof memory);
  check_step();
  check_cells();
  check_the_rest();
  CHECK(outputs == 0 && !memcmp(before, memory, sizeof memory));
}

// The tags have no gaps, so the first that is refused comes after all that this program knows.
static void check_every_tag(const UeNasProfile *profile) {
  UeNasCell cell;
  OK(ue_nas_cell_init(&cell, UE_NAS_RAT_EUTRAN, (UeNasPlmn){{0x00, 0xf1, 0x10}}, 1));
  UeNasRadioEvent event = {.tag = 1, .domain = UE_NAS_DOMAIN_PS, .cell = &cell};
  event.release.cause = UE_NAS_RELEASE_CAUSE_FAILURE;
  event.paging = (UeNasPaging){.domain = UE_NAS_DOMAIN_CS, .identity = UE_NAS_PAGING_IDENTITY_IMSI};
  event.paging.imsi = IMSI;
  while (report(event) == UE_NAS_ERROR_NONE) event.tag++;
  CHECK(event.tag > UE_NAS_RADIO_EVENT_SUSPENSION_ENDED);

  UeNasRequest request = {.tag = 1, .domain = UE_NAS_DOMAIN_PS, .service = UE_NAS_CM_SERVICE_SMS};
  request.profile = profile;
  request.flow = &(UeNasFlow){.bearer = 5, .eps_qos = &(UeNasEpsQos){.qci = 1, .has_rates = true}};
  while (ask(request) == UE_NAS_ERROR_NONE) request.tag++;
  CHECK(request.tag > UE_NAS_REQUEST_SEND_TEST_CONTROL);
}

// The default build holds a card with long lists, and says when one is longer still.
static void check_long_lists(void) {
  static UeNasPlmn plmns[250], listed[32];
  static UeNasPreferredPlmn preferred[250];
  for (uint16_t at = 0; at < 250; at++) {
    OK(ue_nas_plmn_init(&plmns[at], 400, at, 3));
    preferred[at].plmn = plmns[at];
  }
  UeNasUsimData usim;
  OK(ue_nas_usim_data_init(&usim, IMSI));
  usim.equivalent_home_plmns = plmns;
  usim.equivalent_home_plmn_count = 16;
  usim.forbidden_plmns = plmns + 16;
  usim.forbidden_plmn_count = 32;
  usim.operator_plmns = preferred;
  usim.operator_plmn_count = 250;
  notice.tag = UE_NAS_NOTICE_NONE;
  OK(step((UeNasInput){.tag = UE_NAS_INPUT_USIM_INSERTED, .usim = &usim}));
  CHECK(notice.tag == UE_NAS_NOTICE_NONE);
  size_t count;
  OK(ue_nas_plmns(ue, UE_NAS_PLMN_LIST_FORBIDDEN_PLMNS, listed, 32, &count));
  CHECK(count == 32 && !memcmp(listed, plmns + 16, sizeof listed));

  usim.forbidden_plmn_count = 200;
  OK(step((UeNasInput){.tag = UE_NAS_INPUT_USIM_INSERTED, .usim = &usim}));
  CHECK(notice.tag == UE_NAS_NOTICE_LIST_TOO_LONG && notice.list == UE_NAS_USIM_LIST_FORBIDDEN_PLMNS);
}

// A PDU of full size gets past the check of its length. This one then has no connection to come on.
static void check_long_pdus(void) {
  static const uint8_t pdu[2 * LONGEST_PDU];
  OK(step((UeNasInput){.tag = UE_NAS_INPUT_DOWNLINK, .pdu = {pdu, LONGEST_PDU}}));
  CHECK(notice.tag == UE_NAS_NOTICE_DISCARDED && notice.discard == UE_NAS_DISCARD_NO_CONNECTION);
  OK(step((UeNasInput){.tag = UE_NAS_INPUT_DOWNLINK, .pdu = OCTETS(pdu)}));
  CHECK(notice.tag == UE_NAS_NOTICE_DISCARDED && notice.discard == UE_NAS_DISCARD_TOO_LONG);
}

// A request that is well formed is no error: the UE itself refuses it, and says why.
void check_requests(void) {
  OK(ask((UeNasRequest){.tag = UE_NAS_REQUEST_ATTACH}));
  CHECK(refusal.request_kind == UE_NAS_REQUEST_KIND_ATTACH && refusal.reason.tag == UE_NAS_REASON_NO_USIM);
  OK(ask((UeNasRequest){.tag = UE_NAS_REQUEST_OPEN, .service = UE_NAS_CM_SERVICE_SMS}));
  CHECK(refusal.request_kind == UE_NAS_REQUEST_KIND_OPEN && refusal.service == UE_NAS_CM_SERVICE_SMS);

  UeNasProfile profile;
  OK(ue_nas_profile_init(&profile));
  profile.apn = "ims";
  profile.login = (UeNasLogin){.tag = UE_NAS_LOGIN_CHAP, .user = {(const uint8_t *)"me", 2}};
  OK(ask((UeNasRequest){.tag = UE_NAS_REQUEST_CONNECT, .profile = &profile}));
  CHECK(refusal.request_kind == UE_NAS_REQUEST_KIND_CONNECT);

  UeNasPlmn forbidden[2], listed[2];
  OK(ue_nas_plmn_init(&forbidden[0], 262, 3, 2));
  OK(ue_nas_plmn_init(&forbidden[1], 310, 410, 3));
  UeNasUsimData usim;
  OK(ue_nas_usim_data_init(&usim, IMSI));
  usim.forbidden_plmns = forbidden;
  usim.forbidden_plmn_count = 2;
  OK(step((UeNasInput){.tag = UE_NAS_INPUT_USIM_INSERTED, .usim = &usim}));
  size_t count;
  OK(ue_nas_plmns(ue, UE_NAS_PLMN_LIST_FORBIDDEN_PLMNS, listed, 2, &count));
  CHECK(count == 2 && !memcmp(listed, "\x62\xf2\x30\x13\x00\x14", sizeof listed));

  check_long_lists();
  check_long_pdus();
  check_every_tag(&profile);
}
