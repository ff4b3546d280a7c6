// Why boilers, chillers and water heaters still ran.
import { html, refill } from "./dom.js";
import { figure } from "./figure.js";
import { megawattHours, percent, sum } from "./format.js";
import { bar, controls, note, select, table } from "./widgets.js";

/** Less than this shows as 0 MWh. */
const LEAST_SHOWN_KWH = 0.5;
const MOST_CLUSTERS = 5;

/** By their keys in summary.json. */
const REASONS = {
  noUnit: ["No unit or no loop", "The cluster has no unit for this demand, or none that fluid can reach."],
  capacity: ["Capacity", "The load was beyond the unit's full output."],
  minimumLoad: ["Minimum load", "The load was less than the unit's least output."],
  backupBetter: ["Cleaner or cheaper", "In that hour the backup was no worse than the unit."],
  fluidTooCold: ["Fluid too cold", "No fluid was warm enough for the heat pump."],
  fluidTooWarm: ["Fluid too warm", "No fluid was cold enough for the exchanger."],
  groundRule: ["Ground rule", "The year uses all that the ground's limits allow."],
  noDrivingHeat: ["No driving heat", "The well, the sun and the burner had no more to give."],
  other: ["No limit", "The plan spared the ground, a store, a start or pumping, or missed a gain."],
};

const wordsFor = (reason) => REASONS[reason] ?? [reason, ""];

/** The kWh of each reason over all services, the greatest first. */
function ranked(services) {
  const reasons = new Set(Object.values(services).flatMap(Object.keys));
  return [...reasons]
    .map((reason) => ({ reason, kwh: sum(Object.values(services).map((kwh) => kwh[reason] ?? 0)) }))
    .filter(({ kwh }) => kwh >= LEAST_SHOWN_KWH)
    .sort((one, other) => other.kwh - one.kwh);
}

function byReason({ summary, balances, parts }, ...path) {
  const services = path.reduce((node, step) => node[step], summary);
  const used = balances.filter(({ key }) => sum(Object.values(services[key] ?? {})) >= LEAST_SHOWN_KWH);
  const greatest = Math.max(...used.flatMap(({ key }) => Object.values(services[key])));
  const cell = ({ key, backup }, reason) =>
    services[key][reason] >= LEAST_SHOWN_KWH && [
      figure(summary, megawattHours, ...path, key, reason),
      bar([{ share: services[key][reason] / greatest, colour: parts[backup].colour }]),
    ];
  const rows = ranked(services).map(({ reason }) => {
    const [name, meaning] = wordsFor(reason);
    return [[name, html("div", { class: "muted dense" }, meaning)], ...used.map((balance) => cell(balance, reason))];
  });
  const head = ({ part, backup }) => [
    html("div", {}, parts[part].label),
    `by ${parts[backup].label.toLowerCase()}, MWh`,
  ];
  return table(["Reason", ...used.map(head)], rows);
}

function byCluster(users) {
  const rows = users
    .slice(0, MOST_CLUSTERS)
    .map(({ id, kwh, reasons: [main] }) => [
      id,
      `${wordsFor(main.reason)[0]}, ${percent(main.kwh / kwh)}`,
      megawattHours(kwh),
    ]);
  const first = users.length > MOST_CLUSTERS ? `The top ${MOST_CLUSTERS} of ${users.length} clusters` : "Cluster";
  return table([first, "Main reason", "Backup, MWh"], rows, (column) => column < 2);
}

export function backup(plan) {
  const users = Object.entries(plan.summary.backupKwh.clusters)
    .map(([id, services]) => ({ id, reasons: ranked(services) }))
    .map((user) => ({ ...user, kwh: sum(user.reasons.map(({ kwh }) => kwh)) }))
    .filter(({ kwh }) => kwh > 0)
    .sort((one, other) => other.kwh - one.kwh);
  if (users.length === 0) {
    return null;
  }
  const draw = (index) => byReason(plan, "backupKwh", ...(index === 0 ? ["total"] : ["clusters", users[index - 1].id]));
  const reasons = html("div", {}, draw(0));
  const choices = ["The whole grid", ...users.map(({ id }) => id)];
  return {
    id: "backup",
    title: "Why backup ran",
    body: [
      note(
        "Each kWh from a boiler, an electric rod, a chiller or a water heater is given the first reason that applies. Several often hold at once, so a reason's share is not what lifting that limit would save.",
      ),
      users.length > 1 && controls(select("Cluster", choices, (index) => refill(reasons, draw(index)))),
      reasons,
      users.length > 1 && byCluster(users),
    ],
  };
}
