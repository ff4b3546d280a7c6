// The level of each store against its capacity.
import { INK } from "./charts.js";
import { amount } from "./format.js";
import { timeChart } from "./time-chart.js";
import { note, paged } from "./widgets.js";

const STORES_A_PAGE = 3;
const CAPACITY = { label: "Capacity", colour: INK, line: "dashed" };

export function stores({ stores: all, parts, schedule, clock }) {
  const stores = all.filter(({ id }) => schedule.isWhole(id));
  if (stores.length === 0) {
    return null;
  }
  const panel = ({ id, part, column, capacityKwh }) => ({
    title: `${parts[part].label} of ${id}, ${amount(capacityKwh)} kWh`,
    unit: "kWh",
    series: [
      { part: parts[part], values: schedule.values(id, column), stack: "level" },
      { part: CAPACITY, values: new Float32Array(clock.hours).fill(capacityKwh) },
    ],
  });
  const view = {};
  return {
    id: "stores",
    title: "Storage",
    body: [
      note(
        "What each store holds at the end of an hour.",
        stores.length < all.length && ` schedule.csv has all ${all.length}.`,
      ),
      paged(stores, STORES_A_PAGE, (page) => timeChart(page.map(panel), clock, view)),
    ],
  };
}
