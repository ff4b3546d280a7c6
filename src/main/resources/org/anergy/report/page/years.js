// The years of a plan that has several.
import { html } from "./dom.js";
import { figure } from "./figure.js";
import { amount, extent, fixed, megawattHours, percent } from "./format.js";
import { note, table } from "./widgets.js";

const degrees = (celsius) => fixed(celsius, 1);

export function years({ summary, fields }) {
  if (!summary.years) {
    return null;
  }
  const rows = summary.years.map(({ year, hoursKept, fields: grounds }, index) => {
    const shown = (format, name) => figure(summary, format, "years", index, name);
    const walls = extent(Object.values(grounds).flatMap(({ wall }) => [wall.minC, wall.maxC]));
    return [
      year === 1 || hoursKept === false
        ? `Year ${year}`
        : html("a", { href: `year-${year}/report.html` }, `Year ${year}`),
      shown(amount, "emissionsT"),
      shown(percent, "saving"),
      shown(amount, "cost"),
      shown(amount, "unmetKwh"),
      ...(summary.life ? [shown(megawattHours, "electricityKwh"), shown(degrees, "coldestInletC")] : []),
      ...(fields.length > 0 ? [walls.map(degrees).join(" to ")] : []),
    ];
  });
  const heads = [
    ...["", "CO₂, t", "Saving", "Energy cost", "Unmet, kWh"],
    ...(summary.life ? ["Electricity, MWh", "Coldest fluid, °C"] : []),
    ...(fields.length > 0 ? ["Walls, °C"] : []),
  ];
  return {
    id: "years",
    title: "Year by year",
    body: [note("Each year is planned on the ground that the one before it leaves."), table(heads, rows)],
  };
}
