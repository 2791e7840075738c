//! How sessions follow the registration and the radio, and what they tell mobility management.

use nas_core::clause;
use nas_core::facts::{Bearers, GSM_UMTS, LTE, built};
use nas_core::host::{Cell, Domain, Indication, RadioEvent, Rat, Reason, UpdateStatus};
use nas_core::ie::LlcSapi;
use nas_core::machine::{Signal, System};
use nas_core::runtime::Context;
use nas_timers::Timer;

use crate::Sessions;
use crate::back_off::BackOffs;
use crate::connection::{Flag, Urgency};
use crate::data_off::Report;
use crate::keys::{ApnKey, PlmnKey};
use crate::store::Item;
use crate::table::{Place, Places};
use crate::transaction::{Phase, Procedure, Task};

/// Whether a circuit service has taken the radio since a connection was granted, so that the request
/// must ask again: MM has it in 2G, or EMM has left to look for a 2G or 3G cell.
fn has_lost_radio_to_a_call(cx: &Context<'_>) -> bool {
    let has_left_lte = GSM_UMTS && cx.is_running(Timer::T3417Ext) && !cx.is_connected(Domain::Ps);
    cx.is_gprs_suspended() || has_left_lte
}

impl Sessions {
    /// Back-offs hold only while the USIM is the same.
    pub(crate) fn follow_subscriber(&mut self, cx: &mut Context<'_>) {
        if cx.take_new_subscriber() {
            self.back_offs = BackOffs::NONE;
        }
    }

    pub(crate) fn switch_off(&mut self, cx: &mut Context<'_>, reason: Reason) {
        self.abort_all(cx, reason);
        self.detached(cx);
        self.back_offs.switch_off(cx);
        self.plmn = PlmnKey::NONE;
        self.no_handover = ApnKey::NONE;
        self.attach_cause = None;
        if matches!(reason, Reason::SwitchedOff) {
            self.data_off.set(None);
        }
    }

    pub(crate) fn abort_all(&mut self, cx: &mut Context<'_>, reason: Reason) {
        for at in self.table.rows() {
            self.abort(cx, at, reason);
        }
    }

    pub(crate) fn signal(&mut self, cx: &mut Context<'_>, signal: Signal) {
        match signal {
            Signal::Registered(System::Eps | System::Gprs) => self.registered(cx),
            Signal::Deregistered(System::Eps | System::Gprs) => self.detached(cx),
            #[cfg(feature = "eps")]
            Signal::AttachWanted(need) if self.on_lte() => {
                self.attach(cx, built::EMERGENCY && need.emergency)
            }
            #[cfg(feature = "eps")]
            Signal::AttachAborted => self.abort_attach(cx),
            Signal::ConnectionReady if has_lost_radio_to_a_call(cx) => self.asked = Urgency::NONE,
            Signal::ConnectionReady => self.connection_answered(cx, Ok(())),
            Signal::ConnectionRefused(reason) => self.connection_answered(cx, Err(reason)),
            Signal::BearersInNetwork(held) => self.keep_only(cx, held),
            #[cfg(feature = "eps")]
            Signal::DataNotSent(bearer) => self.uncount_data(bearer),
            Signal::ReattachRequired => self.back_offs.stop_every_t3396(cx),
            Signal::EmergencyOnly if built::EMERGENCY => {
                for at in self.table.rows() {
                    if self.table.is_default(at) && !self.table[at].connection.is_emergency() {
                        self.begin_release(cx, at, None, Reason::LimitedService);
                    }
                }
            }
            _ => {}
        }
    }

    /// Whether this event can matter while nothing is under way.
    #[inline]
    pub(crate) fn may_end_bearers(&self, event: &RadioEvent) -> bool {
        match event {
            RadioEvent::Camped(cell) => GSM_UMTS && !(cell.rat == Rat::Eutran && self.on_lte()),
            RadioEvent::RadioBearers(_) => true,
            _ => false,
        }
    }

    pub(crate) fn radio(&mut self, cx: &mut Context<'_>, event: &RadioEvent) {
        match *event {
            RadioEvent::Camped(ref cell) if GSM_UMTS => self.camped(cx, cell),
            // TS 24.301 6.4.4.6, cases 1 to 4.
            RadioEvent::RadioBearers(up) if self.on_lte() && up != 0 => {
                self.keep_only(cx, up | cx.bearers().control_plane_only);
            }
            RadioEvent::Established(Domain::Ps) => self.owe_reports(Report::Missed),
            // TS 24.301 6.3.3 a. EMM answers our wish for a connection after any update it owes.
            RadioEvent::DeliveryFailed(Domain::Ps) if self.on_lte() => {
                // In a pause they are left to their timers.
                for at in self.table.rows() {
                    if self.table.is_in(at, Phase::Sent) && !cx.is_paused(Domain::Ps) {
                        cx.count_request(Domain::Ps);
                        self.retransmit(cx, at);
                    }
                }
            }
            _ => {}
        }
    }

