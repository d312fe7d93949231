// A component that nothing reads tells Rust nothing. A child that starts to read it must still get true values.

import { expect, test } from "../../support/test.js";
import { block, div, header, kit } from "../../support/tree.js";

test("a child that first reads a bar's handle in a click gets the true state", async ({ app }) => {
  await app.render(kit("Headroom", {}, header(kit("Asker"))), block(3000));
  await app.scroll(700, 600);
  await app.click("#ask");
  await app.expectLog(/^asked/, ["asked Some(Pinned) None"]);
});

test("so does a child of a sticky box, by the keyboard", async ({ app }) => {
  await app.render(block(100), div("height:3000px", kit("Sticky", {}, kit("Asker"))));
  await app.evaluate(() => document.querySelector("#ask").focus());
  await app.jump(700);
  await app.key("Enter");
  await app.expectLog(/^asked/, ["asked None Some(true)"]);
});

test("a child that mounts later and reads it ends with the true state", async ({ app }) => {
  const tree = (child) => [kit("Headroom", {}, header(child)), block(3000)];
  await app.render(tree(null));
  await app.jump(700);
  await app.render(tree(kit("Reader", { reads: "state" })));
  await expect.poll(() => app.latest("state")).toBe("Unpinned");
});
