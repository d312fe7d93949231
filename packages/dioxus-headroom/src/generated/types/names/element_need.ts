// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
export const ELEMENT_NEED_NAMES = ["never", "optional", "required"] as const;
