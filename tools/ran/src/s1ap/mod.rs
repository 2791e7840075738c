//! The S1AP messages (TS 36.413) that an eNodeB sends, and what it reads in the MME's.

use std::net::IpAddr;

use oxirush_s1ap::helpers::{self, EnbKind};
use oxirush_s1ap::s1ap::*;
use oxirush_s1ap::{BitString, Error, S1apPduKind, build_s1ap, build_s1ap_ie};
use oxirush_s1ap::{extract_s1ap_ies, ie};
use ue_nas::identity::{Imsi, Plmn, Tai, Tmsi};
use ue_nas::{Cell, Domain, Establishment, EstablishmentCause, Paging, PagingIdentity};
use ue_nas::{ReleaseCause, RoutingIdentity};

use super::Uplink;

pub type Encoded = Result<Vec<u8>, Error>;

/// The two ends' names for one UE's connection.
#[derive(Clone, Copy)]
pub struct Ids {
    pub mme: u32,
    pub enb: u32,
}

/// A message from the MME.
pub enum FromMme {
    SetupResponse,
    SetupFailure(String),
    Transfer(Ids, Transfer),
    Release {
        mme: u32,
        enb: Option<u32>,
        cause: ReleaseCause,
    },
    Paging(Paging),
    /// The connections to forget, each by the MME's and our identifier; `None` for all.
    Reset(Option<Vec<(Option<u32>, Option<u32>)>>),
    ErrorIndication(String),
    Other(String),
}

/// Any of the messages that bring NAS PDUs or change a UE's bearers.
#[derive(Default)]
pub struct Transfer {
    pub procedure: Procedure,
    pub bearers: Vec<u8>,
    pub pdus: Vec<Vec<u8>>,
    pub key: Option<Vec<u8>>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Procedure {
    #[default]
    NasTransport,
    ContextSetup,
    ContextModification,
    BearerSetup,
    BearerModification,
    BearerRelease,
}

pub fn read(octets: &[u8]) -> Result<FromMme, Error> {
    use S1apPduKind::*;
    let pdu = S1AP_PDU::decode_borrowed(octets)?;
    let cause = pdu.ie::<ie::Cause>().and_then(Result::ok);
    let cause_text = || cause.as_ref().map_or("no cause".into(), |cause| format!("{cause:?}"));
    Ok(match pdu.kind() {
        Successful_S1Setup => FromMme::SetupResponse,
        Unsuccessful_S1Setup => FromMme::SetupFailure(cause_text()),
        Initiating_downlinkNASTransport => transfer(&pdu, Procedure::NasTransport)?,
        Initiating_InitialContextSetup => transfer(&pdu, Procedure::ContextSetup)?,
        Initiating_UEContextModification => transfer(&pdu, Procedure::ContextModification)?,
        Initiating_E_RABSetup => transfer(&pdu, Procedure::BearerSetup)?,
        Initiating_E_RABModify => transfer(&pdu, Procedure::BearerModification)?,
        Initiating_E_RABRelease => transfer(&pdu, Procedure::BearerRelease)?,
        Initiating_UEContextRelease => release(&pdu, cause.as_ref())?,
        Initiating_Paging => paging(&pdu)?,
        Initiating_Reset => reset(&pdu)?,
        Initiating_ErrorIndication => FromMme::ErrorIndication(cause_text()),
        _ => FromMme::Other(pdu.procedure_name().to_string()),
    })
}

fn transfer(pdu: &S1APPDU<'_>, procedure: Procedure) -> Result<FromMme, Error> {
    let (Some(mme), Some(enb)) = (pdu.ie::<ie::MME_UE_S1AP_ID>(), pdu.ie::<ie::eNB_UE_S1AP_ID>())
    else {
        return Ok(FromMme::Other(format!("{} that names no UE", pdu.procedure_name())));
    };
    let mut transfer = Transfer { procedure, ..Transfer::default() };
    let mut add = |bearer: Option<ERABID>, nas: Option<NASPDU<'_>>| {
        transfer.bearers.extend(bearer.map(|id| id.0 as u8));
        transfer.pdus.extend(nas.map(|nas| nas.0.to_vec()));
    };
    for item in pdu.items::<ie::E_RABToBeSetupListCtxtSUReq>() {
        item.map(|item| add(Some(item.e_rab_id), item.nas_pdu))?;
    }
    for item in pdu.items::<ie::E_RABToBeSetupListBearerSUReq>() {
        item.map(|item| add(Some(item.e_rab_id), Some(item.nas_pdu)))?;
    }
    for item in pdu.items::<ie::E_RABToBeModifiedListBearerModReq>() {
        item.map(|item| add(Some(item.e_rab_id), Some(item.nas_pdu)))?;
    }
    for item in pdu.items::<ie::E_RABToBeReleasedList>() {
        add(Some(item?.e_rab_id), None);
    }
    add(None, pdu.ie::<ie::NAS_PDU>().transpose()?);
    transfer.key = pdu.ie::<ie::SecurityKey>().transpose()?.map(|key| key.0.as_octets().to_vec());
    Ok(FromMme::Transfer(Ids { mme: mme?.0, enb: enb?.0 }, transfer))
}

