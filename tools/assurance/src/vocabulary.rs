//! What the network, the user and the host have to choose from, in the scenario language.
//!
//! A message takes those of the fields that it has. A field with `session.` in front is for the ESM
//! or SM message, also inside an attach. The value `long` nearly fills the work buffer.

use nas_sim::ue_nas::Domain::{Cs, Ps};

use crate::moves::Move::{self, *};

pub const CAUSES: [u8; 26] = [
    2, 3, 4, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 22, 22, 25, 26, 35, 39, 40, 42,
    111,
];

pub const FORBIDDING_CAUSES: [u8; 7] = [11, 12, 13, 14, 15, 25, 42];

pub const ACCEPTS: &[&str] = &[
    "equivalent-plmns=001-02",
    "t3324=10s",
    "t3402=6min t3302=6min",
    "eps-update-result=4 update-result=4",
    "eps-attach-result=1 eps-update-result=0 attach-result=1 update-result=0 cause=16",
    "eps-attach-result=1 eps-update-result=0 attach-result=1 update-result=0 cause=2",
    "eps-attach-result=1 eps-update-result=0 attach-result=1 update-result=0 cause=18",
    "eps-attach-result=1 eps-update-result=0 attach-result=1 update-result=0 cause=22",
    "eps-network-feature-support=0x01 network-feature-support=0x1",
    "eps-bearer-context-status=0x0000 pdp-context-status=0x0000",
];

pub const MESSAGES: &[&str] = &[
    "IDENTITY-REQUEST",
    "IDENTITY-REQUEST identity-type=imei",
    "AUTHENTICATION-REQUEST",
    "AUTHENTICATION-REJECT",
    "AUTHENTICATION-AND-CIPHERING-REJECT",
    "DETACH-REQUEST detach-type=1",
    "DETACH-REQUEST detach-type=2",
    "DETACH-REQUEST detach-type=3",
    "DETACH-REQUEST detach-type=2 cause=2",
    "DETACH-REQUEST detach-type=2 cause=7",
    "DETACH-REQUEST detach-type=2 cause=11",
    "DETACH-REQUEST detach-type=2 cause=15",
    "DETACH-ACCEPT",
    "ATTACH-ACCEPT",
    "ATTACH-REJECT cause=3",
    "TRACKING-AREA-UPDATE-REJECT cause=13",
    "SERVICE-REJECT cause=9",
    "GUTI-REALLOCATION-COMMAND",
    "P-TMSI-REALLOCATION-COMMAND",
    "CS-SERVICE-NOTIFICATION",
    "DOWNLINK-NAS-TRANSPORT",
    "DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST",
    "ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST",
    "DEACTIVATE-PDP-CONTEXT-REQUEST",
];

pub const COMMANDS: &[Move] = &[
    Send(Ps, "SECURITY-MODE-COMMAND"),
    Send(Ps, "SECURITY-MODE-COMMAND algorithms=eea0,eia0"),
    Send(Ps, "SECURITY-MODE-COMMAND algorithms=eea0,eia0 ksi=0"),
    Send(Ps, "SECURITY-MODE-COMMAND algorithms=eea1,eia3"),
    Send(Cs, "ABORT cause=6"),
    Send(Cs, "ABORT cause=17"),
    Send(Cs, "TMSI-REALLOCATION-COMMAND"),
    Send(Cs, "AUTHENTICATION-REJECT"),
    Send(Cs, "IDENTITY-REQUEST"),
];

pub const REQUESTS: &[&str] = &[
    "attach",
    "attach",
    "detach",
    "detach domain=cs",
    "detach domain=ps",
    "data",
    "data",
    "call",
    "hang-up",
    "allow-reestablishment allow=yes",
    "open service=sms",
    "close service=sms",
    "open service=emergency-call",
    "close service=emergency-call",
    "send hex=0x0904",
    "send-data bearer=5 hex=0x00",
    "connect apn=ims",
    "connect apn=urgent normal-priority=yes",
    "disconnect apn=ims",
    "connect emergency=yes",
    "release-bearer bearer=5",
    "select-manually plmn=001-02",
    "select-automatically",
    "power-saving active-time=20s",
];

/// Well-formed accepts that a sound network does not send.
pub const ODD_ACCEPTS: &[&str] = &[
    "tai-list=001-01:99 lai=001-01:99 rai=001-01:99:9",
    "tai-list=009-09:1 lai=009-09:1 rai=009-09:1:1 guti=009-09:1:1:00000009",
    "guti=absent allocated-p-tmsi=absent mobile-identity=absent ms-identity=absent",
    "lai=absent ms-identity=absent tai-list=absent",
    "mobile-identity=imsi:001010123456789 ms-identity=imsi:001010123456789",
    "t3412=0x00 periodic-ra-update-timer=0x00 per-ms-t3212=0x00",
    "t3412=0xe0 periodic-ra-update-timer=0xe0 per-ms-t3212=0xe0",
    "t3412-extended-value=0x00 t3312-extended-value=0x00",
    "t3402=0x00 t3302=0x00",
    "t3402=0xe0 t3302=0xe0",
    "t3402=0x00 t3302=0x00 eps-attach-result=1 eps-update-result=0 attach-result=1 update-result=0 cause=17",
    "t3324=0x00",
    "t3324=0x00 t3412=0xe0 periodic-ra-update-timer=0xe0",
    "t3324=0xe0 t3448=0xe0 t3447=0xe0",
    "t3448=0x00 t3447=0x00 negotiated-ready-timer-value=0x00",
    "t3448=2min t3447=2min",
    "eps-update-result=4 update-result=4 t3423=0x00 t3323=0x00",
    "eps-attach-result=1 eps-update-result=0 attach-result=1 update-result=0",
    "eps-attach-result=2 eps-update-result=1 attach-result=3 update-result=1",
    "eps-bearer-context-status=0xe0ff pdp-context-status=0xe0ff",
    "equivalent-plmns=001-01,001-02,002-10,002-11",
    "session.pti=99 session.ti-value=6",
    "session.pti=0 session.ti-flag=0",
    "session.ebi=0",
    "session.ebi=5",
    "session.ebi=3 session.linked-ebi=9",
    "session.apn=other",
    "session.cause=50 session.pdn-address=10.0.0.9",
    "session.cause=52 session.pdn-address=::9",
];

