//! What comes out of the UE. Each `set` fills in a struct of zeros.

use core::ffi::c_void;
use core::mem::ManuallyDrop;

use crate::memory::{Octets, Text};
use crate::nas;
use crate::numbers::*;
use crate::radio::{Establishment, RadioRequest};
use crate::status::{Reason, Selection};
use crate::usim::Challenge;
use crate::usim_file::{FileWithLists, UsimFile};

/// Something a careful user may want to know.
#[repr(C)]
pub struct Notice {
    pub tag: NoticeTag,
    pub discard: Discard,
    pub cause: u8,
    pub list: UsimList,
    pub reserved: [u32; 1],
}

impl Notice {
    fn set(&mut self, notice: &nas::Notice) {
        self.tag = NoticeTag::of(notice);
        match notice {
            nas::Notice::Discarded(discard) => self.discard = Discard::of(discard),
            nas::Notice::SessionRejected(cause) => self.cause = cause.value(),
            nas::Notice::ListTooLong(list) => self.list = UsimList::of(list),
            _ => {}
        }
    }
}

/// What the UE tells its user. The tag says which fields are set. It points to nothing, so it can
/// be queued.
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
    fn set(&mut self, indication: &nas::Indication) {
        use nas::Indication;

        self.tag = IndicationTag::of(indication);
        match indication {
            Indication::Refused(kind, reason) => {
                self.request_kind = RequestKind::of(kind);
                self.reason.set(reason);
                if let nas::RequestKind::Open(service) | nas::RequestKind::Close(service) = kind {
                    self.service = CmService::of(service);
                }
            }
            Indication::Opened(service) => self.service = CmService::of(service),
            Indication::Closed(service, reason) => {
                self.service = CmService::of(service);
                self.reason.set(reason);
            }
            Indication::BearerActivated(id) | Indication::BearerModified(id) => self.bearer = *id,
            Indication::BearerDeactivated(id, cause) => {
                self.bearer = *id;
                if let Some(cause) = cause {
                    self.has_cause = true;
                    self.cause = cause.value();
                }
            }
            Indication::BearerNotification(id, news) => {
                self.bearer = *id;
                self.notification = news.value();
            }
            Indication::DataBackOff(time) => self.back_off = time.as_millis(),
            Indication::Notice(notice) => self.notice.set(notice),
            _ => {}
        }
    }
}

/// What the octets given to the user are.
#[repr(C)]
pub struct Payload {
    pub tag: PayloadTag,
    pub bearer: u8,
}

impl Payload {
    fn set(&mut self, payload: &nas::Payload) {
        use nas::Payload;

        if let Payload::UserData(id) | Payload::Options(id) | Payload::Tft(id) = payload {
            self.bearer = *id;
        }
        // Set last, it comes from a table. Set first, it takes a branch for each variant.
        self.tag = PayloadTag::of(payload);
    }
}

/// One step of the UE's reasoning. The tag says which fields are set.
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
    fn set(&mut self, trace: &nas::Trace) {
        use nas::Trace;

        self.tag = TraceTag::of(trace);
        if let Trace::Entered(_, clause) | Trace::Discarded(_, clause) | Trace::Decided(clause) =
            trace
        {
            self.clause = Text::of(clause.number());
            self.reason = Text::of(clause.reason());
        }
        match trace {
            Trace::Entered(state, _) => self.state = Text::of(state),
            Trace::Started(timer, length) => {
                self.timer = Timer::of(timer);
                self.length = length.as_millis();
            }
            Trace::Stopped(timer) | Trace::Expired(timer) => self.timer = Timer::of(timer),
            Trace::Discarded(discard, _) => self.discard = Discard::of(discard),
            _ => {}
        }
    }
}

/// Something the UE asks of its host, or tells it. The tag says which fields are set; the other
/// pointers are null. All of it lasts only until the callback returns.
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

/// Room for the one part that an output points to.
union Part {
    establishment: ManuallyDrop<Establishment>,
    selection: ManuallyDrop<Selection>,
    radio: ManuallyDrop<RadioRequest>,
    challenge: ManuallyDrop<Challenge>,
    usim_file: ManuallyDrop<FileWithLists>,
    indication: ManuallyDrop<Indication>,
    payload: ManuallyDrop<Payload>,
    trace: ManuallyDrop<Trace>,
}

impl Output {
    /// Gives the host the C form, which is on the stack.
    pub unsafe fn give(
        output: &nas::Output<'_>,
        callback: unsafe extern "C" fn(*mut c_void, *const Self),
        context: *mut c_void,
    ) {
        // Zeros are a valid value of every C struct.
        let (c, part): &mut (Self, Part) = &mut core::mem::zeroed();
        c.set(output, part);
        callback(context, c);
    }

    #[inline(never)]
    unsafe fn set(&mut self, output: &nas::Output<'_>, part: &mut Part) {
        use nas::Output;

        macro_rules! set_part {
            ($field:ident, $value:expr) => {{
                (*part.$field).set($value);
                self.$field = &*part.$field;
            }};
        }
        self.tag = OutputTag::of(output);
        match output {
            Output::Uplink { pdu, plain, domain, establishment, .. } => {
                self.pdu = Octets::of(pdu);
                self.plain = Octets::of(plain);
                self.domain = Domain::of(domain);
                if let Some(how) = establishment {
                    set_part!(establishment, how);
                }
            }
            Output::Select(selection) => set_part!(selection, selection),
            Output::Radio(request) => set_part!(radio, request),
            Output::Authenticate(challenge) => set_part!(challenge, challenge),
            Output::WriteUsim(file) => self.usim_file = (*part.usim_file).set(file),
            Output::Store(record) => self.record = Octets::of(record),
            Output::Indication(indication) => set_part!(indication, indication),
            Output::Payload(payload, octets) => {
                self.octets = Octets::of(octets);
                set_part!(payload, payload);
            }
            Output::Trace(trace) if cfg!(feature = "trace") => set_part!(trace, trace),
            _ => {}
        }
    }
}
