// ue-nas for C. Made by bindings/c/make-header from bindings/c/src: do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// The rules of every function:
// - Unless it gives a size, it returns UE_NAS_ERROR_NONE, or an error and has left the UE as it was.
// - A pointer is to valid memory that no other thread is using. What is written overlaps nothing
//   else that is passed. A null or misaligned pointer is refused, unless it is said to be optional.
// - Nothing passed is kept after the call, but for the radio access capabilities of UeNasConfig.
// - Start a struct from its init function, or from zero if it has none. `reserved` must stay zero:
//   later versions take new fields from it. Structs that the library lends to a callback grow at
//   their end.
// - Numbers never change. Ignore an output whose tag you do not know.
// - Times are in milliseconds.

#ifndef UE_NAS_H
#define UE_NAS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// A work buffer that is large enough for PDUs and payloads of up to `longest` octets, and for up to
// `entries` list entries in one input: the cells of FOUND, or all the lists of a USIM together.
#define UE_NAS_WORK_SIZE(longest, entries) \
  (3 * (((longest) > 400 ? (longest) : 400) + 32) + 320 + 48 * (entries))

// The longest command APDU.
#define UE_NAS_CARD_MAX_COMMAND 261

// The longest response, with its status words.
#define UE_NAS_CARD_MAX_RESPONSE 258

// A deadline that never comes.
#define UE_NAS_NEVER 18446744073709551615ull

// The alignment of a UE's memory.
#define UE_NAS_ALIGN 8

// The longest stored record, in any build.
#define UE_NAS_MAX_RECORD 1024

// The `search_period` of a card that gives none.
#define UE_NAS_DEFAULT_SEARCH_PERIOD 18446744073709551614ull

// What a function returns.
enum UeNasError
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // It has succeeded.
  UE_NAS_ERROR_NONE = 0,
  // A pointer that is needed is null.
  UE_NAS_ERROR_NULL_POINTER = 1,
  // A pointer is not aligned for its type.
  UE_NAS_ERROR_MISALIGNED = 2,
  // The memory given is too small.
  UE_NAS_ERROR_SHORT_BUFFER = 3,
  // A number is not one of its enum's.
  UE_NAS_ERROR_BAD_ENUM = 4,
  // A value is malformed or out of range, or `reserved` is not zero.
  UE_NAS_ERROR_BAD_VALUE = 5,
  // The init function has not been called on this memory.
  UE_NAS_ERROR_NOT_INITIALISED = 6,
  // The UE was called from one of its own callbacks.
  UE_NAS_ERROR_REENTERED = 7,
  // `now` is earlier than in the last call.
  UE_NAS_ERROR_TIME_WENT_BACK = 8,
  // It cannot be done now.
  UE_NAS_ERROR_BUSY = 9,
  // There is no such bearer, record or key.
  UE_NAS_ERROR_NOT_FOUND = 10,
  // The algorithm is not built in.
  UE_NAS_ERROR_UNSUPPORTED_ALGORITHM = 11,
  // For an engine to return when it could not run an algorithm.
  UE_NAS_ERROR_ENGINE_FAILURE = 12,
  // The configuration has no `imeisv`.
  UE_NAS_ERROR_NO_IMEISV = 13,
  // The configuration's `storage` has not been set.
  UE_NAS_ERROR_STORAGE_NOT_CHOSEN = 14,
  // The capabilities offer no real integrity algorithm that is built. EIA0 is not one.
  UE_NAS_ERROR_NO_INTEGRITY = 15,
  // The capabilities offer no EPS ciphering algorithm that is built.
  UE_NAS_ERROR_NO_CIPHERING = 16,
  // Deep sleep needs `UE_NAS_STORED_STATE_KEPT`.
  UE_NAS_ERROR_NO_STORAGE = 17,
  // There is no USIM.
  UE_NAS_ERROR_NO_USIM = 18,
  // The UE is switched off.
  UE_NAS_ERROR_SWITCHED_OFF = 19,
  // A sleep record or a file does not fit, or its lists are too long for this build.
  UE_NAS_ERROR_NO_ROOM = 20,
  // The sleep record is torn, or of a later release.
  UE_NAS_ERROR_UNREADABLE = 21,
  // The sleep record has been used, or does not go with the stored record that was restored.
  UE_NAS_ERROR_STALE = 22,
  // The sleep record is for another card, or for other technologies, mode or ciphers.
  UE_NAS_ERROR_MISMATCH = 23,
  // A setting needs a feature that the library lacks. `ue_nas_config_unsupported` names it.
  UE_NAS_ERROR_NOT_BUILT = 24,
  // The library leaves a cipher to the host's engine, and `engine` lacks `cipher` or `mac`.
  UE_NAS_ERROR_NO_ENGINE = 25,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasError UeNasError;
#else
typedef uint8_t UeNasError;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// TS 24.301 9.9.4.10.
enum UeNasPdnType
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_PDN_TYPE_NONE = 0,
  UE_NAS_PDN_TYPE_IPV4 = 1,
  UE_NAS_PDN_TYPE_IPV6 = 2,
  UE_NAS_PDN_TYPE_IPV4V6 = 3,
  UE_NAS_PDN_TYPE_NON_IP = 5,
  UE_NAS_PDN_TYPE_ETHERNET = 6,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasPdnType UeNasPdnType;
#else
typedef uint8_t UeNasPdnType;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A Cargo feature of the library.
enum UeNasFeature
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_FEATURE_NONE = 0,
  UE_NAS_FEATURE_IOT = 1,
  UE_NAS_FEATURE_LTE = 2,
  UE_NAS_FEATURE_GSM_UMTS = 3,
  UE_NAS_FEATURE_EMERGENCY = 4,
  UE_NAS_FEATURE_CSG = 5,
  UE_NAS_FEATURE_CS_FALLBACK = 6,
  UE_NAS_FEATURE_DEDICATED_BEARERS = 7,
  UE_NAS_FEATURE_BEARER_RESOURCES = 8,
  UE_NAS_FEATURE_DATA_OFF = 9,
  UE_NAS_FEATURE_POSITIONING = 10,
  UE_NAS_FEATURE_USER_PLANE_CIOT = 11,
  UE_NAS_FEATURE_SNOW3G = 12,
  UE_NAS_FEATURE_ZUC = 13,
  UE_NAS_FEATURE_ENGINE_AES = 14,
  UE_NAS_FEATURE_ENGINE_SNOW3G = 15,
  UE_NAS_FEATURE_ENGINE_ZUC = 16,
  UE_NAS_FEATURE_CARD = 17,
  UE_NAS_FEATURE_SOFT_CARD = 18,
  UE_NAS_FEATURE_TEST_CONTROL = 19,
  UE_NAS_FEATURE_TRACE = 20,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasFeature UeNasFeature;
#else
typedef uint8_t UeNasFeature;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A file of the USIM.
enum UeNasUsimFileTag
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_USIM_FILE_NONE = 0,
  // EPS location information.
  // With `eps`.
  UE_NAS_USIM_FILE_EPS = 1,
  // Packet switched location information.
  // With `gprs`.
  UE_NAS_USIM_FILE_GPRS = 2,
  // Location information.
  // With `cs`.
  UE_NAS_USIM_FILE_CS = 3,
  // The forbidden PLMNs, oldest first.
  // With `forbidden_plmns`.
  UE_NAS_USIM_FILE_FORBIDDEN_PLMNS = 4,
  // The allowed CSG list.
  // With `allowed_csgs`.
  UE_NAS_USIM_FILE_ALLOWED_CSGS = 5,
  // EF EPSNSC, valid or not. Answer each with `UE_NAS_INPUT_EPS_CONTEXT_WRITTEN`.
  // With `eps_context`.
  UE_NAS_USIM_FILE_EPS_CONTEXT = 6,
  // A domain's 2G and 3G keys, or that there are none.
  // With `domain`, `keys`.
  UE_NAS_USIM_FILE_KEYS = 7,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasUsimFileTag UeNasUsimFileTag;
#else
typedef uint8_t UeNasUsimFileTag;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// An update status: EU1 to EU3, GU1 to GU3 or U1 to U3.
enum UeNasUpdateStatus
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_UPDATE_STATUS_NONE = 0,
  // 1: the last registration succeeded.
  UE_NAS_UPDATE_STATUS_UPDATED = 1,
  // 2: the last one failed, or there was none.
  UE_NAS_UPDATE_STATUS_NOT_UPDATED = 2,
  // 3: the last one was refused.
  UE_NAS_UPDATE_STATUS_ROAMING_NOT_ALLOWED = 3,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasUpdateStatus UeNasUpdateStatus;
#else
typedef uint8_t UeNasUpdateStatus;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What a USIM's file for keys holds.
enum UeNasKeyFile
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // The card has no such file, so the keys stay in the stored record.
  UE_NAS_KEY_FILE_ABSENT = 0,
  // No key, or it is marked invalid.
  UE_NAS_KEY_FILE_INVALID = 1,
  UE_NAS_KEY_FILE_VALID = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasKeyFile UeNasKeyFile;
#else
typedef uint8_t UeNasKeyFile;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A core network domain.
enum UeNasDomain
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_DOMAIN_NONE = 0,
  UE_NAS_DOMAIN_CS = 1,
  UE_NAS_DOMAIN_PS = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasDomain UeNasDomain;
#else
typedef uint8_t UeNasDomain;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The end of something that the host asked of the reader.
enum UeNasCardEventTag
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // Nothing has ended yet.
  UE_NAS_CARD_EVENT_NONE = 0,
  // The contents are complete: give them to `ue_nas_step_with_card`.
  UE_NAS_CARD_EVENT_READ = 1,
  // The card waits for `ue_nas_card_verify_pin`. After a wrong PIN this comes again.
  // With `has_tries`, `tries`.
  UE_NAS_CARD_EVENT_PIN_NEEDED = 2,
  // The card waits for `ue_nas_card_unblock_pin`. With no tries left it is of no use.
  // With `has_tries`, `tries`.
  UE_NAS_CARD_EVENT_PIN_BLOCKED = 3,
  // After a wake: it is the same card, and is in use again.
  UE_NAS_CARD_EVENT_SAME_CARD = 4,
  // After a wake: it is another card, or another device has used it. Give the UE
  // `UE_NAS_INPUT_USIM_REMOVED`, and open it.
  UE_NAS_CARD_EVENT_OTHER_CARD = 5,
  // Opening, reading or waking failed, and the card is not in use.
  // With `error`.
  UE_NAS_CARD_EVENT_FAILED = 6,
  // For `UE_NAS_INPUT_AUTHENTICATED`.
  // With `challenge`, `result`.
  UE_NAS_CARD_EVENT_AUTHENTICATED = 7,
  // For `UE_NAS_INPUT_EPS_CONTEXT_WRITTEN`.
  // With `written`.
  UE_NAS_CARD_EVENT_EPS_CONTEXT_WRITTEN = 8,
  // Another file could not be written.
  // With `file`, `error`.
  UE_NAS_CARD_EVENT_WRITE_FAILED = 9,
  // The card is suspended, and its power may be cut.
  // With `token`, `longest`.
  UE_NAS_CARD_EVENT_SUSPENDED = 10,
  // The card refused to be suspended, and must stay on.
  // With `error`.
  UE_NAS_CARD_EVENT_NOT_SUSPENDED = 11,
  // The session has ended, and the card's power may be cut.
  UE_NAS_CARD_EVENT_CLOSED = 12,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasCardEventTag UeNasCardEventTag;
#else
typedef uint8_t UeNasCardEventTag;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// Why the card could not do something.
enum UeNasCardErrorTag
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_CARD_ERROR_NONE = 0,
  // The response had no status words.
  UE_NAS_CARD_ERROR_NO_ANSWER = 1,
  // The card refused a command.
  // With `status`.
  UE_NAS_CARD_ERROR_STATUS = 2,
  // A response is not coded as it must be, or has no end.
  UE_NAS_CARD_ERROR_MALFORMED = 3,
  // EF DIR is missing, or lists no USIM.
  UE_NAS_CARD_ERROR_NO_USIM = 4,
  // EF IMSI is missing, or holds no IMSI.
  UE_NAS_CARD_ERROR_NO_IMSI = 5,
  // A file is too short for what it should hold.
  UE_NAS_CARD_ERROR_NO_ROOM = 6,
  // The card was being read, and `ue_nas_card_respond` got no contents.
  UE_NAS_CARD_ERROR_NO_CONTENTS = 7,
  // A PIN or an unblocking key has the wrong form.
  UE_NAS_CARD_ERROR_BAD_PIN = 8,
  // The card is not in the state for this request.
  UE_NAS_CARD_ERROR_NOT_NOW = 9,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasCardErrorTag UeNasCardErrorTag;
#else
typedef uint8_t UeNasCardErrorTag;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What a USIM answers to a challenge.
enum UeNasAuthenticationResultTag
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_AUTHENTICATION_RESULT_NONE = 0,
  // A UMTS or EPS challenge is genuine and fresh.
  // With `res`, `ck`, `ik`.
  UE_NAS_AUTHENTICATION_RESULT_SUCCESS = 1,
  // The answer to a GSM challenge, which has no AUTN.
  // With `sres`, `kc`.
  UE_NAS_AUTHENTICATION_RESULT_GSM = 2,
  // AUTN does not come from the home network.
  UE_NAS_AUTHENTICATION_RESULT_MAC_FAILURE = 3,
  // AUTN is genuine, but its sequence number is out of range.
  // With `auts`.
  UE_NAS_AUTHENTICATION_RESULT_SYNCH_FAILURE = 4,
  // The card gave no answer, or a status that is none of these.
  UE_NAS_AUTHENTICATION_RESULT_CARD_ERROR = 5,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasAuthenticationResultTag UeNasAuthenticationResultTag;
