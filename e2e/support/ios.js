/** Nothing here runs iOS. While `action` runs, the page says that it has the CSS property that only iOS has. */
export async function asIos(app, action) {
  await app.evaluate(() => {
    const original = CSS.supports;
    const supports = (...given) => given[0] === "-webkit-touch-callout" || original(...given);
    CSS.supports = Object.assign(supports, { original });
  });
  try {
    await action();
  } finally {
    await app.evaluate(() => void (CSS.supports = CSS.supports.original));
  }
}
