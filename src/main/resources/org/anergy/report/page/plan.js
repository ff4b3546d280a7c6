// A plan's page.
import { answer } from "./answer.js";
import { backup } from "./backup.js";
import { carpets } from "./carpets.js";
import { Clock } from "./clock.js";
import { dayFit } from "./day-fit.js";
import { demand } from "./demand.js";
import { district } from "./district.js";
import { energy } from "./energy.js";
import { exergy } from "./exergy.js";
import { start } from "./frame.js";
import { ground } from "./ground.js";
import { unpack } from "./hours.js";
import { hydraulics } from "./hydraulics.js";
import { groundLeft } from "./life.js";
import { lifeCycle } from "./life-cycle.js";
import { map } from "./map.js";
import { Moment } from "./moment.js";
import { network } from "./network.js";
import { plants } from "./plants.js";
import { stores } from "./stores.js";
import { years } from "./years.js";

const SECTIONS = [
  (plan) => (plan.summary.life ? years(plan) : null),
  groundLeft,
  map,
  district,
  hydraulics,
  network,
  demand,
  plants,
  ground,
  energy,
  exergy,
  carpets,
  stores,
  backup,
  (plan) => (plan.summary.life ? null : years(plan)),
  lifeCycle,
  dayFit,
];

start(async ({ summary, contents, packed }) => {
  // What every section is given: report.json's keys, summary.json, the schedule and the clock.
  const plan = {
    sources: [],
    ...contents,
    summary,
    schedule: await unpack(packed, summary.hours, contents.excerpt),
    scheduleChanged: packed.hash !== contents.scheduleHash,
    clock: new Clock(contents.start, summary.hours),
  };
  plan.moment = new Moment(plan);
  return {
    title: plan.year > 1 ? `${summary.name}: year ${plan.year}` : summary.name,
    head: answer(plan),
    sections: SECTIONS.map((section) => section(plan)),
  };
});