#else
typedef uint8_t UeNasAuthenticationResultTag;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// Something that happens to the UE.
enum UeNasInputTag
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_INPUT_NONE = 0,
  // The last record of `Output::Store`, and how long the device was off, if that is known.
  // It must be the first input, or it is refused.
  // With `record`, `time_off`.
  UE_NAS_INPUT_RESTORE = 1,
  // The record of the last `Output::Store` is safely written.
  UE_NAS_INPUT_STORED = 2,
  // The UE is switched on.
  UE_NAS_INPUT_POWER_ON = 3,
  // The UE is switched off, in good order.
  UE_NAS_INPUT_POWER_OFF = 4,
  // A USIM is inserted, in place of any other.
  // With `usim`.
  UE_NAS_INPUT_USIM_INSERTED = 5,
  // The USIM is removed.
  UE_NAS_INPUT_USIM_REMOVED = 6,
  // The challenge of an `Output::Authenticate`, and the USIM's answer to it.
  // With `challenge`, `result`.
  UE_NAS_INPUT_AUTHENTICATED = 7,
  // The cells in reach, in answer to `Output::Search` or unasked.
  // With `cells`, `cell_count`.
  UE_NAS_INPUT_FOUND = 8,
  // News from the radio layer.
  // With `radio`.
  UE_NAS_INPUT_RADIO = 9,
  // A NAS PDU from the network.
  // With `pdu`.
  UE_NAS_INPUT_DOWNLINK = 10,
  // A request from the user.
  // With `request`.
  UE_NAS_INPUT_REQUEST = 11,
  // Only time has passed.
  UE_NAS_INPUT_WAKE = 12,
  // The USIM's files have changed, and were read again (REFRESH, TS 31.111). With the same IMSI
  // the UE keeps its registration and keys.
  // With `usim`.
  UE_NAS_INPUT_USIM_REFRESHED = 13,
  // The USIM steers roaming: these replace the first of the operator's preferred networks.
  // With `plmns`, `plmn_count`.
  UE_NAS_INPUT_STEERING_OF_ROAMING = 14,
  // Whether the card confirmed the last `UE_NAS_USIM_FILE_EPS_CONTEXT`: false if that is unknown.
  // With `written`.
  UE_NAS_INPUT_EPS_CONTEXT_WRITTEN = 15,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasInputTag UeNasInputTag;
#else
typedef uint8_t UeNasInputTag;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// Something the UE asks of its host, or tells it.
enum UeNasOutputTag
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_OUTPUT_NONE = 0,
  // Send a NAS PDU.
  // With `pdu`, `plain`, `domain`, `establishment`.
  UE_NAS_OUTPUT_UPLINK = 1,
  // Look for networks on every technology, and answer with `Input::Found`.
  UE_NAS_OUTPUT_SEARCH = 2,
  // Select and reselect cells by these rules, whenever there is no connection. Answer with
  // `RadioEvent::Camped` or `RadioEvent::NoCell`.
  // With `selection`.
  UE_NAS_OUTPUT_SELECT = 3,
  // Any other request to the radio layer.
  // With `radio`.
  UE_NAS_OUTPUT_RADIO = 4,
  // Have the USIM answer a challenge, with `Input::Authenticated`.
  // With `challenge`.
  UE_NAS_OUTPUT_AUTHENTICATE = 5,
  // Write a file of the USIM.
  // With `usim_file`.
  UE_NAS_OUTPUT_WRITE_USIM = 6,
  // Write this record, without destroying the last one, and answer with `Input::Stored`.
  // Only with `Config::storage`.
  // With `record`.
  UE_NAS_OUTPUT_STORE = 7,
  // News for the user.
  // With `indication`.
  UE_NAS_OUTPUT_INDICATION = 8,
  // Octets for the user.
  // With `payload`, `octets`.
  UE_NAS_OUTPUT_PAYLOAD = 9,
  // Why the UE did what it did. Only with the `trace` feature.
  // With `trace`.
  UE_NAS_OUTPUT_TRACE = 10,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasOutputTag UeNasOutputTag;
#else
typedef uint8_t UeNasOutputTag;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The establishment causes of TS 24.301 annex D and TS 24.008 annex L.
enum UeNasEstablishmentCause
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_ESTABLISHMENT_CAUSE_NONE = 0,
  UE_NAS_ESTABLISHMENT_CAUSE_MO_SIGNALLING = 1,
  UE_NAS_ESTABLISHMENT_CAUSE_MO_DATA = 2,
  UE_NAS_ESTABLISHMENT_CAUSE_MO_EXCEPTION_DATA = 3,
  UE_NAS_ESTABLISHMENT_CAUSE_MT_ACCESS = 4,
  UE_NAS_ESTABLISHMENT_CAUSE_DELAY_TOLERANT = 5,
  UE_NAS_ESTABLISHMENT_CAUSE_HIGH_PRIORITY_ACCESS = 6,
  UE_NAS_ESTABLISHMENT_CAUSE_EMERGENCY_CALL = 7,
  UE_NAS_ESTABLISHMENT_CAUSE_REGISTRATION = 8,
  UE_NAS_ESTABLISHMENT_CAUSE_DETACH = 9,
  UE_NAS_ESTABLISHMENT_CAUSE_CALL_REESTABLISHMENT = 10,
  UE_NAS_ESTABLISHMENT_CAUSE_ORIGINATING_CONVERSATIONAL_CALL = 11,
  UE_NAS_ESTABLISHMENT_CAUSE_ORIGINATING_STREAMING_CALL = 12,
  UE_NAS_ESTABLISHMENT_CAUSE_ORIGINATING_INTERACTIVE_CALL = 13,
  UE_NAS_ESTABLISHMENT_CAUSE_ORIGINATING_BACKGROUND_CALL = 14,
  UE_NAS_ESTABLISHMENT_CAUSE_ORIGINATING_SUBSCRIBED_TRAFFIC_CALL = 15,
  UE_NAS_ESTABLISHMENT_CAUSE_ORIGINATING_HIGH_PRIORITY_SIGNALLING = 16,
  UE_NAS_ESTABLISHMENT_CAUSE_ORIGINATING_LOW_PRIORITY_SIGNALLING = 17,
  UE_NAS_ESTABLISHMENT_CAUSE_TERMINATING_CONVERSATIONAL_CALL = 18,
  UE_NAS_ESTABLISHMENT_CAUSE_TERMINATING_STREAMING_CALL = 19,
  UE_NAS_ESTABLISHMENT_CAUSE_TERMINATING_INTERACTIVE_CALL = 20,
  UE_NAS_ESTABLISHMENT_CAUSE_TERMINATING_BACKGROUND_CALL = 21,
  UE_NAS_ESTABLISHMENT_CAUSE_TERMINATING_HIGH_PRIORITY_SIGNALLING = 22,
  UE_NAS_ESTABLISHMENT_CAUSE_TERMINATING_LOW_PRIORITY_SIGNALLING = 23,
  UE_NAS_ESTABLISHMENT_CAUSE_TERMINATING_CAUSE_UNKNOWN = 24,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasEstablishmentCause UeNasEstablishmentCause;
#else
typedef uint8_t UeNasEstablishmentCause;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The call types of TS 24.301 annex D.
enum UeNasCallType
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_CALL_TYPE_NONE = 0,
  UE_NAS_CALL_TYPE_ORIGINATING_SIGNALLING = 1,
  UE_NAS_CALL_TYPE_ORIGINATING_CALLS = 2,
  UE_NAS_CALL_TYPE_ORIGINATING_SMS = 3,
  UE_NAS_CALL_TYPE_TERMINATING_CALLS = 4,
  UE_NAS_CALL_TYPE_EMERGENCY_CALLS = 5,
  UE_NAS_CALL_TYPE_CS_FALLBACK = 6,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasCallType UeNasCallType;
#else
typedef uint8_t UeNasCallType;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The identity by which the radio network finds our core node.
enum UeNasRoutingIdentityTag
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_ROUTING_IDENTITY_NONE = 0,
  // The S-TMSI of this GUTI.
  // With `guti`.
  UE_NAS_ROUTING_IDENTITY_S_TMSI = 1,
  // The MME that gave this GUTI.
  // With `guti`.
  UE_NAS_ROUTING_IDENTITY_REGISTERED_MME = 2,
  // The MME identity in this GUTI, which was mapped from a P-TMSI.
  // With `guti`.
  UE_NAS_ROUTING_IDENTITY_MAPPED_MME = 3,
  // 2G and 3G: the TMSI or P-TMSI.
  // With `tmsi`.
  UE_NAS_ROUTING_IDENTITY_TMSI = 4,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasRoutingIdentityTag UeNasRoutingIdentityTag;
#else
typedef uint8_t UeNasRoutingIdentityTag;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What the UE asks of the radio layer.
enum UeNasRadioRequestTag
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_RADIO_REQUEST_NONE = 0,
  // End this domain's connection without waiting for the network, or discard a suspended one.
  // No answer is needed.
  // With `domain`.
  UE_NAS_RADIO_REQUEST_RELEASE = 1,
  // Treat the current cell as barred: its network failed authentication.
  UE_NAS_RADIO_REQUEST_BAR_CELL = 2,
  // LTE: the key for the radio connection.
  // With `ke_nb`.
  UE_NAS_RADIO_REQUEST_KE_NB = 3,
  // 2G and 3G: a domain's keys.
  // With `domain`, `keys`.
  UE_NAS_RADIO_REQUEST_KEYS = 4,
  // 2G: the TLLI to use from now on.
  // With `tlli`.
  UE_NAS_RADIO_REQUEST_TLLI = 5,
  // 2G: send an LLC frame, as a cell update or in answer to paging.
  // With `null`.
  UE_NAS_RADIO_REQUEST_LLC_FRAME = 6,
  // 2G: the algorithm that LLC ciphers with.
  // With `gprs_ciphering`.
  UE_NAS_RADIO_REQUEST_GPRS_CIPHERING = 7,
  // Power saving mode begins (true) or ends.
  // With `power_saving`.
  UE_NAS_RADIO_REQUEST_POWER_SAVING = 8,
  // Use this extended DRX in idle mode, or none.
  // With `has_extended_drx`, `extended_drx`.
  UE_NAS_RADIO_REQUEST_EXTENDED_DRX = 9,
  // Deliver what was sent, then switch the radio off. Try for 5 s, or 14 s with coverage
  // enhancement and 85 s in NB-S1 mode.
  UE_NAS_RADIO_REQUEST_POWER_OFF = 10,
  // LTE: the answer to `UE_NAS_RADIO_EVENT_NAS_MAC_WANTED`.
  // With `mac`, `count`.
  UE_NAS_RADIO_REQUEST_NAS_MAC = 11,
  // Use this DRX parameter in idle mode, or only the cell's. It comes only if the
  // capabilities have one.
  // With `has_drx`, `drx`.
  UE_NAS_RADIO_REQUEST_DRX = 12,
  // LTE: resume the suspended connection. Answer with `UE_NAS_RADIO_EVENT_CONNECTION_RESUMED`,
  // `UE_NAS_RADIO_EVENT_ESTABLISHED` or `UE_NAS_RADIO_EVENT_RELEASED`.
  // With `establishment`.
  UE_NAS_RADIO_REQUEST_RESUME = 13,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasRadioRequestTag UeNasRadioRequestTag;
#else
typedef uint8_t UeNasRadioRequestTag;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What the UE tells its user.
enum UeNasIndicationTag
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_INDICATION_NONE = 0,
  // The registration status has changed.
  UE_NAS_INDICATION_STATUS_CHANGED = 1,
  // A request was refused, or failed.
  // With `request_kind`, `reason`.
  UE_NAS_INDICATION_REFUSED = 2,
  // A connection is open, at the user's request or the network's.
  // With `service`.
  UE_NAS_INDICATION_OPENED = 3,
  // The network or the radio has closed a connection.
  // With `service`, `reason`.
  UE_NAS_INDICATION_CLOSED = 4,
  // The radio connection of a call has failed, and the UE is re-establishing it.
  // `Indication::Resumed` or `Indication::Closed` follows.
  UE_NAS_INDICATION_INTERRUPTED = 5,
  // The interrupted call has its connection again.
  UE_NAS_INDICATION_RESUMED = 6,
  // The bearer or PDP context with this identity (EBI or NSAPI) is active.
  // With `bearer`.
  UE_NAS_INDICATION_BEARER_ACTIVATED = 7,
  // It has been modified.
  // With `bearer`.
  UE_NAS_INDICATION_BEARER_MODIFIED = 8,
  // It is gone, with the network's cause if it gave one.
  // With `bearer`, `has_cause`, `cause`.
  UE_NAS_INDICATION_BEARER_DEACTIVATED = 9,
  // The network has news of it, or with identity 0 of a pending request.
  // With `bearer`, `notification`.
  UE_NAS_INDICATION_BEARER_NOTIFICATION = 10,
  // Something a careful user may want to know.
  // With `notice`.
  UE_NAS_INDICATION_NOTICE = 11,
  // LTE: the user data that was refused in this step is held back by timers. The UE has not
  // kept it: send it again at `UE_NAS_INDICATION_DATA_BACK_OFF_ENDED`.
  // With `back_off`.
  UE_NAS_INDICATION_DATA_BACK_OFF = 12,
  // LTE: user data may be sent again. The network can make that sooner or later than was said.
  UE_NAS_INDICATION_DATA_BACK_OFF_ENDED = 13,
  // The test USIM has gone, or is one no more: leave any test mode, and open every loop.
  UE_NAS_INDICATION_TEST_MODE_ENDED = 14,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasIndicationTag UeNasIndicationTag;
#else
typedef uint8_t UeNasIndicationTag;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A request without its data.
enum UeNasRequestKind
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_REQUEST_KIND_NONE = 0,
  UE_NAS_REQUEST_KIND_ATTACH = 1,
  UE_NAS_REQUEST_KIND_DETACH = 2,
  UE_NAS_REQUEST_KIND_SELECT = 3,
  UE_NAS_REQUEST_KIND_CONNECT = 4,
  UE_NAS_REQUEST_KIND_DISCONNECT = 5,
  UE_NAS_REQUEST_KIND_ALLOCATE_BEARER = 6,
  UE_NAS_REQUEST_KIND_MODIFY_BEARER = 7,
  UE_NAS_REQUEST_KIND_RELEASE_BEARER = 8,
  UE_NAS_REQUEST_KIND_SEND_DATA = 9,
  UE_NAS_REQUEST_KIND_DATA_PENDING = 10,
  // With `service`.
  UE_NAS_REQUEST_KIND_OPEN = 11,
  UE_NAS_REQUEST_KIND_SEND = 12,
  UE_NAS_REQUEST_KIND_SET_POWER_SAVING = 13,
  // With `service`.
  UE_NAS_REQUEST_KIND_CLOSE = 14,
  UE_NAS_REQUEST_KIND_ALLOW_REESTABLISHMENT = 15,
  UE_NAS_REQUEST_KIND_SET_VOICE_CENTRIC = 16,
  UE_NAS_REQUEST_KIND_UPDATE_RADIO_CAPABILITY = 17,
  UE_NAS_REQUEST_KIND_SET_DATA_OFF = 18,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasRequestKind UeNasRequestKind;
#else
typedef uint8_t UeNasRequestKind;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A user of mobility management's connections.
enum UeNasCmService
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_CM_SERVICE_NONE = 0,
  // A circuit switched call. On LTE it is reached by CS fallback.
  UE_NAS_CM_SERVICE_CALL = 1,
  // A circuit switched emergency call.
  UE_NAS_CM_SERVICE_EMERGENCY_CALL = 2,
  // Short messages.
  UE_NAS_CM_SERVICE_SMS = 3,
  // Supplementary services.
  UE_NAS_CM_SERVICE_SUPPLEMENTARY = 4,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasCmService UeNasCmService;
