// Draws the laid-out network at one hour.
import { INK, MUTED } from "./charts.js";
import { svg } from "./dom.js";
import { fixed, reading, shortened } from "./format.js";
import { STATION_HEIGHT } from "./layout.js";

const CARD = { width: 460, height: STATION_HEIGHT - 10 };
const LEAD_LENGTH = 150;
const TRACK_PITCH = 54;
const MARGIN = { x: 48, y: 8 };

/** How far a branch runs along the ladder while it changes track. */
const BEND = 18;
const NAME_LENGTH = 20;
const LEADER = { stroke: MUTED, "stroke-width": 0.5 };
const IDLE = { stroke: "#b8c0c8", "stroke-width": 1.5, "stroke-dasharray": "3 4" };

/** The middle of the cards is at 0. */
const xOf = (side, track) => side * (CARD.width / 2 + LEAD_LENGTH + track * TRACK_PITCH);

const path = (points) => `M${points.join("L")}`;

const label = (x, y, anchor, text, kind) => svg("text", { x, y, "text-anchor": anchor, class: kind }, text);

/** An arrowhead that points at an angle, clockwise from the right. */
function arrow(x, y, degrees) {
  const transform = `translate(${x} ${y}) rotate(${degrees})`;
  return svg("polygon", { points: "8,0 -7,-8 -7,8", transform, fill: INK, stroke: "#fff", "stroke-width": 1.5 });
}

/** A pipe on a white ground, so that it visibly passes over those that it crosses. */
function pipe(points, state, flow, junction, title) {
  const look = flow === 0 ? IDLE : { stroke: state.colour(junction), "stroke-width": state.width(flow) };
  return [
    svg("path", { d: path(points), stroke: "#fff", "stroke-width": look["stroke-width"] + 4 }),
    svg("path", { d: path(points), ...look }, svg("title", {}, title)),
  ];
}

function drawBranch({ branch, from, to, fromY, toY, track, length }, state) {
  const flow = state.flow(branch.id);
  const { side } = from;
  const x = xOf(side, track);
  const bend = Math.sign(toY - fromY) * Math.min(BEND, length / 3);
  const points = [
    [xOf(side, from.track), fromY],
    [x, fromY + bend],
    [x, toY - bend],
    [xOf(side, to.track), toY],
  ];
  const size = reading(Math.abs(flow));
  // Between two rows, where no pipe crosses.
  const y = Math.min(fromY, toY) + Math.min(length, STATION_HEIGHT) / 2;
  return {
    lines: pipe(points, state, flow, flow > 0 ? from : to, `${branch.id}: ${size} kg/s`),
    marks: flow !== 0 && [
      arrow(x, y, flow * bend > 0 ? 90 : -90),
      label(x + side * 10, y + 4, side > 0 ? "start" : "end", size),
    ],
  };
}

function drawStation({ station, y, leads }, state) {
  const flow = state.flow(station.id);
  const edge = (side) => (side * CARD.width) / 2;
  const card = { x: edge(-1), y: y - CARD.height / 2, ...CARD };
  const inlet = flow > 0 ? station.from : station.to;
  const head = ({ junction: { id, side }, y }) =>
    arrow(edge(side) + side * 18, y, (id === inlet) === side < 0 ? 0 : 180);
  return {
    lines: leads.map(({ junction, y }) =>
      pipe(
        [
          [edge(junction.side), y],
          [xOf(junction.side, junction.track), y],
        ],
        state,
        flow,
        junction,
        station.id,
      ),
    ),
    marks: [svg("foreignObject", card, state.card(station)), flow !== 0 && leads.map(head)],
  };
}

function drawJunction(junction, state) {
  const { id, side, track, ys } = junction;
  const x = xOf(side, track);
  const celsius = state.temperature(id);
  const colour = state.colour(junction) ?? IDLE.stroke;
  const title = () => svg("title", {}, id);
  const beside = (dy, text, kind) =>
    label(xOf(side, 0) - side * 11, ys[0] + dy, side > 0 ? "end" : "start", text, kind);
  return {
    lines: svg("path", { d: path(ys.map((y) => [x, y])), stroke: colour, "stroke-width": 7 }, title()),
    marks: [
      // A junction without a station has no pipe that leads from its label to it.
      junction.stations.length === 0 &&
        track > 0 &&
        svg("path", {
          d: path([
            [xOf(side, 0) - side * 50, ys[0]],
            [x, ys[0]],
          ]),
          ...LEADER,
        }),
      ys.map((y) =>
        svg("circle", { cx: x, cy: y, r: 6.5, fill: colour, stroke: "#fff", "stroke-width": 1.5 }, title()),
      ),
      !Number.isNaN(celsius) && beside(-8, `${fixed(celsius, 1)} °C`, "temperature"),
      beside(16, [shortened(id, NAME_LENGTH), title()], "name"),
    ],
  };
}

/**
 * The `state` gives an edge's `flow`, a flow's `width`, a junction's `temperature` and `colour`, and a station's
 * `card`.
 */
export function schematic({ rows, junctions, runs, top, height }, state) {
  const half = xOf(1, Math.max(...[...junctions, ...runs].map(({ track }) => track))) + MARGIN.x;
  const pieces = [
    ...junctions.map((junction) => drawJunction(junction, state)),
    ...rows.map((row) => drawStation(row, state)),
    ...runs.map((run) => drawBranch(run, state)),
  ];
  return svg(
    "svg",
    {
      class: "schematic",
      viewBox: [-half, top - MARGIN.y, 2 * half, height + 2 * MARGIN.y].join(" "),
      style: { maxWidth: `${2 * half}px`, minWidth: `${1.4 * half}px` },
    },
    pieces.map(({ lines }) => lines),
    pieces.map(({ marks }) => marks),
  );
}
