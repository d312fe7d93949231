/** Starts to note what `read` gives in each frame, after the kit has had its turn. Returns a function that gives the notes. */
export async function watchFrames(app, read) {
  await app.evaluate((source) => {
    // oxlint-disable-next-line no-eval -- A function reaches the page only as its source.
    const look = (0, eval)(`(${source})`);
    const mark = document.documentElement.appendChild(document.createElement("div"));
    // A deeper element is reported in a second round, after every other observer and just before the paint.
    const last = new ResizeObserver(() => (last.disconnect(), probe.frames.push(look())));
    const observer = new ResizeObserver(() => last.observe(deepest));
    mark.style.cssText = "position:fixed;width:1px;height:1px";
    let deepest = mark;
    for (let depth = 0; depth < 30; depth++) deepest = deepest.appendChild(document.createElement("div"));
    const next = () => {
      observer.disconnect();
      if (!probe.isWatching) return mark.remove();
      observer.observe(mark);
      requestAnimationFrame(next);
    };
    Object.assign(probe, { frames: [], isWatching: true });
    next();
  }, `${read}`);
  return () => app.evaluate(() => ((probe.isWatching = false), probe.frame().then(() => probe.frames)));
}