#else
typedef uint8_t UeNasCmService;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// Why a request was refused, or why there is no service.
enum UeNasReasonTag
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_REASON_NONE = 0,
  // The UE is switched off.
  UE_NAS_REASON_SWITCHED_OFF = 1,
  // There is no USIM.
  UE_NAS_REASON_NO_USIM = 2,
  // The network has declared the USIM invalid for this domain.
  UE_NAS_REASON_USIM_INVALID = 3,
  // There is no cell of a technology that gives this service.
  UE_NAS_REASON_NO_CELL = 4,
  // The cell gives limited service only: its PLMN, area or group is not allowed.
  UE_NAS_REASON_LIMITED_SERVICE = 5,
  // The user or the network has detached the UE, or the user has not asked to attach.
  UE_NAS_REASON_DETACHED = 6,
  // The UE is not registered yet.
  UE_NAS_REASON_NOT_REGISTERED = 7,
  // The last update failed, and the next has not succeeded yet.
  UE_NAS_REASON_NOT_UPDATED = 8,
  // Access to the cell is barred.
  UE_NAS_REASON_BARRED = 9,
  // This timer must expire first.
  // With `timer`.
  UE_NAS_REASON_BACK_OFF = 10,
  // Another procedure is in the way.
  UE_NAS_REASON_BUSY = 11,
  // The network did not answer.
  UE_NAS_REASON_NO_ANSWER = 12,
  // The connection was lost or released.
  UE_NAS_REASON_CONNECTION_LOST = 13,
  // The network rejected it with this EMM, GMM or MM cause.
  // With `cause`.
  UE_NAS_REASON_REJECTED = 14,
  // The network rejected it with this ESM or SM cause.
  // With `cause`.
  UE_NAS_REASON_SESSION_REJECTED = 15,
  // The configuration, the build or the network does not offer it.
  UE_NAS_REASON_NOT_SUPPORTED = 16,
  // There is no such connection or bearer.
  UE_NAS_REASON_NO_SUCH_CONNECTION = 17,
  // That connection exists already.
  UE_NAS_REASON_ALREADY_CONNECTED = 18,
  // It is the last PDN connection, which only a detach ends.
  UE_NAS_REASON_LAST_CONNECTION = 19,
  // The network's limit on messages with user data has been reached, for up to 6 minutes.
  UE_NAS_REASON_RATE_LIMITED = 20,
  // There is no room for another connection or bearer.
  UE_NAS_REASON_FULL = 21,
  // Its contents are invalid or too long.
  UE_NAS_REASON_INVALID = 22,
  // 3GPP PS data off is activated.
  UE_NAS_REASON_DATA_OFF = 23,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasReasonTag UeNasReasonTag;
#else
typedef uint8_t UeNasReasonTag;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A timer of TS 24.301 or TS 24.008, or one they ask for without naming it.
enum UeNasTimer
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_TIMER_NONE = 0,
  UE_NAS_TIMER_T3245 = 1,
  UE_NAS_TIMER_T3247 = 2,
  UE_NAS_TIMER_T3324 = 3,
  UE_NAS_TIMER_T3325 = 4,
  UE_NAS_TIMER_T3346 = 5,
  UE_NAS_TIMER_FORBIDDEN_AREAS = 6,
  UE_NAS_TIMER_SET_ASIDE = 7,
  UE_NAS_TIMER_HIGHER_PRIORITY_SEARCH = 8,
  UE_NAS_TIMER_SEARCH = 9,
  UE_NAS_TIMER_EUTRAN_DISABLED = 10,
  UE_NAS_TIMER_ATTACH_LIMIT = 11,
  UE_NAS_TIMER_T3402 = 12,
  UE_NAS_TIMER_T3410 = 13,
  UE_NAS_TIMER_T3411 = 14,
  UE_NAS_TIMER_T3412 = 15,
  UE_NAS_TIMER_T3416 = 16,
  UE_NAS_TIMER_T3417 = 17,
  UE_NAS_TIMER_T3417_EXT = 18,
  UE_NAS_TIMER_T3417_EXT_MT = 19,
  UE_NAS_TIMER_T3418 = 20,
  UE_NAS_TIMER_T3420 = 21,
  UE_NAS_TIMER_T3421 = 22,
  UE_NAS_TIMER_T3423 = 23,
  UE_NAS_TIMER_T3430 = 24,
  UE_NAS_TIMER_T3440 = 25,
  UE_NAS_TIMER_T3442 = 26,
  UE_NAS_TIMER_T3447 = 27,
  UE_NAS_TIMER_T3448 = 28,
  UE_NAS_TIMER_T3449 = 29,
  UE_NAS_TIMER_T3210 = 30,
  UE_NAS_TIMER_T3211 = 31,
  UE_NAS_TIMER_T3212 = 32,
  UE_NAS_TIMER_T3213 = 33,
  UE_NAS_TIMER_T3214 = 34,
  UE_NAS_TIMER_T3216 = 35,
  UE_NAS_TIMER_T3218 = 36,
  UE_NAS_TIMER_T3220 = 37,
  UE_NAS_TIMER_T3230 = 38,
  UE_NAS_TIMER_T3240 = 39,
  UE_NAS_TIMER_T3241 = 40,
  UE_NAS_TIMER_T3246 = 41,
  UE_NAS_TIMER_T3302 = 42,
  UE_NAS_TIMER_T3310 = 43,
  UE_NAS_TIMER_T3311 = 44,
  UE_NAS_TIMER_T3312 = 45,
  UE_NAS_TIMER_T3314 = 46,
  UE_NAS_TIMER_T3316 = 47,
  UE_NAS_TIMER_T3317 = 48,
  UE_NAS_TIMER_T3318 = 49,
  UE_NAS_TIMER_T3319 = 50,
  UE_NAS_TIMER_T3320 = 51,
  UE_NAS_TIMER_T3321 = 52,
  UE_NAS_TIMER_T3323 = 53,
  UE_NAS_TIMER_T3330 = 54,
  UE_NAS_TIMER_T3340 = 55,
  UE_NAS_TIMER_GSM_UMTS_VISIT = 56,
  UE_NAS_TIMER_T3380 = 57,
  UE_NAS_TIMER_T3381 = 58,
  UE_NAS_TIMER_T3390 = 59,
  UE_NAS_TIMER_T3396 = 60,
  UE_NAS_TIMER_T3480 = 61,
  UE_NAS_TIMER_T3481 = 62,
  UE_NAS_TIMER_T3482 = 63,
  UE_NAS_TIMER_T3492 = 64,
  UE_NAS_TIMER_BACK_OFF = 65,
  UE_NAS_TIMER_PAUSE = 66,
  UE_NAS_TIMER_CS_PAUSE = 67,
  UE_NAS_TIMER_EMERGENCY_HOLD = 68,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasTimer UeNasTimer;
#else
typedef uint8_t UeNasTimer;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// Something a careful user may want to know.
enum UeNasNoticeTag
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_NOTICE_NONE = 0,
  // A downlink message was discarded.
  // With `discard`.
  UE_NAS_NOTICE_DISCARDED = 1,
  // The network asked for the IMSI, and got it.
  UE_NAS_NOTICE_IMSI_REQUESTED = 2,
  // The network chose not to cipher.
  UE_NAS_NOTICE_NULL_CIPHERING = 3,
  // The network failed authentication, and its cell is barred.
  UE_NAS_NOTICE_FALSE_NETWORK = 4,
  // A protected message broke the specification but its meaning was plain, so it was followed.
  UE_NAS_NOTICE_SLOPPY_MESSAGE = 5,
  // An uplink message did not fit its buffer or could not be protected, and was not sent.
  UE_NAS_NOTICE_NOT_SENT = 6,
  // The stored state was torn, foreign or of a later format, so the UE starts clean.
  UE_NAS_NOTICE_STORED_STATE_REFUSED = 7,
  // The network rejected a session request that the UE made by itself, as in an attach.
  // With `cause`.
  UE_NAS_NOTICE_SESSION_REJECTED = 8,
  // A list of the USIM has more entries than this build holds. So that the card loses none,
  // the UE does not write that list until the card is inserted again.
  // With `list`.
  UE_NAS_NOTICE_LIST_TOO_LONG = 9,
  // A step was cut short with work still to do, since it would not end. That is a fault of this
  // library.
  UE_NAS_NOTICE_NOT_AT_REST = 10,
  // The card failed to answer a challenge, so the network got no answer.
  UE_NAS_NOTICE_CARD_ERROR = 11,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasNoticeTag UeNasNoticeTag;
#else
typedef uint8_t UeNasNoticeTag;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// Why a downlink message was discarded.
enum UeNasDiscard
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_DISCARD_NONE = 0,
  // It had to be integrity protected, and was not.
  UE_NAS_DISCARD_UNPROTECTED = 1,
  // Its MAC was wrong, or there was no key to check it.
  UE_NAS_DISCARD_INTEGRITY_FAILED = 2,
  // Its COUNT had been used.
  UE_NAS_DISCARD_REPLAYED = 3,
  // It had to be ciphered, and was not.
  UE_NAS_DISCARD_UNCIPHERED = 4,
  // Its security header is not one a network may send on it.
  UE_NAS_DISCARD_BAD_HEADER = 5,
  // It could not be decoded.
  UE_NAS_DISCARD_MALFORMED = 6,
  // It is longer than the work buffer allows.
  UE_NAS_DISCARD_TOO_LONG = 7,
  // Its protocol is not in use on this cell.
  UE_NAS_DISCARD_WRONG_PROTOCOL = 8,
  // There was no connection for it to arrive on.
  UE_NAS_DISCARD_NO_CONNECTION = 9,
  // It has no meaning in this state.
  UE_NAS_DISCARD_UNEXPECTED = 10,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasDiscard UeNasDiscard;
#else
typedef uint8_t UeNasDiscard;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A list of the USIM.
enum UeNasUsimList
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_USIM_LIST_NONE = 0,
  UE_NAS_USIM_LIST_EQUIVALENT_HOME_PLMNS = 1,
  // The user's and the operator's, which share their room.
  UE_NAS_USIM_LIST_PREFERRED_PLMNS = 2,
  UE_NAS_USIM_LIST_FORBIDDEN_PLMNS = 3,
  UE_NAS_USIM_LIST_ALLOWED_CSGS = 4,
  UE_NAS_USIM_LIST_OPERATOR_CSGS = 5,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasUsimList UeNasUsimList;
#else
typedef uint8_t UeNasUsimList;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What the octets given to the user are.
enum UeNasPayloadTag
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_PAYLOAD_NONE = 0,
  // A call control, supplementary services or SMS message.
  UE_NAS_PAYLOAD_CM = 1,
  // A whole EMM, GMM or MM INFORMATION message, with the network's name and time.
  UE_NAS_PAYLOAD_INFORMATION = 2,
  // The value of an emergency number list.
  UE_NAS_PAYLOAD_EMERGENCY_NUMBERS = 3,
  // The value of an extended emergency number list.
  UE_NAS_PAYLOAD_EXTENDED_EMERGENCY_NUMBERS = 4,
  // A whole DOWNLINK GENERIC NAS TRANSPORT message, for positioning or location services.
  UE_NAS_PAYLOAD_GENERIC = 5,
  // User data that came over the control plane, on the bearer with this identity.
  // With `bearer`.
  UE_NAS_PAYLOAD_USER_DATA = 6,
  // The value of the protocol configuration options for this bearer, or with identity 0 for a
  // rejected request.
  // With `bearer`.
  UE_NAS_PAYLOAD_OPTIONS = 7,
  // The value of a traffic flow template, which the host must now apply to this bearer's packet
  // filters.
  // With `bearer`.
  UE_NAS_PAYLOAD_TFT = 8,
  // The value of the network's list of Receive N-PDU numbers, for SNDCP or PDCP.
  UE_NAS_PAYLOAD_RECEIVE_N_PDU_NUMBERS = 9,
  // A whole test control message, to answer with `UE_NAS_REQUEST_SEND_TEST_CONTROL`. Only with
  // the feature `test-control`, a test USIM and integrity protection.
  UE_NAS_PAYLOAD_TEST_CONTROL = 10,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasPayloadTag UeNasPayloadTag;
#else
typedef uint8_t UeNasPayloadTag;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// One step of the UE's reasoning.
enum UeNasTraceTag
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_TRACE_NONE = 0,
  // A machine entered the state of this name.
  // With `state`, `clause`, `reason`.
  UE_NAS_TRACE_ENTERED = 1,
  // A timer was started, for this long.
  // With `timer`, `length`.
  UE_NAS_TRACE_STARTED = 2,
  // A running timer was stopped.
  // With `timer`.
  UE_NAS_TRACE_STOPPED = 3,
  // A timer expired.
  // With `timer`.
  UE_NAS_TRACE_EXPIRED = 4,
  // A downlink message was discarded.
  // With `discard`, `clause`, `reason`.
  UE_NAS_TRACE_DISCARDED = 5,
  // Any other decision.
  // With `clause`, `reason`.
  UE_NAS_TRACE_DECIDED = 6,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasTraceTag UeNasTraceTag;
#else
typedef uint8_t UeNasTraceTag;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// An EPS encryption algorithm, by its EEA number.
enum UeNasCiphering
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_CIPHERING_NULL = 0,
  UE_NAS_CIPHERING_SNOW3G = 1,
  UE_NAS_CIPHERING_AES = 2,
  UE_NAS_CIPHERING_ZUC = 3,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasCiphering UeNasCiphering;
#else
typedef uint8_t UeNasCiphering;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The DIRECTION bit.
enum UeNasDirection
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_DIRECTION_UPLINK = 0,
  UE_NAS_DIRECTION_DOWNLINK = 1,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasDirection UeNasDirection;
#else
typedef uint8_t UeNasDirection;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// An EPS integrity algorithm, by its EIA number.
enum UeNasIntegrity
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_INTEGRITY_NULL = 0,
  UE_NAS_INTEGRITY_SNOW3G = 1,
  UE_NAS_INTEGRITY_AES = 2,
  UE_NAS_INTEGRITY_ZUC = 3,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasIntegrity UeNasIntegrity;
#else
typedef uint8_t UeNasIntegrity;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// How the UE sleeps.
enum UeNasCardSleep
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_CARD_SLEEP_NONE = 0,
  UE_NAS_CARD_SLEEP_POWER_SAVING_MODE = 1,
  // During an extended DRX cycle.
  UE_NAS_CARD_SLEEP_EXTENDED_DRX = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasCardSleep UeNasCardSleep;
