//! The core as an import-free WebAssembly module, for pages whose Rust runs in another process.
//! `cargo xtask generate` builds it into `dioxus-headroom`.

macro_rules! export {
    ($($machine:ident),*) => {$(
        #[allow(unsafe_code, reason = "the page script finds each machine by name")]
        #[unsafe(no_mangle)]
        extern "C" fn $machine(instance: u32, op: u32, a: f64, b: f64, c: f64, d: f64) -> f64 {
            headroom_core::flat::$machine::call(instance, op, a, b, c, d)
        }
    )*};
}

export!(
    bar, follow, history, loader, menu, motion, pull, reading, sections, sticky, tabs, themes,
    threshold
);
