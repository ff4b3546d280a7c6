// The top of a plan's page: what it saves, how sure that is, and what to beware of.
import { demandsOf } from "./balances.js";
import { html } from "./dom.js";
import { figure } from "./figure.js";
import { amount, counted, megawattHours, percent } from "./format.js";
import { ceiling, meanYear, tile } from "./life.js";
import { bar, columns, legend, note, remark, table, warning } from "./widgets.js";

/** Less than this over a whole year is a solver's rounding. */
const NEGLIGIBLE_KWH = 0.01;

const MOST_REMARKS = 12;

function aim({ minimised, co2PricePerT }) {
  if (minimised === "co2") {
    return "CO₂";
  }
  return co2PricePerT ? `cost, with CO₂ at ${amount(co2PricePerT)} a tonne` : "cost";
}

function scope({ summary, clusters, fields, clock }) {
  const elements = [counted(clusters.length, "cluster"), fields.length > 0 && counted(fields.length, "field")];
  return note(
    `${elements.filter(Boolean).join(" and ")}, ${counted(summary.hours, "hour")}`,
    clock.dated && ` from ${clock.dayName(0)}`,
    `. Planned for the least ${aim(summary.objective)}.`,
    summary.years && !summary.life && ` This is year 1 of ${summary.years.length}.`,
    summary.executed && ` Hours 1 to ${summary.executed.hours} are kept as executed.`,
    summary.overrides?.length > 0 && ` With ${summary.overrides.join(", ")}.`,
  );
}

function verdict({ passed, scheduleChanged }) {
  if (scheduleChanged) {
    return ["Unknown", "the schedule has been changed"];
  }
  return passed ? ["Passed", "an exact replay of every hour"] : ["Failed", "run anergy check to see why"];
}

function tiles(plan, shown) {
  const { summary } = plan;
  const subject = summary.objective.minimised === "co2" ? "CO₂" : "Cost";
  return html(
    "div",
    { class: "tiles" },
    tile(`${subject} saving`, shown(percent, "objective", "saving"), "against the backup alone"),
    summary.objective.maxSaving !== null &&
      tile("Proven bound", shown(ceiling, "objective", "maxSaving"), "no plan can save more"),
    summary.rules && tile("Ordinary rules", shown(percent, "rules", "saving"), "would save"),
    hasCost(summary) && tile("Energy cost", shown(amount, "cost"), ["baseline ", shown(amount, "baselineCost")]),
    tile("Coverage", shown(percent, "coverage", "total"), "of demand, with no backup"),
    tile("Check", ...verdict(plan)),
  );
}

const hasCost = (summary) => summary.cost !== 0 || summary.baselineCost !== 0;

/** A district may have a remark for each of its houses. */
const some = (texts, kind) =>
  texts.length > MOST_REMARKS
    ? [...texts.slice(0, MOST_REMARKS), `summary.json has ${texts.length - MOST_REMARKS} more ${kind}.`]
    : texts;

function remarks({ summary, scheduleChanged }) {
  return [
    scheduleChanged &&
      warning(
        "schedule.csv is not the one that was checked. " +
          "The hourly pictures show it as it is now, but the totals are the plan's.",
      ),
    some(summary.warnings, "warnings").map(warning),
    (summary.stopped || summary.cutShort) &&
      remark(
        `${summary.stopped ? "A request to stop" : "The time limit"} ended the search. ` +
          "This is the best checked plan found by then.",
      ),
    summary.shortfall?.length > 0 && remark(summary.shortfall.join(" ")),
    some(summary.notes, "notes").map(remark),
  ];
}

function totals({ summary }, shown) {
  const both = (title, plan, baseline, ...path) => [
    title,
    shown(amount, ...path, plan),
    shown(amount, ...path, baseline),
  ];
  const energy = (title, name) => Math.abs(summary[name]) > NEGLIGIBLE_KWH && [title, shown(megawattHours, name), ""];
  const rows = [
    both("Emissions, t CO₂", "emissionsT", "baselineEmissionsT"),
    summary.objective.co2PricePerT > 0 &&
      both("Cost with the CO₂ price", "costWithCo2", "baselineCostWithCo2", "objective"),
    energy("Electricity, MWh", "electricityKwh"),
    energy("Of that for pumping, MWh", "pumpElectricityKwh"),
    energy("Gas, MWh", "gasKwh"),
    energy("Dissipated, MWh", "dissipatedKwh"),
  ];
  return table(["The year", "Plan", "Baseline"], rows.filter(Boolean));
}

function coverage(plan, shown) {
  const demands = demandsOf(plan, plan.clusters);
  const rows = demands.map((demand) => [
    demand.label,
    megawattHours(demand.kwh),
    [shown(percent, "coverage", demand.key), bar(demand.shares)],
  ]);
  return (
    rows.length > 0 &&
    html("div", {}, table(["Demand", "MWh", "Coverage"], rows), legend(demands.flatMap(({ shares }) => shares)))
  );
}

export function answer(plan) {
  const shown = (format, ...path) => figure(plan.summary, format, ...path);
  const year = columns(totals(plan, shown), coverage(plan, shown));
  return [scope(plan), meanYear(plan), tiles(plan, shown), remarks(plan), year];
}
