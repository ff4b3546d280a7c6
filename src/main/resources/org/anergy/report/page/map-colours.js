// What the map's colours can stand for.
import { FIGURES } from "./district.js";
import { extent, fixed, reading } from "./format.js";
import { FLOW, TEMPERATURE, TEMPERATURE_COLOURS } from "./network.js";

/** From slight to severe. It grows darker all the way, so it reads without colour too. */
const LOAD_COLOURS = ["#e8d83c", "#5ec962", "#21918c", "#3b528b", "#440154"];

/** The fluid's temperature where it enters an edge; NaN if nothing flows. */
export function inletC({ schedule }, { id, from, to }, sample) {
  const flow = schedule.samples(id, FLOW)[sample];
  return flow === 0 ? NaN : schedule.samples(flow > 0 ? from : to, TEMPERATURE)[sample];
}

/** A figure of the year, from its lowest value to its highest. */
const yearly = (title, format, value, colours = LOAD_COLOURS) => ({ title, format, value, colours });

/**
 * Each choice has a `title`, a `value` of an edge at a sample, its `format` and its `colours`. An `hourly` one follows
 * the hour. One with a `root` spreads its small values over more colours.
 */
export function colourings(plan, edges) {
  const { summary, schedule } = plan;
  const hydraulic = (title, decimals, key) =>
    yearly(
      title,
      (value) => fixed(value, decimals),
      (edge) => edge.hydraulics?.[key] ?? NaN,
    );
  const performance = FIGURES.map(([key, title, format, sign]) =>
    yearly(
      `Clusters: ${title.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase())}`,
      format,
      ({ id }) => summary.performance?.clusters[id]?.[key] ?? NaN,
      key === "coldestInletC" ? TEMPERATURE_COLOURS : sign < 0 ? LOAD_COLOURS : [...LOAD_COLOURS].reverse(),
    ),
  );
  const ofYear = [
    ...performance,
    hydraulic("Pipes: highest velocity, m/s", 2, "max_velocity_m_s"),
    hydraulic("Pipes: highest pressure drop, Pa/m", 0, "max_gradient_pa_m"),
    hydraulic("Pumps: highest head, kPa", 0, "pump_head_kpa"),
  ];
  return [
    {
      title: "Temperature, °C",
      hourly: true,
      format: (celsius) => fixed(celsius, 1),
      value: (edge, sample) => inletC(plan, edge, sample),
      colours: TEMPERATURE_COLOURS,
    },
    {
      title: "Flow, kg/s",
      hourly: true,
      root: true,
      format: reading,
      value: ({ id }, sample) => Math.abs(schedule.samples(id, FLOW)[sample]) || NaN,
      colours: LOAD_COLOURS,
    },
    ...ofYear.filter(({ value }) => edges.some((edge) => Math.abs(value(edge)) > 0)),
  ];
}

/** The colours of a choice at a sample: `colour` of an edge or null, and `ticks` for the legend, evenly spaced. */
export function scaleOf({ value, root, format, colours }, edges, sample) {
  const [low, high] = extent(edges.map((edge) => value(edge, sample)));
  const power = root ? 2 : 1;
  const colour = (edge) => {
    const own = value(edge, sample);
    const share = high > low ? ((own - low) / (high - low)) ** (1 / power) : 0.5;
    return Number.isNaN(own) ? null : echarts.color.lerp(share, colours);
  };
  const shares = high > low ? [0, 0.25, 0.5, 0.75, 1] : high === low ? [0.5] : [];
  return { colour, ticks: shares.map((share) => format(low + (high - low) * share ** power)) };
}
