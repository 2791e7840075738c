// The hardware that modem.c needs. A port puts its own drivers behind these.

#ifndef BOARD_H
#define BOARD_H

#include "ue_nas.h"

// Milliseconds since the processor started.
uint64_t board_now(void);
// Idles, with RAM on.
void board_wait_until(uint64_t time);
// Turns RAM off for so long. On a real board the program then starts again from its reset vector.
void board_power_down(void *ram, size_t size, uint64_t time);
// How long RAM was off, by a clock that ran on.
uint64_t board_time_asleep(void);

// Two flash slots, and retention RAM for the sleep record. What was never written is empty.
typedef enum { BOARD_SLOT_0, BOARD_SLOT_1, BOARD_SLEEP_RECORD, BOARD_PLACES } BoardPlace;
UeNasOctets board_read(BoardPlace place);
void board_write(BoardPlace place, UeNasOctets octets);
void board_wipe(BoardPlace place);

// Powers the card up, which resets it.
void board_card_reset(void);
// Sends it a command APDU. The response ends in its status words, and is empty if none came.
UeNasOctets board_card_exchange(UeNasOctets command);

// The one cell in reach.
UeNasCell board_cell(void);

// What the network does about an uplink PDU, in this order.
typedef struct {
  UeNasOctets pdu;
  bool release;
} BoardAnswer;
BoardAnswer board_transmit(UeNasOctets pdu);

// For the example: whether the network has heard all that it expects.
bool board_network_is_satisfied(void);

#endif
