//! The project's commands. Each installs what it needs, and says so first.

mod api;
mod bench;
mod build;
mod checks;
mod demo;
mod full;
mod generate;
mod setup;
mod shell;
mod wasm_toolchain;

use anyhow::{Result, bail};

const USAGE: &str = "\
cargo xtask demo [--desktop | --port N]          serve the demo on loopback, or open it in a window
cargo xtask test                                 run every check but the slow ones
cargo xtask test --full [PART]                   add the slow ones, or run one: outside, dx, mobile, firefox
cargo xtask e2e [PLAYWRIGHT ARGUMENTS]           run the browser and webview tests alone
cargo xtask bench [--rounds N] [--only PATTERN]  measure against the peers
cargo xtask generate                             rebuild the page script and the embedded core
cargo xtask api                                  rewrite the snapshot of the Rust API";

fn main() -> Result<()> {
    std::env::set_current_dir(shell::root())?;
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["demo"] => demo::serve(None),
        ["demo", "--port", port] => demo::serve(Some(port.parse()?)),
        ["demo", "--desktop"] => demo::open_window(),
        ["test"] => checks::all(),
        ["test", "--full"] => {
            checks::all().and_then(|()| full::PARTS.into_iter().try_for_each(full::run))
        }
        ["test", "--full", part] => full::run(part),
        ["api"] => api::write(),
        ["e2e", ref rest @ ..] => checks::end_to_end(rest),
        ["bench", ref rest @ ..] => bench::run(rest),
        ["generate"] => generate::run(),
        [] | ["help" | "--help" | "-h"] => {
            println!("{USAGE}");
            Ok(())
        }
        _ => bail!("unknown command. Usage:\n{USAGE}"),
    }
}
