// The card reader with no UE: the PIN, each kind of write, suspension, and a caller's mistakes. The
// files' octets are those of TS 31.102 4.2.

#include "example.h"

#define BYTES(text) ((UeNasOctets){(const uint8_t *)(text), sizeof(text) - 1})

static CardMemory card_memory;
static ContentsMemory contents_memory;
static SoftCardMemory uicc_memory;
static UeNasCard *const card = (UeNasCard *)card_memory;
static UeNasCardContents *const contents = (UeNasCardContents *)contents_memory;
static UeNasSoftCard *const uicc = (UeNasSoftCard *)uicc_memory;
static const UeNasPlmn GERMAN = {{0x62, 0xf2, 0x10}};

// Passes APDUs until the reader has no more, and gives the last event.
static UeNasCardEvent serve(void) {
  UeNasCardEvent last = {.tag = UE_NAS_CARD_EVENT_NONE}, event;
  for (;;) {
    UeNasOctets command, response;
    OK(ue_nas_card_command(card, &command));
    if (command.length == 0) return last;
    OK(ue_nas_soft_card_exchange(uicc, command, &response));
    OK(ue_nas_card_respond(card, response, contents, &event));
    if (event.tag != UE_NAS_CARD_EVENT_NONE) last = event;
  }
}

static void make_card(void) {
  static uint8_t work[UE_NAS_WORK_SIZE(0, 4)];
  UeNasUsimData usim;
  OK(ue_nas_usim_data_init(&usim, IMSI));
  usim.forbidden_plmns = &GERMAN;
  usim.allowed_csgs = &(UeNasCsg){.id = 0};
  usim.eps = &(UeNasEpsLocation){.status = UE_NAS_UPDATE_STATUS_NOT_UPDATED};
  usim.gprs = &(UeNasGprsLocation){.status = UE_NAS_UPDATE_STATUS_NOT_UPDATED};
  usim.cs = &(UeNasCsLocation){.status = UE_NAS_UPDATE_STATUS_NOT_UPDATED};
  usim.key_files = &(UeNasKeyFiles){.eps_context.file = UE_NAS_KEY_FILE_INVALID, .ps_keys.file = UE_NAS_KEY_FILE_INVALID};
  UeNasCredentials credentials = {.tag = UE_NAS_CREDENTIALS_TEST};
  FAILS(ue_nas_soft_card_init(uicc, ue_nas_soft_card_size() - 1, &credentials, &usim, work, sizeof work), SHORT_BUFFER);
  OK(ue_nas_soft_card_init(uicc, sizeof uicc_memory, &credentials, &usim, work, sizeof work));
  OK(ue_nas_soft_card_set_pin(uicc, "1234", "12345678"));
  OK(ue_nas_soft_card_set_file(uicc, 0x2f08, BYTES("\x3c\x05\x02\x00\x00")));  // EF UMPC: it can be suspended.
}

static void check_mistakes(void) {
  UeNasCardEvent event;
  UeNasCardRest rest;
  uint8_t length;
  FAILS(ue_nas_card_open(card), NOT_INITIALISED);
  FAILS(ue_nas_card_init(card, ue_nas_card_size() - 1), SHORT_BUFFER);
  FAILS(ue_nas_card_contents_init(contents, ue_nas_card_contents_size() - 1), SHORT_BUFFER);
  OK(ue_nas_card_init(card, sizeof card_memory));
  FAILS(ue_nas_card_respond(card, BYTES("\x90\x00"), contents, &event), NOT_INITIALISED);
  OK(ue_nas_card_contents_init(contents, sizeof contents_memory));
  FAILS(ue_nas_card_respond(card, BYTES("\x90\x00"), contents, NULL), NULL_POINTER);
  FAILS(ue_nas_step_with_card(NULL, 0, UE_NAS_INPUT_USIM_INSERTED, contents, NULL), NO_USIM);
  FAILS(ue_nas_card_refresh(card), BUSY);
  FAILS(ue_nas_card_verify_pin(card, "1234"), BUSY);
  FAILS(ue_nas_card_rest(card, 3, &rest), BAD_ENUM);
  FAILS(ue_nas_card_take_proactive(card, &length), NOT_FOUND);
  FAILS(ue_nas_card_write(card, &(UeNasUsimFile){.tag = 200}), BAD_ENUM);
  static const UeNasPlmn many[200];
  UeNasUsimFile file = {.tag = UE_NAS_USIM_FILE_FORBIDDEN_PLMNS, .forbidden_plmns = many, .forbidden_plmn_count = 200};
  FAILS(ue_nas_card_write(card, &file), NO_ROOM);

  OK(ue_nas_card_open(card));
  OK(ue_nas_card_respond(card, BYTES(""), contents, &event));
  CHECK(event.tag == UE_NAS_CARD_EVENT_FAILED && event.error.tag == UE_NAS_CARD_ERROR_NO_ANSWER);
}

