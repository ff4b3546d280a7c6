// The map's geometry. A point is [x, y]: in metres east and north, or in pixels right and down.

/** Pipes whose ends and middles round to the same metre lie in one trench. */
const spot = ([x, y]) => `${Math.round(x)},${Math.round(y)}`;

const distance = ([x, y], [u, v]) => Math.hypot(u - x, v - y);

export const withoutRepeats = (points) =>
  points.filter((point, index) => index === 0 || distance(point, points[index - 1]) > 0);

/** The middle of a line's longest piece, with that piece's length and its angle in degrees. */
export function middleOf(points) {
  let middle = { point: points[0], length: 0, degrees: 0 };
  for (let index = 1; index < points.length; index++) {
    const [[x, y], [u, v]] = [points[index - 1], points[index]];
    const length = distance([x, y], [u, v]);
    if (length > middle.length) {
      middle = { point: [(x + u) / 2, (y + v) / 2], length, degrees: (Math.atan2(v - y, u - x) * 180) / Math.PI };
    }
  }
  return middle;
}

/** The order in which a walk along the pipes reaches their ends. */
function walkOrder(pipes) {
  const neighbours = new Map();
  for (const { points } of pipes) {
    const ends = [spot(points[0]), spot(points.at(-1))];
    ends.forEach((end, index) => {
      neighbours.set(end, [...(neighbours.get(end) ?? []), ends[1 - index]]);
    });
  }
  const order = new Map();
  for (const start of neighbours.keys()) {
    const queue = [start];
    for (const end of queue) {
      if (!order.has(end)) {
        order.set(end, order.size);
        queue.push(...neighbours.get(end));
      }
    }
  }
  return order;
}

/**
 * Gives each pipe a `lane`: how far beside its course it is drawn, so that the pipes of one trench lie side by side.
 * They are sorted by `rank`, as seen along one walk, so that the warm one keeps to its side from trench to trench.
 */
export function assignLanes(pipes, rank) {
  const order = walkOrder(pipes);
  const trenches = new Map();
  for (const pipe of pipes) {
    const [start, end] = [spot(pipe.points[0]), spot(pipe.points.at(-1))];
    const sense = order.get(start) <= order.get(end) ? 1 : -1;
    const walked = sense > 0 ? pipe.points : [...pipe.points].reverse();
    const trench = [walked[0], middleOf(walked).point, walked.at(-1)].map(spot).join(" ");
    trenches.set(trench, [...(trenches.get(trench) ?? []), { pipe, sense, rank: rank(pipe) }]);
  }
  for (const trench of trenches.values()) {
    trench.sort((one, other) => one.rank - other.rank);
    trench.forEach(({ pipe, sense }, index) => {
      pipe.lane = sense * (index - (trench.length - 1) / 2);
    });
  }
}

/** A line moved sideways. Its corners are mitred, but at most to twice the gap. */
export function beside(points, gap) {
  if (gap === 0 || points.length < 2) {
    return points;
  }
  const normals = points.slice(1).map(([u, v], index) => {
    const [x, y] = points[index];
    const length = distance([x, y], [u, v]);
    return [(v - y) / length, (x - u) / length];
  });
  return points.map(([x, y], index) => {
    const [a, b] = [normals[index - 1] ?? normals[0], normals[index] ?? normals.at(-1)];
    const reach = gap / Math.max(0.5, 1 + a[0] * b[0] + a[1] * b[1]);
    return [x + reach * (a[0] + b[0]), y + reach * (a[1] + b[1])];
  });
}

/** From a point to the nearest place on a line, which may be a single point. */
export function distanceTo([x, y], points) {
  let least = distance([x, y], points[0]);
  for (let index = 1; index < points.length; index++) {
    const [[u, v], [p, q]] = [points[index - 1], points[index]];
    const share = ((x - u) * (p - u) + (y - v) * (q - v)) / ((p - u) ** 2 + (q - v) ** 2 || 1);
    const along = Math.max(0, Math.min(1, share));
    least = Math.min(least, distance([x, y], [u + along * (p - u), v + along * (q - v)]));
  }
  return least;
}

/** The largest of 1, 2 and 5 times a power of ten that is at most a length. */
export function roundLength(length) {
  const power = 10 ** Math.floor(Math.log10(length));
  return power * [5, 2, 1].find((digit) => digit * power <= length);
}
