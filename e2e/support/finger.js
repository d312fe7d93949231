// Gestures, for any engine that has `touch(type, point)` and `lift()`.

/** The touches of one quick stroke that scrolls by `distance`. */
export function strokeOf({ x, y }, distance) {
  const moves = [1, 2, 3, 4, 5, 6].map((step) => ({ type: "touchMove", x, y: y - (distance * step) / 6 }));
  return [{ type: "touchStart", x, y }, ...moves, { ...moves.at(-1), type: "touchEnd" }];
}

export const withFinger = (Base) =>
  class extends Base {
    /** It stops once it is within `tolerance`. */
    async travel(position, tolerance = 0) {
      const { x, top, bottom } = await this.area();
      let left = position - (await this.position());
      for (let strokes = 0; Math.abs(left) > tolerance && strokes < 60; strokes++) {
        const way = Math.sign(left);
        let y = way > 0 ? bottom : top;
        await this.touch("touchStart", { x, y });
        while (left * way > 0 && (way > 0 ? y > top : y < bottom)) {
          y -= way * Math.min(left * way, way > 0 ? y - top : bottom - y, 320);
          await this.touch("touchMove", { x, y });
          left =
            position -
            (await this.evaluate((pane) => probe.frame().then(() => probe.scroller(pane).scrollTop), this.pane));
        }
        await this.lift();
      }
    }

    async swipe(distance, at, sideways = false) {
      const { x, top, bottom } = await this.area();
      const from = at ?? { x, y: distance > 0 ? bottom : top };
      await this.touch("touchStart", from);
      for (const part of [0.25, 0.5, 0.75, 1]) {
        await this.touch(
          "touchMove",
          sideways ? { ...from, x: from.x - distance * part } : { ...from, y: from.y - distance * part },
        );
      }
      await this.lift();
      await this.settle(4);
    }

    /** Puts a finger down and moves it, in steps, without lifting it. */
    async hold({ x = 200, y = 300, across = 0, down }) {
      await this.touch("touchStart", { x, y });
      for (const part of [0.2, 0.4, 0.6, 0.8, 1])
        await this.touch("touchMove", { x: x + across * part, y: y + down * part });
    }
  };