static void check_pin(void) {
  OK(ue_nas_card_open(card));
  for (int tries = 3; tries > 0; tries--) {
    UeNasCardEvent event = serve();
    CHECK(event.tag == UE_NAS_CARD_EVENT_PIN_NEEDED && event.has_tries && event.tries == tries);
    FAILS(ue_nas_card_verify_pin(card, "123"), BAD_VALUE);
    OK(ue_nas_card_verify_pin(card, "0000"));
  }
  CHECK(serve().tag == UE_NAS_CARD_EVENT_PIN_BLOCKED);
  OK(ue_nas_card_unblock_pin(card, "12345678", "4321"));
  CHECK(serve().tag == UE_NAS_CARD_EVENT_READ);
  FAILS(ue_nas_step_with_card(NULL, 0, UE_NAS_INPUT_WAKE, contents, NULL), BAD_ENUM);
}

// Writes a file, and checks how it then begins.
static void check_write(UeNasUsimFile file, uint16_t id, UeNasOctets start) {
  UeNasOctets octets;
  OK(ue_nas_card_write(card, &file));
  CHECK(serve().tag != UE_NAS_CARD_EVENT_WRITE_FAILED);
  OK(ue_nas_soft_card_file(uicc, id, &octets));
  CHECK(octets.length >= start.length && !memcmp(octets.data, start.data, start.length));
}

static void check_writes(void) {
  UeNasUsimFile file = {.tag = UE_NAS_USIM_FILE_EPS, .domain = UE_NAS_DOMAIN_PS};
  file.eps = (UeNasEpsLocation){.status = UE_NAS_UPDATE_STATUS_UPDATED, .has_guti = true, .guti = {GERMAN, 2, 0x8001, 3}};
  check_write(file, 0x6fe3, BYTES("\x0b\xf6\x62\xf2\x10\x80\x01\x02\x00\x00\x00\x03"));
  file.tag = UE_NAS_USIM_FILE_GPRS;
  file.gprs = (UeNasGprsLocation){.status = UE_NAS_UPDATE_STATUS_UPDATED, .has_ptmsi = true, .ptmsi = 0xc0000004};
  check_write(file, 0x6f73, BYTES("\xc0\x00\x00\x04"));
  file.tag = UE_NAS_USIM_FILE_CS;
  file.cs = (UeNasCsLocation){.status = UE_NAS_UPDATE_STATUS_UPDATED, .has_tmsi = true, .tmsi = 5};
  check_write(file, 0x6f7e, BYTES("\x00\x00\x00\x05"));
  file.tag = UE_NAS_USIM_FILE_FORBIDDEN_PLMNS;
  file.forbidden_plmns = &GERMAN;
  file.forbidden_plmn_count = 1;
  check_write(file, 0x6f7b, BYTES("\x62\xf2\x10\xff\xff\xff"));
  file.tag = UE_NAS_USIM_FILE_ALLOWED_CSGS;
  file.allowed_csgs = &(UeNasCsg){GERMAN, 1};
  file.allowed_csg_count = 1;
  check_write(file, 0x4f81, BYTES("\xa0\x0d\x80\x03\x62\xf2\x10\x81\x06\x00\x00\x00\x00\x00\x3f"));
  file.tag = UE_NAS_USIM_FILE_EPS_CONTEXT;
  file.eps_context = (UeNasUsimContext){.file = UE_NAS_KEY_FILE_VALID, .ksi = 6, .k_asme = {0x77}};
  check_write(file, 0x6fe4, BYTES("\xa0\x34\x80\x01\x06\x81\x20\x77\x00"));
  file.tag = UE_NAS_USIM_FILE_KEYS;
  file.keys = (UeNasUsimKeys){.file = UE_NAS_KEY_FILE_VALID, .ksi = 5, .is_umts = true, .keys.ck = {0x88}};
  if (is_built(UE_NAS_FEATURE_GSM_UMTS)) check_write(file, 0x6f09, BYTES("\x05\x88\x00"));
}

// A new reader, as after deep sleep, reads a suspended card again with no PIN.
static void check_suspension(void) {
  UeNasCardRest rest;
  UeNasCardFingerprint fingerprint;
  OK(ue_nas_card_rest(card, UE_NAS_CARD_SLEEP_POWER_SAVING_MODE, &rest));
  CHECK(rest == UE_NAS_CARD_REST_SUSPEND);
  OK(ue_nas_card_fingerprint(card, &fingerprint));
  OK(ue_nas_card_suspend(card, 60 * 1000, 60 * 60 * 1000));
  UeNasCardEvent event = serve();
  CHECK(event.tag == UE_NAS_CARD_EVENT_SUSPENDED && event.longest >= 60 * 1000);

  OK(ue_nas_soft_card_reset(uicc));
  OK(ue_nas_card_init(card, sizeof card_memory));
  OK(ue_nas_card_wake(card, &fingerprint, event.token));
  CHECK(serve().tag == UE_NAS_CARD_EVENT_SAME_CARD);
  OK(ue_nas_card_refresh(card));
  CHECK(serve().tag == UE_NAS_CARD_EVENT_READ);
  OK(ue_nas_card_close(card));
  CHECK(serve().tag == UE_NAS_CARD_EVENT_CLOSED);
}

void check_card(void) {
  make_card();
  check_mistakes();
  check_pin();
  check_writes();
  check_suspension();
  printf("a card reader takes %u octets, and the contents %u\n", (unsigned)ue_nas_card_size(),
         (unsigned)ue_nas_card_contents_size());
}
