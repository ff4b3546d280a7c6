// How well typical days fit the year, and what each stage of the planning gave.
import { chart, INK, line, tooltip, xAxis, yAxis } from "./charts.js";
import { html } from "./dom.js";
import { figure } from "./figure.js";
import { counted, percent, reading } from "./format.js";
import { isLoneBuilding } from "./network.js";
import { columns, legend, note, table } from "./widgets.js";

const REAL = { label: "Real hours", colour: "#a6adb4" };
const TYPICAL = { label: "Typical days", colour: INK, line: "dashed" };

function durationCurves({ parts }, { part, error, realKw, typicalKw }) {
  const points = (values) => values.map((kw, index) => [(100 * index) / (values.length - 1), kw]);
  const describe = ([real, typical]) => [
    `Reached in ${real.value[0]}% of the hours`,
    [
      [REAL, `${reading(real.value[1])} kW`],
      [TYPICAL, `${reading(typical.value[1])} kW`],
    ],
  ];
  return html(
    "div",
    {},
    html("h3", {}, parts[part].label),
    html("div", { class: "muted" }, `Hourly error: ${percent(error)} of the range`),
    chart(`Duration curves of ${parts[part].label}`, 220, {
      grid: { left: 64, right: 12, top: 14, bottom: 44 },
      xAxis: xAxis("Share of the hours, %"),
      yAxis: yAxis("kW"),
      tooltip: tooltip("axis", describe),
      series: [line(REAL, points(realKw), { areaStyle: { opacity: 0.5 } }), line(TYPICAL, points(typicalKw))],
    }),
  );
}

export function dayFit(plan) {
  const { summary } = plan;
  const { days, seed, curves } = plan.dayFit ?? {};
  if (curves?.length === 0) {
    return null;
  }
  const stages = summary.stages.map(({ name, detail }, index) => [
    name,
    detail,
    figure(summary, percent, "stages", index, "saving"),
  ]);
  const stageTable = table(["Stage", "", "Saving"], stages, (column) => column < 2);
  if (!curves || isLoneBuilding(plan)) {
    return { id: "stages", title: "Stages of the planning", body: stageTable };
  }
  return {
    id: "day-fit",
    title: "Typical days",
    body: [
      note(
        "The planning starts from an estimate on typical days. The figures above come from the real hours, so a poor fit cannot make them wrong.",
      ),
      stageTable,
      note(
        `The grid's demands from the highest hour to the lowest, against the means of ${counted(days, "typical day")}, `,
        `as they are grouped for the whole grid (seed ${seed}). The error is a root mean square, with the hours in their real order.`,
      ),
      legend([REAL, TYPICAL]),
      columns(curves.map((curve) => durationCurves(plan, curve))),
    ],
  };
}