#else
typedef uint8_t UeNasCardSleep;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What may be done with the card while the UE sleeps.
enum UeNasCardRest
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_CARD_REST_NONE = 0,
  UE_NAS_CARD_REST_STAY_ON = 1,
  // Its power may be cut after `ue_nas_card_power_down`.
  UE_NAS_CARD_REST_POWER_DOWN = 2,
  // Its power may be cut after `ue_nas_card_suspend` has succeeded.
  UE_NAS_CARD_REST_SUSPEND = 3,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasCardRest UeNasCardRest;
#else
typedef uint8_t UeNasCardRest;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The authentication algorithm of a software USIM.
enum UeNasCredentialsTag
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_CREDENTIALS_NONE = 0,
  // `op` is OPc.
  UE_NAS_CREDENTIALS_MILENAGE = 1,
  // `op` is OP.
  UE_NAS_CREDENTIALS_MILENAGE_WITH_OP = 2,
  // The conformance test algorithm (TS 34.108 8.1.2).
  UE_NAS_CREDENTIALS_TEST = 3,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasCredentialsTag UeNasCredentialsTag;
#else
typedef uint8_t UeNasCredentialsTag;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The extended DRX of NB-S1 mode.
enum UeNasNbIotDrx
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // That of `extended_drx`, if there is one.
  UE_NAS_NB_IOT_DRX_SAME = 0,
  UE_NAS_NB_IOT_DRX_OFF = 1,
  // That of `nb_iot_extended_drx_octet`.
  UE_NAS_NB_IOT_DRX_OWN = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasNbIotDrx UeNasNbIotDrx;
#else
typedef uint8_t UeNasNbIotDrx;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// How to log in to an APN.
enum UeNasLoginTag
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_LOGIN_NONE = 0,
  UE_NAS_LOGIN_PAP = 1,
  UE_NAS_LOGIN_CHAP = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasLoginTag UeNasLoginTag;
#else
typedef uint8_t UeNasLoginTag;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The domains the UE registers with.
enum UeNasMode
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_MODE_NONE = 0,
  // Packet services only: PS mode in LTE, operation mode C in 2G and 3G.
  UE_NAS_MODE_PS = 1,
  // Both: CS/PS mode in LTE, operation mode A or B in 2G and 3G.
  UE_NAS_MODE_CS_PS = 2,
  // Circuit services only, so not on LTE.
  UE_NAS_MODE_CS = 3,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasMode UeNasMode;
#else
typedef uint8_t UeNasMode;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A radio access technology.
enum UeNasRat
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_RAT_NONE = 0,
  // LTE: S1 mode.
  UE_NAS_RAT_EUTRAN = 1,
  // 3G: Iu mode.
  UE_NAS_RAT_UTRAN = 2,
  // 2G: A/Gb mode.
  UE_NAS_RAT_GERAN = 3,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasRat UeNasRat;
#else
typedef uint8_t UeNasRat;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The network operation mode of a 2G or 3G cell.
enum UeNasNmo
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_NMO_NONE = 0,
  UE_NAS_NMO_I = 1,
  UE_NAS_NMO_II = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasNmo UeNasNmo;
#else
typedef uint8_t UeNasNmo;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The radio conditions that lengthen timers.
enum UeNasCoverage
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_COVERAGE_NONE = 0,
  // WB-S1 mode, UTRAN or GERAN.
  UE_NAS_COVERAGE_NORMAL = 1,
  // WB-S1 mode, for a UE that supports CE mode B and operates in CE mode A or B.
  UE_NAS_COVERAGE_ENHANCED = 2,
  // NB-S1 mode.
  UE_NAS_COVERAGE_NARROWBAND = 3,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasCoverage UeNasCoverage;
#else
typedef uint8_t UeNasCoverage;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A registration.
enum UeNasSystem
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_SYSTEM_NONE = 0,
  // For EPS, by EMM.
  UE_NAS_SYSTEM_EPS = 1,
  // For GPRS, by GMM.
  UE_NAS_SYSTEM_GPRS = 2,
  // For circuit services, by MM or by a combined procedure.
  UE_NAS_SYSTEM_CS = 3,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasSystem UeNasSystem;
#else
typedef uint8_t UeNasSystem;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The `<stat>` of `+CREG`, `+CGREG` and `+CEREG`.
enum UeNasStat
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_STAT_NOT_REGISTERED = 0,
  UE_NAS_STAT_HOME = 1,
  UE_NAS_STAT_SEARCHING = 2,
  UE_NAS_STAT_DENIED = 3,
  UE_NAS_STAT_UNKNOWN = 4,
  UE_NAS_STAT_ROAMING = 5,
  UE_NAS_STAT_SMS_ONLY_HOME = 6,
  UE_NAS_STAT_SMS_ONLY_ROAMING = 7,
  UE_NAS_STAT_EMERGENCY_ONLY = 8,
  UE_NAS_STAT_CSFB_NOT_PREFERRED_HOME = 9,
  UE_NAS_STAT_CSFB_NOT_PREFERRED_ROAMING = 10,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasStat UeNasStat;
#else
typedef uint8_t UeNasStat;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What keeps a procedure from starting, or from ending.
enum UeNasObstacleTag
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_OBSTACLE_NONE = 0,
  // There is no cell on which its protocol runs.
  UE_NAS_OBSTACLE_NO_CELL = 1,
  // There is no USIM.
  UE_NAS_OBSTACLE_NO_USIM = 2,
  // The network has declared the USIM invalid for this domain.
  UE_NAS_OBSTACLE_USIM_INVALID = 3,
  // The cell gives limited service only.
  UE_NAS_OBSTACLE_LIMITED_SERVICE = 4,
  // The user has not asked to attach.
  UE_NAS_OBSTACLE_DETACHED = 5,
  // Access to the cell is barred.
  UE_NAS_OBSTACLE_BARRED = 6,
  // This timer must expire first.
  // With `timer`.
  UE_NAS_OBSTACLE_TIMER = 7,
  // The procedure is under way, and the network has yet to answer it.
  UE_NAS_OBSTACLE_ANSWER = 8,
  // Another procedure must end first.
  UE_NAS_OBSTACLE_OTHER_PROCEDURE = 9,
  // The UE is in power saving mode.
  UE_NAS_OBSTACLE_ASLEEP = 10,
  // The UE is leaving LTE: it has disabled E-UTRA, or looks for a 2G or 3G cell for a call.
  UE_NAS_OBSTACLE_LEAVING_LTE = 11,
  // The UE is searching for a PLMN.
  UE_NAS_OBSTACLE_PLMN_SEARCH = 12,
  // A circuit connection has the radio, or MM.
  UE_NAS_OBSTACLE_CIRCUIT_CONNECTION = 13,
  // The attempts are used up, and only another cell or area brings more.
  UE_NAS_OBSTACLE_ATTEMPTS_USED_UP = 14,
  // The UE is not attached.
  UE_NAS_OBSTACLE_NOT_REGISTERED = 15,
  // The UE is not updated in this area.
  UE_NAS_OBSTACLE_NOT_UPDATED = 16,
  // The network has refused the registration that it needs, with this cause.
  // With `cause`.
  UE_NAS_OBSTACLE_REJECTED = 17,
  // There is no bearer to carry the data.
  UE_NAS_OBSTACLE_NO_BEARER = 18,
  // The network or the cell does not offer it.
  UE_NAS_OBSTACLE_NOT_SUPPORTED = 19,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasObstacleTag UeNasObstacleTag;
#else
typedef uint8_t UeNasObstacleTag;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A procedure that the UE starts.
enum UeNasProcedure
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_PROCEDURE_NONE = 0,
  // An EPS or GPRS attach.
  UE_NAS_PROCEDURE_ATTACH = 1,
  // A tracking area, routing area or location update. MM's IMSI attach is one.
  UE_NAS_PROCEDURE_UPDATE = 2,
  // A service request, or the establishment of an MM connection.
  UE_NAS_PROCEDURE_SERVICE_REQUEST = 3,
  // A detach.
  UE_NAS_PROCEDURE_DETACH = 4,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasProcedure UeNasProcedure;
#else
typedef uint8_t UeNasProcedure;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A list of PLMNs.
enum UeNasPlmnList
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_PLMN_LIST_NONE = 0,
  UE_NAS_PLMN_LIST_EQUIVALENT_PLMNS = 1,
  UE_NAS_PLMN_LIST_FORBIDDEN_PLMNS = 2,
  UE_NAS_PLMN_LIST_FORBIDDEN_PLMNS_FOR_GPRS = 3,
  // Those that are as good as the selected one, in the last SELECT.
  UE_NAS_PLMN_LIST_SELECTION_EQUIVALENT_PLMNS = 4,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasPlmnList UeNasPlmnList;
#else
typedef uint8_t UeNasPlmnList;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A list of tracking or location areas.
enum UeNasAreaList
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_AREA_LIST_NONE = 0,
  UE_NAS_AREA_LIST_TAI_LIST = 1,
  // Cell selection avoids these.
  UE_NAS_AREA_LIST_FORBIDDEN_TAS_FOR_ROAMING = 2,
  UE_NAS_AREA_LIST_FORBIDDEN_TAS_FOR_REGIONAL_SERVICE = 3,
  // Cell selection avoids these.
  UE_NAS_AREA_LIST_FORBIDDEN_LAS_FOR_ROAMING = 4,
  UE_NAS_AREA_LIST_FORBIDDEN_LAS_FOR_REGIONAL_SERVICE = 5,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasAreaList UeNasAreaList;
#else
typedef uint8_t UeNasAreaList;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What a cell is good for.
enum UeNasSuitability
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_SUITABILITY_NONE = 0,
  // Normal service.
  UE_NAS_SUITABILITY_SUITABLE = 1,
  // Emergency calls, when there is no suitable cell.
  UE_NAS_SUITABILITY_ACCEPTABLE = 2,
  // Nothing: its technology is not in use.
  UE_NAS_SUITABILITY_UNUSABLE = 3,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasSuitability UeNasSuitability;
#else
typedef uint8_t UeNasSuitability;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What the radio layer tells the UE.
enum UeNasRadioEventTag
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_RADIO_EVENT_NONE = 0,
  // The UE is on this cell: by selection, by handover, or because its system information or
  // area changed. A connection carries on.
  // With `cell`.
  UE_NAS_RADIO_EVENT_CAMPED = 1,
  // The UE is on no cell. Any connection has failed.
  UE_NAS_RADIO_EVENT_NO_CELL = 2,
  // The connection that an uplink message asked for is up. In answer to a resume, the network
  // has set up a new one instead.
  // With `domain`.
  UE_NAS_RADIO_EVENT_ESTABLISHED = 3,
  // A connection has ended, or could not be set up.
  // With `domain`, `release`, `suspended`.
  UE_NAS_RADIO_EVENT_RELEASED = 4,
  // Access is no longer barred, after `ReleaseCause::Barred`.
  // With `domain`.
  UE_NAS_RADIO_EVENT_BARRING_LIFTED = 5,
  // The last uplink message of this domain may not have arrived.
  // With `domain`.
  UE_NAS_RADIO_EVENT_DELIVERY_FAILED = 6,
  // LTE: the same, because of a handover to this cell. It stands for `Camped` too.
  // With `cell`.
  UE_NAS_RADIO_EVENT_DELIVERY_FAILED_AT_HANDOVER = 7,
  // 2G and 3G: a handover to LTE is commanded, with the value of these "NAS security parameters
  // to E-UTRA" (TS 24.301 9.9.2.7). The UE answers with `RadioRequest::KeNb`, or with nothing if
  // it has no keys to map. The next cell or release tells it whether the handover succeeded.
  // With `parameters`.
  UE_NAS_RADIO_EVENT_HANDOVER_TO_EUTRAN = 8,
  // LTE: the same for a handover to 2G or 3G, with "NAS security parameters from E-UTRA"
  // (TS 24.301 9.9.2.6). The answer is `RadioRequest::Keys`.
  // With `parameters[0]`.
  UE_NAS_RADIO_EVENT_HANDOVER_FROM_EUTRAN = 9,
  // The UE is paged, by this identity or another.
  // With `paging`.
  UE_NAS_RADIO_EVENT_PAGED = 10,
  // 3G: integrity protection has started. 2G: ciphering has.
  // With `domain`.
  UE_NAS_RADIO_EVENT_SECURITY_STARTED = 11,
  // User-plane radio bearers are up.
  UE_NAS_RADIO_EVENT_BEARERS_UP = 12,
  // 2G: a circuit connection has ended, and the network did not resume GPRS.
  UE_NAS_RADIO_EVENT_RESUMPTION_FAILED = 13,
  // LTE: the user-plane radio bearers have changed, and only these EPS bearers have one. Bit n
  // stands for bearer n. Do not report the release of the whole connection this way.
  // With `radio_bearers`.
  UE_NAS_RADIO_EVENT_RADIO_BEARERS = 14,
  // 2G and 3G: positioning has started or ended on the circuit connection.
  // With `positioning`.
  UE_NAS_RADIO_EVENT_POSITIONING = 15,
  // 3G: a domain's START value has reached the USIM's threshold.
  // With `domain`.
  UE_NAS_RADIO_EVENT_KEYS_EXPIRED = 16,
  // 2G: LLC has received its first frame with the local TLLI of a new P-TMSI.
  UE_NAS_RADIO_EVENT_NEW_TLLI_USED = 17,
  // 2G: RLC/MAC needs a cell update.
  UE_NAS_RADIO_EVENT_CELL_UPDATE_WANTED = 18,
  // 2G and 3G: where SNDCP or PDCP stands, for the next ROUTING AREA UPDATE COMPLETE.
  // With `n_pdu_numbers`, `n_pdu_number_count`.
  UE_NAS_RADIO_EVENT_RECEIVE_N_PDU_NUMBERS = 19,
  // LTE: the radio layer needs a MAC to re-establish a control plane connection.
  // With `target_cell`.
  UE_NAS_RADIO_EVENT_NAS_MAC_WANTED = 20,
  // LTE: the suspended connection is resumed, with its keys and radio bearers. Report it before
  // any message goes either way.
  UE_NAS_RADIO_EVENT_CONNECTION_RESUMED = 21,
  // LTE: the radio layer has discarded the suspended connection, while nobody was resuming it.
  UE_NAS_RADIO_EVENT_SUSPENSION_ENDED = 22,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasRadioEventTag UeNasRadioEventTag;
