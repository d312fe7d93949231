import { basename } from "node:path";

/** Ends a run that failed with each failure's name, and the command that runs it alone. */
export default class Summary {
  onBegin(_, suite) {
    this.suite = suite;
  }

  onExit() {
    const failed = this.suite?.allTests().filter((test) => test.outcome() === "unexpected") ?? [];
    if (failed.length) console.log("\nTo run a failed test again:");
    for (const { parent, location, title } of failed) {
      const { name } = parent.project();
      const file = basename(location.file);
      const alone = `cargo xtask e2e --project=${name} ${file}:${location.line}`;
      // The apps of a slow check are built by its own command.
      const command = name === "full" ? `cargo xtask test --full ${file.split(/[.-]/)[0]}` : alone;
      console.log(`\n  # ${title}\n  ${process.env.FULL && name !== "full" ? "FULL=1 " : ""}${command}`);
    }
  }

  printsToStdio() {
    return false;
  }
}
