//! Finds or makes a Rust toolchain that can build for the web.

use crate::setup::{self, Need, as_root};
use crate::shell::{Run, cache, command, fresh_dir, prepend_path, step, target_dir};
use anyhow::{Context, Result};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

pub const TARGET: &str = "wasm32-unknown-unknown";
const DEBIAN_RUSTC: &str = "/usr/bin/rustc";

pub const DEBIAN_RUST: Need = Need {
    what: "Rust's wasm32-unknown-unknown target (`rustup target add wasm32-unknown-unknown`)",
    debian_packages: "rustc-web rust-web-src cargo-web rust-web-clippy",
    is_met: || command("dpkg -s rustc-web rust-web-src cargo-web rust-web-clippy").read().is_some(),
};

pub enum Toolchain {
    Own,
    /// Debian's compiler with a standard library built here, for where rustup can't download.
    Debian,
}

impl Toolchain {
    pub fn ensure() -> Result<Self> {
        if has_target("rustc", TARGET) {
            return Ok(Self::Own);
        }
        if has_target(DEBIAN_RUSTC, TARGET) {
            return Ok(Self::Debian);
        }
        step("Installing Rust's wasm32 target with rustup");
        if command(&format!("rustup target add {TARGET}")).run().is_ok()
            && has_target("rustc", TARGET)
        {
            return Ok(Self::Own);
        }
        setup::system(&[DEBIAN_RUST])?;
        build_standard_library()?;
        Ok(Self::Debian)
    }

    pub fn target_dir(&self) -> PathBuf {
        match self {
            Self::Own => target_dir(),
            Self::Debian => target_dir().join("debian"),
        }
    }

    /// A cargo subcommand, for the web target.
    pub fn cargo(&self, subcommand: &str) -> Result<Command> {
        let program = if matches!(self, Self::Own) { "cargo" } else { "/usr/bin/cargo" };
        let mut cargo = command(&format!("{program} {subcommand} --target {TARGET}"));
        self.equip(&mut cargo)?;
        Ok(cargo)
    }

    /// Makes a program that runs cargo use this toolchain.
    pub fn equip(&self, program: &mut Command) -> Result<()> {
        program.env("CARGO_TARGET_DIR", self.target_dir());
        if matches!(self, Self::Debian) {
            let tools =
                library_dir("rustc", None).context("rustc is missing")?.with_file_name("bin");
            use_debian_rust(program)?;
            program.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", tools.join("rust-lld"));
            prepend_path(program, &[tools])?;
        }
        Ok(())
    }
}

/// Puts Debian's Rust, and nothing else of `/usr/bin`, first on a program's path.
pub fn use_debian_rust(program: &mut Command) -> Result<()> {
    let links = cache().join("debian-rust");
    fs::create_dir_all(&links)?;
    for tool in ["cargo", "rustc", "cargo-clippy", "clippy-driver"] {
        command(&format!("ln -sf /usr/bin/{tool}")).arg(&links).run()?;
    }
    program.env("RUSTC", DEBIAN_RUSTC).env_remove("CARGO").env_remove("LD_LIBRARY_PATH");
    program.env_remove("RUSTUP_TOOLCHAIN").env_remove("RUSTUP_HOME");
    prepend_path(program, &[links])
}

fn library_dir(rustc: &str, target: Option<&str>) -> Option<PathBuf> {
    let target = target.map(|target| format!("--target {target}")).unwrap_or_default();
    command(&format!("{rustc} --print target-libdir {target}")).read().map(PathBuf::from)
}

pub fn has_target(rustc: &str, target: &str) -> bool {
    let entries = library_dir(rustc, Some(target)).and_then(|dir| fs::read_dir(dir).ok());
    entries
        .into_iter()
        .flatten()
        .flatten()
        .any(|entry| entry.file_name().to_string_lossy().starts_with("libstd-"))
}

fn build_standard_library() -> Result<()> {
    step(
        "Building Debian's Rust standard library for wasm32, and installing it beside its compiler",
    );
    let dir = fresh_dir(cache().join("wasm-std"))?;
    let manifest =
        "[package]\nname = \"empty\"\nedition = \"2021\"\n[lib]\npath = \"lib.rs\"\n[workspace]\n";
    fs::write(dir.join("Cargo.toml"), manifest)?;
    fs::write(dir.join("lib.rs"), "")?;
    let mut cargo = command(&format!(
        "/usr/bin/cargo build --release -Zbuild-std=std,panic_abort --target {TARGET}"
    ));
    use_debian_rust(&mut cargo)?;
    // Link-time optimisation needs the bitcode.
    cargo.env("RUSTC_BOOTSTRAP", "1").env("RUSTFLAGS", "-Cembed-bitcode=yes");
    cargo.env("CARGO_TARGET_DIR", dir.join("target")).current_dir(&dir).run()?;

    let is_library = |path: &PathBuf| {
        let own =
            path.file_name().is_some_and(|name| name.to_string_lossy().starts_with("libempty"));
        !own && path
            .extension()
            .is_some_and(|extension| extension == "rlib" || extension == "rmeta")
    };
    let built =
        crate::shell::files(&dir.join("target").join(Path::new(TARGET)).join("release/deps"))?;
    let destination =
        library_dir(DEBIAN_RUSTC, Some(TARGET)).context("Debian's rustc is missing")?;
    as_root("install -D -m 644 -t")
        .arg(destination)
        .args(built.into_iter().filter(is_library))
        .run()
}