/// Fields for a reject of mobility management.
pub const ODD_REJECTS: &[&str] = &[
    "",
    "t3346=0x00 t3246=0x00 t3442=0x00 t3448=0x00",
    "t3346=0xe0 t3246=0xe0 t3442=0xe0 t3448=0xe0",
    "t3346=2min t3246=2min t3442=2min t3448=2min",
    "t3402=0x00 t3302=0x00",
    "t3402=0xe0 t3302=0xe0",
    "extended-emm-cause=0x1",
];

pub const SESSION_CAUSES: &[u8] = &[8, 26, 27, 29, 31, 32, 33, 43, 50, 51, 54, 55, 65, 66, 111];

/// Fields for a reject of session management.
pub const SESSION_REJECTS: &[&str] = &[
    "",
    "",
    "session.back-off-timer-value=0x00",
    "session.back-off-timer-value=0xe0",
    "session.back-off-timer-value=2min",
    "session.back-off-timer-value=0xe0 session.re-attempt-indicator=0x03",
    "session.pti=99 session.ti-value=6",
];

pub const ODD_MESSAGES: &[&str] = &[
    "DETACH-REQUEST detach-type=1",
    "DETACH-REQUEST detach-type=3",
    "DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST cause=39",
    "DEACTIVATE-PDP-CONTEXT-REQUEST cause=39",
    "DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=5 cause=26 t3396-value=0xe0",
    "DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=14",
    "ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST",
    "ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST linked-ebi=14",
    "MODIFY-EPS-BEARER-CONTEXT-REQUEST pti=99",
    "ESM-INFORMATION-REQUEST",
    "ESM-STATUS cause=43",
    "ESM-STATUS cause=81",
    "SM-STATUS cause=81",
    "REQUEST-PDP-CONTEXT-ACTIVATION",
    "GUTI-REALLOCATION-COMMAND tai-list=001-01:99",
    "P-TMSI-REALLOCATION-COMMAND rai=001-01:99:9",
    "ESM-DATA-TRANSPORT user-data-container=long",
    "DOWNLINK-GENERIC-NAS-TRANSPORT generic-message-container=long",
];

pub const RARE_REQUESTS: &[&str] = &[
    "connect emergency=yes",
    "connect emergency=yes",
    "connect apn=six pdn-type=ipv6",
    "connect apn=things pdn-type=non-ip",
    "disconnect apn=internet",
    "release-bearer bearer=6",
    "allocate-bearer bearer=5 eps-qos=1 tft=create,0;both;10;protocol:17",
    "modify-bearer bearer=5 tft=create,1;both;11;protocol:6",
    "send-data bearer=5 hex=long",
    "send-generic hex=long",
    "data-off active=yes",
    "data-off active=no",
    "select-csg csg=2 plmn=001-01",
    "select-csg csg=10 plmn=001-01",
    "select-manually plmn=001-01",
    "select-manually plmn=001-02",
    "attach domain=cs",
    "attach domain=ps",
    "open service=supplementary",
    "usage voice=yes",
    "usage voice=no",
    "update-radio-capability",
];

/// Requests to make many times over, with the number of each in place of `#`.
pub const BURSTS: &[&str] = &[
    "connect apn=net#",
    "connect apn=internet# pdn-type=ipv4v6 login=chap:user@example.com:password",
    "disconnect apn=net#",
    "release-bearer bearer=#",
    "allocate-bearer bearer=5 eps-qos=1 tft=create,0;both;#;protocol:17",
    "send-data bearer=5 hex=long",
    "send hex=0x0904",
    "open service=sms",
];

/// What comes in the same step as an expiry.
pub const LATE: &[Move] = &[
    Serve,
    User("connect apn=late"),
    User("send-data bearer=5 hex=long"),
    Send(Ps, "ESM-DATA-TRANSPORT user-data-container=long"),
];

pub const CONFIGURATIONS: &[&str] = &[
    "",
    "mode=ps",
    "mode=cs-ps",
    "mode=cs-ps voice-centric=yes",
    "rats=eutran mode=ps",
    "rats=eutran,utran,geran",
    "auto-attach=no",
    "auto-attach=no",
    "auto-attach=yes",
    "pdn-type=ipv6",
    "pdn-type=ipv4v6 apn=internet",
    "apn=private login=pap:user:password",
    "storage=no",
    "storage=yes",
    "control-plane-ciot=yes",
    "attach-without-pdn=yes",
    "service-gap-control=yes positioning=yes",
    "data-off=no",
    "active-time=10s periodic-update=2h",
    "attaches-per-hour=3",
];

pub const CARDS: &[&str] = &[
    "imsi=001019876543210",
    "imsi=001015555555555 files=no",
    "use-t3245=yes",
    "low-priority=yes",
    "attach-with-imsi=yes",
    "answer-time=1s",
    "search-period=6min",
    "operator-plmns=001-02",
];
