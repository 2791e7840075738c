//! What comes out of the UE.

use crate::memory::{Octets, Text};
use crate::nas;
use crate::numbers::*;
use crate::radio::{Establishment, RadioRequest};
use crate::status::{Reason, Selection};
use crate::usim::Challenge;
use crate::usim_file::UsimFile;

/// Something a careful user may want to know.
#[derive(Default)]
#[repr(C)]
pub struct Notice {
    pub tag: NoticeTag,
    pub discard: Discard,
    pub cause: u8,
    pub list: UsimList,
    pub reserved: [u32; 1],
}

impl Notice {
    fn of(notice: &nas::Notice) -> Self {
        let mut c = Self { tag: NoticeTag::of(notice), ..Self::default() };
        match notice {
            nas::Notice::Discarded(discard) => c.discard = Discard::of(discard),
            nas::Notice::SessionRejected(cause) => c.cause = cause.value(),
            nas::Notice::ListTooLong(list) => c.list = UsimList::of(list),
            _ => {}
        }
        c
    }
}

/// What the UE tells its user. The tag says which fields are set. It points to nothing, so it can
/// be queued.
#[derive(Default)]
#[repr(C)]
pub struct Indication {
    pub tag: IndicationTag,
    pub request_kind: RequestKind,
    pub service: CmService,
    pub bearer: u8,
    pub has_cause: bool,
    /// An ESM or SM cause.
    pub cause: u8,
    /// TS 24.301 9.9.4.7A.
    pub notification: u8,
    pub reason: Reason,
    pub notice: Notice,
    /// How long user data is held back.
    pub back_off: u64,
}

impl Indication {
    fn of(indication: &nas::Indication) -> Self {
        use nas::Indication;

        let mut c = Self { tag: IndicationTag::of(indication), ..Self::default() };
        match *indication {
            Indication::Refused(kind, reason) => {
                (c.request_kind, c.reason) = (RequestKind::of(&kind), Reason::of(reason));
                if let nas::RequestKind::Open(service) | nas::RequestKind::Close(service) = kind {
                    c.service = CmService::of(&service);
                }
            }
            Indication::Opened(service) => c.service = CmService::of(&service),
            Indication::Closed(service, reason) => {
                (c.service, c.reason) = (CmService::of(&service), Reason::of(reason));
            }
            Indication::BearerActivated(id) | Indication::BearerModified(id) => c.bearer = id,
            Indication::BearerDeactivated(id, cause) => {
                (c.bearer, c.has_cause) = (id, cause.is_some());
                c.cause = cause.map_or(0, |cause| cause.value());
            }
            Indication::BearerNotification(id, news) => {
                (c.bearer, c.notification) = (id, news.value())
            }
            Indication::DataBackOff(time) => c.back_off = time.as_millis(),
            Indication::Notice(notice) => c.notice = Notice::of(&notice),
            _ => {}
        }
        c
    }
}

/// What the octets given to the user are.
#[repr(C)]
pub struct Payload {
    pub tag: PayloadTag,
    pub bearer: u8,
}

impl Payload {
    fn of(payload: &nas::Payload) -> Self {
        let bearer = match *payload {
            nas::Payload::UserData(id) | nas::Payload::Options(id) | nas::Payload::Tft(id) => id,
            _ => 0,
        };
        Self { tag: PayloadTag::of(payload), bearer }
    }
}

/// One step of the UE's reasoning. The tag says which fields are set.
#[derive(Default)]
#[repr(C)]
pub struct Trace {
    pub tag: TraceTag,
    pub timer: Timer,
    pub discard: Discard,
    pub length: u64,
    pub state: Text,
    /// The specification and clause, such as `24.301 5.5.1.2.6`.
    pub clause: Text,
    pub reason: Text,
}

impl Trace {
    fn of(trace: &nas::Trace) -> Self {
        use nas::Trace;

        let mut c = Self { tag: TraceTag::of(trace), ..Self::default() };
        if let Trace::Entered(_, clause) | Trace::Discarded(_, clause) | Trace::Decided(clause) =
            trace
        {
            (c.clause, c.reason) = (Text::of(clause.number()), Text::of(clause.reason()));
        }
        match trace {
            Trace::Entered(state, _) => c.state = Text::of(state),
            Trace::Started(timer, length) => {
                (c.timer, c.length) = (Timer::of(timer), length.as_millis())
            }
            Trace::Stopped(timer) | Trace::Expired(timer) => c.timer = Timer::of(timer),
            Trace::Discarded(discard, _) => c.discard = Discard::of(discard),
            _ => {}
        }
        c
    }
}

/// Something the UE asks of its host, or tells it. The tag says which fields are set; the other
/// pointers are null. All of it lasts only until the callback returns.
#[derive(Default)]
#[repr(C)]
pub struct Output {
    pub tag: OutputTag,
    pub domain: Domain,
    /// The PDU, as it goes on the air.
    pub pdu: Octets,
    /// The message inside it, for logs.
    pub plain: Octets,
    /// The connection to set up first, or null if there is one. Answer with
    /// `UE_NAS_RADIO_EVENT_ESTABLISHED` or `UE_NAS_RADIO_EVENT_RELEASED`.
    pub establishment: *const Establishment,
    pub selection: *const Selection,
    pub radio: *const RadioRequest,
    pub challenge: *const Challenge,
    pub usim_file: *const UsimFile,
    pub record: Octets,
    pub indication: *const Indication,
    pub payload: *const Payload,
    pub octets: Octets,
    pub trace: *const Trace,
}

impl Output {
    /// Lends the C form, whose parts are on the stack.
    pub fn lend(output: &nas::Output<'_>, to: &dyn Fn(&Self)) {
        use nas::Output;

        let mut c = Self { tag: OutputTag::of(output), ..Self::default() };
        macro_rules! with_part {
            ($field:ident = $value:expr) => {{
                let part = $value;
                c.$field = &part;
                to(&c);
            }};
        }
        match output {
            Output::Uplink { pdu, plain, domain, establishment, .. } => {
                (c.pdu, c.plain, c.domain) =
                    (Octets::of(pdu), Octets::of(plain), Domain::of(domain));
                match establishment {
                    Some(how) => with_part!(establishment = Establishment::of(how)),
                    None => to(&c),
                }
            }
            Output::Select(selection) => with_part!(selection = Selection::of(selection)),
            Output::Radio(request) => with_part!(radio = RadioRequest::of(request)),
            Output::Authenticate(challenge) => with_part!(challenge = Challenge::of(challenge)),
            Output::WriteUsim(file) => UsimFile::lend(file, |file| {
                c.usim_file = file;
                to(&c);
            }),
            Output::Store(record) => {
                c.record = Octets::of(record);
                to(&c);
            }
            Output::Indication(indication) => with_part!(indication = Indication::of(indication)),
            Output::Payload(payload, octets) => {
                c.octets = Octets::of(octets);
                with_part!(payload = Payload::of(payload));
            }
            Output::Trace(trace) if cfg!(feature = "trace") => with_part!(trace = Trace::of(trace)),
            _ => to(&c),
        }
    }
}
