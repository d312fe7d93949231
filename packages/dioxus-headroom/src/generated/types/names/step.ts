// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
export const STEP_NAMES = ["loaded", "router-pushed", "router-replaced", "router-rendered-first", "other-wrote", "link-followed", "link-repeated", "traversed", "reached-unknown", "router-traversed"] as const;
