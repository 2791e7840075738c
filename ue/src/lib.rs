//! The phone's side of the 3GPP non-access stratum for LTE, 3G and 2G, without allocation.

#![no_std]