fn release(pdu: &S1APPDU<'_>, cause: Option<&Cause>) -> Result<FromMme, Error> {
    extract_s1ap_ies!(pdu, UEContextReleaseCommand, req ids: UES1APIDs = UE_S1AP_IDs(ids) => ids,);
    let cause = match cause {
        Some(Cause::radioNetwork(CauseRadioNetwork::load_balancing_tau_required)) => {
            ReleaseCause::LoadBalancing
        }
        _ => ReleaseCause::Normal,
    };
    Ok(match ids {
        UES1APIDs::uE_S1AP_ID_pair(pair) => {
            FromMme::Release { mme: pair.mme_ue_s1ap_id.0, enb: Some(pair.enb_ue_s1ap_id.0), cause }
        }
        UES1APIDs::mME_UE_S1AP_ID(id) => FromMme::Release { mme: id.0, enb: None, cause },
        _ => FromMme::Other("UEContextRelease that names no UE".into()),
    })
}

fn paging(pdu: &S1APPDU<'_>) -> Result<FromMme, Error> {
    let identity = match pdu.ie::<ie::UEPagingID>().transpose()? {
        Some(UEPagingID::s_TMSI(id)) => Some(PagingIdentity::Tmsi(Tmsi::from_octets(id.m_tmsi.0))),
        Some(UEPagingID::iMSI(imsi)) => {
            let digits = imsi.0.iter().flat_map(|octet| [octet & 0xf, octet >> 4]);
            let digits: String = digits.map_while(|d| char::from_digit(d.into(), 10)).collect();
            Imsi::new(&digits).map(PagingIdentity::Imsi)
        }
        _ => None,
    };
    let is_cs = pdu.ie::<ie::CNDomain>().transpose()? == Some(CNDomain::cs);
    let domain = if is_cs { Domain::Cs } else { Domain::Ps };
    Ok(match identity {
        Some(identity) => FromMme::Paging(Paging::new(domain, identity)),
        None => FromMme::Other("Paging that names no UE".into()),
    })
}

fn reset(pdu: &S1APPDU<'_>) -> Result<FromMme, Error> {
    let Some(ResetType::partOfS1_Interface(list)) = pdu.ie::<ie::ResetType>().transpose()? else {
        return Ok(FromMme::Reset(None));
    };
    let named = list.0.iter().map(|field| {
        let item: UEAssociatedLogicalS1ConnectionItem = oxirush_s1ap::aper::decode(&field.value)?;
        Ok((item.mme_ue_s1ap_id.map(|id| id.0), item.enb_ue_s1ap_id.map(|id| id.0)))
    });
    named.collect::<Result<_, _>>().map(Some).map(FromMme::Reset)
}

/// S1AP orders the digits of a three-digit MNC otherwise than NAS does, so go by the digits.
fn plmn(plmn: Plmn) -> Result<PLMNidentity, Error> {
    let mnc = format!("{:01$}", plmn.mnc(), plmn.mnc_digits().into());
    helpers::plmn(&format!("{:03}", plmn.mcc()), &mnc)
}

fn location(enb: u32, cell: &Cell) -> Result<(TAI, EUTRANCGI), Error> {
    let network = plmn(cell.plmn)?;
    let identity = helpers::eutran_cgi(network, EnbKind::Macro, enb, 1)?;
    Ok((helpers::tai(network, cell.area_code.to_be_bytes()), identity))
}

