// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
export const STICKY_STATE_NAMES = ["resting", "stuck-top", "stuck-bottom", "travelling", "ended"] as const;
