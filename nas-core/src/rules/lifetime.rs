//! How long the shared data lasts: what a USIM brings, and what timers and switch-off erase.

use nas_timers::Timer;

use crate::clause;
use crate::host::{Domain, UpdateStatus, UsimData};
use crate::machine::{Context, System};
use crate::registration::{DomainState, EutranDisabled, GSM_UMTS};

impl Context<'_> {
    pub(crate) fn load_usim(&mut self, usim: &UsimData<'_>) {
        if self.registration.subscription.owner != Some(usim.imsi) {
            self.forget_subscriber();
        }
        self.registration.subscription.load(usim);
        self.load_lists(usim);
        let registration = &mut *self.registration;
        // The card's copy wins. If it is not ours, our keys are not the network's either.
        if let Some(location) =
            usim.eps.filter(|card| *card != registration.eps.location || card.guti.is_none())
        {
            registration.delete_identity(System::Eps);
            registration.eps.location = location;
            registration.registered_plmn = location.last_tai.map(|tai| tai.plmn());
        }
        if !GSM_UMTS {
            return;
        }
        if let Some(location) =
            usim.gprs.filter(|card| *card != registration.gprs.location || card.rai.is_none())
        {
            registration.delete_identity(System::Gprs);
            registration.gprs.location = location;
        }
        if let Some(location) =
            usim.cs.filter(|card| *card != registration.cs.location || card.lai.is_none())
        {
            registration.delete_identity(System::Cs);
            registration.cs.location = location;
        }
        let lai =
            registration.gprs.location.rai.map(|rai| rai.lai()).or(registration.cs.location.lai);
        registration.registered_plmn = registration.registered_plmn.or(lai.map(|lai| lai.plmn()));
    }

    /// TS 24.301 annex C: what is stored can be used only with the IMSI it was stored for.
    fn forget_subscriber(&mut self) {
        self.stop_all(&[Timer::T3245, Timer::T3246, Timer::T3346, Timer::T3447]);
        let registration = &mut *self.registration;
        for system in [System::Eps, System::Gprs, System::Cs] {
            registration.delete_identity(system);
            registration.set_status(system, UpdateStatus::NotUpdated);
        }
        registration.tin = None;
        registration.registered_plmn = None;
        registration.equivalent_plmns.clear();
        registration.allowed_csgs.clear();
        registration.forbidden.plmns.clear();
    }

    pub(crate) fn forget_usim(&mut self) {
        self.erase_volatile();
        // TS 24.008 table 11.1, TS 24.301 5.3.4.
        self.stop(Timer::T3245);
        self.registration.equivalent_plmns.clear();
        self.registration.subscription.inserted = false;
    }

    /// What lasts only until switch-off or removal of the USIM.
    pub(crate) fn erase_volatile(&mut self) {
        // The circuit connection may outlast the USIM that this cause was for.
        self.apply_effect_after_release();
        self.stop_all(&[
            Timer::T3247,
            Timer::ForbiddenAreas,
            Timer::SetAside,
            Timer::EutranDisabled,
        ]);
        let registration = &mut *self.registration;
        let forbidden = &mut registration.forbidden;
        forbidden.erase_areas();
        forbidden.plmns.lift_provisional();
        forbidden.packet_plmns.clear();
        forbidden.set_aside.clear();
        forbidden.csgs.clear();
        for domain in [Domain::Ps, Domain::Cs] {
            let state = registration.domain_mut(domain);
            let DomainState { connection, integrity, back_off_plmn, back_off_low_priority, .. } =
                *state;
            *state = DomainState {
                connection,
                integrity,
                back_off_plmn,
                back_off_low_priority,
                ..DomainState::new()
            };
        }
        registration.eps.erase_volatile();
        registration.gprs.erase_volatile();
        registration.cs.erase_volatile();
        registration.eutran_disabled = None;
        registration.manual_override = false;
        registration.emergency = false;
    }

    pub(crate) fn shared_timer_expired(&mut self, timer: Timer) {
        let registration = &mut *self.registration;
        let forbidden = &mut registration.forbidden;
        let clause = match timer {
            Timer::T3245 => {
                forbidden.packet_plmns.clear();
                forbidden.set_aside.clear();
                registration.ps_domain.usim_invalid = false;
                registration.cs_domain.usim_invalid = false;
                self.erase_forbidden_plmns();
                self.by_technology(
                    clause!("24.301 5.3.7a", "forbidden PLMNs erased, USIM valid"),
                    clause!("24.008 4.1.1.6", "forbidden PLMNs erased, USIM valid"),
                )
            }
            Timer::T3247 => {
                forbidden.erase_areas();
                forbidden.plmns.lift_provisional();
                let had_packet_plmns = !forbidden.packet_plmns.list.is_empty();
                forbidden.packet_plmns.lift_provisional();
                let lifted = had_packet_plmns && forbidden.packet_plmns.list.is_empty();
                let was_invalid = registration.ps_domain.usim_invalid;
                for state in [&mut registration.ps_domain, &mut registration.cs_domain] {
                    state.usim_invalid &= state.usim_rejects.is_exhausted();
                }
                if lifted || was_invalid && !registration.ps_domain.usim_invalid {
                    registration.eutran_disabled.take_if(|why| *why != EutranDisabled::UntilAttach);
                }
                self.by_technology(
                    clause!("24.301 5.3.7b", "what unprotected rejects forbade is allowed again"),
                    clause!("24.008 4.1.1.6A", "what unprotected rejects forbade is allowed again"),
                )
            }
            Timer::T3324 => return registration.power.active_time_over = true,
            Timer::T3312 => return registration.gprs.periodic_update_missed = true,
            Timer::ForbiddenAreas => {
                forbidden.erase_areas();
                forbidden.csgs.clear();
                self.by_technology(
                    clause!("24.301 5.3.2", "forbidden areas erased"),
                    clause!("24.008 4.4.1", "forbidden areas erased"),
                )
            }
            Timer::SetAside => {
                forbidden.set_aside.clear();
                clause!("24.301 5", "PLMNs set aside are candidates again")
            }
            Timer::EutranDisabled => {
                registration.eutran_disabled.take_if(|why| *why == EutranDisabled::InThisPlmn);
                clause!("24.301 4.5", "E-UTRA enabled again")
            }
            _ => return,
        };
        self.decided(clause);
    }
}
