// An NB-IoT sensor. It reads its card, attaches, and obeys a tester. Then it sleeps with its RAM
// cleared, and wakes to send a reading, twice over.

#include "board.h"
#include "modem.h"

static Modem modem;

static bool start(void) {
  UeNasConfig config;
  OK(ue_nas_config_init(&config));
  config.imeisv = IMEISV;  // A product reads its own.
  config.storage = UE_NAS_STORED_STATE_KEPT;
  config.rats = UE_NAS_RATS_NB_IOT;
  config.s1_u_data = false;
  config.attach_profile.pdn_type = UE_NAS_PDN_TYPE_IPV4;
  OK(ue_nas_power_saving_with_sleep(&config.power_saving, 10 * 1000, 0));
  return modem_start(&modem, &config);
}

static void send_reading(void) {
  static const uint8_t reading[] = {'2', '1', '.', '5'};
  UeNasUserData data = {.bearer = 5, .release = UE_NAS_RELEASE_ASSISTANCE_NO_FURTHER_DATA, .octets = OCTETS(reading)};
  modem_request(&modem, &(UeNasRequest){.tag = UE_NAS_REQUEST_SEND_DATA, .user_data = data});
}

int main(void) {
  CHECK(!start());
  printf("attached\n");
  for (int readings = 0; readings < 2; readings++) {
    modem_sleep_deeply(&modem, 2 * 60 * 1000);
    CHECK(start());
    send_reading();
    printf("woke, and sent a reading\n");
  }
  CHECK(board_network_is_satisfied());
  printf("passed, with a UE of %u octets\n", (unsigned)ue_nas_size());
  return 0;
}
