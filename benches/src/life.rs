//! A UE's inputs through a secured attach and a periodic update, recorded so that they can be
//! given again with no network.

use std::hint::black_box;

use ue_nas::Direction::{Downlink, Uplink};
use ue_nas::identity::Imsi;
use ue_nas::security::{
    AuthenticationResult, Ciphering, Engine, Inputs, Integrity, Key128, NasKeys, SecurityError,
    SoftUsim, Software, kdf,
};
use ue_nas::{Input, Instant, Output, RadioRequest, System, Ue, UsimData, work_buffer_size};

use crate::corpus::Sample;
use crate::phone::{HOME, Phone, World};
use crate::tower::{Answer, Tower};

pub static CARD: UsimData<'_> = UsimData::new(Imsi::new("001010123456789").unwrap());

pub type Work = [u8; work_buffer_size(0)];

/// One input, and the UE just before it.
pub struct Step {
    pub before: Ue,
    pub now: Instant,
    pub input: Input<'static>,
    operations: Vec<Operation>,
}

impl Step {
    #[inline]
    pub fn apply(&self, ue: &mut Ue, work: &mut Work) {
        let mut host = |output: Output<'_>| _ = black_box(&output);
        ue.step(self.now, &self.input, work, &mut Software, &mut host);
    }

    pub fn has_cryptography(&self) -> bool {
        !self.operations.is_empty() || matches!(self.input, Input::Authenticated(..))
    }
}

/// Cryptography that a step was seen to do, with the octets it covered.
enum Operation {
    Cipher(usize),
    Mac(usize),
    KeNb,
}

struct Spy(Vec<Operation>);

impl Engine for Spy {
    fn cipher(
        &mut self,
        algorithm: Ciphering,
        inputs: &Inputs<'_>,
        data: &mut [u8],
    ) -> Result<(), SecurityError> {
        self.0.push(Operation::Cipher(data.len()));
        Software.cipher(algorithm, inputs, data)
    }

    fn mac(
        &mut self,
        algorithm: Integrity,
        inputs: &Inputs<'_>,
        message: &[u8],
    ) -> Result<[u8; 4], SecurityError> {
        self.0.push(Operation::Mac(message.len()));
        Software.mac(algorithm, inputs, message)
    }
}

pub struct Life {
    pub steps: Vec<Step>,
    pub messages: Vec<Sample>,
    /// How many of the steps make the attach, from the USIM's insertion to the release.
    attach_steps: usize,
    usim: SoftUsim,
}

impl World for Life {
    fn answer(&mut self, tower: &mut Tower, pdu: &[u8]) -> Option<Answer> {
        tower.answer(pdu, &HOME)
    }

    fn watch(&mut self, ue: &Ue, now: Instant, input: &Input<'_>) {
        let input = match *input {
            Input::UsimInserted(_) => Input::UsimInserted(&CARD),
            Input::PowerOn => Input::PowerOn,
            Input::Found(cells) => Input::Found(cells.to_vec().leak()),
            Input::Radio(event) => Input::Radio(event),
            Input::Authenticated(challenge, result) => Input::Authenticated(challenge, result),
            Input::Downlink(pdu) => {
                let octets = ue.peek(pdu, &mut [0; 200]).expect("a readable PDU").to_vec();
                self.messages.push(Sample { direction: Downlink, octets });
                Input::Downlink(pdu.to_vec().leak())
            }
            Input::Wake => Input::Wake,
            other => panic!("{other:?} cannot be recorded"),
        };
        let (mut spy, mut derived) = (Spy(Vec::new()), None);
        let mut host = |output: Output<'_>| match output {
            Output::Uplink { plain, .. } => {
                self.messages.push(Sample { direction: Uplink, octets: plain.to_vec() });
            }
            Output::Radio(RadioRequest::KeNb(_)) => derived = Some(Operation::KeNb),
            _ => {}
        };
        ue.clone().step(now, &input, &mut [0; work_buffer_size(0)], &mut spy, &mut host);
        spy.0.extend(derived);
        self.steps.push(Step { before: ue.clone(), now, input, operations: spy.0 });
    }
}

impl Life {
    pub fn record() -> Self {
        let mut phone = Phone::new(1);
        let mut life =
            Self { steps: vec![], messages: vec![], attach_steps: 0, usim: phone.usim.clone() };
        phone.give(Instant::ZERO, Input::UsimInserted(&CARD), &mut life);
        phone.give(Instant::ZERO, Input::PowerOn, &mut life);
        life.attach_steps = life.steps.len();
        assert_eq!(life.attach(&mut [0; _]), phone.ue, "the replay must end as the attach did");
        phone.give(phone.ue.next_deadline().expect("T3412"), Input::Wake, &mut life);
        assert!(phone.tower.accepted == 2 && phone.ue.status(System::Eps).has_service());
        life
    }

    /// The UE's share of the attach, the USIM's Milenage included.
    pub fn attach(&self, work: &mut Work) -> Ue {
        let (mut ue, mut usim) = (self.steps[0].before.clone(), self.usim.clone());
        for step in &self.steps[..self.attach_steps] {
            if let Input::Authenticated(challenge, _) = &step.input {
                black_box(usim.authenticate(&challenge.rand, challenge.autn.as_ref()));
            }
            step.apply(&mut ue, work);
        }
        ue
    }

    /// Only the cryptography of that attach.
    pub fn attach_cryptography(&self, work: &mut Work) {
        let (mut usim, mut k_asme, key) = (self.usim.clone(), None, Key128::new([7; 16]));
        let inputs = black_box(Inputs::new(&key, 0, 0, Uplink));
        for step in &self.steps[..self.attach_steps] {
            if let Input::Authenticated(challenge, _) = &step.input {
                let result = usim.authenticate(&challenge.rand, challenge.autn.as_ref());
                let AuthenticationResult::Success { ck, ik, .. } = result else {
                    panic!("{result:?}")
                };
                let root = k_asme.insert(kdf::k_asme(&ck, &ik, HOME.plmn, &[0; 6]));
                black_box(NasKeys::derive(root, Ciphering::Aes, Integrity::Aes));
            }
            for operation in &step.operations {
                match *operation {
                    Operation::Cipher(length) => {
                        _ = black_box(Software.cipher(
                            Ciphering::Aes,
                            &inputs,
                            &mut work[..length],
                        ));
                    }
                    Operation::Mac(length) => {
                        _ = black_box(Software.mac(Integrity::Aes, &inputs, &work[..length]));
                    }
                    Operation::KeNb => _ = black_box(k_asme.map(|root| kdf::k_enb(&root, 0))),
                }
            }
        }
    }
}
