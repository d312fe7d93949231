//! Builds an app for the web with cargo and wasm-bindgen alone.

use crate::shell::{Run, fresh_dir, step, target_dir};
use crate::wasm_toolchain::{TARGET, Toolchain};
use anyhow::Result;
use std::fs;
use std::path::{Path, PathBuf};
use wasm_bindgen_cli_support::Bindgen;

/// Builds the binary `name`, chosen by cargo's `arguments`. Returns the folder with its `app.js`.
pub fn web_app(name: &str, arguments: &str, profile: &str) -> Result<PathBuf> {
    let toolchain = Toolchain::ensure()?;
    step(&format!("Building {name} for the web"));
    toolchain.cargo(&format!("build --locked --profile {profile} {arguments}"))?.run()?;
    let folder = if profile == "dev" { "debug" } else { profile };
    let wasm = toolchain.target_dir().join(TARGET).join(folder).join(format!("{name}.wasm"));
    bind(&wasm, target_dir().join("web").join(profile).join(name))
}

pub fn bind(wasm: &Path, site: PathBuf) -> Result<PathBuf> {
    // Binding is slow, and would take the files from under a server that is already running.
    let stamp = site.with_extension("built");
    let built = format!("{} {:?}", wasm.display(), wasm.metadata()?.modified()?);
    if site.exists() && fs::read_to_string(&stamp).is_ok_and(|known| known == built) {
        return Ok(site);
    }
    _ = fs::remove_file(&stamp);
    let site = fresh_dir(site)?;
    let mut bindgen = Bindgen::new();
    bindgen
        .input_path(wasm)
        .web(true)?
        .out_name("app")
        .typescript(false)
        .omit_default_module_path(false);
    bindgen.generate(&site)?;
    fs::write(stamp, built)?;
    Ok(site)
}
