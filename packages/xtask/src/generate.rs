//! Rebuilds the files in `src/generated`, which are committed so that users need only cargo.

use crate::setup::{self, node};
use crate::shell::{Run, files, fresh_dir, hash, step};
use crate::wasm_toolchain::{TARGET, Toolchain};
use crate::wire;
use anyhow::{Result, ensure};
use std::fs;
use std::path::{Path, PathBuf};

const KIT: &str = "packages/dioxus-headroom/src";
const OTHER_SOURCES: [&str; 4] = [
    "packages/xtask/private-names.mjs",
    "packages/headroom-core/src",
    "packages/headroom-wasm/src",
    "packages/xtask/bundle.mjs",
];

fn generated() -> PathBuf {
    Path::new(KIT).join("generated")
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

    step("Writing the page script's types, and bundling it");
    for (name, text) in wire::typescript()? {
        let path = out.join("types").join(name);
        fs::create_dir_all(path.parent().unwrap_or(&out))?;
        fs::write(path, text)?;
    }
    node("node packages/xtask/bundle.mjs")?.arg(KIT).run()?;
    fs::write(stamp_path(), stamp()?)?;
    node("tsc")?.run()
}

/// Compares hashes of the sources, not rebuilt bytes, which differ between compilers.
pub fn check() -> Result<()> {
    step("Checking that the generated files match their sources");
    let is_current = |path: PathBuf, text: &str| {
        fs::read_to_string(path).is_ok_and(|found| found.replace('\r', "") == text)
    };
    let types = wire::typescript()?;
    let current = is_current(stamp_path(), &stamp()?)
        && types.iter().all(|(name, text)| is_current(generated().join("types").join(name), text));
    ensure!(current, "{} is out of date: run `cargo xtask generate`", generated().display());
    Ok(())
}

fn stamp() -> Result<String> {
    let mut all = files(Path::new(KIT))?;
    // The kit's Rust counts through the types that are made from it.
    all.retain(|path| {
        let is_rust = path.extension().is_some_and(|extension| extension == "rs");
        *path != stamp_path() && (!is_rust || path.starts_with(generated()))
    });
    for source in OTHER_SOURCES {
        all.extend(files(Path::new(source))?);
    }
    let (outputs, sources): (Vec<_>, Vec<_>) =
        all.into_iter().partition(|path| path.starts_with(generated()));
    Ok(format!("sources {}\noutputs {}\n", hash(&sources)?, hash(&outputs)?))
}
