//! The MS's GPRS mobility management (TS 24.008) as a pure state machine.

#![no_std]
