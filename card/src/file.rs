//! The files that the NAS uses, and where they are.

/// The USIM, once it is selected (TS 102 221 8.4.1).
pub(crate) const CURRENT_ADF: [u8; 2] = [0x7f, 0xff];

/// Where a file is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Directory {
    Master,
    Usim,
    GsmAccess,
    Hnb,
}

impl Directory {
    /// Its path from the MF (TS 31.102 4.7).
    pub(crate) fn path(self) -> &'static [u8] {
        match self {
            Self::Master => &[],
            Self::Usim => &CURRENT_ADF,
            Self::GsmAccess => &[0x7f, 0xff, 0x5f, 0x3b],
            Self::Hnb => &[0x7f, 0xff, 0x5f, 0x50],
        }
    }
}

macro_rules! files {
    ($($(#[$doc:meta])* $file:ident $name:literal $directory:ident $id:literal $service:expr;)*) => {
        /// An elementary file.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        #[non_exhaustive]
        pub enum File {
            $($(#[$doc])* $file,)*
        }

        impl File {
            /// Every file, in the order of reading.
            pub const ALL: &'static [Self] = &[$(Self::$file),*];

            /// Its name in the specification, less the "EF": `FPLMN`, for example.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$file => $name,)*
                }
            }

            /// Its file identifier.
            pub const fn id(self) -> u16 {
                match self {
                    $(Self::$file => $id,)*
                }
            }

            /// The service of EF UST without which it is not used (TS 31.102 4.2.8).
            pub const fn service(self) -> Option<u8> {
                match self {
                    $(Self::$file => $service,)*
                }
            }

            pub(crate) const fn directory(self) -> Directory {
                match self {
                    $(Self::$file => Directory::$directory,)*
                }
            }
        }
    };
}

files! {
    /// The card's number (TS 102 221 13.2).
    Iccid "ICCID" Master 0x2fe2 None;
    /// Whether the card can be suspended (TS 102 221 13.6).
    Umpc "UMPC" Master 0x2f08 None;
    /// The card's applications (TS 102 221 13.1).
    Dir "DIR" Master 0x2f00 None;
    /// The IMSI (TS 31.102 4.2.2).
    Imsi "IMSI" Usim 0x6f07 None;
    /// Administrative data (TS 31.102 4.2.18).
    Ad "AD" Usim 0x6fad None;
    /// The service table (TS 31.102 4.2.8).
    Ust "UST" Usim 0x6f38 None;
    /// Location information (TS 31.102 4.2.17).
    Loci "LOCI" Usim 0x6f7e None;
    /// Packet switched location information (TS 31.102 4.2.23).
    PsLoci "PSLOCI" Usim 0x6f73 None;
    /// EPS location information (TS 31.102 4.2.91).
    EpsLoci "EPSLOCI" Usim 0x6fe3 Some(85);
    /// The access classes (TS 31.102 4.2.15).
    Acc "ACC" Usim 0x6f78 None;
    /// The period of the search for a better network (TS 31.102 4.2.6).
    Hpplmn "HPPLMN" Usim 0x6f31 None;
    /// The NAS configuration (TS 31.102 4.2.94).
    NasConfig "NASCONFIG" Usim 0x6fe8 Some(96);
    /// The equivalent home PLMNs (TS 31.102 4.2.84).
    Ehplmn "EHPLMN" Usim 0x6fd9 Some(71);
    /// Whether home comes before the registered PLMN (TS 31.102 4.2.86).
    Lrplmnsi "LRPLMNSI" Usim 0x6fdc Some(74);
    /// The user's preferred networks (TS 31.102 4.2.5).
    PlmnWact "PLMNwAcT" Usim 0x6f60 Some(20);
    /// The operator's preferred networks (TS 31.102 4.2.53).
    OplmnWact "OPLMNwACT" Usim 0x6f61 Some(42);
    /// The forbidden PLMNs (TS 31.102 4.2.16).
    Fplmn "FPLMN" Usim 0x6f7b None;
    /// The allowed CSG lists (TS 31.102 4.4.6.2).
    Acsgl "ACSGL" Hnb 0x4f81 Some(86);
    /// The operator CSG lists (TS 31.102 4.4.6.5).
    Ocsgl "OCSGL" Hnb 0x4f84 Some(90);
    /// The EPS NAS security context (TS 31.102 4.2.92).
    EpsNsc "EPSNSC" Usim 0x6fe4 Some(85);
    /// CK and IK for circuit services (TS 31.102 4.2.3).
    Keys "Keys" Usim 0x6f08 None;
    /// CK and IK for packet services (TS 31.102 4.2.4).
    KeysPs "KeysPS" Usim 0x6f09 None;
    /// Kc for circuit services (TS 31.102 4.4.3.1).
    Kc "Kc" GsmAccess 0x4f20 Some(27);
    /// Kc for packet services (TS 31.102 4.4.3.2).
    KcGprs "KcGPRS" GsmAccess 0x4f52 Some(27);
}

impl File {
    /// The file with this [name](Self::name), in upper or lower case.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|file| file.name().eq_ignore_ascii_case(name))
    }

    /// Whether it is linear fixed. The others are transparent.
    pub const fn has_records(self) -> bool {
        matches!(self, Self::Dir | Self::Acsgl | Self::Ocsgl | Self::EpsNsc)
    }

    /// The file that is read after this one.
    pub(crate) fn next(self) -> Option<Self> {
        Self::ALL.get(self as usize + 1).copied()
    }
}

/// A set of files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Files(u32);

impl Files {
    pub(crate) const NONE: Self = Self(0);

    pub(crate) fn contains(self, file: File) -> bool {
        self.0 & 1 << file as u32 != 0
    }

    pub(crate) fn insert(&mut self, file: File) {
        self.0 |= 1 << file as u32;
    }

    pub(crate) fn remove(&mut self, file: File) {
        self.0 &= !(1 << file as u32);
    }

    pub(crate) fn extend(&mut self, other: Self) {
        self.0 |= other.0;
    }

    pub(crate) fn first(self) -> Option<File> {
        File::ALL.get(self.0.trailing_zeros() as usize).copied()
    }
}
