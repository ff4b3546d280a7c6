// Draws the map. Lines and symbols keep their size in pixels, so each move draws what is in view anew.
import { INK, MUTED, tip } from "./charts.js";
import { html, refill, svg } from "./dom.js";
import { fixed, shortened } from "./format.js";
import { beside, distanceTo, middleOf, roundLength } from "./map-shapes.js";
import { MapWindow } from "./map-window.js";
import { button } from "./widgets.js";

export const NO_VALUE = "#c3cad1";
export const CRITICAL = "#9ad0f0";

/** A symbol's radius is that of a house of this size, but within limits in pixels. */
const SYMBOL = { metres: 5, least: 2, most: 8 };
/** However far apart they are, the symbols of a few stations fill a square with sides of twice so many pixels. */
const SYMBOLS_TOGETHER = 25;
/** Sizes in pixels. */
const SCALE_BAR = 160;
const REACH = 10;
const LETTER = { width: 6.3, height: 13 };
const ARROW_ROOM = 26;

/** With more stations in view, their names would hide the pipes. */
const MOST_LABELS = 60;
const NAME_LENGTH = 24;
/** A station that is found by its name is shown among its neighbours. */
const FOUND_PIXELS_PER_M = 3;

const line = (points) => `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}l0 0`;

/** A circle for a cluster, a square for a field and a triangle for a source. */
export function symbol(kind, [x, y], radius, attributes) {
  const r = kind === "CLUSTER" ? radius : Math.max(5, 1.3 * radius);
  const outline = {
    CLUSTER: `m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`,
    FIELD: `m${-r} ${-r}h${2 * r}v${2 * r}h${-2 * r}`,
    SOURCE: `m0 ${-1.2 * r}l${1.2 * r} ${2 * r}h${-2.4 * r}`,
  }[kind];
  return svg("path", { d: `M${x} ${y}${outline}z`, stroke: INK, "stroke-width": r / 8, ...attributes });
}

function arrow({ pixels, width, sense }) {
  const { point, length, degrees } = middleOf(pixels);
  const size = 2 + width / 2;
  return (
    Boolean(sense) &&
    length > ARROW_ROOM &&
    svg("polygon", {
      points: `${size},0 ${-size},${-0.8 * size} ${-size},${0.8 * size}`,
      transform: `translate(${point}) rotate(${sense > 0 ? degrees : degrees + 180})`,
      fill: INK,
      stroke: "#fff",
      "stroke-width": 0.6,
    })
  );
}

/** Each name stands beside its symbol where it hides no other, and away from its pipe if it can. Fields and sources choose first. */
function labels(stations, radius) {
  const named = stations.filter(({ item }) => item.kind !== "CLUSTER" || stations.length <= MOST_LABELS);
  const taken = named.map(({ at: [x, y] }) => [x - radius, y - radius, x + radius, y + radius]);
  const isFree = (box) => taken.every((it) => box[0] > it[2] || box[2] < it[0] || box[1] > it[3] || box[3] < it[1]);
  return named.reverse().map(({ item, at: [x, y] }) => {
    const text = shortened(item.edge.id, NAME_LENGTH);
    const [width, height, gap] = [LETTER.width * text.length, LETTER.height, Math.max(5, 1.3 * radius) + 3];
    const sides = [
      [x + gap, y - height / 2],
      [x - gap - width, y - height / 2],
    ];
    const corners = [
      ...(item.points[0][0] > item.place[0] ? sides.reverse() : sides),
      [x - width / 2, y - gap - height],
      [x - width / 2, y + gap],
    ];
    const box = corners.map(([left, top]) => [left, top, left + width, top + height]).find(isFree);
    if (!box) {
      return null;
    }
    taken.push(box);
    const [anchor, at] = box[0] > x ? ["start", box[0]] : box[2] < x ? ["end", box[2]] : ["middle", x];
    return svg("text", { x: at, y: box[3] - 3, "text-anchor": anchor }, text);
  });
}

function scaleAndNorth({ size: [width, height], pixelsPerM }) {
  const metres = roundLength(SCALE_BAR / pixelsPerM);
  const text = metres >= 1000 ? `${fixed(metres / 1000, 0)} km` : `${fixed(metres, 0)} m`;
  const ink = { fill: "none", stroke: INK, "stroke-width": 1.5 };
  return [
    svg("path", { class: "scale", d: `M14 ${height - 19}v5h${metres * pixelsPerM}v-5`, ...ink }),
    svg("text", { class: "scale", x: 20, y: height - 20 }, text),
    svg("path", { d: `M${width - 20} 46v-20m-4 6l4 -6l4 6`, ...ink }),
    svg("text", { x: width - 20, y: 20, "text-anchor": "middle" }, "N"),
  ];
}

/**
 * Each item has its `edge`, its `points` in metres and its `kind`. A pipe's kind is null and it has a `lane`; a station
 * has a `place`.
 */
export class MapPicture {
  #items;
  #window;
  #leastRadius;
  #drawn = [];
  #look;
  #waiting = false;
  #found = null;
  #canvas = svg("svg", { role: "img", "aria-label": "A map of the network", tabindex: 0 });
  #mark = svg("g", { fill: "none", stroke: INK, "stroke-width": 2 });
  #tip = html("div");

