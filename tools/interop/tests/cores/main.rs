//! Our UE against real cores. Each test starts its own, so they run one at a time, inside
//! `tools/interop/cores run`. `.ci/run interop` does all that.

mod bench;
mod command;
mod cores;
mod emm;
mod gmm;
mod mm;
