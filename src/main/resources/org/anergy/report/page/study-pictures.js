// The picture that fits a study: its cases side by side, curves, or a front.
import { chart, INK, line, MUTED, tooltip, xAxis, yAxis } from "./charts.js";
import { amount, extent, shortened } from "./format.js";
import { columns, legend, note } from "./widgets.js";

/** Okabe and Ito's colours. Curves differ in their symbols too, and past the colours in their strokes. */
const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", INK];
const SYMBOLS = ["circle", "rect", "triangle", "diamond"];
const STROKES = ["solid", "dashed", "dotted"];
const PLAN = { label: "Plan", colour: COLOURS[0] };
const HEADROOM = { label: "Up to the proven bound, which no plan can pass", colour: "#d3d9df" };
const ON_FRONT = { label: "On the front", colour: COLOURS[0] };
const KNEE = { label: "Knee", colour: COLOURS[5] };
const BEATEN = { label: "Beaten by another plan", colour: "#a6adb4" };
const GRID = { left: 84, right: 30, top: 24, bottom: 48 };
const BAR_PITCH = 28;
const NAME_LENGTH = 44;

/** A front that spans less than this share of either axis gets a chart of its own. */
const SMALL_FRONT = 1 / 3;

const isGiven = (value) => value !== undefined && value !== null;

const titleOf = ({ headings }, key) => headings.find((heading) => heading.key === key)?.title ?? key;

/** Describes the row that a point carries. */
function rowTip(study, keys) {
  const text = (value) => (Number.isFinite(value) ? amount(value) : value);
  return tooltip("item", ({ data: { row } }) => [
    row.case,
    [...keys, "description"]
      .filter((key) => isGiven(row[key]))
      .map((key) => [{ label: titleOf(study, key) }, text(row[key])]),
  ]);
}

function bars(study, rows) {
  const { y } = study.picture;
  const bound =
    y === "saving_percent" && rows.some((row) => isGiven(row.max_saving_percent)) ? ["max_saving_percent"] : [];
  const series = (key, { colour }, more) => ({
    type: "bar",
    color: colour,
    barGap: "-100%",
    barWidth: 18,
    data: rows.map((row) => ({ value: row[key], row })),
    ...more,
  });
  const category = (text, more) => ({
    type: "category",
    inverse: true,
    data: rows.map((_, index) => index),
    axisTick: { show: false },
    axisLabel: { color: INK, interval: 0, formatter: (index) => text(rows[index]) },
    ...more,
  });
  return [
    bound.length > 0 && legend([PLAN, HEADROOM]),
    chart(titleOf(study, y), BAR_PITCH * rows.length + 64, {
      grid: { left: 24, right: 16, top: 8, bottom: 30, containLabel: true },
      xAxis: xAxis(titleOf(study, y)),
      yAxis: [
        category((row) => shortened(row.case, NAME_LENGTH)),
        category((row) => amount(row[y]), { axisLine: { show: false } }),
      ],
      tooltip: rowTip(study, [y, ...bound]),
      series: [...bound.map((key) => series(key, HEADROOM)), series(y, PLAN)],
    }),
  ];
}

const order = (one, other) =>
  Number.isFinite(one) && Number.isFinite(other)
    ? one - other
    : String(one).localeCompare(other, "en", { numeric: true });

/** The name of the curve that a row lies on. A word speaks for itself, but a number needs its column's title. */
function curveOf(study, row) {
  const { groups } = study.picture;
  const part = (key) =>
    groups.length === 1 && typeof row[key] === "string" ? row[key] : `${titleOf(study, key)} = ${row[key] ?? "none"}`;
  return groups.map(part).join(", ");
}

function acrossAxis(title, steps) {
  const formatter = (index) => shortened(String(steps[index]), NAME_LENGTH);
  const words = { type: "category", data: steps.map((_, index) => index), axisLabel: { color: MUTED, formatter } };
  return xAxis(title, steps.every(Number.isFinite) ? { scale: true } : words);
}

function curvesOver(study, rows, [x, y], { looks, reference }) {
  const given = rows.filter((row) => isGiven(row[x])).sort((one, other) => order(one[x], other[x]));
  const steps = [...new Set(given.map((row) => row[x]))];
  const isNumeric = steps.every(Number.isFinite);
  const place = (row) => (isNumeric ? row[x] : steps.indexOf(row[x]));
  const curve = (look) => {
    const own = given.filter((row) => curveOf(study, row) === look.label);
    // Values that are words have no order, so no line joins them.
    const lineStyle = { width: isNumeric ? 2 : 0, type: look.line };
    const marks = { showSymbol: true, showAllSymbol: true, symbol: look.symbol, symbolSize: 9, lineStyle };
    return line(
      look,
      own.map((row) => ({ value: [place(row), row[y]], row })),
      marks,
    );
  };
  // An unseen series gives all charts of the study one scale, so that their slopes compare.
  const scale = {
    type: "scatter",
    symbol: "none",
    silent: true,
    data: rows.map((row) => [place(given[0]), row[y]]),
    markLine: {
      symbol: "none",
      precision: 10,
      label: { show: false },
      lineStyle: { color: reference?.colour, type: reference?.line },
      data: reference ? [{ yAxis: reference.row[y] }] : [],
    },
  };
  return chart(`${titleOf(study, y)} against ${titleOf(study, x)}`, 380, {
    grid: GRID,
    xAxis: acrossAxis(titleOf(study, x), steps),
    yAxis: yAxis(titleOf(study, y), { scale: true, nameGap: 66 }),
    tooltip: rowTip(study, [x, y]),
    series: [...looks.map(curve), scale],
  });
}

