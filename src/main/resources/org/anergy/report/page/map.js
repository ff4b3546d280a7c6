// The network on its coordinates.
import { FIGURES } from "./district.js";
import { html, refill, svg } from "./dom.js";
import { counted, extent, fixed, reading, sum } from "./format.js";
import { colourings, inletC, scaleOf } from "./map-colours.js";
import { CRITICAL, MapPicture, NO_VALUE, symbol } from "./map-picture.js";
import { assignLanes, withoutRepeats } from "./map-shapes.js";
import { FLOW, isLoneBuilding, readingsOf, TEMPERATURE } from "./network.js";
import { controls, hint, key, note, select } from "./widgets.js";

/** The keys of an edge's `hydraulics` that its details show, with their titles and formats. */
const LOADS = [
  ["length_m", "Length", (metres) => `${fixed(metres, 0)} m`],
  ["diameter_m", "Inner diameter", (metres) => `${fixed(1000 * metres, 0)} mm`],
  ["max_velocity_m_s", "Highest velocity", (velocity) => `${fixed(velocity, 2)} m/s`],
  ["max_gradient_pa_m", "Highest pressure drop", (gradient) => `${fixed(gradient, 0)} Pa/m`],
  ["pump_head_kpa", "Highest pump head", (head) => `${fixed(head, 0)} kPa`],
];

/** What the picture draws: the pipes in their lanes, and the stations between their junctions. */
function itemsOf({ clusters, fields, sources, branches, schedule }) {
  const placed = (edges, kind) =>
    edges
      .filter(({ courseM }) => courseM)
      .map((edge) => ({ edge, kind, points: withoutRepeats(edge.courseM), place: kind && edge.courseM[1] }));
  const meanC = (junction) => {
    const known = schedule.samples(junction, TEMPERATURE).filter(Number.isFinite);
    return sum(known) / known.length || 0;
  };
  const pipes = placed(branches, null);
  assignLanes(pipes, ({ edge }) => meanC(edge.from) + meanC(edge.to));
  return [...pipes, ...placed(clusters, "CLUSTER"), ...placed(fields, "FIELD"), ...placed(sources, "SOURCE")];
}

/** An item's title, and its figures at a sample and over the year. */
function details(plan, { edge, kind }, sample) {
  const flow = Math.abs(plan.schedule.samples(edge.id, FLOW)[sample]);
  const performance = kind === "CLUSTER" && plan.summary.performance.clusters[edge.id];
  const rows = [
    [{ label: "Flow" }, flow === 0 ? "none" : `${reading(flow)} kg/s`],
    flow !== 0 && [{ label: "Inlet" }, `${fixed(inletC(plan, edge, sample), 1)} °C`],
    ...(kind ? readingsOf(plan, edge)(sample) : []),
    ...FIGURES.map(([name, label, format]) => performance[name] && [{ label }, format(performance[name])]),
    ...LOADS.map(([name, label, format]) => edge.hydraulics?.[name] && [{ label }, format(edge.hydraulics[name])]),
  ];
  return [edge.id, rows.filter(Boolean)];
}

function symbolKeys({ parts }, items) {
  const kinds = [...new Set(items.map(({ kind }) => kind))].filter(Boolean);
  const icon = (kind) =>
    svg("svg", { class: "symbol", width: 14, height: 14 }, symbol(kind, [7, 7.5], 4.5, { fill: "#fff" }));
  return kinds.map((kind) => html("span", {}, icon(kind), parts[kind].label));
}

function colourKey({ title, colours }, ticks) {
  const shades = ticks.length > 1 ? colours : Array(2).fill(echarts.color.lerp(0.5, colours));
  const style = { backgroundImage: `linear-gradient(to right, ${shades.join(", ")})` };
  const labels = ticks.map((tick) => html("span", {}, tick));
  return [html("b", {}, title), ticks.length > 0 && html("span", { class: "ticks", style }, labels)];
}

/** A field in which a name is typed or picked. */
function finder(items, find) {
  const change = ({ target }) => {
    const typed = target.value.trim().toLowerCase();
    const names = items.map(({ edge }) => edge.id.toLowerCase());
    const item = items[names.indexOf(typed)] ?? items[names.findIndex((name) => name.includes(typed))];
    if (item && typed) {
      find(item);
    }
  };
  const options = items.filter(({ kind }) => kind).map(({ edge }) => html("option", { value: edge.id }));
  return [
    html("input", { type: "search", list: "map-names", placeholder: "Find by id", "aria-label": "Find by id", change }),
    html("datalist", { id: "map-names" }, options),
  ];
}

export function map(plan) {
  const items = plan.map && !isLoneBuilding(plan) ? itemsOf(plan) : [];
  if (items.length === 0) {
    return null;
  }
  const { schedule, summary } = plan;
  const edges = items.map(({ edge }) => edge);
  const choices = colourings(plan, edges);
  const path = new Set(summary.hydraulics.criticalPath?.edges.map(({ id }) => id));
  const peaks = new Map(edges.map(({ id }) => [id, Math.max(...extent(schedule.samples(id, FLOW)).map(Math.abs))]));
  const greatestFlow = extent(peaks.values())[1] || 1;
  const picture = new MapPicture(items);
  const colours = html("span", { class: "legend" });
  const shown = { choice: choices[0], critical: false };
  const show = (change) => {
    const { choice, sample, critical } = Object.assign(shown, change);
    const scale = scaleOf(choice, edges, sample);
    const of = ({ edge }) => {
      const flow = schedule.samples(edge.id, FLOW)[sample];
      return {
        colour: scale.colour(edge),
        weight: Math.sqrt((choice.hourly ? Math.abs(flow) : peaks.get(edge.id)) / greatestFlow),
        sense: choice.hourly ? Math.sign(flow) : 0,
        critical: critical && path.has(edge.id),
      };
    };
    refill(colours, colourKey(choice, scale.ticks));
    picture.show({ of, describe: (item) => details(plan, item, sample) });
  };
  plan.moment.follow((sample) => show({ sample }));
  const { name, inputs } = plan.moment.picker("map-hour");
  const titles = choices.map(({ title }) => title);
  const tick = html("input", { type: "checkbox", change: ({ target }) => show({ critical: target.checked }) });
  const missing =
    sum([plan.clusters, plan.fields, plan.sources, plan.branches].map(({ length }) => length)) - items.length;
  const { estimatedJunctions } = plan.map;
  return {
    id: "map",
    title: "Map",
    body: [
      note(
        "A pipe is wider where more flows, and the pipes of one trench lie side by side. ",
        "A temperature is that of the fluid where it enters. The colours span the values that are shown. ",
        estimatedJunctions > 0 && `Placed by a guess: ${counted(estimatedJunctions, "junction")}. `,
        missing > 0 && `Left out for want of a position: ${counted(missing, "edge")}. `,
        hint("Point at anything for its figures. Drag to move. After a click on the map, the wheel zooms."),
      ),
      controls(
        "Coloured by:",
        select("Coloured by", titles, (index) => show({ choice: choices[index] })),
        finder(items, (item) => picture.find(item)),
        path.size > 0 && html("label", { class: "hint" }, tick, key({ label: "Critical path", colour: CRITICAL })),
      ),
      inputs,
      html("div", { class: "legend spread" }, name, colours),
      picture.node,
      html(
        "div",
        { class: "legend" },
        symbolKeys(plan, items),
        key({ label: "Pipe without flow or figure", colour: NO_VALUE, line: "solid" }),
      ),
    ],
  };
}
