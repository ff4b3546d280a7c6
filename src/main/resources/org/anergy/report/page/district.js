// What a planner of districts reads: how well the heat pumps work, and where their heat comes from.
import { html, refill } from "./dom.js";
import { figure } from "./figure.js";
import { amount, fixed, megawattHours } from "./format.js";
import { columns, controls, note, paged, select, table } from "./widgets.js";

const CLUSTERS_A_PAGE = 12;
const SOURCES_A_PAGE = 12;

const factor = (value) => fixed(value, 2);

/** Each figure's key in summary.json, its title and format, and whether a low or a high value is bad. */
export const FIGURES = [
  ["seasonalFactor", "SPF", factor, 1],
  ["seasonalFactorWithPumps", "SPF with pumps", factor, 1],
  ["coldestInletC", "Coldest inlet, °C", (celsius) => fixed(celsius, 1), 1],
  ["heaterHours", "Rod, hours", (hours) => fixed(hours, 0), -1],
  ["heaterKwh", "Rod, kWh", amount, -1],
];

const SOURCE_FIGURES = { givenKwh: "Given", takenKwh: "Taken", electricityKwh: "Electricity", gasKwh: "Gas" };

function buildings(summary, figures) {
  const { clusters } = summary.performance;
  const draw = (page) =>
    table(
      ["Cluster", ...figures.map(([, title]) => title)],
      page.map(({ id }) => [
        id,
        ...figures.map(([key, , format]) => figure(summary, format, "performance", "clusters", id, key)),
      ]),
    );
  const ranked = ([key, , , sign]) => {
    const rank = ({ id }) => sign * (clusters[id][key] ?? Number.MAX_VALUE);
    const ids = Object.keys(clusters).map((id) => ({ id }));
    return paged(
      ids.sort((one, other) => rank(one) - rank(other)),
      CLUSTERS_A_PAGE,
      draw,
    );
  };
  const first = 1;
  const body = html("div", {}, ranked(figures[first]));
  const list = select(
    "Worst by",
    figures.map(([, title]) => title),
    (index) => refill(body, ranked(figures[index])),
  );
  list.selectedIndex = first;
  return [controls("The worst first, by:", list), body];
}

function sources(summary) {
  const ids = Object.keys(summary.sources).map((id) => ({ id }));
  const keys = Object.keys(SOURCE_FIGURES).filter((key) => ids.some(({ id }) => summary.sources[id][key] > 0));
  const draw = (page) =>
    table(
      ["Source", ...keys.map((key) => `${SOURCE_FIGURES[key]}, MWh`)],
      page.map(({ id }) => [id, ...keys.map((key) => figure(summary, megawattHours, "sources", id, key))]),
    );
  return ids.length > 0 && html("div", {}, paged(ids, SOURCES_A_PAGE, draw));
}

export function district({ summary, sources: sourceEdges }) {
  const { performance } = summary;
  if (!performance || (performance.seasonalFactor === null && sourceEdges.length === 0)) {
    return null;
  }
  const figures = FIGURES.filter(([key]) => performance.heaterKwh > 0 || !key.startsWith("heater"));
  const rows = [
    ...figures.map(([key, title, format]) => [title, figure(summary, format, "performance", key)]),
    summary.soilKwh !== 0 && ["Heat from the soil, net MWh", figure(summary, megawattHours, "soilKwh")],
    ["Pumping, MWh", figure(summary, megawattHours, "pumpElectricityKwh")],
    ["Peak electric power, kW", figure(summary, amount, "peakElectricityKw")],
  ];
  return {
    id: "performance",
    title: "Performance",
    body: [
      note(
        "The seasonal performance factor (SPF) is the heat pumps' heat and hot water over their electricity. ",
        "With pumps, a cluster also carries its own pump and its share of the network's, by flow.",
      ),
      columns(table(["The network", ""], rows.filter(Boolean)), sources(summary)),
      Object.keys(performance.clusters).length > 1 && buildings(summary, figures),
    ],
  };
}