    fn registered(&mut self, cx: &mut Context<'_>) {
        let plmn = PlmnKey::current(cx);
        self.back_offs.registered(cx);
        self.owe_reports(Report::Missed);
        let old = core::mem::replace(&mut self.plmn, plmn);
        // TS 24.301 6.3.8.
        if old != PlmnKey::NONE && old != plmn {
            for at in self.table.rows() {
                self.store.remove(at, Item::ServingPlmnRate);
            }
        }
    }

    /// Every context ends. A connection not yet asked for may still come after the next attach.
    pub(crate) fn detached(&mut self, cx: &mut Context<'_>) {
        let status = cx.update_status(if self.on_lte() { System::Eps } else { System::Gprs });
        let reason = match cx.reject_cause(Domain::Ps) {
            _ if !cx.is_wanted(Domain::Ps) => Reason::Detached,
            // Any other cause may be that of an earlier reject, which ended nothing.
            Some(cause) if status == UpdateStatus::RoamingNotAllowed => Reason::Rejected(cause),
            _ if cx.is_usim_invalid(Domain::Ps) => Reason::UsimInvalid,
            _ => Reason::NotRegistered,
        };
        for at in self.table.rows() {
            let unsent = self.table[at].task.is_some_and(|task| {
                task.procedure == Procedure::Connect && task.transmissions == 0
            });
            if !unsent && self.table.used.has(at) || self.table[at].connection.has(Flag::ByNetwork)
            {
                self.deactivate(cx, at, reason);
            }
        }
        // EMM still owes an emergency its answer: asking again would undo a refusal.
        if !(self.asked.is_emergency() && self.on_lte()) {
            self.asked = Urgency::NONE;
        }
        cx.publish_no_active_bearer();
        cx.synchronise_bearers();
    }

    fn keep_only(&mut self, cx: &mut Context<'_>, ids: u16) {
        for at in self.table.rows() {
            if self.table.is_active(at) && ids >> (self.table[at].id & 15) & 1 == 0 {
                cx.decided(cx.by_technology(
                    clause!("24.301 6.4.4.6", "the network no longer has this bearer"),
                    clause!("24.008 4.7", "the network no longer has this bearer"),
                ));
                self.deactivate_locally(cx, at);
            }
        }
    }

    /// TS 24.301 6.1.4, TS 24.008 6.1.3.1.1: EPS bearers become PDP contexts, and back.
    fn camped(&mut self, cx: &mut Context<'_>, cell: &Cell) {
        let on_lte = cell.rat == Rat::Eutran;
        if LTE && on_lte != self.on_lte() {
            // TS 24.301 6.1.5, TS 24.008 6.3: the other core node has not heard of such a bearer.
            if !cx.is_connected(Domain::Ps) && self.table.after_isr.get() != Places::NONE {
                self.deactivate_isr(cx);
            }
            for at in self.table.rows() {
                self.change_protocol(cx, at);
                // The other protocol cannot ask for this QoS.
                self.store.remove_range(at, Item::AskedQos, Item::AskedTft);
                #[cfg(all(feature = "eps", feature = "gsm-umts"))]
                if on_lte {
                    self.map_qos(at);
                }
            }
            self.asked = Urgency::NONE;
            self.has_left_lte.set(!on_lte);
        }
        if on_lte || !cell.suitable {
            return;
        }
        for at in self.table.rows() {
            let has = |item| self.store.has(at, item);
            let has_link = || {
                self.store
                    .value(at, Item::LlcSapi)
                    .is_some_and(|sapi: LlcSapi| sapi != LlcSapi::NOT_ASSIGNED)
            };
            let maps = self.table[at].transaction_id.get().is_some()
                && has(Item::Qos)
                && (cell.rat == Rat::Utran || has_link() && has(Item::RadioPriority));
            if self.table.is_active(at) && !maps {
                cx.decided(if has(Item::EpsQos) {
                    clause!("24.301 6.1.4", "the bearer lacks what a PDP context needs")
                } else {
                    clause!("24.008 6.1.3.1.1", "the context has no logical link for A/Gb mode")
                });
                self.deactivate_unilaterally(cx, at);
            }
        }
    }

