// The network at the hour that the reader picks.
import { demandsOf } from "./balances.js";
import { html } from "./dom.js";
import { extent, fixed, reading } from "./format.js";
import { layOut, pagesOf } from "./layout.js";
import { schematic } from "./schematic.js";
import { controls, hint, key, note, ramp, select } from "./widgets.js";

export const FLOW = "flow_kg_s";
export const TEMPERATURE = "temperature_c";

/** As page.css has it for whatever scrolls. */
const VISIBLE_HEIGHT = 640;
/** A browser draws so many without delay. */
const STATIONS_A_PAGE = 40;
const WIDTHS = { least: 2, range: 6 };

/** From cold to warm. It grows lighter all the way, so it reads without colour too. */
export const TEMPERATURE_COLOURS = ["#2b3aa8", "#8a4cc2", "#d65a96", "#f58f58", "#f6cf3a"];

export const isLoneBuilding = ({ clusters, fields, branches }) =>
  clusters.length + fields.length + branches.length === 1;

/** What a station shows at an hour: pairs of a part and a text. */
export function readingsOf(plan, station) {
  const { schedule, parts } = plan;
  if (plan.fields.includes(station)) {
    return (hour) => {
      const kw = schedule.samples(station.id, "extraction_kw")[hour];
      const wall = [{ label: "Wall" }, `${fixed(schedule.samples(station.id, "wall_c")[hour], 1)} °C`];
      return kw === 0
        ? [wall]
        : [[kw > 0 ? parts.FROM_GROUND : parts.INTO_GROUND, `${reading(Math.abs(kw))} kW`], wall];
    };
  }
  if (plan.sources.includes(station)) {
    const heats = plan.carpets.filter(({ only }) => only?.includes(station.id));
    return (hour) =>
      heats
        .map(({ part, column }) => [parts[part], schedule.samples(station.id, column)[hour]])
        .filter(([, kw]) => kw > 0)
        .map(([part, kw]) => [{ label: part.label }, `${reading(kw)} kW`]);
  }
  const terms = demandsOf(plan, [station]).flatMap((demand) => demand.terms);
  const columnsByPart = [...new Set(terms.map(({ part }) => part))].map((part) => [
    part,
    terms.filter((term) => term.part === part).map(({ column }) => schedule.samples(station.id, column)),
  ]);
  return (hour) =>
    columnsByPart
      .map(([part, columns]) => [part, columns.reduce((kw, values) => kw + values[hour], 0)])
      .filter(([, kw]) => kw > 0)
      .map(([part, kw]) => [part, `${reading(kw)} kW`]);
}

function card({ parts }, station, flow, readings) {
  const { colour, label } = parts[station.part ?? "CLUSTER"];
  const state = `${label}, ${flow === 0 ? "no flow" : `${reading(Math.abs(flow))} kg/s`}`;
  return html(
    "div",
    { class: "card", style: { borderLeftColor: colour } },
    html("header", {}, html("b", { title: station.id }, station.id), html("span", { class: "muted" }, state)),
    readings.map(([part, text]) =>
      html("span", { class: "reading" }, part.colour ? key(part) : part.label, ` ${text}`),
    ),
  );
}

export function network(plan) {
  if (isLoneBuilding(plan)) {
    return null;
  }
  const { schedule, branches } = plan;
  const stations = [...plan.clusters, ...plan.fields, ...plan.sources];
  const edges = [...stations, ...branches];
  if (!edges.some(({ id }) => schedule.has(id, FLOW))) {
    return null;
  }
  const layout = layOut(stations, branches);
  const range = (elements, column) =>
    extent(elements.flatMap(({ id }) => extent(schedule.samples(id, column))).filter(Number.isFinite));
  const greatestFlow = Math.max(...range(edges, FLOW).map(Math.abs), Number.MIN_VALUE);
  const [coldest, warmest] = range(layout.junctions, TEMPERATURE);
  const stateAt = (hour) => {
    const flow = (id) => schedule.samples(id, FLOW)[hour];
    const temperature = (id) => schedule.samples(id, TEMPERATURE)[hour];
    const shade = (celsius) => echarts.color.lerp((celsius - coldest) / (warmest - coldest || 1), TEMPERATURE_COLOURS);
    return {
      flow,
      temperature,
      width: (size) => WIDTHS.least + (WIDTHS.range * Math.abs(size)) / greatestFlow,
      colour: ({ id }) => (Number.isNaN(temperature(id)) ? null : shade(temperature(id))),
      card: (station) => card(plan, station, flow(station.id), readingsOf(plan, station)(hour)),
    };
  };
  const pages = pagesOf(layout, STATIONS_A_PAGE);
  const shown = { page: 0 };
  const picture = html("div", { class: "scroll framed" });
  const show = (change) => {
    Object.assign(shown, change);
    picture.replaceChildren(schematic(pages[shown.page], stateAt(shown.sample)));
  };
  plan.moment.follow((sample) => show({ sample }));
  const { name, inputs } = plan.moment.picker("picked-hour");
  const labels = pages.map(({ rows }) => `${rows[0].station.id} to ${rows.at(-1).station.id}`);
  const list = select("Shown", labels, (page) => show({ page }));
  return {
    id: "network",
    title: "The network",
    body: [
      note(
        "Pipes are as wide as their flow, which is given in kg/s, and dashed when idle. ",
        "A temperature is that of a junction, after mixing. ",
        hint("The page opens at the hour with the most flow."),
        layout.height > VISIBLE_HEIGHT && hint(" Scroll within the frame for the rest."),
      ),
      inputs,
      list && controls(`Of ${stations.length}, shown:`, list),
      html(
        "div",
        { class: "legend spread" },
        name,
        ramp(`${fixed(coldest, 1)} °C`, TEMPERATURE_COLOURS, `${fixed(warmest, 1)} °C`),
      ),
      picture,
    ],
  };
}
