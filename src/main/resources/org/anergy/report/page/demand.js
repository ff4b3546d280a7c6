// Who served each demand, through the year and in sum.
import { demandsOf, idsIn } from "./balances.js";
import { INK } from "./charts.js";
import { html, refill } from "./dom.js";
import { megawattHours } from "./format.js";
import { timeChart } from "./time-chart.js";
import { bar, controls, hint, note, paged, select, table } from "./widgets.js";

const CLUSTERS_A_PAGE = 25;
const DEMAND = { label: "Demand", colour: INK, line: "solid" };

function panels(plan, clusters) {
  const isAll = clusters === plan.clusters;
  const hourly = (terms) =>
    plan.schedule.total(terms.map((term) => ({ ...term, ids: idsIn(term, clusters), name: isAll && term.name })));
  return demandsOf(plan, clusters).map(({ label, kwh, terms }) => ({
    title: `${label}, ${megawattHours(kwh)} MWh in the year`,
    unit: "kW",
    series: [
      ...terms.map((term) => ({ part: term.part, values: hourly([term]), stack: term.sign > 0 ? "above" : "below" })),
      // Without a sink the demand is the top of the stack.
      ...(terms.some(({ sign }) => sign < 0) ? [{ part: DEMAND, values: hourly(terms) }] : []),
    ],
  }));
}

function byCluster(plan, demands, clusters) {
  const rows = clusters.map((cluster) => {
    const own = demandsOf(plan, [cluster]);
    const cells = demands.map(({ key }) => own.find((demand) => demand.key === key));
    return [cluster.id, ...cells.map((demand) => (demand ? [megawattHours(demand.kwh), bar(demand.shares)] : ""))];
  });
  return table(["Cluster", ...demands.map(({ label }) => `${label}, MWh`)], rows);
}

export function demand(plan) {
  const demands = demandsOf(plan, plan.clusters);
  if (demands.length === 0) {
    return null;
  }
  const served = plan.clusters.filter((cluster) => demandsOf(plan, [cluster]).length > 0);
  const whole = served.filter(({ id }) => plan.schedule.isWhole(id));
  const view = {};
  const draw = (clusters) => timeChart(panels(plan, clusters), plan.clock, view);
  const picture = html("div", {}, draw(plan.clusters));
  const choose = (index) => refill(picture, draw(index === 0 ? plan.clusters : [whole[index - 1]]));
  const hasSinks = demands.some(({ terms }) => terms.some(({ sign }) => sign < 0));
  return {
    id: "demand",
    title: "Who served the demand",
    body: [
      note(
        "Blue and green are covered, and orange is the backup's part. ",
        hasSinks && "What was stored or thrown away is drawn below zero. ",
        plan.excerpt &&
          "Single hours are kept only for the clusters that need most backup; schedule.csv has them all. ",
        hint("Zoom with the buttons or the slider, and click to pick an hour."),
      ),
      served.length > 1 && controls(select("Cluster", ["The whole grid", ...whole.map(({ id }) => id)], choose)),
      picture,
      served.length > 1 && paged(plan.clusters, CLUSTERS_A_PAGE, (page) => byCluster(plan, demands, page)),
    ],
  };
}
