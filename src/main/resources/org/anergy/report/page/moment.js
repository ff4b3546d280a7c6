// The hour that the pictures of the network show.
import { html } from "./dom.js";
import { extent } from "./format.js";
import { FLOW } from "./network.js";
import { button, controls, select } from "./widgets.js";

/** The sample in which most flows through the stations. */
function busiest({ schedule, clusters, fields, sources }) {
  const total = new Float32Array(schedule.samples(clusters[0].id, FLOW).length);
  for (const { id } of [...clusters, ...fields, ...sources]) {
    schedule.samples(id, FLOW).forEach((flow, hour) => {
      total[hour] += Math.abs(flow);
    });
  }
  return total.indexOf(extent(total)[1]);
}

/** One of the samples that the page has of every element: the clock's hour, or one of an excerpt's few. */
export class Moment {
  #clock;
  #hours;
  #sample;
  #listeners = [];

  constructor(plan) {
    this.#clock = plan.clock;
    this.#hours = plan.excerpt?.hours;
    this.#sample = busiest(plan);
    if (!this.#hours) {
      this.#clock.pick(this.#sample);
      this.#clock.follow((hour) => this.#move(hour));
    }
  }

  /** Calls a listener with the sample, now and at each change. */
  follow(listener) {
    this.#listeners.push(listener);
    listener(this.#sample);
  }

  #move(sample) {
    this.#sample = sample;
    for (const listener of this.#listeners) {
      listener(sample);
    }
  }

  #name(sample) {
    const hour = this.#hours?.[sample] ?? sample;
    return `${this.#clock.hourName(hour)} (hour ${hour + 1})`;
  }

  /** The hour's `name` in an element with that id, and `inputs` that change it. */
  picker(id) {
    const name = html("b", { id });
    this.follow((sample) => {
      name.textContent = this.#name(sample);
    });
    return { name, inputs: this.#hours ? this.#sampleList() : this.#hourFields() };
  }

  #hourFields() {
    const clock = this.#clock;
    const input = ({ target }) => target.value !== "" && clock.pick(target.valueAsNumber - 1);
    const field = (type) => html("input", { type, min: 1, max: clock.hours, "aria-label": "Hour", input });
    const fields = [field("range"), field("number")];
    this.follow((hour) => {
      for (const each of fields) {
        each.value = hour + 1;
      }
    });
    const step = (label, hours, title) => button(label, () => clock.pick(clock.picked + hours), title);
    return controls(fields, step("‹", -1, "An hour earlier"), step("›", 1, "An hour later"));
  }

  #sampleList() {
    const names = this.#hours.map((_, sample) => this.#name(sample));
    const list = select("Hour", names, (sample) => this.#move(sample));
    if (list) {
      this.follow((sample) => {
        list.selectedIndex = sample;
      });
    }
    return controls("The busiest hour in each part of the year:", list);
  }
}
