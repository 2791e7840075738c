//! A card with any octets in its files and in its responses. Each exchange ends, no command is too
//! long, a challenge and a security context get one answer each, and no PIN is presented unasked.

#![no_main]

use libfuzzer_sys::arbitrary::{Result, Unstructured};
use nas_card::soft::SoftCard;
use nas_card::{Card, Contents, Event, File, MAX_COMMAND};
use nas_core::host::*;
use nas_core::identity::{CsgId, Imsi, Plmn};
use nas_core::security::{Credentials, Key128, Key256, SoftUsim};

const PLMN: Plmn = Plmn::new(1, 1, 2);
const CSG: Csg = Csg { plmn: PLMN, id: CsgId::new(2) };
const KEY: Key128 = Key128::new([1; 16]);
const CONTEXT: UsimContext = UsimContext {
    ksi: 1,
    k_asme: Key256::new([2; 32]),
    uplink_count: 3,
    downlink_count: 4,
    algorithms: 0x22,
};
/// More than the longest files can take.
const MOST_EXCHANGES: usize = 20_000;

libfuzzer_sys::fuzz_target!(|octets: &[u8]| {
    let _ = play(&mut Unstructured::new(octets));
});

fn play(input: &mut Unstructured<'_>) -> Result<()> {
    let mut uicc = uicc(input)?;
    let mut card = Card::new();
    card.open();
    if run(&mut card, &mut uicc, input)? != [Event::Read] {
        return Ok(());
    }
    let keys = UsimKeys::umts(1, KEY, KEY);
    card.authenticate(&Challenge::new([5; 16], input.arbitrary::<bool>()?.then_some([6; 16])));
    for file in [
        UsimFile::EpsContext(Some(&CONTEXT)),
        UsimFile::Cs(CsLocation::default()),
        UsimFile::Gprs(GprsLocation::default()),
        UsimFile::Eps(EpsLocation::default()),
        UsimFile::ForbiddenPlmns(&[PLMN]),
        UsimFile::AllowedCsgs(&[CSG, Csg { id: CsgId::new(3), ..CSG }]),
        UsimFile::Keys(Domain::Cs, Some(&keys)),
        UsimFile::Keys(Domain::Ps, None),
    ] {
        card.write(&file).unwrap();
    }
    let events = run(&mut card, &mut uicc, input)?;
    assert_eq!(events.iter().filter(|event| matches!(event, Event::Authenticated(..))).count(), 1);
    assert_eq!(
        events.iter().filter(|event| matches!(event, Event::EpsContextWritten(_))).count(),
        1
    );
    assert!(!card.has_work());

    uicc.reset();
    card.wake(&card.fingerprint(), None);
    assert!(!run(&mut card, &mut uicc, input)?.is_empty());
    Ok(())
}

/// A card with every file that is written, and then some files replaced.
fn uicc(input: &mut Unstructured<'_>) -> Result<SoftCard> {
    let mut data = UsimData::new(Imsi::new("001010123456789").unwrap());
    data.cs = Some(CsLocation::default());
    data.gprs = Some(GprsLocation::default());
    data.eps = Some(EpsLocation::default());
    data.forbidden_plmns = Some(&[]);
    data.allowed_csgs = Some(&[CSG]);
    data.eps_context = KeyFile::Valid(&CONTEXT);
    data.cs_keys = KeyFile::Invalid;
    data.ps_keys = KeyFile::Invalid;
    let mut uicc = SoftCard::new(SoftUsim::new(Credentials::milenage(KEY, KEY)), &data).unwrap();
    uicc.set_t0(input.arbitrary()?);
    for _ in 0..input.int_in_range(0..=3)? {
        let file = *input.choose(File::ALL)?;
        let (length, count) = (input.int_in_range(1..=255)?, input.int_in_range(1..=3)?);
        let mut octets = some_octets(input)?.to_vec();
        octets.resize(length * count, 0xff);
        uicc.set_records(file, length, &octets).unwrap();
    }
    Ok(uicc)
}

fn some_octets<'a>(input: &mut Unstructured<'a>) -> Result<&'a [u8]> {
    let length = input.int_in_range(0..=300)?;
    input.bytes(input.len().min(length))
}

/// Exchanges until there is no command. The input replaces some responses, and changes others.
fn run(card: &mut Card, uicc: &mut SoftCard, input: &mut Unstructured<'_>) -> Result<Vec<Event>> {
    let mut contents = Contents::new();
    let mut events = Vec::new();
    for _ in 0..MOST_EXCHANGES {
        let Some(command) = card.command() else {
            assert_eq!(contents.data().is_some(), events.contains(&Event::Read));
            return Ok(events);
        };
        assert!(command.len() <= MAX_COMMAND);
        assert!(!matches!(command, [0, 0x20 | 0x2c, _, _, _, ..]), "a PIN was presented");
        let mut response = uicc.exchange(command).to_vec();
        match input.arbitrary::<u8>()? {
            0xf8.. => response = some_octets(input)?.to_vec(),
            0xf0.. => {
                let index = input.choose_index(response.len())?;
                response[index] = input.arbitrary()?;
            }
            _ => {}
        }
        events.extend(card.respond(&response, Some(&mut contents)));
    }
    panic!("the exchange does not end");
}
