import axe from "axe-core";

/** The accessibility violations on a Playwright page. A fixture is a fragment, not a whole site. */
export async function violations(page, { fragment = true } = {}) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  const pageRules = ["region", "landmark-one-main", "page-has-heading-one"];
  const rules = {
    "target-size": { enabled: true },
    ...Object.fromEntries(pageRules.map((rule) => [rule, { enabled: !fragment }])),
  };
  const result = await page.evaluate((options) => window.axe.run(options), { rules, resultTypes: ["violations"] });
  return result.violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html.slice(0, 120)).join(" | ")}`);
}
