//! A terminal joined to a card.

pub use nas_card::soft::{Fault, SoftCard, Target};
pub use nas_card::*;
pub use nas_core::host::*;
pub use nas_core::identity::*;
pub use nas_core::security::{
    AuthenticationResult, Credentials, Key64, Key128, Key256, Res, SoftUsim,
};
pub use nas_timers::Duration;

pub const CONTEXT: UsimContext = UsimContext {
    ksi: 1,
    k_asme: Key256::new([0x5a; 32]),
    uplink_count: 0,
    downlink_count: 1,
    algorithms: 0x01,
};

/// `CONTEXT`, as TS 31.121 5.1.10.4.1 prints it.
pub fn context_record() -> String {
    format!("A0 34 80 01 01 81 20 {} 82 04 00000000 83 04 00000001 84 01 01", "5a".repeat(32))
}

pub fn octets(text: &str) -> Vec<u8> {
    hex::decode(text.replace([' ', '\n'], "")).unwrap()
}

pub fn array<const N: usize>(text: &str) -> [u8; N] {
    octets(text).try_into().unwrap()
}

/// A network with an MNC of three digits.
pub fn plmn(mcc: u16, mnc: u16) -> Plmn {
    Plmn::new(mcc, mnc, 3)
}

pub fn csg(mcc: u16, id: u32) -> Csg {
    Csg { plmn: plmn(mcc, 81), id: CsgId::new(id) }
}

pub struct Bench {
    pub card: Card,
    pub contents: Contents,
    pub uicc: SoftCard,
    /// The commands of the last run.
    pub commands: Vec<Vec<u8>>,
}

impl Bench {
    /// A card with the IMSI and locations of TS 31.121 4.1.1 and 4.4.2, these files, and the key of
    /// test set 1 of TS 35.208.
    pub fn with(files: &[(File, &str)]) -> Self {
        let k = Key128::new(array("465b5ce8b199b49faa5f0a2ee238a6bc"));
        let opc = Key128::new(array("cd63cb71954a9f4e48a5994e37a02baf"));
        let usim = SoftUsim::new(Credentials::milenage(k, opc)).with_sqn(0xff9b_b4d0_b500);
        let data = UsimData::new(Imsi::new("001010123456789").unwrap());
        let mut uicc = SoftCard::new(usim, &data).unwrap();
        let defaults = [
            (File::Imsi, "06 21 64 80 31 75 F9 FF FF"),
            (File::Ad, "00 00 00 03"),
            (File::Loci, "FF FF FF FF 42 16 80 00 01 FF 00"),
            (File::EpsLoci, "0B F6 42 16 80 00 01 02 66 43 11 22 42 16 80 00 01 01"),
        ];
        for (file, text) in defaults.iter().chain(files) {
            uicc.set_file(*file, &octets(text)).unwrap();
        }
        Self { card: Card::new(), contents: Contents::new(), uicc, commands: Vec::new() }
    }

    /// The same, once it has been read.
    pub fn opened(files: &[(File, &str)]) -> Self {
        let mut bench = Self::with(files);
        assert_eq!(bench.open(), [Event::Read]);
        bench
    }

    pub fn open(&mut self) -> Vec<Event> {
        self.uicc.reset();
        self.card.open();
        self.run()
    }

    pub fn wake(&mut self, token: Option<&ResumeToken>) -> Vec<Event> {
        self.uicc.reset();
        self.card.wake(&self.card.fingerprint(), token);
        self.run()
    }

    pub fn write(&mut self, file: UsimFile<'_>) -> Vec<Event> {
        self.card.write(&file).unwrap();
        self.run()
    }

    /// Exchanges until there is no command.
    pub fn run(&mut self) -> Vec<Event> {
        self.commands.clear();
        let mut events = Vec::new();
        while self.card.command().is_some() {
            events.extend(self.step());
        }
        events
    }

    pub fn step(&mut self) -> Option<Event> {
        let command = self.card.command().unwrap();
        self.commands.push(command.to_vec());
        let response = self.uicc.exchange(command);
        self.card.respond(response, Some(&mut self.contents))
    }

    /// Expects a command, and answers in the card's place.
    #[track_caller]
    pub fn answer(&mut self, command: &str, response: &str) -> Option<Event> {
        assert_eq!(self.card.command().map(hex::encode), Some(hex::encode(octets(command))));
        self.card.respond(&octets(response), Some(&mut self.contents))
    }

    pub fn data(&self) -> UsimData<'_> {
        self.contents.data().unwrap()
    }

    #[track_caller]
    pub fn assert_file(&self, file: File, expected: &str) {
        assert_eq!(hex::encode(self.uicc.file(file).unwrap()), hex::encode(octets(expected)));
    }
}