function curves(study, rows) {
  const { xs, y, groups, furtherYs = [] } = study.picture;
  const isVaried = (row) => xs.some((x) => isGiven(row[x]));
  const names = new Set(rows.filter(isVaried).map((row) => curveOf(study, row)));
  const looks = [...names].sort(order).map((label, index) => ({
    label,
    colour: COLOURS[index % COLOURS.length],
    line: STROKES[Math.floor(index / COLOURS.length) % STROKES.length],
    symbol: SYMBOLS[index % SYMBOLS.length],
  }));
  // The one case in which nothing is varied is the level that the others are read against.
  const [plain, ...others] = rows.filter((row) => !isVaried(row));
  const reference =
    plain && others.length === 0 ? { label: plain.case, row: plain, colour: MUTED, line: "dashed" } : null;
  const drawn = xs
    .filter((x) => rows.some((row) => isGiven(row[x])))
    .flatMap((x) => [y, ...furtherYs].map((key) => [x, key]));
  return [
    legend([...(groups.length > 0 ? looks : []), ...(reference ? [reference] : [])]),
    columns(drawn.map((axes) => curvesOver(study, rows, axes, { looks, reference }))),
  ];
}

function front(study, rows) {
  const {
    xs: [x],
    y,
  } = study.picture;
  const points = (test) =>
    rows
      .filter(test)
      .sort((one, other) => one[x] - other[x])
      .map((row) => ({ value: [row[x], row[y]], row }));
  const onFront = points((row) => row.front);
  // Names on every point would overlap, so only the ends and the knee have theirs.
  const formatter = ({ data, dataIndex }) =>
    data.row.front === "knee" || [0, onFront.length - 1].includes(dataIndex) ? data.row.case : "";
  const label = { show: true, position: [12, -14], color: INK, formatter };
  const scatter = ({ colour }, data, more) => ({
    type: "scatter",
    color: colour,
    itemStyle: { opacity: 1 },
    data,
    ...more,
  });
  const knees = points((row) => row.front === "knee");
  const beaten = points((row) => !row.front);
  const draw = (description, others, marks) =>
    chart(`${titleOf(study, y)} against ${titleOf(study, x)}${description}`, 420, {
      grid: { ...GRID, right: 80 },
      xAxis: xAxis(titleOf(study, x), { scale: true }),
      yAxis: yAxis(titleOf(study, y), { scale: true, nameGap: 70 }),
      tooltip: rowTip(study, [x, y]),
      series: [
        scatter(BEATEN, others, { symbol: "triangle" }),
        line(ON_FRONT, onFront, { showSymbol: true, symbol: "circle", symbolSize: 9, ...marks }),
        scatter(KNEE, knees, { symbol: "diamond", symbolSize: 18, z: 4 }),
      ],
    });
  const reach = (some, axis) => extent(some.map(({ value }) => value[axis]));
  const span = (some, axis) => reach(some, axis)[1] - reach(some, axis)[0];
  const isSmall =
    onFront.length > 1 &&
    [0, 1].some((axis) => span(onFront, axis) < SMALL_FRONT * span([...onFront, ...beaten], axis));
  const near = beaten.filter(({ value }) => value.every((figure, axis) => figure <= reach(onFront, axis)[1]));
  return [
    note(
      "No plan that was found is both cleaner and cheaper than one on the front.",
      isSmall ? " The first chart is a close-up of the second, which has all plans." : "",
    ),
    legend([ON_FRONT, ...(knees.length > 0 ? [KNEE] : []), ...(beaten.length > 0 ? [BEATEN] : [])]),
    isSmall ? columns(draw(", close to the front", near, { label }), draw("", beaten)) : draw("", beaten, { label }),
  ];
}

const PICTURES = {
  BARS: { title: "Side by side", draw: bars },
  CURVES: { title: "What each change brings", draw: curves },
  FRONT: { title: "The front", draw: front },
};

export function picture(study) {
  const { title, draw } = PICTURES[study.picture.kind];
  const rows = study.rows.filter((row) => Number.isFinite(row[study.picture.y]));
  return rows.length > 0 ? { id: "picture", title, body: draw(study, rows) } : null;
}
