// Attaches through the C library, and prints the size of its state and the deepest that a step went
// into the stack. On the way it checks that the library keeps to its features.

#include "example.h"
#include "network.h"

static UeMemory memory;
static UeNas *const ue = (UeNas *)memory;
static uint8_t work[UE_NAS_WORK_SIZE(LONGEST_PDU, 1)], uplink[LONGEST_PDU];
static UeNasOctets sent = {uplink, 0};
static UeNasChallenge challenge;
static unsigned peak, macs_in_engine;

static void take_output(void *context, const UeNasOutput *output) {
  (void)context;
  if (output->tag == UE_NAS_OUTPUT_UPLINK) memcpy(uplink, output->pdu.data, sent.length = output->pdu.length);
  if (output->tag == UE_NAS_OUTPUT_AUTHENTICATE) challenge = *output->challenge;
}

static UeNasHost host = {.output = take_output, .work = work, .work_size = sizeof work};

static void tell(UeNasInput input) {
  enum { PAINTED = 2048, PAINT = 0x5a5a5a5a };
  volatile uint32_t *top;
  __asm__ volatile("mov %0, sp" : "=r"(top));
  for (int at = 1; at <= PAINTED; at++) top[-at] = PAINT;
  OK(ue_nas_step(ue, 0, &input, &host));
  int words = PAINTED;
  while (top[-words] == PAINT) words--;
  if (words * 4u > peak) peak = words * 4u;
}

static void tell_radio(UeNasRadioEvent event) { tell((UeNasInput){.tag = UE_NAS_INPUT_RADIO, .radio = &event}); }

static void receive(UeNasOctets pdu) { tell((UeNasInput){.tag = UE_NAS_INPUT_DOWNLINK, .pdu = pdu}); }

static UeNasError refuse_cipher(void *context, UeNasCiphering algorithm, const UeNasInputs *inputs, uint8_t *data,
                                size_t length) {
  (void)context, (void)algorithm, (void)inputs, (void)data, (void)length;
  return UE_NAS_ERROR_ENGINE_FAILURE;
}

static UeNasError refuse_mac(void *context, UeNasIntegrity algorithm, const UeNasInputs *inputs,
                             const uint8_t *message, size_t length, uint8_t *mac) {
  (void)context, (void)algorithm, (void)inputs, (void)message, (void)length, (void)mac;
  macs_in_engine++;
  return UE_NAS_ERROR_ENGINE_FAILURE;
}

static void need_an_engine(void) {
  const UeNasInput wake = {.tag = UE_NAS_INPUT_WAKE};
  FAILS(ue_nas_step(ue, 0, &wake, &host), NO_ENGINE);
  host.engine.mac = refuse_mac;
  FAILS(ue_nas_step(ue, 0, &wake, &host), NO_ENGINE);
  host.engine.cipher = refuse_cipher;

  const UeNasInputs inputs = {.count = 0};
  FAILS(ue_nas_software_cipher(UE_NAS_CIPHERING_AES, &inputs, uplink, 1), UNSUPPORTED_ALGORITHM);
  bool has_snow3g = ue_nas_software_cipher(UE_NAS_CIPHERING_SNOW3G, &inputs, uplink, 1) == UE_NAS_ERROR_NONE;
  CHECK(has_snow3g != is_built(UE_NAS_FEATURE_ENGINE_SNOW3G));
}

static void authenticate(void) {
  static UeNasSoftUsim card;
  UeNasCredentials credentials = {.tag = UE_NAS_CREDENTIALS_MILENAGE};
  memcpy(credentials.k, K, sizeof K);
  memcpy(credentials.op, OPC, sizeof OPC);
  OK(ue_nas_soft_usim_init(&card, &credentials));
  receive(OCTETS(AUTHENTICATION_REQUEST));
  UeNasAuthenticationResult result;
  OK(ue_nas_soft_usim_authenticate(&card, &challenge, &result));
  tell((UeNasInput){.tag = UE_NAS_INPUT_AUTHENTICATED, .challenge = &challenge, .result = &result});
}

static void attach(void) {
  UeNasUsimData usim;
  UeNasCell cell;
  OK(ue_nas_usim_data_init(&usim, IMSI));
  OK(ue_nas_cell_init(&cell, UE_NAS_RAT_EUTRAN, (UeNasPlmn){{0x00, 0xf1, 0x10}}, 1));
  tell((UeNasInput){.tag = UE_NAS_INPUT_USIM_INSERTED, .usim = &usim});
  tell((UeNasInput){.tag = UE_NAS_INPUT_POWER_ON});
  tell((UeNasInput){.tag = UE_NAS_INPUT_FOUND, .cells = &cell, .cell_count = 1});
  tell_radio((UeNasRadioEvent){.tag = UE_NAS_RADIO_EVENT_CAMPED, .cell = &cell});
  tell_radio((UeNasRadioEvent){.tag = UE_NAS_RADIO_EVENT_ESTABLISHED, .domain = UE_NAS_DOMAIN_PS});
  authenticate();
  receive(COMMAND_FOR_OUR_CIPHERS);
  if (host.engine.mac) {
    CHECK(macs_in_engine > 0 && !are_equal(sent, OCTETS(SECURITY_MODE_COMPLETE)));
  } else {
    receive(OCTETS(ATTACH_ACCEPT));
    CHECK(are_equal(sent, OCTETS(ATTACH_COMPLETE)));
  }
  tell((UeNasInput){.tag = UE_NAS_INPUT_POWER_OFF});
}

int main(void) {
  UeNasConfig config;
  OK(ue_nas_config_init(&config));
  config.rats = UE_NAS_RATS_EUTRAN;
  config.imeisv = IMEISV;
  config.storage = UE_NAS_STORED_STATE_NOT_KEPT;
  config.attach_profile.pdn_type = UE_NAS_PDN_TYPE_IPV4;
  OK(ue_nas_init(ue, sizeof memory, &config));
  if (is_built(UE_NAS_FEATURE_ENGINE_AES)) need_an_engine();
  if (is_built(UE_NAS_FEATURE_IOT)) attach();

  size_t state = ue_nas_size();
#ifdef WITH_CARD
  state += ue_nas_card_size() + ue_nas_card_contents_size();
#endif
  printf("%u %u\n", (unsigned)state, peak);
  return 0;
}