#else
typedef uint8_t UeNasRadioEventTag;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// Why a connection ended.
enum UeNasReleaseCause
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_RELEASE_CAUSE_NONE = 0,
  // The network released it.
  UE_NAS_RELEASE_CAUSE_NORMAL = 1,
  // It was lost.
  UE_NAS_RELEASE_CAUSE_FAILURE = 2,
  // LTE: "load balancing TAU required".
  UE_NAS_RELEASE_CAUSE_LOAD_BALANCING = 3,
  // 3G: "directed signalling connection re-establishment".
  UE_NAS_RELEASE_CAUSE_DIRECTED_REESTABLISHMENT = 4,
  // It was not set up: access is barred, or the network refused for a time.
  // `RadioEvent::BarringLifted` or another cell ends that.
  UE_NAS_RELEASE_CAUSE_BARRED = 5,
  // It was not set up: random access failed.
  UE_NAS_RELEASE_CAUSE_RANDOM_ACCESS_FAILED = 6,
  // 2G: RR cause "abnormal release, unspecified".
  UE_NAS_RELEASE_CAUSE_ABNORMAL = 7,
  // LTE: it was not set up, because of barring that is specific to CS fallback.
  UE_NAS_RELEASE_CAUSE_BARRED_FOR_CS_FALLBACK = 8,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasReleaseCause UeNasReleaseCause;
#else
typedef uint8_t UeNasReleaseCause;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The identity in a paging record.
enum UeNasPagingIdentityTag
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_PAGING_IDENTITY_NONE = 0,
  // With `imsi`.
  UE_NAS_PAGING_IDENTITY_IMSI = 1,
  // With `tmsi`.
  UE_NAS_PAGING_IDENTITY_TMSI = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasPagingIdentityTag UeNasPagingIdentityTag;
#else
typedef uint8_t UeNasPagingIdentityTag;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What the user asks of the UE.
enum UeNasRequestTag
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_REQUEST_NONE = 0,
  // Register with the domains of the configured mode, and stay registered.
  UE_NAS_REQUEST_ATTACH = 1,
  // Leave the network, until asked to attach.
  UE_NAS_REQUEST_DETACH = 2,
  // Leave one domain, until asked to attach.
  // With `domain`.
  UE_NAS_REQUEST_DETACH_FROM = 3,
  // Choose networks automatically, and look for the best one now.
  UE_NAS_REQUEST_SELECT_AUTOMATICALLY = 4,
  // Use this network, and no other but its equivalents.
  // With `plmn`.
  UE_NAS_REQUEST_SELECT_MANUALLY = 5,
  // Set up a PDN connection or PDP context.
  // With `profile`.
  UE_NAS_REQUEST_CONNECT = 6,
  // End the PDN connection or PDP context with this APN.
  // With `apn`.
  UE_NAS_REQUEST_DISCONNECT = 7,
  // Ask for a dedicated bearer or secondary PDP context. An LTE network may modify an existing
  // bearer instead.
  // With `flow`.
  UE_NAS_REQUEST_ALLOCATE_BEARER = 8,
  // Ask for other packet filters or another quality of service.
  // With `flow`.
  UE_NAS_REQUEST_MODIFY_BEARER = 9,
  // End the bearer or PDP context with this identity, and its connection if it is the default.
  // With `bearer`.
  UE_NAS_REQUEST_RELEASE_BEARER = 10,
  // LTE: send user data over the control plane.
  // With `user_data`.
  UE_NAS_REQUEST_SEND_DATA = 11,
  // Uplink user data is waiting for radio bearers.
  UE_NAS_REQUEST_DATA_PENDING = 12,
  // Open a connection for call control, supplementary services or SMS.
  // With `service`.
  UE_NAS_REQUEST_OPEN = 13,
  // Send a call control, supplementary services or SMS message on its open connection.
  // With `octets`.
  UE_NAS_REQUEST_SEND = 14,
  // Close such a connection, or give up on opening it.
  // With `service`.
  UE_NAS_REQUEST_CLOSE = 15,
  // 2G and 3G: whether to re-establish the open call if the radio connection fails. Call control
  // allows it while the call is active (TS 24.008 5.5.4). It ends with the call.
  // With `allow`.
  UE_NAS_REQUEST_ALLOW_REESTABLISHMENT = 16,
  // Ask the network for this power saving, until switch-off.
  // With `power_saving`.
  UE_NAS_REQUEST_SET_POWER_SAVING = 17,
  // LTE: send a positioning or location services message on the current connection, which
  // `DataPending` brings up (TS 24.301 5.6.4).
  // With `container_type`, `container`, `additional_information`.
  UE_NAS_REQUEST_SEND_GENERIC = 18,
  // Try once to register on a cell of this closed subscriber group, member or not.
  // With `csg`.
  UE_NAS_REQUEST_SELECT_CSG = 19,
  // Change the usage setting, until switch-off.
  // With `voice_centric`.
  UE_NAS_REQUEST_SET_VOICE_CENTRIC = 20,
  // LTE: the radio capability has changed, so have the network ask for it again.
  UE_NAS_REQUEST_UPDATE_RADIO_CAPABILITY = 21,
  // Register with one domain, if the mode has it.
  // With `domain`.
  UE_NAS_REQUEST_ATTACH_TO = 22,
  // Activate or deactivate 3GPP PS data off, until switch-off.
  // With `data_off`.
  UE_NAS_REQUEST_SET_DATA_OFF = 23,
  // Send a whole test control message on the current connection.
  // With `octets`.
  UE_NAS_REQUEST_SEND_TEST_CONTROL = 24,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasRequestTag UeNasRequestTag;
#else
typedef uint8_t UeNasRequestTag;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What will follow user data (TS 24.301 9.9.4.25).
enum UeNasReleaseAssistance
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_RELEASE_ASSISTANCE_NO_INFORMATION = 0,
  UE_NAS_RELEASE_ASSISTANCE_NO_FURTHER_DATA = 1,
  UE_NAS_RELEASE_ASSISTANCE_SINGLE_DOWNLINK = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasReleaseAssistance UeNasReleaseAssistance;
#else
typedef uint8_t UeNasReleaseAssistance;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The bits of a set of radio access technologies.
enum UeNasRats
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  UE_NAS_RATS_NONE = 0,
  // Both halves of E-UTRAN. A set with only one has that one's bit instead.
  UE_NAS_RATS_EUTRAN = 1,
  UE_NAS_RATS_UTRAN = 2,
  UE_NAS_RATS_GERAN = 4,
  UE_NAS_RATS_ALL = 7,
  // E-UTRAN in WB-S1 mode: LTE and LTE-M.
  UE_NAS_RATS_WIDEBAND = 8,
  // E-UTRAN in NB-S1 mode, whose cells have `UE_NAS_COVERAGE_NARROWBAND`.
  UE_NAS_RATS_NB_IOT = 16,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasRats UeNasRats;
#else
typedef uint8_t UeNasRats;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// Whether the host keeps the UE's stored state across a restart. `false` and `true` are the
// first two.
enum UeNasStoredState
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint8_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // It does not. A restart then ends every back-off, against TS 24.301 5.3.9, and loses the
  // keys.
  UE_NAS_STORED_STATE_NOT_KEPT = 0,
  // It writes each record and confirms the write, and restores the last one at start-up.
  UE_NAS_STORED_STATE_KEPT = 1,
  // What `ue_nas_config_init` leaves.
  UE_NAS_STORED_STATE_NOT_CHOSEN = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum UeNasStoredState UeNasStoredState;
#else
typedef uint8_t UeNasStoredState;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The terminal's side of one card, in `ue_nas_card_size()` octets of the caller's. Tell it what is
// wanted. Then, while `ue_nas_card_command` has a command, send that to the card and give the response
// to `ue_nas_card_respond`. It may be called from the UE's callback. Only with the feature `card`.
typedef struct UeNasCard UeNasCard;

// The contents of a USIM, in `ue_nas_card_contents_size()` octets of the caller's. They are needed
// only from the start of a reading until `ue_nas_step_with_card`.
typedef struct UeNasCardContents UeNasCardContents;

// A UICC with one USIM, for tests and examples, in `ue_nas_soft_card_size()` octets of the caller's.
// It guards no secret. Only with the feature `soft-card`.
typedef struct UeNasSoftCard UeNasSoftCard;

// A UE, in `ue_nas_size()` octets of the caller's. Between calls they may be moved, but never go back
// to an earlier image of them, or use two: that repeats a NAS COUNT and its keystream. To outlast a
// loss of RAM, use `ue_nas_suspend`.
typedef struct UeNas UeNas;

// A connection's type and addresses. Those that it lacks are zero.
typedef struct UeNasPdnAddress {
  UeNasPdnType pdn_type;
  uint8_t ipv4[4];
  // The IPv6 interface identifier.
  uint8_t interface_id[8];
} UeNasPdnAddress;

// A quality of service on LTE. The bit rates are in kbit/s, and zero where there is none.
typedef struct UeNasEpsQos {
  uint8_t qci;
  bool has_rates;
  uint32_t maximum_uplink;
  uint32_t maximum_downlink;
  uint32_t guaranteed_uplink;
  uint32_t guaranteed_downlink;
} UeNasEpsQos;

// An active EPS bearer or PDP context, with the connection it belongs to. A value that the network
// has not given is zero.
typedef struct UeNasBearer {
  // Its EPS bearer identity or NSAPI.
  uint8_t id;
  // That of its connection's default bearer.
  uint8_t default_id;
  bool is_emergency;
  bool is_control_plane_only;
  // With dots between the labels, and a NUL at the end.
  char apn[101];
  struct UeNasPdnAddress address;
  uint8_t dns_ipv4_count;
  uint8_t dns_ipv4[2][4];
  uint8_t dns_ipv6_count;
  uint8_t dns_ipv6[2][16];
  uint16_t mtu;
  // In kbit/s.
  uint32_t apn_ambr_downlink;
  uint32_t apn_ambr_uplink;
  bool has_wlan_offload;
  bool wlan_offload_in_s1_mode;
  bool wlan_offload_in_iu_mode;
  bool has_eps_qos;
  struct UeNasEpsQos eps_qos;
  uint8_t qos_length;
  // Its quality of service in 2G and 3G (TS 24.008 10.5.6.5).
  uint8_t qos[20];
  uint8_t llc_sapi;
  uint8_t radio_priority;
  bool has_packet_flow_id;
  uint8_t packet_flow_id;
  uint32_t reserved[8];
} UeNasBearer;

// A challenge for the USIM.
typedef struct UeNasChallenge {
  uint8_t rand[16];
  // False in a GSM challenge.
  bool has_autn;
  uint8_t autn[16];
  uint32_t reserved[2];
} UeNasChallenge;

// A PLMN, as its three octets on the air and on the USIM.
typedef struct UeNasPlmn {
  uint8_t octets[3];
} UeNasPlmn;

// The temporary identity of EPS.
typedef struct UeNasGuti {
  struct UeNasPlmn plmn;
  uint8_t mme_code;
  uint16_t mme_group;
  uint32_t m_tmsi;
} UeNasGuti;

// A tracking area or a location area.
typedef struct UeNasArea {
  struct UeNasPlmn plmn;
  // The TAC or LAC.
  uint16_t code;
} UeNasArea;

// Where the UE last registered for EPS.
typedef struct UeNasEpsLocation {
  UeNasUpdateStatus status;
  bool has_guti;
  bool has_last_tai;
  struct UeNasGuti guti;
  struct UeNasArea last_tai;
} UeNasEpsLocation;

// A routing area.
typedef struct UeNasRai {
  struct UeNasArea lai;
  uint8_t rac;
} UeNasRai;

// Where the UE last registered for GPRS.
typedef struct UeNasGprsLocation {
  UeNasUpdateStatus status;
  bool has_ptmsi;
  bool has_signature;
  bool has_rai;
  uint32_t ptmsi;
  uint8_t signature[3];
  struct UeNasRai rai;
} UeNasGprsLocation;

// Where the UE last registered for circuit services.
typedef struct UeNasCsLocation {
  UeNasUpdateStatus status;
  bool has_tmsi;
  bool has_lai;
  uint32_t tmsi;
  struct UeNasArea lai;
} UeNasCsLocation;

// A closed subscriber group and its PLMN.
typedef struct UeNasCsg {
  struct UeNasPlmn plmn;
  // 27 bits.
  uint32_t id;
} UeNasCsg;

// The native EPS NAS security context, as EF EPSNSC holds it (TS 31.102 4.2.92).
typedef struct UeNasUsimContext {
  // The rest counts only with `UE_NAS_KEY_FILE_VALID`.
  UeNasKeyFile file;
  // 0 to 6.
  uint8_t ksi;
  // The value of the NAS security algorithms IE.
  uint8_t algorithms;
  uint8_t k_asme[32];
  // The COUNT of the next uplink message.
  uint32_t uplink_count;
  // The highest downlink COUNT that passed the integrity check.
  uint32_t downlink_count;
} UeNasUsimContext;

// The keys of a 2G or 3G domain.
typedef struct UeNasKeys {
  uint8_t ck[16];
  uint8_t ik[16];
  uint8_t kc[8];
} UeNasKeys;

// One domain's 2G and 3G keys: EF Keys and EF Kc, or EF KeysPS and EF KcGPRS.
typedef struct UeNasUsimKeys {
  // The rest counts only with `UE_NAS_KEY_FILE_VALID`.
  UeNasKeyFile file;
  // The key set identifier, or ciphering key sequence number: 0 to 6.
  uint8_t ksi;
  // Whether they come from a UMTS challenge. If so, the UE reads `ck` and `ik`. If not it reads
  // `kc`, and they belong in EF Kc or EF KcGPRS alone.
  bool is_umts;
  struct UeNasKeys keys;
} UeNasUsimKeys;

// New contents for a file of the USIM. The tag says which fields are set.
typedef struct UeNasUsimFile {
  UeNasUsimFileTag tag;
  struct UeNasEpsLocation eps;
  struct UeNasGprsLocation gprs;
  struct UeNasCsLocation cs;
  const struct UeNasPlmn *forbidden_plmns;
  size_t forbidden_plmn_count;
  const struct UeNasCsg *allowed_csgs;
  size_t allowed_csg_count;
  struct UeNasUsimContext eps_context;
  UeNasDomain domain;
  struct UeNasUsimKeys keys;
} UeNasUsimFile;

// Octets that are lent for one call. `data` may be null if there are none.
typedef struct UeNasOctets {
  const uint8_t *data;
  size_t length;
} UeNasOctets;

// Why the card could not do something.
typedef struct UeNasCardError {
  UeNasCardErrorTag tag;
  // SW1 and SW2 (TS 102 221 10.2.1).
  uint16_t status;
} UeNasCardError;

// What a USIM answers to a challenge. The tag says which fields count.
typedef struct UeNasAuthenticationResult {
  UeNasAuthenticationResultTag tag;
  // 4 to 16.
  uint8_t res_length;
  uint8_t res[16];
  uint8_t ck[16];
  uint8_t ik[16];
  uint8_t sres[4];
  uint8_t kc[8];
  uint8_t auts[14];
  uint32_t reserved[2];
} UeNasAuthenticationResult;

