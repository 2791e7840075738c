//! An LTE attach through the public API, against a network's recorded answers.

use std::collections::VecDeque;
use std::error::Error;

use hex_literal::hex;
use ue_nas::security::{Credentials, Key128, SoftUsim};
use ue_nas::{Cell, Config, Input, Instant, Output, RadioEvent, Rat, Rats, System, Ue, UsimData};

const K: Key128 = Key128::new(hex!("465b5ce8b199b49faa5f0a2ee238a6bc"));
const OPC: Key128 = Key128::new(hex!("cd63cb71954a9f4e48a5994e37a02baf"));
/// AUTHENTICATION REQUEST, SECURITY MODE COMMAND, and a ciphered ATTACH ACCEPT.
const NETWORK: [&[u8]; 3] = [
    &hex!("07520023553cbe9637a89d218ae64dae47bf351055f328b43577b9b94a9ffac354dfafb3"),
    &hex!("37d122bb3600075d220002f070"),
    &hex!("27ccb7d3d801dc3819662d7e5a92ad8b166a9e5deb5459f172ecb4ce" "486c11c2bda800814f430a8d36433c8433746be5"),
];

fn main() -> Result<(), Box<dyn Error>> {
    let mut config = Config::new();
    config.rats = Rats::only(Rat::Eutran);
    let mut ue = Ue::new(config);
    let mut usim = SoftUsim::new(Credentials::milenage(K, OPC)).accepting_any_sqn();
    let card = UsimData::new("001010123456789".parse()?);
    let cells = [Cell::eutran("001-01:1".parse()?)];
    let mut network = NETWORK.into_iter();

    // Give the UE an input, and queue an answer to each output that needs one.
    let mut inputs = VecDeque::from([Input::UsimInserted(&card), Input::PowerOn]);
    while let Some(input) = inputs.pop_front() {
        ue.handle(Instant::ZERO, input, &mut |output: Output<'_>| match output {
            Output::Search => inputs.push_back(Input::Found(&cells)),
            Output::Select(selection) if selection.plmn().is_some() => {
                inputs.push_back(Input::Radio(RadioEvent::Camped(cells[0])));
            }
            Output::Uplink { pdu, domain, establishment, .. } => {
                println!("-> {pdu:02x?}");
                inputs.extend(establishment.map(|_| Input::Radio(RadioEvent::Established(domain))));
                inputs.extend(network.next().map(Input::Downlink));
            }
            Output::Authenticate(challenge) => {
                let result = usim.authenticate(&challenge.rand, challenge.autn.as_ref());
                inputs.push_back(Input::Authenticated(challenge, result));
            }
            Output::Trace(trace) => println!("   {trace}"),
            _ => {}
        });
    }

    let address = ue.sessions().bearers().find_map(|bearer| bearer.address());
    println!("{}, as {}", ue.status(System::Eps), address.ok_or("the attach failed")?);
    Ok(())
}
