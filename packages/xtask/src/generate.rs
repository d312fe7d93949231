//! Rebuilds the files in `page/generated`, which are committed so that users need only cargo.

use crate::setup::{self, node};
use crate::shell::{Run, files, fresh_dir, hash, step};
use crate::wasm_toolchain::{TARGET, Toolchain};
use anyhow::{Result, ensure};
use headroom_core::flat::{COUNT, CREATE, DESTROY, MACHINES};
use std::fs;
use std::path::{Path, PathBuf};

const PAGE: &str = "packages/dioxus-headroom/page";
const SOURCES: &[&str] = &[
    PAGE,
    "packages/headroom-core/src",
    "packages/headroom-wasm/src",
    "packages/xtask/bundle.mjs",
];

fn generated() -> PathBuf {
    Path::new(PAGE).join("generated")
}

fn stamp_path() -> PathBuf {
    generated().join("hashes.txt")
}

pub fn run() -> Result<()> {
    setup::node_packages()?;
    let toolchain = Toolchain::ensure()?;
    step("Building the embedded core");
    toolchain.cargo("build --profile small --package headroom-wasm")?.run()?;
    let out = fresh_dir(generated())?;
    let wasm = toolchain.target_dir().join(TARGET).join("small/headroom_wasm.wasm");
    let flags = "-Oz --strip-debug --strip-producers --enable-bulk-memory --enable-nontrapping-float-to-int --enable-sign-ext";
    node(&format!("wasm-opt {flags}"))?.arg(wasm).arg("-o").arg(out.join("core.wasm")).run()?;

    step("Bundling the page script");
    fs::write(out.join("ops.ts"), operations())?;
    node("node packages/xtask/bundle.mjs")?.arg(PAGE).run()?;
    Ok(fs::write(stamp_path(), stamp()?)?)
}

/// Compares hashes of the sources, not rebuilt bytes, which differ between compilers.
pub fn check() -> Result<()> {
    step("Checking that the generated files match their sources");
    let current = fs::read_to_string(stamp_path())?.replace('\r', "") == stamp()?;
    ensure!(current, "{} is out of date: run `cargo xtask generate`", generated().display());
    Ok(())
}

fn stamp() -> Result<String> {
    let mut all = Vec::new();
    for source in SOURCES {
        all.extend(files(Path::new(source))?);
    }
    all.retain(|path| *path != stamp_path());
    let (outputs, sources): (Vec<_>, Vec<_>) =
        all.into_iter().partition(|path| path.starts_with(generated()));
    Ok(format!("sources {}\noutputs {}\n", hash(&sources)?, hash(&outputs)?))
}

/// The core's operation numbers, as TypeScript.
fn operations() -> String {
    let mut text = format!(
        "// Generated from headroom-core by `cargo xtask generate`.\n\
         export const enum Life {{ Create = {CREATE}, Destroy = {DESTROY}, Count = {COUNT} }}\n"
    );
    for (name, _, ops) in MACHINES {
        text += &format!(
            "export const enum {}{}Op {{ {} }}\n",
            name[..1].to_uppercase(),
            &name[1..],
            ops.join(", ")
        );
    }
    text
}
