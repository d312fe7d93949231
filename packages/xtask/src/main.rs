//! The project's commands. Each installs what it needs, and says so first.

mod bench;
mod build;
mod checks;
mod demo;
mod generate;
mod setup;
mod shell;
mod wasm_toolchain;

use anyhow::{Result, bail};

const USAGE: &str = "\
cargo xtask demo [--desktop] [--port N]   serve the demo on loopback, or open it in a window
cargo xtask test [--full]                 run every check; --full adds the slow ones
cargo xtask e2e [PLAYWRIGHT ARGUMENTS]    build the fixture app and run the browser tests alone
cargo xtask bench [--rounds N] [--only PATTERN]   measure against the peers
cargo xtask generate                      rebuild the page script and the embedded core";

fn main() -> Result<()> {
    std::env::set_current_dir(shell::root())?;
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["demo"] => demo::serve(None),
        ["demo", "--port", port] => demo::serve(Some(port.parse()?)),
        ["demo", "--desktop"] => demo::open_window(),
        ["test"] => checks::all(),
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
