// The one place that talks to ECharts, and the look that all charts share.
import { html } from "./dom.js";
import { key } from "./widgets.js";

export const INK = "#1c2530";
export const MUTED = "#5b6672";
const RULE = "#e8ebee";

/** An element that draws a chart once it is on the page. `ready` is given the chart. */
export function chart(description, height, option, ready = () => {}) {
  const node = html("div", {
    class: "chart",
    role: "img",
    "aria-label": description,
    style: { height: `${height}px` },
  });
  let drawn = null;
  const observer = new ResizeObserver(() => {
    if (!node.isConnected) {
      observer.disconnect();
      drawn?.dispose();
    } else if (drawn) {
      drawn.resize();
    } else {
      drawn = echarts.init(node, null, { renderer: "svg", locale: "EN" });
      const textStyle = { fontFamily: getComputedStyle(node).fontFamily, color: INK };
      drawn.setOption({ animation: false, useUTC: true, textStyle, ...option });
      ready(drawn);
    }
  });
  observer.observe(node);
  return node;
}

/** An axis of numbers, with its name and unit along it. */
export function axis(name, nameGap, more = {}) {
  return {
    type: "value",
    name,
    nameGap,
    nameLocation: "middle",
    nameTextStyle: { color: MUTED },
    axisLine: { onZero: false, lineStyle: { color: MUTED } },
    axisLabel: { color: MUTED, hideOverlap: true },
    splitLine: { lineStyle: { color: RULE } },
    ...more,
  };
}

export const xAxis = (name, more) => axis(name, 28, more);

export const yAxis = (name, more) => axis(name, 48, more);

/** A line that looks like its key in the legend. */
export function line({ colour, line: style = "solid" }, data, more = {}) {
  // Without a zlevel, this version of ECharts warns when the mouse is over a line.
  return {
    type: "line",
    zlevel: 0,
    data,
    color: colour,
    showSymbol: false,
    lineStyle: { width: 1.5, type: style },
    ...more,
  };
}

/** A title over rows of a part and a text. */
export function tip(title, rows) {
  const row = ([part, text]) => html("div", {}, part.colour ? key(part) : part.label, ": ", html("b", {}, text));
  return html("div", { class: "tip" }, html("b", {}, title), rows.map(row));
}

/**
 * A tooltip. `describe` gives what a `tip` takes. It is built of elements because ECharts would take a string for
 * markup.
 */
export function tooltip(trigger, describe) {
  return { trigger, formatter: (pointed) => tip(...describe(pointed)), confine: true, transitionDuration: 0 };
}
