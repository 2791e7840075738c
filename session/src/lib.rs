//! The UE's session management (ESM and SM) as a pure state machine.

#![no_std]
