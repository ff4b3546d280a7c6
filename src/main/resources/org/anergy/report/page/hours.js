// Unpacks the schedule's columns, which PackedHours.java describes.

const NO_VALUE = -32768;

async function inflate(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    bytes[index] = text.charCodeAt(index);
  }
  const reader = new ReadableStream({
    start(stream) {
      stream.enqueue(bytes);
      stream.close();
    },
  }).pipeThrough(new DecompressionStream("deflate"));
  return new Uint8Array(await new Response(reader).arrayBuffer());
}

function decode(bytes, start, hours, decimals) {
  const values = new Float32Array(hours);
  const stepsPerUnit = 10 ** decimals;
  let steps = 0;
  for (let hour = 0; hour < hours; hour++) {
    steps = ((steps + bytes[start + hour] + (bytes[start + hours + hour] << 8)) << 16) >> 16;
    values[hour] = steps === NO_VALUE ? NaN : steps / stepsPerUnit;
  }
  return values;
}

/** A side of a column that sums to less than this holds only a solver's rounding. */
const NEGLIGIBLE = 1e-4;

/** One pack's columns by their names. A `+` or a `-` after a name gives the size of the values of that sign. */
async function open(pack, hours) {
  const bytes = await inflate(pack.bytes);
  const columns = new Map(
    pack.columns.map(([name, decimals, positive, negative], index) => [
      name,
      { decimals, positive, negative, sum: positive - negative, start: 2 * hours * index },
    ]),
  );
  const zeros = new Float32Array(hours);
  const find = (name) => {
    if (/[+-]$/.test(name) && !columns.has(name)) {
      const whole = columns.get(name.slice(0, -1));
      const [side, sum] = name.endsWith("+") ? [1, whole?.positive] : [-1, whole?.negative];
      columns.set(name, sum >= NEGLIGIBLE ? { ...whole, side, sum, values: undefined } : undefined);
    }
    return columns.get(name);
  };
  const values = (name) => {
    const column = find(name);
    if (column && !column.values) {
      const signed = decode(bytes, column.start, hours, column.decimals);
      column.values = column.side ? signed.map((value) => Math.max(0, column.side * value)) : signed;
    }
    return column?.values ?? zeros;
  };
  return { find, values };
}

/**
 * The schedule. Its columns are found by an element's id and the column's name after the dot. Of a large one, the page
 * holds only an `excerpt`: every hour of some `ids`, and some `hours` of all.
 */
export async function unpack(packed, hours, excerpt) {
  const all = await open(packed, excerpt?.hours.length ?? hours);
  const whole = excerpt ? await open(packed.whole, hours) : all;
  const values = (id, name) => whole.values(`${id}.${name}`);
  return {
    /** Whether the page has every hour of an element. */
    isWhole: (id) => !excerpt || excerpt.ids.includes(id),
    /** Every hour of a column, if its element is whole. */
    values,
    /** The hours that the page has of every element: all, or those of the excerpt. */
    samples: (id, name) => all.values(`${id}.${name}`),
    /** Whether a column is other than zero in any hour. */
    has: (id, name) => all.find(`${id}.${name}`) !== undefined,
    /** A column's sum over the year, from before the rounding. */
    sum: (id, name) => all.find(`${id}.${name}`)?.sum ?? 0,
    /** The hourly sum of some terms, each with its `ids`, `column` and `sign`, and a `name` if it has all its ids. */
    total(terms) {
      const total = new Float32Array(hours);
      for (const { ids, column, sign, name } of terms) {
        for (const added of excerpt && name ? [whole.values(name)] : ids.map((id) => values(id, column))) {
          for (let hour = 0; hour < hours; hour++) {
            total[hour] += sign * added[hour];
          }
        }
      }
      return total;
    },
  };
}
