import { expect } from "@playwright/test";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PNG } from "pngjs";
import { createInterface } from "node:readline";
import { promisify } from "node:util";

const WIDTH = 1500;

/** The screen's file is XWD: a header, a palette, then BGRX. */
function pixelsOf(home) {
  const screen = readFileSync(join(home, "Xvfb_screen0"));
  return screen.subarray(screen.readUInt32BE(0) + screen.readUInt32BE(76) * 12);
}

/** A virtual X display. Start apps on it with `env`. */
export async function startDisplay() {
  const home = mkdtempSync(join(tmpdir(), "headroom-"));
  const flags = ["-displayfd", "1", "-screen", "0", `${WIDTH}x1000x24`, "-nolisten", "tcp", "-noreset", "-fbdir", home];
  const xvfb = spawn("Xvfb", flags, { stdio: ["ignore", "pipe", "ignore"] });
  const [number] = await once(createInterface({ input: xvfb.stdout }), "line");
  const env = { ...process.env, DISPLAY: `:${number}`, GDK_BACKEND: "x11", XDG_DATA_HOME: home, NO_AT_BRIDGE: "1" };
  return {
    // There is no GPU.
    env: { ...env, WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
    xdotool: async (...words) => (await promisify(execFile)("xdotool", words.map(String), { env })).stdout.trim(),

    /** Saves the screen's top left corner. */
    savePicture(path, width, height) {
      const [screen, picture] = [pixelsOf(home), new PNG({ width, height })];
      for (let at = 0; at < width * height; at++) {
        const from = (Math.floor(at / width) * WIDTH + (at % width)) * 4;
        picture.data.set([screen[from + 2], screen[from + 1], screen[from], 255], at * 4);
      }
      writeFileSync(path, PNG.sync.write(picture));
    },

    /** Counts a colour in the screen's top rows. */
    countPixels([red, green, blue], rows) {
      const screen = pixelsOf(home);
      let count = 0;
      for (let at = 0; at < rows * WIDTH * 4; at += 4) {
        if (screen[at] === blue && screen[at + 1] === green && screen[at + 2] === red) count++;
      }
      return count;
    },

    close() {
      xvfb.kill();
      // WebKit's storage process outlives the app by a moment, and may write here as the folder goes.
      return expect(() => rmSync(home, { recursive: true, force: true })).toPass({ timeout: 8000 });
    },
  };
}
