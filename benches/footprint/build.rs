//! Links with the start-up code's script.

fn main() {
    println!("cargo::rustc-link-arg-bins=-Tlink.x");
}
