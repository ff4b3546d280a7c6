// What the plan's flows ask of the pipes and the pumps.
import { chart, INK, line, tooltip, xAxis, yAxis } from "./charts.js";
import { html } from "./dom.js";
import { figure } from "./figure.js";
import { counted, fixed } from "./format.js";
import { note, paged, table } from "./widgets.js";

const ROWS_A_PAGE = 8;

const decimals = (count) => (value) => fixed(value, count);

/** Each figure's key in the summary's `hydraulics`, that of its value, its title and its format. */
const PEAKS = [
  ["velocity", "highestMPerS", "Velocity, m/s", decimals(2)],
  ["gradient", "highestPaPerM", "Pressure drop, Pa/m", decimals(0)],
  ["pumpHead", "highestKpa", "Pump head, kPa", decimals(0)],
];

/** A table's columns: the key in an edge's `hydraulics`, a title, a format, and the peak whose limit it has. */
const PIPE_COLUMNS = [
  ["length_m", "Length, m", decimals(0)],
  ["diameter_m", "Inner diameter, mm", (metres) => fixed(1000 * metres, 0)],
  ["max_flow_kg_s", "Flow, kg/s", decimals(2)],
  ["max_velocity_m_s", "Velocity, m/s", decimals(2), "velocity"],
  ["max_gradient_pa_m", "Pressure drop, Pa/m", decimals(0), "gradient"],
  ["hours_beyond_limits", "Hours beyond the limits", decimals(0)],
];
const PUMP_COLUMNS = [
  ["pump_head_kpa", "Head, kPa", decimals(0), "pumpHead"],
  ["pump_head_m", "Head, m", decimals(1)],
  ["pump_flow_kg_s", "Flow at that head, kg/s", decimals(2)],
  ["max_flow_kg_s", "Highest flow, kg/s", decimals(2)],
];

function peaks({ summary, clock }) {
  const row = ([name, value, title, format]) => {
    const { id, hour } = summary.hydraulics[name];
    const shown = (key, form) => figure(summary, form, "hydraulics", name, key);
    const when = clock.hourName(hour - 1);
    return [title, id, when, shown(value, format), shown("limit", format), shown("beyondLimit", decimals(0))];
  };
  return table(
    ["", "Where", "When", "Highest", "Usual limit", "Edges beyond it"],
    PEAKS.filter(([name]) => summary.hydraulics[name]).map(row),
    (column) => column < 3,
  );
}

/** The edges that have a figure, with the highest first. */
function ranking({ summary }, edges, title, noun, by, columns) {
  const cell = (edge, [name, , format, peak]) => {
    const value = edge.hydraulics[name];
    return html("span", { class: value > summary.hydraulics[peak]?.limit ? "beyond" : null }, format(value));
  };
  const draw = (page) =>
    table(
      [noun, ...columns.map(([, heading]) => heading)],
      page.map((edge) => [edge.id, ...columns.map((column) => cell(edge, column))]),
    );
  const ranked = edges
    .filter((edge) => edge.hydraulics?.[by] !== undefined)
    .sort((one, other) => other.hydraulics[by] - one.hydraulics[by]);
  return ranked.length > 0 && [html("h3", {}, title), paged(ranked, ROWS_A_PAGE, draw)];
}

/** The pressure that is lost, against the way along the pipes. Where no pipe has a length, against the edges passed. */
function lossChart({ edges: steps, lengthM }, edges) {
  const lengths = new Map(edges.map(({ id, hydraulics }) => [id, hydraulics?.length_m ?? 0]));
  const points = [[0, 0]];
  for (const { id, dropKpa } of steps) {
    const [way, lostKpa] = points.at(-1);
    points.push([way + (lengthM > 0 ? lengths.get(id) : 1), lostKpa + dropKpa]);
  }
  const describe = ({ dataIndex, value }) => [
    dataIndex === 0 ? `The inlet of ${steps[0].id}` : steps[dataIndex - 1].id,
    [
      dataIndex > 0 && [{ label: "Loses" }, `${fixed(steps[dataIndex - 1].dropKpa, 1)} kPa`],
      [{ label: "Lost so far" }, `${fixed(value[1], 1)} kPa`],
    ].filter(Boolean),
  ];
  return chart("The pressure lost along the critical path", 240, {
    grid: { left: 64, right: 24, top: 14, bottom: 44 },
    xAxis: xAxis(lengthM > 0 ? "Along the pipes, m" : "Edges passed", { minInterval: 1 }),
    yAxis: yAxis("Pressure lost, kPa"),
    tooltip: tooltip("item", describe),
    series: [line({ colour: INK }, points, { showSymbol: true, showAllSymbol: true, symbolSize: 6 })],
  });
}

function criticalPath({ summary, clock }, edges) {
  const path = summary.hydraulics.criticalPath;
  const shown = (key) => figure(summary, decimals(0), "hydraulics", "criticalPath", key);
  const largest = path.edges.reduce((one, other) => (other.dropKpa > one.dropKpa ? other : one));
  return [
    html("h3", {}, "The critical path"),
    html(
      "p",
      {},
      `The circuit through ${path.edges[0].id} loses most: `,
      html("b", {}, shown("lossKpa"), " kPa"),
      ` over ${counted(path.edges.length, "edge")}`,
      path.lengthM > 0 && [" and ", shown("lengthM"), " m of pipe"],
      ` (${clock.hourName(path.hour - 1)}). The pumps on it must give that head together. `,
      `The largest part, ${fixed(largest.dropKpa, 0)} kPa, is lost in ${largest.id}.`,
    ),
    lossChart(path, edges),
  ];
}

export function hydraulics(plan) {
  if (!plan.summary.hydraulics?.criticalPath) {
    return null;
  }
  const edges = [...plan.clusters, ...plan.fields, ...plan.sources, ...plan.branches];
  return {
    id: "hydraulics",
    title: "Hydraulics",
    body: [
      note("The highest figures of the year, at the plan's flows. hydraulics.csv has them for every edge."),
      peaks(plan),
      criticalPath(plan, edges),
      ranking(plan, edges, "Pipes, by their pressure drop", "Pipe", "max_gradient_pa_m", PIPE_COLUMNS),
      ranking(plan, edges, "Pumps, by their head", "Pump of", "pump_head_kpa", PUMP_COLUMNS),
    ],
  };
}
