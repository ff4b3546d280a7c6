// The part of the map that is in view, and how the reader moves it.
import { extent } from "./format.js";

/** In pixels, with room for labels and the scale. */
const MARGIN = 56;
const CLOSEST_PIXELS_PER_M = 40;
/** A network at one spot is shown with so much round it. */
const LEAST_SPAN_M = 20;
/** How far the view may be widened beyond the whole network. */
const WIDEST = 0.5;
/** A notch of a mouse's wheel is about 100 pixels, and zooms by a third. */
const WHEEL_PIXELS = 350;

export class MapWindow {
  #bounds;
  #changed;
  /** Whether it shows the whole network, and so follows the size of its frame. */
  #fitted = true;

  /** Takes all the points in metres, and what to call after each move. */
  constructor(points, changed) {
    this.#bounds = [0, 1].map((axis) => extent(points.map((point) => point[axis])));
    this.#changed = changed;
  }

  resize(width, height) {
    this.size = [width, height];
    if (this.#fitted) {
      this.fit();
    } else {
      this.#changed();
    }
  }

  get #wholePixelsPerM() {
    const room = (axis) => Math.max(MARGIN, this.size[axis] - 2 * MARGIN);
    return Math.min(...this.#bounds.map(([low, high], axis) => room(axis) / Math.max(LEAST_SPAN_M, high - low)));
  }

  fit() {
    this.show(
      this.#bounds.map(([low, high]) => (low + high) / 2),
      this.#wholePixelsPerM,
    );
    this.#fitted = true;
  }

  /** Puts a point in metres in the middle. */
  show(centre, pixelsPerM) {
    this.centre = centre;
    this.pixelsPerM = pixelsPerM;
    this.#fitted = false;
    this.#changed();
  }

  toPixels([east, north]) {
    const { size, centre, pixelsPerM } = this;
    return [size[0] / 2 + (east - centre[0]) * pixelsPerM, size[1] / 2 - (north - centre[1]) * pixelsPerM];
  }

  /** Keeps what is at a pixel in its place. */
  zoom(factor, [x, y] = this.size.map((side) => side / 2)) {
    const wanted = Math.min(CLOSEST_PIXELS_PER_M, this.pixelsPerM * factor);
    const pixelsPerM = Math.max(WIDEST * this.#wholePixelsPerM, wanted);
    const shift = 1 / this.pixelsPerM - 1 / pixelsPerM;
    const [east, north] = this.centre;
    this.show([east + (x - this.size[0] / 2) * shift, north - (y - this.size[1] / 2) * shift], pixelsPerM);
  }

  pan(right, down) {
    const { centre, pixelsPerM } = this;
    this.show([centre[0] - right / pixelsPerM, centre[1] + down / pixelsPerM], pixelsPerM);
  }

  /**
   * Lets the mouse, a finger and the keys move it. The wheel is left to the page until the map has been clicked.
   * `point` is told the pixel under the pointer, or null.
   */
  steer(node, point) {
    const pixel = ({ clientX, clientY }) => {
      const { left, top } = node.getBoundingClientRect();
      return [clientX - left, clientY - top];
    };
    let held = null;
    const release = () => {
      held = null;
    };
    const listeners = {
      pointerdown: (event) => {
        held = event.button === 0 ? pixel(event) : null;
        node.setPointerCapture(event.pointerId);
        point(pixel(event));
      },
      pointermove: (event) => {
        const [x, y] = pixel(event);
        if (held) {
          this.pan(x - held[0], y - held[1]);
          held = [x, y];
        } else {
          point([x, y]);
        }
      },
      pointerup: release,
      pointercancel: release,
      pointerleave: ({ pointerType }) => pointerType === "mouse" && point(null),
      dblclick: (event) => this.zoom(2, pixel(event)),
      wheel: (event) => {
        if (event.ctrlKey || document.activeElement === node) {
          event.preventDefault();
          this.zoom(Math.exp(-event.deltaY / WHEEL_PIXELS), pixel(event));
        }
      },
      keydown: (event) => {
        const step = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
        if (step) {
          event.preventDefault();
          this.pan(...step.map((way) => way * MARGIN));
        }
      },
    };
    for (const [name, listener] of Object.entries(listeners)) {
      node.addEventListener(name, listener, { passive: false });
    }
  }
}