  constructor(items) {
    this.#items = items;
    this.#leastRadius = Math.max(SYMBOL.least, SYMBOLS_TOGETHER / Math.sqrt(items.filter(({ kind }) => kind).length));
    const points = items.flatMap((item) => item.points);
    this.#window = new MapWindow(points, () => this.#redraw());
    this.#window.steer(this.#canvas, (pixel) => this.#point(pixel));
    const buttons = [
      button("+", () => this.#window.zoom(2), "Zoom in"),
      button("−", () => this.#window.zoom(0.5), "Zoom out"),
      button("All", () => this.#window.fit(), "Show the whole network"),
    ];
    this.node = html(
      "div",
      { class: "map framed" },
      this.#canvas,
      html("div", { class: "buttons" }, buttons),
      this.#tip,
    );
    new ResizeObserver(() => {
      this.#window.resize(this.node.clientWidth, this.node.clientHeight);
      this.#draw();
    }).observe(this.node);
  }

  /**
   * `look.of(item)` gives a `colour` or null, a `weight` from 0 to 1, the `sense` of a flow and whether the item is
   * `critical`. `look.describe(item)` gives what a tip takes.
   */
  show(look) {
    this.#look = look;
    this.#redraw();
  }

  /** Moves to an item, and shows its details. */
  find(item) {
    this.#found = item;
    this.#window.show(item.place ?? middleOf(item.points).point, Math.max(this.#window.pixelsPerM, FOUND_PIXELS_PER_M));
  }

  #redraw() {
    if (!this.#waiting) {
      this.#waiting = true;
      requestAnimationFrame(() => this.#draw());
    }
  }

  get #radius() {
    return Math.min(SYMBOL.most, Math.max(this.#leastRadius, SYMBOL.metres * this.#window.pixelsPerM));
  }

  /** The items in view, with their looks and their places in pixels. */
  #layOut() {
    const view = this.#window;
    const pitch = 1 + 0.75 * this.#radius;
    const isOutside = (pixels) =>
      [0, 1].some(
        (axis) => pixels.every((at) => at[axis] < -REACH) || pixels.every((at) => at[axis] > view.size[axis]),
      );
    return this.#items
      .map((item) => ({ item, course: item.points.map((point) => view.toPixels(point)) }))
      .filter(({ course }) => !isOutside(course))
      .map(({ item, course }) => {
        const look = this.#look.of(item);
        const pixels = beside(course, pitch * (item.lane ?? 0));
        const width = Math.max(1, (pitch - 0.5) * (0.35 + 0.65 * look.weight));
        return { item, ...look, pixels, width, at: item.place && view.toPixels(item.place) };
      });
  }

  #draw() {
    const isDue = this.#waiting && this.#window.size;
    this.#waiting = false;
    if (!isDue) {
      return;
    }
    const radius = this.#radius;
    this.#drawn = this.#layOut();
    const stations = this.#drawn.filter(({ at }) => at);
    const pipes = this.#drawn.filter(({ at }) => !at);
    const together = (some) => some.map(({ pixels }) => line(pixels)).join("");
    const critical = together(this.#drawn.filter((each) => each.critical));
    const pipe = ({ item, pixels, colour, width }) =>
      svg("path", { "data-id": item.edge.id, d: line(pixels), stroke: colour ?? NO_VALUE, "stroke-width": width });
    this.#canvas.setAttribute("viewBox", `0 0 ${this.#window.size.join(" ")}`);
    refill(
      this.#canvas,
      svg(
        "g",
        { fill: "none" },
        critical !== "" &&
          svg("path", { class: "critical", d: critical, stroke: CRITICAL, "stroke-width": 2 * radius + 8 }),
        svg("path", { d: together(stations), stroke: MUTED, "stroke-width": radius / 8 }),
        pipes.map(pipe),
      ),
      radius > 2 * SYMBOL.least && pipes.map(arrow),
      stations.map(({ item, at, colour }) =>
        symbol(item.kind, at, radius, { "data-id": item.edge.id, fill: colour ?? "#fff" }),
      ),
      labels(stations, radius),
      this.#mark,
      scaleAndNorth(this.#window),
    );
    const found = this.#drawn.find(({ item }) => item === this.#found);
    this.#found = null;
    this.#explain(found, found && (found.at ?? middleOf(found.pixels).point));
  }

  /** A symbol goes before a pipe that passes under it. */
  #point(pixel) {
    let nearest = { gap: REACH };
    for (const drawn of pixel ? this.#drawn : []) {
      const gap = drawn.at ? distanceTo(pixel, [drawn.at]) - this.#radius : distanceTo(pixel, drawn.pixels);
      if (gap < nearest.gap) {
        nearest = { gap, drawn };
      }
    }
    this.#explain(nearest.drawn, pixel);
  }

  #explain(drawn, pixel) {
    refill(this.#mark);
    refill(this.#tip);
    if (!drawn) {
      return;
    }
    const { item, at, pixels, width } = drawn;
    this.#mark.append(
      at
        ? symbol(item.kind, at, this.#radius + 2, { "stroke-width": 2 })
        : svg("path", { d: line(pixels), "stroke-width": width + 5, opacity: 0.3 }),
    );
    const box = tip(...this.#look.describe(item));
    this.#tip.append(box);
    [box.offsetWidth, box.offsetHeight].forEach((side, axis) => {
      const after = pixel[axis] + 2 * REACH;
      const start = after + side < this.#window.size[axis] ? after : pixel[axis] - 2 * REACH - side;
      box.style[axis === 0 ? "left" : "top"] = `${Math.max(0, start)}px`;
    });
  }
}
