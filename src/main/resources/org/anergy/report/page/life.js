// A plan for the ground's whole life: its mean year, and how the years go.
import { html } from "./dom.js";
import { figure } from "./figure.js";
import { amount, fixed, megawattHours, percent } from "./format.js";
import { note, table } from "./widgets.js";

/** Rounded up, so that it stays a bound. */
export const ceiling = (share) => percent(share === null ? null : Math.ceil(1000 * share) / 1000);

export const tile = (title, value, detail) =>
  html("div", { class: "tile" }, title, html("strong", {}, value), html("span", { class: "muted" }, detail));

const degrees = (celsius) => fixed(celsius, 1);

/** What the page of a life leads with. */
export function meanYear({ summary }) {
  if (!summary.life) {
    return null;
  }
  const shown = (format, ...path) => figure(summary, format, "life", ...path);
  const { years, rules, objective, unmetKwh } = summary.life;
  const subject = summary.objective.minimised === "co2" ? "CO₂" : "Discounted cost";
  const tiles = [
    tile(`${subject} saving`, shown(percent, "objective", "saving"), `the mean of ${years} years`),
    objective.maxSaving !== null &&
      tile("Proven bound", shown(ceiling, "objective", "maxSaving"), "no plan of the life can save more"),
    rules && tile("Ordinary rules", shown(percent, "rules", "saving"), "would save over the life"),
    tile("Electricity", shown(megawattHours, "electricityKwh"), "MWh in the mean year"),
    unmetKwh > 0.01 && tile("Unmet", shown(amount, "unmetKwh"), "kWh in the mean year"),
  ];
  return [html("div", { class: "tiles" }, tiles), html("h3", {}, "Year 1")];
}

export function groundLeft({ summary, fields }) {
  if (!summary.life || fields.length === 0) {
    return null;
  }
  const last = summary.life.years - 1;
  const rows = fields.map(({ id }) => {
    const wall = (name) => figure(summary, degrees, ...(last > 0 ? ["years", last] : []), "fields", id, "wall", name);
    const state = (format, name) => figure(summary, format, "life", "ground", last, id, name);
    return [id, state(amount, "takenMwh"), [wall("minC"), " to ", wall("maxC")], state(degrees, "shiftK")];
  });
  return {
    id: "ground-left",
    title: "The ground that is left",
    body: [
      note("Nothing is asked of the ground beyond the life, so its last years may take all that the limits allow."),
      table(["Field", "Taken in all, MWh", "Last year's wall, °C", "Its mean against undisturbed, K"], rows),
    ],
  };
}
