//! Every feature, and the entry points of the public API with arguments the compiler cannot see.
//! It is linked, never run: the link fails if any of them can panic. Text is left out: `Display`,
//! `Debug` and the functions of `fields` call formatters and parsers of `core` that can.

#![no_std]
#![no_main]

#[path = "../logger.rs"]
mod logger;

use core::hint::black_box;
use core::str::FromStr;

use ue_nas::identity::*;
use ue_nas::ie::*;
use ue_nas::message::{Message, emm};
use ue_nas::security::*;
use ue_nas::session::Bearer;
use ue_nas::*;

/// Links functions by their addresses.
macro_rules! link {
    ($($function:expr),* $(,)?) => { $(black_box($function as *const ());)* };
}

/// Links iterators, by running each to its end.
macro_rules! drain {
    ($($type:ty: $($method:ident($($argument:expr)?))*;)*) => {$($(
        black_box::<fn($type)>(|value| {
            value.$method($(black_box($argument))?).for_each(|item| _ = black_box(item));
        });
    )*)*};
}

/// Links the decoding and encoding of values.
macro_rules! values {
    ($($type:ty),* $(,)?) => { $(link!(<$type as Ie<'_>>::decode, <$type as Ie<'_>>::encode);)* };
}

#[cortex_m_rt::entry]
fn main() -> ! {
    host();
    card();
    identities();
    security();
    codec();
    black_box::<fn(&Trace, &Indication, &Status)>(|trace, indication, status| {
        defmt::info!("{} {} {}", trace, indication, status);
    });
    nas_firmware::exit(true)
}

#[rustfmt::skip]
fn host() {
    link!(
        Ue::new, Ue::new_in, Ue::handle, Ue::step, Ue::next_deadline, Ue::status, Ue::state_name, Ue::set_config,
        Ue::suspend, Ue::resume,
        Ue::peek, Ue::clone, Ue::eq, newest_record, work_buffer_size,
        Selection::suitability, Selection::priority, Selection::equivalent_plmns,
        Registration::imsi, Registration::tai_list, Registration::is_member_of,
        Registration::forbidden_plmns, Registration::forbidden_plmns_for_gprs,
        Registration::forbidden_tas_for_roaming, Registration::forbidden_tas_for_regional_service,
        Registration::forbidden_las_for_roaming, Registration::forbidden_las_for_regional_service,
        Registration::power_saving, Registration::update_status, session::Sessions::bearer,
        Bearer::id, Bearer::default_id, Bearer::apn, Bearer::address, Bearer::mtu, Bearer::apn_ambr,
        Bearer::wlan_offload, Bearer::eps_qos, Bearer::qos, Bearer::llc_sapi, Bearer::radio_priority,
        Bearer::packet_flow_id, Bearer::is_emergency, Bearer::is_control_plane_only,
        Keys::kc128, Login::pap, Login::chap,
        NPduNumbers::with, NPduNumbers::octets, is_ciphered_by_llc, PowerSaving::with_sleep, AccessClasses::with,
        TickClock::now, TickClock::ticks_until, Timer::name, Timer::length,
    );
    drain! {
        &Ue: timers();
        &session::Sessions: bearers();
        &Selection<'_>: csgs();
        Bearer<'_>: dns();
    }
}

#[rustfmt::skip]
fn card() {
    use nas_card::soft::SoftCard;
    use nas_card::{Card, Contents, File};
    link!(
        Card::new, Card::open, Card::refresh, Card::authenticate, Card::write, Card::remove,
        Card::command, Card::respond, Card::is_reading, Card::has_work, Card::take_proactive,
        Card::verify_pin, Card::unblock_pin, Card::rest, Card::fingerprint, Card::power_down,
        Card::suspend, Card::wake, Card::close, Contents::data, Contents::clear, File::from_name,
        SoftCard::new, SoftCard::fill, SoftCard::exchange, SoftCard::reset, SoftCard::file,
        SoftCard::set_file, SoftCard::set_records, SoftCard::remove_file, SoftCard::set_service,
        SoftCard::set_pin, SoftCard::writes, SoftCard::writes_to,
    );
}

