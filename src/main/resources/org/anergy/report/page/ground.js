// Each field's wall against its limits, in this year and in later ones.
import { chart, INK, line, MUTED, tooltip, xAxis, yAxis } from "./charts.js";
import { Clock } from "./clock.js";
import { html } from "./dom.js";
import { figure } from "./figure.js";
import { amount, fixed } from "./format.js";
import { columns, legend, note, paged, table } from "./widgets.js";

const FIELDS_A_PAGE = 3;
const HEIGHT = 220;
const TICK_K = 5;
const GRID = { left: 60, right: 16, top: 12, bottom: 44 };
const LIMIT = { label: "Limits", colour: INK, line: "dashed" };
const SOIL = { label: "Undisturbed soil", colour: MUTED, line: "solid" };

const degrees = (celsius) => fixed(celsius, 1);

/** The axis of temperatures, and the limits on it. The two charts of a field share both. */
function scale({ minWallC, maxWallC }) {
  const limit = (value, position) => ({
    yAxis: value,
    label: { position, formatter: `${degrees(value)} °C`, color: MUTED },
  });
  const toTick = (celsius, round) => TICK_K * round(celsius / TICK_K);
  return {
    axis: yAxis("Wall, °C", {
      nameGap: 34,
      min: toTick(minWallC - 1, Math.floor),
      max: toTick(maxWallC + 1, Math.ceil),
    }),
    markLine: {
      silent: true,
      symbol: "none",
      lineStyle: { color: LIMIT.colour, type: LIMIT.line },
      data: [limit(minWallC, "insideStartTop"), limit(maxWallC, "insideStartBottom")],
    },
  };
}

/** The seasons round a horizontal loop; boreholes have none. */
const soilOf = (summary, field) => summary.fields[field.id].soil;

const soilC = ({ meanC, amplitudeK, coldestHour, yearHours }, hour) =>
  meanC - amplitudeK * Math.cos((2 * Math.PI * (hour + 0.5 - coldestHour)) / yearHours);

function thisYear({ schedule, clock, parts, summary }, field) {
  const soil = soilOf(summary, field);
  const { axis, markLine } = scale(field);
  const data = Array.from(schedule.values(field.id, "wall_c"), (celsius, hour) => [clock.toAxis(hour), celsius]);
  const dates = { type: "time", splitNumber: 5, axisLabel: { color: MUTED, hideOverlap: true, formatter: Clock.tick } };
  const undisturbed = soil ? [data.map(([time], hour) => [time, soilC(soil, hour)])] : [];
  const describe = (points) => [
    clock.hourName(clock.fromAxis(points[0].value[0])),
    points.map(({ seriesIndex, value }) => [{ label: seriesIndex ? SOIL.label : "Wall" }, `${fixed(value[1], 2)} °C`]),
  ];
  return chart(`The wall of ${field.id} in this year`, HEIGHT, {
    grid: GRID,
    xAxis: clock.dated
      ? xAxis("This year", dates)
      : xAxis("Hours since the start", { max: clock.hours, minInterval: 1 }),
    yAxis: axis,
    tooltip: tooltip("axis", describe),
    series: [line(parts[field.part], data, { markLine }), ...undisturbed.map((points) => line(SOIL, points))],
  });
}

function longTerm({ parts, year }, field) {
  const { axis, markLine } = scale(field);
  const { colour } = parts[field.part];
  const years = field.years.map((_, index) => year + index);
  const describe = ([{ dataIndex }]) => {
    const { minC, maxC } = field.years[dataIndex];
    return [`Year ${years[dataIndex]}`, [[{ label: "Wall" }, `${degrees(minC)} to ${degrees(maxC)} °C`]]];
  };
  const yearsATick = Math.ceil(years.length / 25) * (years.length > 10 ? 5 : 1);
  const edge = (name) => field.years.map((span) => span[name]);
  // A band is a stack of its lower edge and its width, and a stack must not cross zero.
  const band = { stack: "band", symbol: "none", lineStyle: { width: 0 }, yAxisIndex: 1 };
  return chart(`The wall of ${field.id} in later years`, HEIGHT, {
    grid: GRID,
    xAxis: xAxis("Year, if this one repeats", {
      type: "category",
      data: years,
      boundaryGap: false,
      axisLabel: { color: MUTED, interval: (index) => index === 0 || years[index] % yearsATick === 0 },
      splitLine: { show: false },
    }),
    yAxis: [axis, { show: false, min: 0, max: axis.max - axis.min }],
    tooltip: tooltip("axis", describe),
    series: [
      line({ colour }, edge("minC"), { markLine }),
      line({ colour }, edge("maxC")),
      line(
        { colour },
        edge("minC").map((celsius) => celsius - axis.min),
        band,
      ),
      line(
        { colour },
        field.years.map(({ minC, maxC }) => maxC - minC),
        { ...band, areaStyle: { opacity: 0.25 } },
      ),
    ],
  });
}

function figures({ summary, fields, year }, laterYears) {
  const rows = fields.map(({ id, minWallC, maxWallC }) => {
    const shown = (format, ...path) => figure(summary, format, "fields", id, ...path);
    const span = (name) => [shown(degrees, name, "minC"), " to ", shown(degrees, name, "maxC")];
    return [
      id,
      ...["extractedMwh", "injectedMwh", "netExtractionMwh"].map((name) => shown(amount, name)),
      `${degrees(minWallC)} to ${degrees(maxWallC)}`,
      span("wall"),
      ...(laterYears > 0 ? [span("lastYearWall")] : []),
    ];
  });
  const heads = ["Field", "Extracted, MWh", "Injected, MWh", "Net, MWh", "Limits, °C", "Wall this year, °C"];
  return table(laterYears > 0 ? [...heads, `In year ${year + laterYears}, °C`] : heads, rows);
}

export function ground(plan) {
  if (plan.fields.length === 0) {
    return null;
  }
  const laterYears = plan.fields[0].years.length - 1;
  const pictures = (field) =>
    html(
      "div",
      { class: "whole" },
      html("h3", {}, field.id),
      columns(plan.schedule.isWhole(field.id) && thisYear(plan, field), laterYears > 0 && longTerm(plan, field)),
    );
  return {
    id: "ground",
    title: "The ground",
    body: [
      note(
        "The temperature of the wall, where a borehole or a loop's pipe meets the ground, in each hour. ",
        laterYears > 0
          ? "Beside it, the band from the coldest to the warmest hour of each later year."
          : "The network's ground rule does not repeat this year.",
      ),
      figures(plan, laterYears),
      legend([
        ...plan.fields.map(({ part }) => ({ ...plan.parts[part], label: "Wall", line: "solid" })),
        ...(plan.fields.some((field) => soilOf(plan.summary, field)) ? [SOIL] : []),
        LIMIT,
      ]),
      paged(plan.fields, FIELDS_A_PAGE, (fields) => fields.map(pictures)),
    ],
  };
}