// The end of something that the host asked of the reader. The tag says which fields are set.
typedef struct UeNasCardEvent {
  // The longest suspension that the card agrees to.
  uint64_t longest;
  UeNasCardEventTag tag;
  // False if the card does not tell them.
  bool has_tries;
  uint8_t tries;
  bool written;
  // A file identifier, such as 0x6f7b for EF FPLMN.
  uint16_t file;
  struct UeNasCardError error;
  // It stands in for the PIN, so guard it as one.
  uint8_t token[8];
  struct UeNasChallenge challenge;
  struct UeNasAuthenticationResult result;
  uint32_t reserved[4];
} UeNasCardEvent;

// How to set up the connection that an uplink message needs.
typedef struct UeNasEstablishment {
  UeNasEstablishmentCause cause;
  UeNasCallType call_type;
  UeNasRoutingIdentityTag identity;
  struct UeNasGuti guti;
  uint32_t tmsi;
  // LTE: whether extended access barring applies to it.
  bool extended_access_barring;
  // LTE: whether the UE asks for control plane CIoT EPS optimization.
  bool control_plane_ciot;
  // LTE: whether it is for an attach with no PDN connection.
  bool attach_without_pdn;
  // LTE: whether the UE asks for user plane CIoT EPS optimization, or in NB-S1 mode for S1-U data.
  bool user_plane_ciot;
  // LTE: resume the suspended connection, and answer as to `UE_NAS_RADIO_REQUEST_RESUME`. Without
  // it, discard any suspended connection.
  bool resume;
} UeNasEstablishment;

// The rules by which the radio layer selects cells. Once the step has returned,
// `ue_nas_selection_suitability` applies them all, and their lists can be read.
typedef struct UeNasSelection {
  // False if any acceptable cell will do.
  bool has_plmn;
  struct UeNasPlmn plmn;
  // The technologies to use: `UE_NAS_RATS_` bits.
  uint8_t rats;
  bool has_chosen_csg;
  // Those of `rats` whose cells can be suitable.
  uint8_t suitable_rats;
  // The group that the user has chosen by hand. Only its cells are suitable.
  struct UeNasCsg chosen_csg;
  uint32_t reserved[4];
} UeNasSelection;

// What the UE asks of the radio layer. The tag says which fields are set.
typedef struct UeNasRadioRequest {
  UeNasRadioRequestTag tag;
  UeNasDomain domain;
  // Whether the LLC frame is to be the NULL frame.
  bool null;
  // The GEA number, or zero for no ciphering.
  uint8_t gprs_ciphering;
  bool power_saving;
  bool has_extended_drx;
  // TS 24.008 10.5.5.32.
  uint8_t extended_drx;
  uint32_t tlli;
  uint8_t ke_nb[32];
  struct UeNasKeys keys;
  uint8_t mac[4];
  // The five lowest bits of the uplink COUNT that the MAC used.
  uint8_t count;
  bool has_drx;
  // TS 24.008 10.5.5.6.
  uint8_t drx[2];
  struct UeNasEstablishment establishment;
} UeNasRadioRequest;

// Why a request was refused, or why there is no service.
typedef struct UeNasReason {
  UeNasReasonTag tag;
  UeNasTimer timer;
  uint8_t cause;
  uint32_t reserved[1];
} UeNasReason;

// Something a careful user may want to know.
typedef struct UeNasNotice {
  UeNasNoticeTag tag;
  UeNasDiscard discard;
  uint8_t cause;
  UeNasUsimList list;
  uint32_t reserved[1];
} UeNasNotice;

// What the UE tells its user. The tag says which fields are set. It points to nothing, so it can
// be queued.
typedef struct UeNasIndication {
  UeNasIndicationTag tag;
  UeNasRequestKind request_kind;
  UeNasCmService service;
  uint8_t bearer;
  bool has_cause;
  // An ESM or SM cause.
  uint8_t cause;
  // TS 24.301 9.9.4.7A.
  uint8_t notification;
  struct UeNasReason reason;
  struct UeNasNotice notice;
  // How long user data is held back.
  uint64_t back_off;
} UeNasIndication;

// What the octets given to the user are.
typedef struct UeNasPayload {
  UeNasPayloadTag tag;
  uint8_t bearer;
} UeNasPayload;

// ASCII that lasts for ever, with no NUL at its end: print it with `%.*s`.
typedef struct UeNasText {
  const char *data;
  size_t length;
} UeNasText;

// One step of the UE's reasoning. The tag says which fields are set.
typedef struct UeNasTrace {
  UeNasTraceTag tag;
  UeNasTimer timer;
  UeNasDiscard discard;
  uint64_t length;
  struct UeNasText state;
  // The specification and clause, such as `24.301 5.5.1.2.6`.
  struct UeNasText clause;
  struct UeNasText reason;
} UeNasTrace;

// Something the UE asks of its host, or tells it. The tag says which fields are set; the other
// pointers are null. All of it lasts only until the callback returns.
typedef struct UeNasOutput {
  UeNasOutputTag tag;
  UeNasDomain domain;
  // The PDU, as it goes on the air.
  struct UeNasOctets pdu;
  // The message inside it, for logs.
  struct UeNasOctets plain;
  // The connection to set up first, or null if there is one. Answer with
  // `UE_NAS_RADIO_EVENT_ESTABLISHED` or `UE_NAS_RADIO_EVENT_RELEASED`.
  const struct UeNasEstablishment *establishment;
  const struct UeNasSelection *selection;
  const struct UeNasRadioRequest *radio;
  const struct UeNasChallenge *challenge;
  const struct UeNasUsimFile *usim_file;
  struct UeNasOctets record;
  const struct UeNasIndication *indication;
  const struct UeNasPayload *payload;
  struct UeNasOctets octets;
  const struct UeNasTrace *trace;
} UeNasOutput;

// What every algorithm takes beside the message (TS 33.401 annex B).
typedef struct UeNasInputs {
  uint8_t key[16];
  uint32_t count;
  uint8_t bearer;
  UeNasDirection direction;
} UeNasInputs;

// The host's own ciphering and integrity. Software stands in for a function that is null. Neither
// is asked for a null algorithm. When one returns an error, the message is neither sent nor
// accepted.
typedef struct UeNasEngine {
  // Passed to both.
  void *context;
  // Ciphers or deciphers `data` in place.
  UeNasError (*cipher)(void *context,
                       UeNasCiphering algorithm,
                       const struct UeNasInputs *inputs,
                       uint8_t *data,
                       size_t length);
  // Writes the four octets of the message authentication code.
  UeNasError (*mac)(void *context,
                    UeNasIntegrity algorithm,
                    const struct UeNasInputs *inputs,
                    const uint8_t *message,
                    size_t length,
                    uint8_t *mac);
} UeNasEngine;

// What the host lends the UE for one call.
typedef struct UeNasHost {
  // Passed to `output`.
  void *context;
  // Takes the UE's outputs, in order. It must return, and cannot call this UE: an answer waits
  // until `ue_nas_step` has returned.
  void (*output)(void *context, const struct UeNasOutput *output);
  // See `UE_NAS_WORK_SIZE`. It holds nothing between calls, so UEs that take turns can share it.
  uint8_t *work;
  size_t work_size;
  // Zero to cipher in software. A library with an `engine-` feature needs both its functions.
  struct UeNasEngine engine;
  uint32_t reserved[8];
} UeNasHost;

// What tells a card from another, and from itself after another device has used it.
typedef struct UeNasCardFingerprint {
  uint8_t octets[62];
} UeNasCardFingerprint;

// A subscriber's key and algorithm, and the sequence number its software USIM starts from.
typedef struct UeNasCredentials {
  // The highest SQN that the USIM has accepted.
  uint64_t sqn;
  UeNasCredentialsTag tag;
  uint8_t k[16];
  uint8_t op[16];
  // The octets of RES, or zero for all that the algorithm gives.
  uint8_t res_length;
  // Whether to take every SQN as fresh: for replaying a recorded exchange.
  bool accepting_any_sqn;
  uint32_t reserved[4];
} UeNasCredentials;

// An entry of the user's or the operator's list of preferred networks.
typedef struct UeNasPreferredPlmn {
  struct UeNasPlmn plmn;
  // `UE_NAS_RATS_` bits.
  uint8_t rats;
} UeNasPreferredPlmn;

// A USIM's files for keys. Zero is a card that has none. They count as three entries in
// `UE_NAS_WORK_SIZE`.
typedef struct UeNasKeyFiles {
  // Unless it is absent, answer each `UE_NAS_USIM_FILE_EPS_CONTEXT`.
  struct UeNasUsimContext eps_context;
  struct UeNasUsimKeys ps_keys;
  struct UeNasUsimKeys cs_keys;
  uint32_t reserved[4];
} UeNasKeyFiles;

// The contents of a USIM. Start from `ue_nas_usim_data_init`. Where an optional pointer is null
// the card has no such file, and the UE uses its own copy for this IMSI. Lists may have unused
// entries, whose PLMN is all ones.
typedef struct UeNasUsimData {
  // How often a roaming UE looks for a better network; zero for never. With
  // `UE_NAS_DEFAULT_SEARCH_PERIOD` that is 60 minutes, or 72 hours for NB-IoT and category M1.
  uint64_t search_period;
  // Its digits.
  const char *imsi;
  // 2 or 3. With 0 the home network is the one whose code the IMSI begins with.
  uint8_t mnc_digits;
  // Bit n stands for class n.
  uint16_t access_classes;
  bool low_priority;
  bool dual_priority;
  bool attach_with_imsi;
  bool use_t3245;
  bool eutran_disabling_allowed;
  bool extended_access_barring;
  bool exception_data_allowed;
  // Highest priority first, like the next two.
  const struct UeNasPlmn *equivalent_home_plmns;
  size_t equivalent_home_plmn_count;
  const struct UeNasPreferredPlmn *user_plmns;
  size_t user_plmn_count;
  const struct UeNasPreferredPlmn *operator_plmns;
  size_t operator_plmn_count;
  const struct UeNasCsg *operator_csgs;
  size_t operator_csg_count;
  // Optional.
  const struct UeNasCsg *allowed_csgs;
  size_t allowed_csg_count;
  // Optional. Oldest first, and with the unused entries, which tell the size of the file.
  const struct UeNasPlmn *forbidden_plmns;
  size_t forbidden_plmn_count;
  // Optional.
  const struct UeNasEpsLocation *eps;
  // Optional.
  const struct UeNasGprsLocation *gprs;
  // Optional.
  const struct UeNasCsLocation *cs;
  bool nmo_i_behaviour;
  bool sm_retry_in_other_rat;
  bool has_sm_retry_wait_time;
  // Whether the card is a SIM, not a USIM.
  bool gsm_sim;
  // The back-off at home after a session reject that gives none. `UE_NAS_NEVER` is "deactivated".
  uint64_t sm_retry_wait_time;
  // A shorter search period is raised to this.
  uint64_t minimum_search_period;
  bool has_search_period_octet;
  // The search period as the card codes it (TS 31.102 4.2.6), in place of `search_period`.
  uint8_t search_period_octet;
  // Whether the first search in each visited network comes after 2 minutes.
  bool fast_first_search;
  // Whether a home network comes before the registered one (TS 31.102 4.2.86).
  bool home_before_registered;
  // Whether the UE operation mode in EF AD is one of type approval. Only such a card admits test
  // control.
  bool test_usim;
  // Optional.
  const struct UeNasKeyFiles *key_files;
  uint32_t reserved[2];
} UeNasUsimData;

// Turns a 32-bit millisecond counter that wraps into a time that does not.
typedef struct UeNasTickClock {
  uint64_t opaque[4];
} UeNasTickClock;

// The power saving that a UE asks for, or that the network has granted. Zero is none. The octets
// are those of `+CPSMS` and `+CEDRXS`.
typedef struct UeNasPowerSaving {
  bool has_active_time;
  // T3324, as a GPRS timer 2.
  uint8_t active_time;
  bool has_periodic_update;
  // The extended T3412 or T3312, as a GPRS timer 3.
  uint8_t periodic_update;
  bool has_extended_drx;
  // TS 24.008 10.5.5.32.
  uint8_t extended_drx;
  // The extended DRX for NB-S1 mode, where the same octet means other times.
  UeNasNbIotDrx nb_iot_extended_drx;
  uint8_t nb_iot_extended_drx_octet;
  uint32_t reserved[2];
} UeNasPowerSaving;

// A user name and password for an APN. Zero is none.
typedef struct UeNasLogin {
  UeNasLoginTag tag;
  // At most 96 octets with the password for PAP, and 64 alone for CHAP.
  struct UeNasOctets user;
  struct UeNasOctets password;
  // For CHAP: random octets.
  uint8_t challenge[16];
} UeNasLogin;

// What the user asks of a PDN connection or PDP context. Start from `ue_nas_profile_init`.
typedef struct UeNasProfile {
  // Optional. Without one the network chooses.
  const char *apn;
  struct UeNasLogin login;
  UeNasPdnType pdn_type;
  // Whether it is for emergency bearer services.
  bool emergency;
  // Whether to override a dual priority USIM's low priority.
  bool normal_priority;
  // Whether the host gets its IPv4 address by DHCP.
  bool dhcp;
  // Whether to ask for the addresses of the P-CSCFs.
  bool p_cscf;
  // Whether the host keeps to APN rate control.
  bool rate_control;
  // Whether the connection exists already, and is to be moved here from a WLAN.
  bool handover;
  // Whether to ask for the Reliable Data Service.
  bool reliable_data;
  uint32_t reserved[4];
} UeNasProfile;

// The algorithms, capabilities and DRX that the UE declares. Start from zero, which leaves them
// all to the UE.
//
// In a set of algorithms, bit n stands for algorithm n. A whole IE is given as its value octets,
// and is sent so, but for the algorithms that a set replaces.
typedef struct UeNasCapabilities {
  bool has_eea;
  // The EPS ciphering algorithms. At least one must be built.
  uint8_t eea;
  bool has_eia;
  // The EPS integrity algorithms. At least one must be built, and not be EIA0.
  uint8_t eia;
  bool has_uea;
  // The UMTS ciphering algorithms.
  uint8_t uea;
  bool has_uia;
  // The UMTS integrity algorithms. There is no UIA0.
  uint8_t uia;
  bool has_gea;
  // The GPRS ciphering algorithms. There is no GEA0.
  uint8_t gea;
  // Optional: 2 to 13 octets (TS 24.301 9.9.3.34), whose algorithms are held to the same rules.
  struct UeNasOctets ue_network_capability;
  // Optional: 2 to 8 octets (TS 24.008 10.5.5.12).
  struct UeNasOctets ms_network_capability;
  // Optional: 3 octets (TS 24.008 10.5.1.6).
  struct UeNasOctets classmark_2;
  // Optional: 4 octets (TS 24.301 9.9.3.53).
  struct UeNasOctets ue_additional_security_capability;
  // Optional: 2 octets (TS 24.008 10.5.5.6).
  struct UeNasOctets drx;
  uint32_t reserved[4];
} UeNasCapabilities;