/// The extension that makes a tracking area one of NB-IoT (9.2.1.117).
fn nb_iot_area() -> ProtocolExtensionContainer<'static> {
    const ID_RAT_TYPE: u16 = 232;
    // The first value of an extensible enumeration, in PER.
    const NBIOT: [u8; 1] = [0];
    let field =
        ProtocolExtensionField::new(ID_RAT_TYPE, Criticality::reject, NBIOT.to_vec().into());
    ProtocolExtensionContainer(vec![field])
}

pub fn setup_request(enb: u32, areas: &[Tai], is_nb_iot: bool) -> Encoded {
    let area = |tai: &Tai| {
        let networks = BPLMNs(vec![plmn(tai.plmn())?]);
        let rat_type = is_nb_iot.then(nb_iot_area);
        Ok(SupportedTAsItem::new(TAC(tai.tac().to_be_bytes()), networks, rat_type))
    };
    let supported = areas.iter().map(area).collect::<Result<_, Error>>()?;
    build_s1ap!(
        InitiatingMessage,
        S1Setup,
        S1SetupRequest,
        Global_ENB_ID(helpers::global_enb_id(plmn(areas[0].plmn())?, EnbKind::Macro, enb)?),
        eNBname("ue-nas"),
        SupportedTAs(SupportedTAs(supported)),
        DefaultPagingDRX(PagingDRX::v128),
    )?
    .encode()
}

pub fn initial_message(enb: u32, id: u32, uplink: &Uplink, how: Establishment) -> Encoded {
    let (area, cell) = location(enb, &uplink.cell)?;
    let cause = match how.cause {
        EstablishmentCause::EmergencyCall => RRCEstablishmentCause::emergency,
        EstablishmentCause::HighPriorityAccess => RRCEstablishmentCause::highPriorityAccess,
        EstablishmentCause::MtAccess => RRCEstablishmentCause::mt_Access,
        EstablishmentCause::MoData => RRCEstablishmentCause::mo_Data,
        EstablishmentCause::DelayTolerant => RRCEstablishmentCause::delay_TolerantAccess,
        _ => RRCEstablishmentCause::mo_Signalling,
    };
    let mut pdu = build_s1ap!(
        InitiatingMessage,
        initialUEMessage,
        InitialUEMessage,
        eNB_UE_S1AP_ID(id),
        NAS_PDU(uplink.pdu.clone()),
        TAI(area),
        EUTRAN_CGI(cell),
        RRC_Establishment_Cause(cause),
    )?;
    if let Some(RoutingIdentity::STmsi(guti)) = how.identity {
        let s_tmsi = STMSI::new(MMECode([guti.mme_code()]), MTMSI(guti.m_tmsi().to_octets()), None);
        let mut message: InitialUEMessage = pdu.decode_value()?;
        message.protocol_ies.0.push(build_s1ap_ie!(REJECT S_TMSI(s_tmsi))?);
        pdu = S1AP_PDU::of_message(&message, pdu.criticality())?;
    }
    pdu.encode()
}

pub fn uplink_transport(enb: u32, ids: Ids, uplink: &Uplink) -> Encoded {
    let (area, cell) = location(enb, &uplink.cell)?;
    build_s1ap!(
        InitiatingMessage,
        uplinkNASTransport,
        UplinkNASTransport,
        MME_UE_S1AP_ID(ids.mme),
        eNB_UE_S1AP_ID(ids.enb),
        NAS_PDU(uplink.pdu.clone()),
        EUTRAN_CGI(cell),
        TAI(area),
    )?
    .encode()
}

