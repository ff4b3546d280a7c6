// Carpet plots: a column for each day and a row for each of its hours. Each is a canvas with one pixel an hour.
import { idsIn } from "./balances.js";
import { DAY } from "./clock.js";
import { html } from "./dom.js";
import { extent, reading } from "./format.js";
import { hint, note, paged, ramp } from "./widgets.js";

const CARPETS_A_PAGE = 6;
const MOST_TICKS = 12;

/** The least load still shows against the white of none. */
const FAINTEST = 0.12;

const daysOf = (clock) => Math.ceil((clock.firstHourOfDay + clock.hours) / DAY);

function paint(canvas, clock, values, greatest, colour) {
  const context = canvas.getContext("2d");
  const image = context.createImageData(canvas.width, DAY);
  const rgb = [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
  values.forEach((value, hour) => {
    const slot = hour + clock.firstHourOfDay;
    const pixel = 4 * ((slot % DAY) * canvas.width + Math.floor(slot / DAY));
    image.data.set(rgb, pixel);
    image.data[pixel + 3] = value > 0 ? 255 * (FAINTEST + ((1 - FAINTEST) * value) / greatest) : 0;
  });
  context.putImageData(image, 0, 0);
}

function dayTicks(clock) {
  const days = Array.from({ length: daysOf(clock) }, (_, day) => day);
  const firsts = days.filter((day) => clock.dated && clock.date(day * DAY).getUTCDate() === 1);
  const ticks = firsts.length > 2 ? firsts : days.filter((day) => day % Math.ceil(days.length / MOST_TICKS) === 0);
  return ticks
    .filter((day) => day / days.length < 0.95)
    .map((day) => html("span", { style: { left: `${(100 * day) / days.length}%` } }, clock.dayTick(day * DAY)));
}

function carpet({ clock, schedule, parts }, { part, column, unit }, id) {
  const values = schedule.values(id, column);
  const [, greatest] = extent(values);
  const { colour } = parts[part];
  const hourAt = ({ offsetX, offsetY }) =>
    DAY * Math.floor((offsetX / canvas.clientWidth) * canvas.width) +
    Math.floor((offsetY / canvas.clientHeight) * DAY) -
    clock.firstHourOfDay;
  const canvas = html("canvas", {
    width: daysOf(clock),
    height: DAY,
    click: (event) => clock.pick(hourAt(event)),
    mousemove: (event) => {
      const hour = hourAt(event);
      canvas.title = hour in values ? `${clock.hourName(hour)}: ${reading(values[hour])} ${unit}` : "";
    },
  });
  paint(canvas, clock, values, greatest, colour);
  return html(
    "figure",
    { class: "carpet" },
    html("figcaption", {}, html("b", {}, id), ramp("0", ["#fff", colour], `${reading(greatest)} ${unit}`)),
    html(
      "div",
      { class: "times" },
      ["00:00", "12:00", "24:00"].map((time) => html("span", {}, time)),
    ),
    canvas,
    html("div", { class: "days" }, dayTicks(clock)),
  );
}

export function carpets(plan) {
  const groups = plan.carpets.flatMap((kind) => {
    const owners = idsIn(kind, [...plan.clusters, ...plan.sources])
      .filter((id) => plan.schedule.isWhole(id) && plan.schedule.has(id, kind.column))
      .map((id) => ({ id }));
    const draw = (page) => page.map(({ id }) => carpet(plan, kind, id));
    return owners.length > 0 ? [html("h3", {}, kind.title), paged(owners, CARPETS_A_PAGE, draw)] : [];
  });
  const reader = note("Days run across and their hours down. White is none at all. ", hint("Click to pick an hour."));
  return groups.length > 0 ? { id: "carpets", title: "When the plant runs", body: [reader, groups] } : null;
}