#[rustfmt::skip]
fn identities() {
    link!(
        Imsi::new, Imsi::from_octets, Imsi::plmn, Imei::new, Imei::from_octets, Imeisv::new,
        Imeisv::from_octets, Imeisv::imei, Plmn::new, Plmn::mcc, Plmn::mnc, Plmn::same_country,
        Guti::mapped_from, Guti::mapped_rai, Guti::mapped_p_tmsi, Guti::mapped_signature,
        Apn::from_octets, Apn::same_network, Apn::network_identifier,
        Apn::from_str, Imsi::from_str, Imei::from_str, Imeisv::from_str, Plmn::from_str, Tai::from_str,
        Lai::from_str, Rai::from_str, Guti::from_str, Tmsi::from_str, Tlli::from_str, CsgId::from_str,
        PtmsiSignature::from_str,
    );
    drain! {
        Imsi: digits();
        &Apn: labels();
    }
}

#[rustfmt::skip]
fn security() {
    link!(
        Software::cipher, Software::mac, NasKeys::derive, Pdu::parse, Pdu::estimate_count,
        Protection::protect, Protection::protect_in_place, Protection::unprotect, Protection::verify,
        Protection::cipher, Credentials::milenage_with_op, Credentials::with_res_length,
        Credentials::vector, Credentials::check_auts, SoftUsim::authenticate, Res::new,
        kdf::k_asme, kdf::k_enb, kdf::next_hop, kdf::k_nas_enc, kdf::k_nas_int, kdf::nas_token,
        kdf::ck_ik_for_handover, kdf::ck_ik_for_srvcc, kdf::ck_ik_for_idle_move,
        kdf::k_asme_for_handover, kdf::k_asme_for_idle_move, kdf::hash_mme, kdf::kc128,
        kdf::c2, kdf::c3, kdf::c4, kdf::c5,
        EeaSet::new, EiaSet::new, UeaSet::new, UiaSet::new, GeaSet::new, UeNetworkOffer::new,
    );
}

#[rustfmt::skip]
fn codec() {
    link!(
        Message::decode, Message::raw, Message::raw_at, Message::emm, Message::esm, Message::mm,
        Message::gmm, Message::sm, emm::AttachAccept::builder,
        TaiList::new, TaiList::contains, NetworkName::new, EmergencyNumberList::new,
        ExtendedEmergencyNumberList::new, UniversalTime::new, UniversalTime::date, UniversalTime::time,
        GprsTimer::at_least, GprsTimer::duration, GprsTimer3::at_least, GprsTimer3::duration,
        ExtendedDrx::cycle, ExtendedDrx::window, EpsQos::rate, EpsQos::with_rate, Qos::new, Qos::rate,
        Qos::with_rate, Qos::attributes, ApnAmbr::new, ApnAmbr::downlink, ApnAmbr::uplink,
        ExtendedApnAmbr::new, ExtendedApnAmbr::downlink, ExtendedEpsQos::new, ExtendedEpsQos::rate,
        Tft::check, TftBuilder::new, TftBuilder::filter, TftBuilder::delete_filter,
        TftBuilder::parameter, TftBuilder::finish,
        Pco::get, Pco::ipv4_mtu, Pco::non_ip_mtu, Pco::pap, PcoBuilder::new, PcoBuilder::option,
        PcoBuilder::request_dns_by_ipcp, PcoBuilder::pap, PcoBuilder::chap, PcoBuilder::finish,
    );
    values!(
        TaiList<'_>, PlmnList<'_>, NetworkName<'_>, EmergencyNumberList<'_>,
        ExtendedEmergencyNumberList<'_>, Tft<'_>, Pco<'_>, UniversalTime, TimeZone, MobileIdentity,
        EpsMobileIdentity, PdnAddress, PdpAddress, EpsQos, Qos, ApnAmbr, ContextStatus, Apn,
    );
    drain! {
        TaiList<'_>: iter();
        PlmnList<'_>: iter();
        NetworkName<'_>: chars();
        EmergencyNumberList<'_>: iter();
        EmergencyNumber<'_>: digits();
        ExtendedEmergencyNumberList<'_>: iter();
        ExtendedEmergencyNumber<'_>: digits() sub_services();
        Tft<'_>: filters() deleted_filters() parameters();
        PacketFilter<'_>: components();
        Pco<'_>: options(Direction::Uplink) dns_ipv4() dns_ipv6() p_cscf_ipv4() p_cscf_ipv6();
    }
}
