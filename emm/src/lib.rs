//! The UE's EPS mobility management (TS 24.301) as a pure state machine.

#![no_std]
