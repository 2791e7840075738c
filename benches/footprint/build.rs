//! Links with the start-up code's script.

fn main() {
    println!("cargo::rustc-link-arg-bins=-Tlink.x");
    // The bound on the stack finds function pointers by their relocations.
    println!("cargo::rustc-link-arg-bins=--emit-relocs");
}
