//! Ciphering and integrity: in the host's engine, or in software.

use core::ffi::c_void;

use crate::memory::{check, list, list_mut, read};
use crate::nas::{self, Engine as _, SecurityError};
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
#[derive(Clone, Copy)]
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

impl nas::Engine for Engine {
    fn cipher(
        &mut self,
        algorithm: nas::Ciphering,
        inputs: &nas::Inputs<'_>,
        data: &mut [u8],
    ) -> core::result::Result<(), SecurityError> {
        let Some(cipher) = self.cipher else {
            return nas::Software.cipher(algorithm, inputs, data);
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
        let Some(mac) = self.mac else { return nas::Software.mac(algorithm, inputs, message) };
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

/// Ciphers in software. An engine may call it for an algorithm it lacks.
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
        read(inputs)?.run(|inputs| nas::Software.cipher(algorithm, inputs, data))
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
        let code = read(inputs)?.run(|inputs| nas::Software.mac(algorithm, inputs, message))?;
        mac.cast::<[u8; 4]>().write(code);
        Ok(())
    })
}
