// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
export const REPORT_KIND_NAMES = ["values", "stylesheet-copied"] as const;
