//! The MS's mobility management (TS 24.008) as a pure state machine.

#![no_std]
