// A study's page.
import { html } from "./dom.js";
import { counted, decimalsFor, extent, fixed } from "./format.js";
import { start } from "./frame.js";
import { picture } from "./study-pictures.js";
import { hint, note, remark, table, warning } from "./widgets.js";

/** Columns that are shown elsewhere: under the case's name, or as a warning. */
const FOLDED = ["description", "failure", "status"];

/** Less than this over a whole year is a solver's rounding. */
const NEGLIGIBLE_KWH = 0.01;

/** More than these fit the page only in smaller type. */
const MOST_COLUMNS = 11;

const valuesOf = ({ rows }, key) =>
  rows.map((row) => row[key]).filter((value) => value !== undefined && value !== null);

/** How a column's numbers are written: as typed if they are all short, and else with equal decimals. */
function formatOf(numbers, key) {
  if (key === "max_saving_percent") {
    // Rounded up, so that it stays a bound.
    return (number) => fixed(Math.ceil(100 * number) / 100, 2);
  }
  if (key.endsWith("_percent")) {
    return (number) => fixed(number, 2);
  }
  if (numbers.every((number) => Number(number.toPrecision(4)) === number)) {
    return (number) => number.toLocaleString("en-US", { maximumSignificantDigits: 4 });
  }
  const [least, greatest] = extent(numbers.map(Math.abs).filter((size) => size > 0));
  const decimals = Math.max(decimalsFor(greatest), decimalsFor(least) - 2);
  return (number) => fixed(number, decimals);
}

const hasPlan = ({ status }) => status !== "failed" && status !== "calculated";

function caseName(row) {
  const href = `cases/${encodeURIComponent(row.case)}/report.html`;
  const name = hasPlan(row) ? html("a", { href, title: row.description, class: "case" }, row.case) : row.case;
  return [name, row.status !== "checked" && html("div", { class: "muted" }, row.status)];
}

function column(study, { key, title }) {
  if (key === "case") {
    return { title, cell: caseName, isText: true };
  }
  if (key === "ties_with") {
    return { title: `${title} rank`, cell: (row) => study.rows.find((other) => other.case === row[key])?.rank };
  }
  const numbers = valuesOf(study, key).filter(Number.isFinite);
  const format = formatOf(numbers, key);
  return {
    // A zero-width space lets a long path break after its dots.
    title: title.replaceAll(".", ".\u200b"),
    cell: (row) => (Number.isFinite(row[key]) ? format(row[key]) : row[key]),
    isText: numbers.length === 0,
  };
}

function ranking(study) {
  // A design study has the life-cycle figures among its own columns, beside their predictions.
  const repeated = study.headings.map(({ key }) => `life_cycle_${key}`);
  const isWorthShowing = ({ key }) =>
    ![...FOLDED, ...repeated].includes(key) &&
    valuesOf(study, key).some((value) => key !== "unmet_kwh" || value > NEGLIGIBLE_KWH);
  const columns = study.headings.filter(isWorthShowing).map((heading) => column(study, heading));
  const heads = columns.map(({ title }) => title);
  const rows = study.rows.map((row) => columns.map(({ cell }) => cell(row)));
  return html(
    "div",
    { class: columns.length > MOST_COLUMNS ? "crowded" : "dense" },
    table(heads, rows, (index) => columns[index].isText),
  );
}

function descriptions({ rows }) {
  const described = rows.filter(({ description }) => description);
  const body = table(
    ["Case", "What sets it apart"],
    described.map((row) => [row.case, row.description]),
    () => true,
  );
  return described.length > 0 && html("div", { class: "dense" }, body);
}

start((study) => {
  const failed = study.rows.filter(({ failure }) => failure);
  return {
    title: study.title,
    head: [
      note(
        `${counted(study.rows.length, "case")}.`,
        study.rows.some(hasPlan) ? " Every plan has passed an exact replay of its hours." : "",
      ),
      html(
        "ul",
        { class: "findings" },
        study.findings.map((finding) => html("li", {}, finding)),
      ),
      failed.map((row) => warning(`${row.case} failed: ${row.failure}`)),
      study.notes.map(remark),
    ],
    sections: [
      picture(study),
      {
        id: "ranking",
        title: "Ranking",
        body: [
          note(
            "The best first. ",
            study.rows.some(hasPlan)
              ? hint("A case's name leads to its own report, where the folder “cases” lies beside this file.")
              : "",
          ),
          ranking(study),
          study.picture.kind === "BARS" && descriptions(study),
        ],
      },
    ],
  };
});
