//! The `ue-nas` command.

fn main() {}