/// The answer that all of `transfer` has succeeded, if it needs one. Its tunnels lead to `local`,
/// where nothing listens.
pub fn response(ids: Ids, transfer: &Transfer, local: IpAddr) -> Option<Encoded> {
    let address = || match local {
        IpAddr::V4(address) => TransportLayerAddress(BitString::from(address.octets())),
        IpAddr::V6(address) => TransportLayerAddress(BitString::from(address.octets())),
    };
    let tunnel = |bearer: u8| GTPTEID((ids.enb << 4 | u32::from(bearer)).to_be_bytes());
    macro_rules! respond {
        ($procedure:ident, $message:ident $(, $list_ie:ident($list:ident), $item:expr)?) => {
            (|| {
                build_s1ap!(SuccessfulOutcome, $procedure, $message,
                    MME_UE_S1AP_ID(ids.mme),
                    eNB_UE_S1AP_ID(ids.enb),
                    $($list_ie($list(
                        transfer.bearers.iter().copied().map($item).collect::<Result<_, _>>()?
                    )),)?
                )?
                .encode()
            })()
        };
    }
    Some(match transfer.procedure {
        Procedure::NasTransport => return None,
        Procedure::ContextModification => {
            respond!(UEContextModification, UEContextModificationResponse)
        }
        Procedure::ContextSetup => respond!(
            InitialContextSetup,
            InitialContextSetupResponse,
            E_RABSetupListCtxtSURes(ERABSetupListCtxtSURes),
            |id| build_s1ap_ie!(IGNORE E_RABSetupItemCtxtSURes(
                ERABSetupItemCtxtSURes::new(ERABID(id.into()), address(), tunnel(id), None)
            ))
        ),
        Procedure::BearerSetup => respond!(
            E_RABSetup,
            ERABSetupResponse,
            E_RABSetupListBearerSURes(ERABSetupListBearerSURes),
            |id| build_s1ap_ie!(IGNORE E_RABSetupItemBearerSURes(
                ERABSetupItemBearerSURes::new(ERABID(id.into()), address(), tunnel(id), None)
            ))
        ),
        Procedure::BearerModification => respond!(
            E_RABModify,
            ERABModifyResponse,
            E_RABModifyListBearerModRes(ERABModifyListBearerModRes),
            |id| build_s1ap_ie!(IGNORE E_RABModifyItemBearerModRes(
                ERABModifyItemBearerModRes::new(ERABID(id.into()), None)
            ))
        ),
        Procedure::BearerRelease => respond!(
            E_RABRelease,
            ERABReleaseResponse,
            E_RABReleaseListBearerRelComp(ERABReleaseListBearerRelComp),
            |id| build_s1ap_ie!(IGNORE E_RABReleaseItemBearerRelComp(
                ERABReleaseItemBearerRelComp::new(ERABID(id.into()), None)
            ))
        ),
    })
}

/// Asks for a release because the UE is idle, or else because it has gone.
pub fn release_request(ids: Ids, is_idle: bool) -> Encoded {
    use CauseRadioNetwork::{radio_connection_with_ue_lost, user_inactivity};
    let cause = if is_idle { user_inactivity } else { radio_connection_with_ue_lost };
    build_s1ap!(
        InitiatingMessage,
        UEContextReleaseRequest,
        UEContextReleaseRequest,
        MME_UE_S1AP_ID(ids.mme),
        eNB_UE_S1AP_ID(ids.enb),
        Cause(Cause::radioNetwork(cause)),
    )?
    .encode()
}

pub fn release_complete(ids: Ids) -> Encoded {
    build_s1ap!(
        SuccessfulOutcome,
        UEContextRelease,
        UEContextReleaseComplete,
        MME_UE_S1AP_ID(ids.mme),
        eNB_UE_S1AP_ID(ids.enb),
    )?
    .encode()
}

pub fn reset_acknowledge(named: &[(Option<u32>, Option<u32>)]) -> Encoded {
    let item = |&(mme, enb): &(Option<u32>, Option<u32>)| {
        let (mme, enb) = (mme.map(MMEUES1APID), enb.map(ENBUES1APID));
        let item = UEAssociatedLogicalS1ConnectionItem::new(mme, enb, None);
        build_s1ap_ie!(IGNORE UE_associatedLogicalS1_ConnectionItem(item))
    };
    let items: Vec<_> = named.iter().map(item).collect::<Result<_, _>>()?;
    if items.is_empty() {
        return build_s1ap!(SuccessfulOutcome, Reset, ResetAcknowledge,)?.encode();
    }
    build_s1ap!(
        SuccessfulOutcome,
        Reset,
        ResetAcknowledge,
        UE_associatedLogicalS1_ConnectionListResAck(UEAssociatedLogicalS1ConnectionListResAck(
            items
        )),
    )?
    .encode()
}

#[cfg(test)]
mod tests;