// What the device is and wants. Start from `ue_nas_config_init`.
typedef struct UeNasConfig {
  // The technologies to use: `UE_NAS_RATS_` bits.
  uint8_t rats;
  UeNasMode mode;
  // 16 digits. It has no default.
  const char *imeisv;
  // Seeds the random timers. With zero the IMEISV and the IMSI do.
  uint32_t seed;
  // Whether to attach at switch-on without being asked.
  bool auto_attach;
  // Whether the circuit domain is wanted for SMS alone.
  bool sms_only;
  // 5 to 50 octets (TS 24.008 10.5.5.12a). They are not copied: they must outlast the UE.
  struct UeNasOctets radio_access_capability;
  // The usage setting of TS 24.301 4.3.
  bool voice_centric;
  // A `UE_NAS_STORED_STATE_` value. It has no default.
  uint8_t storage;
  bool has_attaches_per_hour;
  // The most attaches to begin in an hour, across restarts too.
  uint8_t attaches_per_hour;
  // The connection to ask for in an LTE attach.
  struct UeNasProfile attach_profile;
  struct UeNasPowerSaving power_saving;
  // Whether to ask for control plane CIoT EPS optimization.
  bool control_plane_ciot;
  // Whether to attach with no PDN connection.
  bool attach_without_pdn;
  // Whether to offer service gap control (T3447).
  bool service_gap_control;
  // Whether the host handles LPP and location services messages.
  bool positioning;
  // Whether to offer extended protocol configuration options.
  bool extended_options;
  // Whether the host supports 3GPP PS data off.
  bool has_data_off;
  // Whether it is activated at switch-on.
  bool data_off;
  // Whether the LTE radio is of category M1, and so searches seldom while roaming.
  bool category_m1;
  // Optional: `radio_access_capability` with its E-UTRA support bits clear, which is sent while
  // E-UTRA is disabled (TS 24.301 4.5). These octets too must outlast the UE.
  struct UeNasOctets radio_access_capability_without_eutra;
  // Optional: the algorithms, network capabilities and DRX to declare. They are copied.
  const struct UeNasCapabilities *capabilities;
  // Whether to ask for user plane CIoT EPS optimization. It needs `s1_u_data`.
  bool user_plane_ciot;
  // Whether the device has a user plane on LTE, as by default.
  bool s1_u_data;
  // Whether in NB-S1 mode an IP connection asks for DNS servers and the rest in the plain protocol
  // configuration options, for networks that do not answer the extended ones.
  bool nb_iot_plain_options;
  uint32_t reserved[1];
} UeNasConfig;

// A cell, as seen for one of its PLMNs. Start from `ue_nas_cell_init`.
typedef struct UeNasCell {
  // 2G and 3G: the periodic location updating time, or zero for none.
  uint64_t t3212;
  // Any number that tells it from its neighbours.
  uint32_t id;
  UeNasRat rat;
  struct UeNasPlmn plmn;
  // Its TAC, or in 2G and 3G its LAC.
  uint16_t area_code;
  // The received level, in dBm.
  int16_t level;
  // 2G and 3G: its routing area code.
  uint8_t rac;
  // Whether its signal is of high quality (TS 23.122 4.4.3.1.1).
  bool high_quality;
  // False if it is only acceptable.
  bool suitable;
  UeNasNmo nmo;
  // 2G and 3G: whether IMSI attach and detach are in use.
  bool att;
  UeNasCoverage coverage;
  bool has_csg;
  uint32_t csg;
  // The access classes barred from the circuit domain. Bit n stands for class n.
  uint16_t barred_cs;
  // The same for the packet domain.
  uint16_t barred_ps;
  // LTE: whether it broadcasts several PLMNs.
  bool shared;
  // LTE: false if it takes no emergency attach in limited service.
  bool ims_emergency;
  // LTE: false if it does not offer control plane CIoT EPS optimization.
  bool control_plane_ciot;
  // LTE: false if it does not offer an attach with no PDN connection.
  bool attach_without_pdn;
  // 2G and 3G: whether it is mode I all the same for a USIM with `nmo_i_behaviour`.
  bool nmo_i;
  // 2G: whether its MSC is of Release 98 or older (MSCR is 0).
  bool msc_r98;
  // LTE: false if it does not offer user plane CIoT EPS optimization.
  bool user_plane_ciot;
  uint32_t reserved[3];
} UeNasCell;

// The service in one system.
typedef struct UeNasStatus {
  // When the UE tries again by itself, or `UE_NAS_NEVER`.
  uint64_t next_try;
  // `UE_NAS_REASON_NONE` if there is normal service.
  struct UeNasReason reason;
  UeNasStat stat;
  bool has_cause;
  // The last reject cause, until a registration succeeds.
  uint8_t cause;
  // LTE: the ESM cause for which the last attach failed, or for which the next is held back.
  // Zero if there is none.
  uint8_t session_cause;
  uint32_t reserved[5];
} UeNasStatus;

// What keeps a procedure from starting, or from ending.
typedef struct UeNasObstacle {
  UeNasObstacleTag tag;
  UeNasTimer timer;
  uint8_t cause;
  uint32_t reserved[1];
} UeNasObstacle;

// A procedure that the UE owes the network, and why it is not over.
typedef struct UeNasWait {
  // When time alone ends the obstacle, or `UE_NAS_NEVER`.
  uint64_t end;
  // The clause that calls for the procedure, such as `24.301 5.5.3.2.2`. Clauses are empty without
  // the `trace` feature.
  struct UeNasText trigger;
  // The clause that makes the UE wait.
  struct UeNasText clause;
  // The first thing in its way. Another may follow it.
  struct UeNasObstacle obstacle;
  // `UE_NAS_PROCEDURE_NONE` if the UE owes nothing.
  UeNasProcedure procedure;
  uint32_t reserved[5];
} UeNasWait;

// A timer and its deadline.
typedef struct UeNasRunningTimer {
  uint64_t deadline;
  UeNasTimer timer;
} UeNasRunningTimer;

// The identities and update statuses.
typedef struct UeNasRegistration {
  struct UeNasCell cell;
  bool has_cell;
  // Its digits and a NUL. Empty without a USIM.
  char imsi[16];
  struct UeNasEpsLocation eps_location;
  struct UeNasGprsLocation gprs_location;
  struct UeNasCsLocation cs_location;
  bool is_usim_valid_for_cs;
  bool is_usim_valid_for_ps;
  // Whether the UE is in power saving mode.
  bool is_asleep;
  // Whether the radio layer may follow an unsecured redirection from LTE to GERAN.
  bool allows_unsecured_redirection;
  // What the network has granted.
  struct UeNasPowerSaving power_saving;
  // TS 24.301 9.9.3.12A.
  uint8_t eps_network_features[4];
  // TS 24.008 10.5.5.23.
  uint8_t gprs_network_features[4];
  uint32_t reserved[8];
} UeNasRegistration;

// How a connection ended.
typedef struct UeNasRelease {
  UeNasReleaseCause cause;
  // The "extended wait time", or zero for none.
  uint32_t extended_wait;
  // NB-S1 mode: the "extended wait time CP data", or zero for none.
  uint32_t extended_wait_cp_data;
} UeNasRelease;

// A paging record.
typedef struct UeNasPaging {
  UeNasDomain domain;
  UeNasPagingIdentityTag identity;
  // 3G: the paging cause. Optional.
  UeNasEstablishmentCause cause;
  // The TMSI, P-TMSI or M-TMSI.
  uint32_t tmsi;
  // The digits of the IMSI.
  const char *imsi;
} UeNasPaging;

// The Receive N-PDU number of a PDP context in acknowledged mode.
typedef struct UeNasNPduNumber {
  // 5 to 15.
  uint8_t nsapi;
  uint8_t number;
} UeNasNPduNumber;

// What the radio layer tells the UE. The tag says which fields are read.
typedef struct UeNasRadioEvent {
  UeNasRadioEventTag tag;
  UeNasDomain domain;
  // The value of the NAS security parameters in a handover command.
  uint8_t parameters[6];
  uint16_t radio_bearers;
  const struct UeNasCell *cell;
  struct UeNasRelease release;
  struct UeNasPaging paging;
  // True at its start.
  bool positioning;
  // The radio layer's encoding of the target cell's identity.
  uint8_t target_cell[4];
  // At most 11.
  const struct UeNasNPduNumber *n_pdu_numbers;
  size_t n_pdu_number_count;
  // LTE: the radio layer keeps the connection, suspended. Either the network has just suspended
  // it, or a resume has failed and left it so (TS 24.301 5.3.1.3).
  bool suspended;
  uint32_t reserved[3];
} UeNasRadioEvent;

// The traffic and the quality of service that the user wants of a bearer.
typedef struct UeNasFlow {
  // The bearer to modify or, for a new one, any bearer of its connection.
  uint8_t bearer;
  // The value of a traffic flow template (TS 24.008 10.5.6.12). Optional, but LTE needs it.
  struct UeNasOctets tft;
  // What to ask for on LTE. Optional.
  const struct UeNasEpsQos *eps_qos;
  // What to ask for in 2G and 3G (TS 24.008 10.5.6.5). Optional.
  struct UeNasOctets qos;
  uint32_t reserved[4];
} UeNasFlow;

// User data for the control plane.
typedef struct UeNasUserData {
  uint8_t bearer;
  UeNasReleaseAssistance release;
  // NB-S1 mode: it reports an exceptional event.
  bool exceptional;
  struct UeNasOctets octets;
} UeNasUserData;

// What the user asks of the UE. The tag says which fields are read. A request that cannot be
// served gets one `UE_NAS_INDICATION_REFUSED`, at once or later.
typedef struct UeNasRequest {
  UeNasRequestTag tag;
  UeNasDomain domain;
  UeNasCmService service;
  uint8_t bearer;
  bool allow;
  struct UeNasPlmn plmn;
  const struct UeNasProfile *profile;
  // Optional: without it, the connection that was asked for with no APN.
  const char *apn;
  const struct UeNasFlow *flow;
  struct UeNasUserData user_data;
  struct UeNasOctets octets;
  struct UeNasPowerSaving power_saving;
  // TS 24.301 9.9.3.42: 1 for LPP, 2 for location services.
  uint8_t container_type;
  struct UeNasOctets container;
  // Optional.
  struct UeNasOctets additional_information;
  struct UeNasCsg csg;
  bool voice_centric;
  bool data_off;
  uint32_t reserved[4];
} UeNasRequest;

// Something that happens to the UE. The tag says which fields are read.
typedef struct UeNasInput {
  UeNasInputTag tag;
  bool has_time_off;
  // The time since the record was written.
  uint64_t time_off;
  struct UeNasOctets record;
  struct UeNasOctets pdu;
  const struct UeNasUsimData *usim;
  const struct UeNasChallenge *challenge;
  const struct UeNasAuthenticationResult *result;
  const struct UeNasCell *cells;
  size_t cell_count;
  const struct UeNasRadioEvent *radio;
  const struct UeNasRequest *request;
  // Highest priority first.
  const struct UeNasPreferredPlmn *plmns;
  uint16_t plmn_count;
  bool written;
  uint32_t reserved[1];
} UeNasInput;

// A software USIM, for tools and tests.
typedef struct UeNasSoftUsim {
  uint64_t opaque[48];
} UeNasSoftUsim;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// The identities of the active bearers. Like every list, `count` is set even if they do not all
// fit, and `ids` may be null if `capacity` is zero.
UeNasError ue_nas_bearers(const struct UeNas *ue, uint8_t *ids, size_t capacity, size_t *count);

// The active bearer with this identity, or `UE_NAS_ERROR_NOT_FOUND`.
UeNasError ue_nas_bearer(const struct UeNas *ue, uint8_t id, struct UeNasBearer *bearer);

// Whether the library has what a feature brings, by that feature or by one that includes it. One
// that it does not know is not built.
UeNasError ue_nas_is_built(UeNasFeature feature, bool *is_built);

// The octets that a card reader takes, with this library's capacities.
size_t ue_nas_card_size(void);

// Builds a reader with no card in use, in `size` octets that are aligned to `UE_NAS_ALIGN`.
UeNasError ue_nas_card_init(struct UeNasCard *card, size_t size);

// Starts on a card that has just been reset: selects its first USIM, and reads it. It ends in
// `UE_NAS_CARD_EVENT_READ` or `UE_NAS_CARD_EVENT_FAILED`, and may ask for the PIN on the way.
UeNasError ue_nas_card_open(struct UeNasCard *card);

// Reads the USIM again, after a REFRESH. `UE_NAS_ERROR_BUSY` unless it is open, and has been read.
UeNasError ue_nas_card_refresh(struct UeNasCard *card);

// Presents the PIN, of 4 to 8 digits. `UE_NAS_ERROR_BUSY` unless the card waits for it.
UeNasError ue_nas_card_verify_pin(struct UeNasCard *card, const char *pin);

// Presents the unblocking key, of 8 digits, and sets a new PIN.
UeNasError ue_nas_card_unblock_pin(struct UeNasCard *card, const char *key, const char *new_pin);

// Takes a `UE_NAS_OUTPUT_AUTHENTICATE`. It ends in `UE_NAS_CARD_EVENT_AUTHENTICATED`, unless a later
// challenge replaces it before it starts.
UeNasError ue_nas_card_authenticate(struct UeNasCard *card,
                                    const struct UeNasChallenge *challenge);

// Takes a `UE_NAS_OUTPUT_WRITE_USIM`, and copies it. Only what differs from the card's is written.
UeNasError ue_nas_card_write(struct UeNasCard *card, const struct UeNasUsimFile *file);

// The card was pulled: drops whatever was under way or waiting, with no event, and wipes its keys.
UeNasError ue_nas_card_remove(struct UeNasCard *card);

// The command APDU to send now, or no octets. They lie in the reader, and stay until the response.
UeNasError ue_nas_card_command(const struct UeNasCard *card, struct UeNasOctets *command);

// Takes the response to the command, which ends in its status words: no octets if the card did not
// answer. `contents` is optional, but needed while the card is being read.
UeNasError ue_nas_card_respond(struct UeNasCard *card,
                               struct UeNasOctets response,
                               struct UeNasCardContents *contents,
                               struct UeNasCardEvent *event);

