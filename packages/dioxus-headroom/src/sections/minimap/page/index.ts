// `Minimap`: draws the page when its layout changes, and moves only the marker on scroll.

import { contentLine, css, Phase, px, rect, type Scroller } from "../../../bridge/page";
import * as machine from "../../../generated/types/core/reading";
import type { Context, Widget } from "../../../generated/types/wire/minimap";

/** A canvas knows neither `currentColor` nor variables. */
function resolveColor(cx: Context, canvas: HTMLElement, color: string): string {
  if (!CSS.supports("color", color)) cx.warn(`\`layers\` has an invalid colour: ${color}`);
  canvas.style.color = "";
  canvas.style.color = color;
  return css(canvas).color;
}

interface Drawing {
  width: number;
  height: number;
  /** For each layer, the `x`, `y`, width and height of each element, in the canvas's own pixels. */
  shapes: number[][][];
}

function drawingOf(canvas: HTMLElement, scroller: Scroller, layers: HTMLElement[][]): Drawing {
  const { clientWidth: width, clientHeight: height } = canvas;
  const line = contentLine(scroller);
  const boxes = layers.map((elements) =>
    elements
      .filter((element) => scroller.element.contains(element))
      .map(rect)
      .filter((box) => box.height),
  );
  // The margins beside the content would waste most of a narrow map.
  const left = boxes.flat().reduce((least, box) => Math.min(least, box.left), Infinity);
  const across = width / (boxes.flat().reduce((most, box) => Math.max(most, box.right - left), 0) || 1);
  const down = height / (scroller.extent || 1);
  const toMap = (box: DOMRect): number[] =>
    [(box.left - left) * across, line(box.top) * down, box.width * across, (box.height / scroller.scale) * down].map(
      (length) => Math.round(length * devicePixelRatio),
    );
  return { width, height, shapes: boxes.map((layer) => layer.map(toMap)) };
}

function draw(canvas: HTMLCanvasElement, { width, height, shapes }: Drawing, colors: string[]): void {
  [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
  const pen = canvas.getContext("2d")!;
  shapes.forEach((rectangles, layer) => {
    pen.fillStyle = colors[layer]!;
    for (const [x = 0, y = 0, w = 0, h = 0] of rectangles) pen.fillRect(x, y, w || 1, h || 1);
  });
}

export default function minimap(cx: Context): Widget {
  const map = cx.element!;
  const canvas = map.querySelector("canvas")!;
  const marker = map.querySelector<HTMLElement>("[data-viewport]")!;
  let scroller: Scroller;
  let scale = 0;
  let drawn = "";
  /** How far from the marker's middle it was grabbed. */
  let grip: number | undefined;

  function drag(point: PointerEvent | Touch): void {
    if (grip === undefined) return;
    const { top, height } = rect(canvas);
    scroller.scrollTo(machine.centredOn(cx.core, scroller, (point.clientY - grip - top) / height));
  }

  function grab(point: PointerEvent | Touch): void {
    const { top, height } = rect(marker);
    grip = point.target === marker ? point.clientY - top - height / 2 : 0;
    drag(point);
  }

  const withTouch = (follow: typeof drag) => (event: TouchEvent) => {
    if (event.cancelable) event.preventDefault();
    follow(event.changedTouches[0]!);
  };

  cx.on<PointerEvent>(map, "pointerdown", (event) => {
    if (event.button) return;
    map.setPointerCapture(event.pointerId);
    event.preventDefault();
    grab(event);
  });
  cx.on<PointerEvent>(map, "pointermove", drag);
  // WebKitGTK 2.50 sends a finger's drag only as touches.
  cx.on(map, "touchstart", withTouch(grab), { passive: false });
  cx.on(map, "touchmove", withTouch(drag), { passive: false });
  for (const type of ["lostpointercapture", "touchend", "touchcancel"]) cx.on(map, type, () => (grip = undefined));

  const onScroll = (position: number): void => cx.set(marker, "transform", `translateY(${px(position * scale)})`);

  return {
    *measure() {
      const colors = cx.options.layers.map(({ color }) => resolveColor(cx, canvas, color));
      // The colours may depend on the scheme.
      for (const query of ["(prefers-color-scheme: dark)", "(forced-colors: active)"]) cx.media("layers", query);
      yield Phase.Measure;
      const layers = cx.options.layers.map(({ selector }) => cx.query("layers", selector, { mayBeEmpty: true }));
      scroller = cx.findScroller(layers.find((elements) => elements.length)?.[0] ?? null);
      cx.observe(canvas);
      const picture = { colors, ...drawingOf(canvas, scroller, layers) };
      scale = picture.height / (scroller.extent || 1);
      const position = scroller.position();
      cx.follow(scroller, onScroll);
      yield Phase.Show;
      cx.set(marker, "height", px(scroller.height * scale));
      onScroll(position);
      const text = JSON.stringify(picture);
      if (text !== drawn) draw(canvas, picture, colors);
      drawn = text;
    },
  };
}
