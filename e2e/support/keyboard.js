/** No engine here has an on-screen keyboard, so this reports the visual viewport that one would leave. */
export async function leaveViewport(app, viewport) {
  await app.evaluate((all) => {
    for (const name of ["height", "scale", "offsetTop"]) {
      delete visualViewport[name];
      if (name in all) Object.defineProperty(visualViewport, name, { value: all[name], configurable: true });
    }
    visualViewport.dispatchEvent(new Event("resize"));
  }, viewport);
  await app.settle(4);
}