// Whether an open or a refresh has yet to end.
UeNasError ue_nas_card_is_reading(const struct UeNasCard *card, bool *is_reading);

// Whether a command is under way, or a challenge or a write waits. If the card is off, wake it.
UeNasError ue_nas_card_has_work(const struct UeNasCard *card, bool *has_work);

// The length of the proactive command that the card last announced with `91xx`, once. Else
// `UE_NAS_ERROR_NOT_FOUND`. The host's toolkit fetches it when the reader has no command.
UeNasError ue_nas_card_take_proactive(struct UeNasCard *card, uint8_t *length);

// The octets that a card's contents take, with this library's capacities.
size_t ue_nas_card_contents_size(void);

// Makes empty contents, in `size` octets that are aligned to `UE_NAS_ALIGN`.
UeNasError ue_nas_card_contents_init(struct UeNasCardContents *contents, size_t size);

// As `ue_nas_step`, for `UE_NAS_INPUT_USIM_INSERTED` or `UE_NAS_INPUT_USIM_REFRESHED` with what a
// reader has read. It then empties the contents, and wipes their keys. `UE_NAS_ERROR_NO_USIM` before
// `UE_NAS_CARD_EVENT_READ`. Their lists need no room in the work buffer.
UeNasError ue_nas_step_with_card(struct UeNas *ue,
                                 uint64_t now,
                                 UeNasInputTag tag,
                                 struct UeNasCardContents *contents,
                                 const struct UeNasHost *host);

// What may be done with the card now, if the UE sleeps in this way.
UeNasError ue_nas_card_rest(const struct UeNasCard *card,
                            UeNasCardSleep sleep,
                            UeNasCardRest *rest);

// What `ue_nas_card_wake` will compare the card with. Each write of a location changes it.
UeNasError ue_nas_card_fingerprint(const struct UeNasCard *card,
                                   struct UeNasCardFingerprint *fingerprint);

// The host cuts the card's power. Challenges and writes wait until `ue_nas_card_wake`.
UeNasError ue_nas_card_power_down(struct UeNasCard *card);

// Asks the card to save its state for a time between these two. It ends in
// `UE_NAS_CARD_EVENT_SUSPENDED` or `UE_NAS_CARD_EVENT_NOT_SUSPENDED`. `UE_NAS_ERROR_BUSY` unless
// `ue_nas_card_rest` gives `UE_NAS_CARD_REST_SUSPEND`.
UeNasError ue_nas_card_suspend(struct UeNasCard *card, uint64_t shortest, uint64_t longest);

// Starts on a card that was off and has just been reset, and checks that it is the same. It ends in
// `UE_NAS_CARD_EVENT_SAME_CARD`, `UE_NAS_CARD_EVENT_OTHER_CARD` or `UE_NAS_CARD_EVENT_FAILED`. `token`
// is optional: the 8 octets that resume a suspended card. A new reader can do this too.
UeNasError ue_nas_card_wake(struct UeNasCard *card,
                            const struct UeNasCardFingerprint *fingerprint,
                            const uint8_t *token);

// Ends the session once all that waits is done. It ends in `UE_NAS_CARD_EVENT_CLOSED`.
UeNasError ue_nas_card_close(struct UeNasCard *card);

// The octets that a software card takes.
size_t ue_nas_soft_card_size(void);

// Makes a card whose files hold `usim`, in `size` octets that are aligned to `UE_NAS_ALIGN`. Its PIN
// is disabled, and it answers as T=0 does. `work` is as for giving `usim` to a UE.
UeNasError ue_nas_soft_card_init(struct UeNasSoftCard *card,
                                 size_t size,
                                 const struct UeNasCredentials *credentials,
                                 const struct UeNasUsimData *usim,
                                 uint8_t *work,
                                 size_t work_size);

// Answers a command APDU. The response lies in the card, and stays until its next call.
UeNasError ue_nas_soft_card_exchange(struct UeNasSoftCard *card,
                                     struct UeNasOctets command,
                                     struct UeNasOctets *response);

// Cuts the power and restores it.
UeNasError ue_nas_soft_card_reset(struct UeNasSoftCard *card);

// Enables the PIN.
UeNasError ue_nas_soft_card_set_pin(struct UeNasSoftCard *card,
                                    const char *pin,
                                    const char *unblocking_key);

// The octets of the file with this identifier, or `UE_NAS_ERROR_NOT_FOUND`. They lie in the card.
UeNasError ue_nas_soft_card_file(struct UeNasSoftCard *card,
                                 uint16_t id,
                                 struct UeNasOctets *octets);

// Creates or replaces a file that the reader knows, and turns its service on.
UeNasError ue_nas_soft_card_set_file(struct UeNasSoftCard *card,
                                     uint16_t id,
                                     struct UeNasOctets octets);

// A clock whose origin is the moment the counter read `ticks`.
UeNasError ue_nas_tick_clock_init(struct UeNasTickClock *clock, uint32_t ticks);

// The time at which the counter reads `ticks`. Call it at least once per wrap.
UeNasError ue_nas_tick_clock_now(struct UeNasTickClock *clock, uint32_t ticks, uint64_t *now);

// How long to sleep from the last reading: until the deadline, but at most half a wrap.
UeNasError ue_nas_tick_clock_ticks_until(const struct UeNasTickClock *clock,
                                         uint64_t deadline,
                                         uint32_t *ticks);

// Adds power saving mode. Each time is rounded up to one that the air can carry. A
// `periodic_update` of zero asks for none.
UeNasError ue_nas_power_saving_with_sleep(struct UeNasPowerSaving *power_saving,
                                          uint64_t active_time,
                                          uint64_t periodic_update);

// The network's default APN, for IPv4 and IPv6.
UeNasError ue_nas_profile_init(struct UeNasProfile *profile);

// The Cargo feature that a setting needs and this library lacks, or no text if it has all that they
// need.
UeNasError ue_nas_config_unsupported(const struct UeNasConfig *config, struct UeNasText *feature);

// The defaults: every technology, packet services only, attach at switch-on. `imeisv` and
// `storage` have none, and must then be set.
UeNasError ue_nas_config_init(struct UeNasConfig *config);

// Ciphers in software. An engine may call it for an algorithm it lacks. One that an `engine-`
// feature leaves out is `UE_NAS_ERROR_UNSUPPORTED_ALGORITHM`.
UeNasError ue_nas_software_cipher(UeNasCiphering algorithm,
                                  const struct UeNasInputs *inputs,
                                  uint8_t *data,
                                  size_t length);

// Writes the four octets of a message authentication code, in software. An engine may call it for
// an algorithm it lacks.
UeNasError ue_nas_software_mac(UeNasIntegrity algorithm,
                               const struct UeNasInputs *inputs,
                               const uint8_t *message,
                               size_t length,
                               uint8_t *mac);

// Makes the PLMN with this MCC, and this MNC of 2 or 3 digits.
UeNasError ue_nas_plmn_init(struct UeNasPlmn *plmn, uint16_t mcc, uint16_t mnc, uint8_t mnc_digits);

// Reads a PLMN's MCC and MNC.
UeNasError ue_nas_plmn_numbers(const struct UeNasPlmn *plmn,
                               uint16_t *mcc,
                               uint16_t *mnc,
                               uint8_t *mnc_digits);

// A suitable, unbarred cell. In 2G and 3G it is in mode II, with ATT on and no T3212. An NB-IoT cell
// is one of `UE_NAS_RAT_EUTRAN` whose `coverage` is then set to `UE_NAS_COVERAGE_NARROWBAND`.
UeNasError ue_nas_cell_init(struct UeNasCell *cell,
                            UeNasRat rat,
                            struct UeNasPlmn plmn,
                            uint16_t area_code);

// Whether LLC ciphers this GMM, SM or SMS message once ciphering is on.
UeNasError ue_nas_is_ciphered_by_llc(struct UeNasOctets pdu, bool *is_ciphered);

// Writes the 16 octets of Kc128, for A5/4 and GEA4. `UE_NAS_ERROR_NOT_FOUND` for the keys of a GSM
// challenge.
UeNasError ue_nas_keys_kc128(const struct UeNasKeys *keys, uint8_t *kc128);

// The longest sleep record with this library's capacities. Most are far shorter.
UeNasError ue_nas_max_sleep_record(size_t *length);

// Writes all that the UE needs to go on after its memory has been cleared. The record holds its
// keys. The UE is then as `ue_nas_init` leaves it, so ask `ue_nas_next_deadline` first when to wake.
// `UE_NAS_ERROR_BUSY` until it is idle and every write is confirmed.
UeNasError ue_nas_suspend(struct UeNas *ue,
                          uint64_t now,
                          uint8_t *record,
                          size_t capacity,
                          size_t *length);

// Takes up where `ue_nas_suspend` left off, `time_asleep` ago. A record is good for one resume.
// Call it on a new UE, after `UE_NAS_INPUT_RESTORE` and `UE_NAS_INPUT_USIM_INSERTED`. Then give
// `UE_NAS_INPUT_POWER_ON`, whatever the result: a UE that has not resumed starts afresh.
UeNasError ue_nas_resume(struct UeNas *ue,
                         uint64_t now,
                         struct UeNasOctets record,
                         uint64_t time_asleep);

// Whether the UE has service in one system; if not, why, and when it tries next.
UeNasError ue_nas_status(const struct UeNas *ue, UeNasSystem system, struct UeNasStatus *status);

// The procedure that one system has under way or holds back, what it waits for, and by which clause.
UeNasError ue_nas_waiting_for(const struct UeNas *ue,
                              UeNasSystem system,
                              struct UeNasWait *wait);

// The state of one system's machine, by its name in the specification.
UeNasError ue_nas_state_name(const struct UeNas *ue, UeNasSystem system, struct UeNasText *name);

// Every running timer.
UeNasError ue_nas_timers(const struct UeNas *ue,
                         struct UeNasRunningTimer *timers,
                         size_t capacity,
                         size_t *count);

// The length that the network gave a timer of EMM or GMM, such as T3412. `UE_NAS_ERROR_NOT_FOUND` if
// it gave none, or deactivated the timer.
UeNasError ue_nas_granted_timer(const struct UeNas *ue,
                                UeNasTimer timer,
                                uint64_t *length);

// A timer's name in the specification.
UeNasError ue_nas_timer_name(UeNasTimer timer, struct UeNasText *name);

// Reads the identities and update statuses.
UeNasError ue_nas_registration(const struct UeNas *ue, struct UeNasRegistration *registration);

// Reads a list of PLMNs.
UeNasError ue_nas_plmns(const struct UeNas *ue,
                        UeNasPlmnList list,
                        struct UeNasPlmn *plmns,
                        size_t capacity,
                        size_t *count);

// Reads a list of areas.
UeNasError ue_nas_areas(const struct UeNas *ue,
                        UeNasAreaList list,
                        struct UeNasArea *areas,
                        size_t capacity,
                        size_t *count);

// Whether the UE may use a closed subscriber group.
UeNasError ue_nas_is_member_of(const struct UeNas *ue, struct UeNasCsg csg, bool *is_member);

// The rules of the last `UE_NAS_OUTPUT_SELECT`.
UeNasError ue_nas_selection(const struct UeNas *ue, struct UeNasSelection *selection);

// The closed subscriber groups that the UE may use.
UeNasError ue_nas_selection_csgs(const struct UeNas *ue,
                                 struct UeNasCsg *csgs,
                                 size_t capacity,
                                 size_t *count);

// What a cell is good for. Its level and barring are the radio layer's to judge.
UeNasError ue_nas_selection_suitability(const struct UeNas *ue,
                                        const struct UeNasCell *cell,
                                        UeNasSuitability *suitability);

// Where a cell's network stands in the USIM's order, lowest first.
UeNasError ue_nas_selection_priority(const struct UeNas *ue,
                                     const struct UeNasCell *cell,
                                     uint16_t *priority);

// The octets that a UE takes, with this library's features and capacities.
size_t ue_nas_size(void);

// Builds a UE that is switched off and has no USIM, in the `size` octets at `ue`. They are aligned
// to `UE_NAS_ALIGN`, and are zeros or an earlier UE. There is nothing to free. A setting that
// needs a feature which the library lacks is `UE_NAS_ERROR_NOT_BUILT`.
UeNasError ue_nas_init(struct UeNas *ue, size_t size, const struct UeNasConfig *config);

// Changes the configuration. It is `UE_NAS_ERROR_BUSY` while the UE is switched on, and if it turns
// `storage` off while the stored record holds keys.
UeNasError ue_nas_set_config(struct UeNas *ue, const struct UeNasConfig *config);

// Handles the timers that have expired by `now`, then the input, until nothing more is to be done
// at this instant.
UeNasError ue_nas_step(struct UeNas *ue,
                       uint64_t now,
                       const struct UeNasInput *input,
                       const struct UeNasHost *host);

// For logs: the message inside a PDU that the UE is about to be given. `plain` then points into
// `pdu` or into `out`, which needs as many octets. `UE_NAS_ERROR_BAD_VALUE` if it cannot be read.
UeNasError ue_nas_peek(const struct UeNas *ue,
                       struct UeNasOctets pdu,
                       uint8_t *out,
                       size_t capacity,
                       struct UeNasOctets *plain);

// When the UE next needs `UE_NAS_INPUT_WAKE`, or `UE_NAS_NEVER`. Ask after every input.
UeNasError ue_nas_next_deadline(const struct UeNas *ue, uint64_t *at);

// Replaces a K_eNB, or the last NH, by the next NH (TS 33.401 A.4), for a handover within LTE whose
// NCC has moved on. `UE_NAS_ERROR_NOT_FOUND` with no K_ASME.
UeNasError ue_nas_next_hop(const struct UeNas *ue, uint8_t (*key)[32]);

// Of two slots that are written in turn, the index of the one to restore, or
// `UE_NAS_ERROR_NOT_FOUND` if neither holds a whole record. Write the next record to the other.
UeNasError ue_nas_newest_record(struct UeNasOctets first, struct UeNasOctets second, size_t *index);

// A card that holds this IMSI and nothing else. `usim` points to the digits, and does not copy them.
UeNasError ue_nas_usim_data_init(struct UeNasUsimData *usim,
                                 const char *imsi);

// Makes a software USIM.
UeNasError ue_nas_soft_usim_init(struct UeNasSoftUsim *usim,
                                 const struct UeNasCredentials *credentials);

// Answers a challenge.
UeNasError ue_nas_soft_usim_authenticate(struct UeNasSoftUsim *usim,
                                         const struct UeNasChallenge *challenge,
                                         struct UeNasAuthenticationResult *result);

// The highest SQN that it has accepted.
UeNasError ue_nas_soft_usim_sqn(const struct UeNasSoftUsim *usim, uint64_t *sqn);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* UE_NAS_H */
