// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
export const ARRIVAL_NAMES = ["nothing", "unsure", "placeholder", "rows"] as const;
