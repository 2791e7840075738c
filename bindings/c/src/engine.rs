//! Ciphering and integrity: in the host's engine, or in software.

use core::ffi::c_void;

use crate::built::{ENGINE_AES, NEEDS_ENGINE};
use crate::memory::{check, list, list_mut, read};
use crate::nas::{self, SecurityError, Software};
use crate::numbers::{Ciphering, Direction, Integrity};
use crate::{Error, Result, code};

/// What every algorithm takes beside the message (TS 33.401 annex B).
#[repr(C)]
pub struct Inputs {
    pub key: [u8; 16],
    pub count: u32,
    pub bearer: u8,
    pub direction: Direction,
}

impl Inputs {
    fn of(inputs: &nas::Inputs<'_>) -> Self {
        let direction = match inputs.direction() {
            nas::Direction::Uplink => Direction::Uplink,
            nas::Direction::Downlink => Direction::Downlink,
        };
        let key = *inputs.key().octets();
        Self { key, count: inputs.count(), bearer: inputs.bearer(), direction }
    }

    fn run<T>(
        &self,
        algorithm: impl FnOnce(&nas::Inputs<'_>) -> core::result::Result<T, SecurityError>,
    ) -> Result<T> {
        let direction = match self.direction {
            Direction::Uplink => nas::Direction::Uplink,
            Direction::Downlink => nas::Direction::Downlink,
            _ => return Err(Error::BadEnum),
        };
        let key = nas::Key128::new(self.key);
        algorithm(&nas::Inputs::new(&key, self.count, self.bearer, direction))
            .or(Err(Error::UnsupportedAlgorithm))
    }
}

/// The host's own ciphering and integrity. Software stands in for a function that is null. Neither
/// is asked for a null algorithm. When one returns an error, the message is neither sent nor
/// accepted.
#[repr(C)]
pub struct Engine {
    /// Passed to both.
    pub context: *mut c_void,
    /// Ciphers or deciphers `data` in place.
    pub cipher: Option<
        unsafe extern "C" fn(
            context: *mut c_void,
            algorithm: Ciphering,
            inputs: *const Inputs,
            data: *mut u8,
            length: usize,
        ) -> Error,
    >,
    /// Writes the four octets of the message authentication code.
    pub mac: Option<
        unsafe extern "C" fn(
            context: *mut c_void,
            algorithm: Integrity,
            inputs: *const Inputs,
            message: *const u8,
            length: usize,
            mac: *mut u8,
        ) -> Error,
    >,
}

fn outcome(error: Error) -> core::result::Result<(), SecurityError> {
    match error {
        Error::None => Ok(()),
        Error::UnsupportedAlgorithm => Err(SecurityError::UnsupportedAlgorithm),
        _ => Err(SecurityError::EngineFailure),
    }
}

impl Engine {
    pub fn check(&self) -> Result {
        let is_whole = self.cipher.is_some() && self.mac.is_some();
        if NEEDS_ENGINE && !is_whole { Err(Error::NoEngine) } else { Ok(()) }
    }
}

/// Ciphers with an algorithm that is built, and not left to the host's engine.
fn cipher_in_software(
    algorithm: nas::Ciphering,
    inputs: &nas::Inputs<'_>,
    data: &mut [u8],
) -> core::result::Result<(), SecurityError> {
    match algorithm {
        nas::Ciphering::Null => {}
        #[cfg(all(feature = "snow3g", not(feature = "engine-snow3g")))]
        nas::Ciphering::Snow3g => Software::snow3g_cipher(inputs, data),
        nas::Ciphering::Aes if !ENGINE_AES => Software::aes_cipher(inputs, data),
        #[cfg(all(feature = "zuc", not(feature = "engine-zuc")))]
        nas::Ciphering::Zuc => Software::zuc_cipher(inputs, data),
        _ => return Err(SecurityError::UnsupportedAlgorithm),
    }
    Ok(())
}

/// The code by an algorithm that is built, and not left to the host's engine.
fn mac_in_software(
    algorithm: nas::Integrity,
    inputs: &nas::Inputs<'_>,
    message: &[u8],
) -> core::result::Result<[u8; 4], SecurityError> {
    Ok(match algorithm {
        nas::Integrity::Null => [0; 4],
        #[cfg(all(feature = "snow3g", not(feature = "engine-snow3g")))]
        nas::Integrity::Snow3g => Software::snow3g_mac(inputs, message),
        nas::Integrity::Aes if !ENGINE_AES => Software::aes_mac(inputs, message),
        #[cfg(all(feature = "zuc", not(feature = "engine-zuc")))]
        nas::Integrity::Zuc => Software::zuc_mac(inputs, message),
        _ => return Err(SecurityError::UnsupportedAlgorithm),
    })
}

impl nas::Engine for &Engine {
    fn cipher(
        &mut self,
        algorithm: nas::Ciphering,
        inputs: &nas::Inputs<'_>,
        data: &mut [u8],
    ) -> core::result::Result<(), SecurityError> {
        let cipher = match self.cipher {
            Some(cipher) => cipher,
            None if NEEDS_ENGINE => return Err(SecurityError::UnsupportedAlgorithm),
            None => return cipher_in_software(algorithm, inputs, data),
        };
        let (algorithm, inputs) = (Ciphering(algorithm.number()), Inputs::of(inputs));
        // SAFETY: the host gave this function for such a call.
        outcome(unsafe { cipher(self.context, algorithm, &inputs, data.as_mut_ptr(), data.len()) })
    }

    fn mac(
        &mut self,
        algorithm: nas::Integrity,
        inputs: &nas::Inputs<'_>,
        message: &[u8],
    ) -> core::result::Result<[u8; 4], SecurityError> {
        let mac = match self.mac {
            Some(mac) => mac,
            None if NEEDS_ENGINE => return Err(SecurityError::UnsupportedAlgorithm),
            None => return mac_in_software(algorithm, inputs, message),
        };
        let (algorithm, inputs) = (Integrity(algorithm.number()), Inputs::of(inputs));
        let mut code = [0; 4];
        // SAFETY: as above.
        outcome(unsafe {
            mac(
                self.context,
                algorithm,
                &inputs,
                message.as_ptr(),
                message.len(),
                code.as_mut_ptr(),
            )
        })?;
        Ok(code)
    }
}

/// Ciphers in software. An engine may call it for an algorithm it lacks. One that an `engine-`
/// feature leaves out is `UE_NAS_ERROR_UNSUPPORTED_ALGORITHM`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_software_cipher(
    algorithm: Ciphering,
    inputs: *const Inputs,
    data: *mut u8,
    length: usize,
) -> Error {
    code(|| {
        let algorithm = nas::Ciphering::from_number(algorithm.0).ok_or(Error::BadEnum)?;
        let data = list_mut(data, length)?;
        read(inputs)?.run(|inputs| cipher_in_software(algorithm, inputs, data))
    })
}

/// Writes the four octets of a message authentication code, in software. An engine may call it for
/// an algorithm it lacks.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_software_mac(
    algorithm: Integrity,
    inputs: *const Inputs,
    message: *const u8,
    length: usize,
    mac: *mut u8,
) -> Error {
    code(|| {
        let algorithm = nas::Integrity::from_number(algorithm.0).ok_or(Error::BadEnum)?;
        let message = list(message, length)?;
        check(mac)?;
        let code = read(inputs)?.run(|inputs| mac_in_software(algorithm, inputs, message))?;
        mac.cast::<[u8; 4]>().write(code);
        Ok(())
    })
}
