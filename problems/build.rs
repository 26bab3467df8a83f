//! Judges give a large stack. On Linux the tests ask for one as they start a solution; macOS and
//! Windows fix its size when the solution is linked.

const STACK_BYTES: u32 = 512 << 20;

fn main() {
    println!("cargo:rerun-if-changed=build.rs");
    let target = std::env::var("TARGET").unwrap_or_default();
    let flag = match target {
        _ if target.ends_with("apple-darwin") => "-Wl,-stack_size,",
        _ if target.ends_with("windows-msvc") => "/STACK:",
        _ if target.ends_with("windows-gnu") => "-Wl,--stack,",
        _ => return,
    };
    println!("cargo:rustc-link-arg-bins={}{:#x}", flag, STACK_BYTES);
}
