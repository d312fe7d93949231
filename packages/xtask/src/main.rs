//! The project's commands. Each installs what it needs, and says so first.

mod api;
mod bench;
mod build;
mod checks;
mod demo;
mod full;
mod generate;
mod imports;
mod kit;
mod manual;
mod next_dioxus;
mod setup;
mod shell;
mod source;
mod wasm_toolchain;
mod wire;

use anyhow::{Result, anyhow, bail};
use std::process::ExitCode;

const USAGE: &str = "\
cargo xtask demo [--desktop | --port N]          serve the demo on loopback, or open it in a window
cargo xtask test [PART]                          run the usual checks, or one: generated, lint, script, rust, api, manual, browser
cargo xtask test --full [PART]                   add the slow ones, or run one: size, semver, slow, peers, outside, next, dx, mobile, firefox, webkit
cargo xtask e2e [PLAYWRIGHT ARGUMENTS]           run the browser and webview tests alone
cargo xtask bench [--rounds N] [--only PATTERN]  measure against the peers
cargo xtask generate                             rebuild the page script and the embedded core
cargo xtask manual                               rewrite the manual's reference sections from the source
cargo xtask pictures                             take the manual's pictures from the demo
cargo xtask api                                  add new props and methods to their snapshot";

fn main() -> ExitCode {
    // Returning the error would print xtask's own backtrace, which says nothing of the failure.
    let Err(error) = run() else { return ExitCode::SUCCESS };
    eprintln!("\nerror: {error:#}");
    ExitCode::FAILURE
}

fn run() -> Result<()> {
    std::env::set_current_dir(shell::root())?;
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["demo"] => demo::serve(None),
        ["demo", "--port", port] => demo::serve(Some(port.parse()?)),
        ["demo", "--desktop"] => demo::open_window(),
        ["test"] => run_parts("test", &checks::PARTS, checks::run),
        ["test", "--full"] => {
            run_parts("test", &checks::PARTS, checks::run)?;
            run_parts("test --full", &full::PARTS, full::run)
        }
        ["test", "--full", part] => full::run(part),
        ["test", part] => checks::run(part),
        ["api"] => api::write(),
        ["manual"] => manual::write(),
        ["pictures"] => demo::take_pictures(),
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

/// Stops at the first part that fails, and says how to run it alone.
fn run_parts(command: &str, parts: &[&str], run: fn(&str) -> Result<()>) -> Result<()> {
    parts.iter().try_for_each(|part| {
        run(part).map_err(|error| {
            anyhow!("the `{part}` check failed: {error:#}\nTo run it again: cargo xtask {command} {part}")
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failure_names_its_part_and_the_command_that_reruns_it() {
        let run = |part: &str| if part == "good" { Ok(()) } else { bail!("{part} broke") };
        let error = run_parts("test", &["good", "bad", "later"], run).unwrap_err();
        let expected = "the `bad` check failed: bad broke\nTo run it again: cargo xtask test bad";
        assert_eq!(format!("{error:#}"), expected);
    }
}
