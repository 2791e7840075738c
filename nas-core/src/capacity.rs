//! How many of each thing a UE can hold.
//!
//! Each can be set at build time by the environment variable of its name with `UE_NAS_` in front,
//! such as `UE_NAS_BEARERS=4`. A value out of range fails the build.

macro_rules! capacities {
    ($($(#[$doc:meta])* $name:ident = $default:literal, $least:literal to $most:literal;)*) => {$(
        $(#[$doc])*
        #[doc = concat!("\n\nFrom ", $least, " to ", $most, "; ", $default, " by default.")]
        pub const $name: usize = {
            let value = match option_env!(concat!("UE_NAS_", stringify!($name))) {
                None => $default,
                Some(text) => match usize::from_str_radix(text, 10) {
                    Ok(value) => value,
                    Err(_) => usize::MAX,
                },
            };
            assert!(
                matches!(value, $least..=$most),
                concat!("UE_NAS_", stringify!($name), " must be from ", $least, " to ", $most)
            );
            value
        };
    )*};
}

capacities! {
    /// EPS bearers or PDP contexts.
    BEARERS = 11, 1 to 11;
    /// Octets for each bearer, in a pool that all share, for APNs, logins, addresses, quality of
    /// service and pending packet filters.
    BEARER_OCTETS = 104, 64 to 1024;
    /// Entries in each list of forbidden tracking areas (TS 24.301 5.3.2).
    FORBIDDEN_TAS = 40, 40 to 255;
    /// Entries in each list of forbidden location areas (TS 24.008 4.4.1).
    FORBIDDEN_LAS = 10, 10 to 255;
    /// Entries in each list of forbidden PLMNs.
    FORBIDDEN_PLMNS = 64, 4 to 128;
    /// Entries kept of the USIM's user and operator PLMN lists together, highest priority first.
    PREFERRED_PLMNS = 320, 8 to 1024;
    /// Entries in the list of equivalent home PLMNs.
    HOME_PLMNS = 32, 1 to 255;
    /// Entries in each of the allowed and operator CSG lists.
    CSGS = 16, 1 to 32;
}