    /// An emergency connection that no cell in reach can carry lasts for a while, in case the UE
    /// gets back to LTE or 3G. For as long as it does, the user can select no network.
    #[inline]
    pub(crate) fn time_stranded_emergency(&self, cx: &mut Context<'_>) {
        if cx.is_emergency_stranded() {
            cx.keep_running(Timer::EmergencyHold);
        } else if cx.cell().is_some() || cx.bearers().emergency == 0 {
            cx.stop(Timer::EmergencyHold);
        }
    }

    pub(crate) fn end_stranded_emergency(&mut self, cx: &mut Context<'_>) {
        for at in self.table.rows() {
            if self.table[at].connection.is_emergency() {
                cx.decided(clause!("24.008 6.1.3.1", "no emergency bearer services in A/Gb mode"));
                self.deactivate_unilaterally(cx, at);
            }
        }
    }

    /// A request that the other protocol can make too starts afresh there.
    fn change_protocol(&mut self, cx: &mut Context<'_>, at: Place) {
        let slot = &mut self.table[at];
        let Some(Task { procedure, phase, request, .. }) = slot.task else { return };
        let ours =
            request.is_some() || phase != Phase::Attaching && !slot.connection.has(Flag::ByNetwork);
        match procedure {
            Procedure::Connect if ours => slot.forget_identities(),
            Procedure::Release => {}
            _ => return self.abort(cx, at, Reason::ConnectionLost),
        }
        self.table.begin(at, procedure, request);
    }

    /// The network has modified this bearer (TS 24.301 6.1.5, TS 24.008 6.3).
    pub(crate) fn modified(&mut self, cx: &mut Context<'_>, at: Place) {
        if !self.table.after_isr.get().has(at) {
            self.deactivate_isr(cx);
        }
        cx.indicate(Indication::BearerModified(self.table[at].id));
    }

    /// A bearer counts as activated after ISR only for as long as that ISR lasts.
    #[inline]
    pub(crate) fn follow_isr(&mut self, cx: &Context<'_>) {
        if !cx.is_isr_active() {
            self.table.after_isr.set(Places::NONE);
        }
    }

    fn deactivate_isr(&self, cx: &mut Context<'_>) {
        cx.deactivate_isr_for_bearers(if self.on_lte() { System::Eps } else { System::Gprs });
    }

    /// Brings the facts up to date, and acts on the loss of the last bearer.
    pub(crate) fn publish(&mut self, cx: &mut Context<'_>) {
        self.follow_isr(cx);
        let &Bearers { active: old, emergency: old_emergency, .. } = cx.bearers();
        let mut new = Bearers::NONE;
        self.is_at_rest = self.asked == Urgency::NONE && self.back_offs.is_empty();
        for at in self.table.rows() {
            let (slot, connection) = (&self.table[at], self.table.connection(at));
            // EMM times a request inside an attach.
            let has_work = slot.task.as_ref().is_some_and(|task| task.phase != Phase::Attaching);
            if has_work || self.is_report_outstanding(at) {
                self.is_at_rest = false;
            }
            if !self.table.is_active(at) {
                new.emergency_pending |= slot.connection.is_emergency();
                continue;
            }
            let bit = 1 << (slot.id & 15);
            new.active |= bit;
            new.emergency |= if connection.is_emergency() { bit } else { 0 };
            new.control_plane_only |= if connection.has(Flag::ControlPlaneOnly) { bit } else { 0 };
            new.normal_priority |= connection.has(Flag::NormalPriority);
        }
        #[cfg(feature = "eps")]
        {
            new.attach_back_off = self.attach_back_off(cx);
        }
        #[cfg(feature = "gsm-umts")]
        if cx.supports_gsm_umts() {
            new.traffic = self.most_demanding(&[Item::Qos]);
        }
        cx.publish_bearers(new);

        let had_ordinary = old & !old_emergency != 0;
        if built::EMERGENCY && had_ordinary && new.active != 0 && new.active == new.emergency {
            // TS 24.301 6.4.4.3 and 6.4.4.6.
            cx.consider_emergency_attached();
            self.deactivate_isr(cx);
        } else if old != 0 && new.active == 0 {
            if !self.on_lte() {
                self.deactivate_isr(cx);
            } else if !cx.may_have_no_pdn() {
                cx.signal(Signal::NoBearerLeft);
            }
        }
    }
}
