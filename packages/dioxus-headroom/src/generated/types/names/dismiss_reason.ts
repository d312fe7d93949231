// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
export const DISMISS_REASON_NAMES = ["outside-press", "escape", "iframe", "scroll", "back"] as const;
