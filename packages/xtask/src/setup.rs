//! Installs system packages and Node tools, on demand.

use crate::shell::{Run, cache, command, hash, prepend_path, step};
use anyhow::{Result, bail};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// Something that a command needs from the system.
pub struct Need {
    pub what: &'static str,
    pub debian_packages: &'static str,
    pub is_met: fn() -> bool,
}

pub fn on_path(program: &str) -> bool {
    which::which(program).is_ok()
}

pub const WEBVIEW: Need = Need {
    what: "the WebKitGTK 4.1, libxdo and OpenSSL development files, and pkg-config",
    debian_packages: "pkg-config libwebkit2gtk-4.1-dev libxdo-dev libssl-dev",
    is_met: || {
        !cfg!(target_os = "linux")
            || (command("pkg-config --exists webkit2gtk-4.1 openssl").read().is_some()
                && Path::new("/usr/include/xdo.h").exists())
    },
};

pub const CHROMIUM: Need = Need {
    what: "Chromium (on PATH, or named by the CHROMIUM variable)",
    debian_packages: "chromium chromium-headless-shell fonts-liberation",
    is_met: || {
        std::env::var_os("CHROMIUM").is_some() || on_path("chromium") || on_path("chromium-browser")
    },
};

pub const VIRTUAL_DISPLAY: Need = Need {
    what: "Xvfb and xdotool",
    debian_packages: "xvfb xauth xdotool",
    is_met: || on_path("Xvfb") && on_path("xdotool"),
};

pub const IMAGEMAGICK: Need =
    Need { what: "ImageMagick", debian_packages: "imagemagick", is_met: || on_path("montage") };

const NODE: Need =
    Need { what: "Node.js and npm", debian_packages: "nodejs npm", is_met: || on_path("npm") };

pub fn system(needs: &[Need]) -> Result<()> {
    let missing: Vec<_> = needs.iter().filter(|need| !(need.is_met)()).collect();
    if missing.is_empty() {
        return Ok(());
    }
    let list: String = missing.iter().map(|need| format!("\n  - {}", need.what)).collect();
    if !(Path::new("/etc/debian_version").exists() && on_path("apt-get")) {
        bail!("install these, then run the command again:{list}");
    }
    let packages = missing.iter().map(|need| need.debian_packages).collect::<Vec<_>>().join(" ");
    step(&format!("Installing with apt-get ({packages}):{list}"));
    as_root("apt-get update").run()?;
    as_root(&format!(
        "env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends {packages}"
    ))
    .run()
}

pub fn as_root(line: &str) -> Command {
    if command("id -u").read().as_deref() == Some("0") {
        command(line)
    } else {
        command(&format!("sudo {line}"))
    }
}

/// Installs the npm packages, and a Node.js new enough for them.
pub fn node_packages() -> Result<()> {
    system(&[NODE])?;
    let new_enough = "const [a, b] = process.versions.node.split('.'); process.exit(a * 100 + +b >= 2019 ? 0 : 1)";
    if node("node -e")?.arg(new_enough).read().is_none() {
        step(
            "Installing Node.js 22 from npm into the build cache: this machine's is older than 20.19",
        );
        command("npm install node@22 --prefix").arg(cache().join("node")).run()?;
    }
    let (stamp, lock) = ("node_modules/.lock-hash", hash(&["package-lock.json".into()])?);
    if fs::read_to_string(stamp).ok().as_ref() != Some(&lock) {
        step(
            "Installing the npm packages in package.json: test runner, bundler, linters and peers",
        );
        node("npm ci --ignore-scripts")?.run()?;
        fs::write(stamp, lock)?;
    }
    Ok(())
}

/// Installs a program from crates.io into the build cache, unless that version is there or on `PATH`.
/// Returns the folder to put on `PATH`.
pub fn cargo_tool(program: &str, package: &str, version: &str, flags: &str) -> Result<PathBuf> {
    let tools = cache().join("tools");
    let places = [PathBuf::from(program), tools.join("bin").join(program)];
    let mut versions = places.iter().filter_map(|path| Command::new(path).arg("--version").read());
    if !versions.any(|text| text.contains(version)) {
        step(&format!(
            "Installing {package} {version} into the build cache, which takes some minutes"
        ));
        command(&format!("cargo install {package}@{version} {flags} --debug --root"))
            .arg(&tools)
            .env("CARGO_PROFILE_DEV_DEBUG", "false")
            .run()?;
    }
    Ok(tools.join("bin"))
}

/// A command that finds the project's Node tools.
pub fn node(line: &str) -> Result<Command> {
    let folders = [
        cache().join("node/node_modules/.bin"),
        std::env::current_dir()?.join("node_modules/.bin"),
    ];
    let (program, arguments) = line.split_once(' ').unwrap_or((line, ""));
    let own = which::which_in(program, std::env::join_paths(&folders).ok(), ".");
    let mut tool = own.map_or_else(|_| command(program), Command::new);
    tool.args(arguments.split_whitespace());
    prepend_path(&mut tool, &folders)?;
    Ok(tool)
}
