//! Messages of the layers above MM. Each is named by its header, and the rest is a payload.

pub mod cc;
pub mod sms;
pub mod ss;
