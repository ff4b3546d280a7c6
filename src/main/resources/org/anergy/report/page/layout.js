// Lays out any network as a ladder. Its stations, the clusters and fields, are the rungs, one below the other. Each
// junction is a bar to their left or right, and each branch runs beside them on a track that is free for its length.
// So nothing overlaps, and the rings of a two-pipe grid come out as the ladder's two rails.
import { extent, sum } from "./format.js";

export const STATION_HEIGHT = 68;
const JUNCTION_HEIGHT = 40;

/** How far from a station's middle its pipes leave if both go to the same side. */
const LEAD_OFFSET = 15;

/** Enough for a junction without a station to settle between its neighbours. */
const SMOOTHING_PASSES = 200;

/** A junction that only one station names joins nothing, so that a lone building is drawn without pipes. */
const isJoined = ({ stations, neighbours }) => stations.length > 1 || neighbours.length > 0;

function junctionsOf(stations, branches) {
  const junctions = new Map();
  const at = (id) => junctions.get(id) ?? junctions.set(id, { id, stations: [], neighbours: [], ys: [] }).get(id);
  for (const station of stations) {
    at(station.from).stations.push(station);
    at(station.to).stations.push(station);
  }
  for (const { from, to } of branches) {
    at(from).neighbours.push(at(to));
    at(to).neighbours.push(at(from));
  }
  return junctions;
}

/** Follows the branches, giving junctions that they join one `side`, -1 or 1. Returns the stations as it meets them. */
function walk(junctions) {
  const met = new Set();
  const follow = (junction, side, across) => {
    if (junction.side === undefined) {
      junction.side = side;
      for (const station of junction.stations) {
        met.add(station);
        across.push(junctions.get(station.from === junction.id ? station.to : station.from));
      }
      for (const neighbour of junction.neighbours) {
        follow(neighbour, side, across);
      }
    }
  };
  const visit = (junction, side) => {
    const across = [];
    follow(junction, side, across);
    for (const other of across) {
      visit(other, -side);
    }
  };
  for (const junction of junctions.values()) {
    visit(junction, -1);
  }
  return [...met];
}

/** The rows from top to bottom: one for each station, and between them the junctions that have none. */
function rowsOf(stations, junctions) {
  const mean = (values) => sum(values) / values.length;
  const places = new Map(
    junctions.map((junction) => [junction, mean(junction.stations.map((station) => stations.indexOf(station))) || 0]),
  );
  const bare = junctions.filter((junction) => junction.stations.length === 0);
  for (let pass = 0; pass < SMOOTHING_PASSES; pass++) {
    for (const junction of bare) {
      places.set(junction, mean(junction.neighbours.map((neighbour) => places.get(neighbour))));
    }
  }
  const rows = stations.map((station, place) => ({ station, place }));
  for (const junction of bare) {
    const place = Math.round(100 * places.get(junction)) / 100;
    const twin = rows.find(
      (row) => row.place === place && row.bare?.length === 1 && row.bare[0].side !== junction.side,
    );
    if (twin) {
      twin.bare.push(junction);
    } else {
      rows.push({ bare: [junction], place });
    }
  }
  return rows.sort((one, other) => one.place - other.place);
}

/** Gives each row its `y`, and each junction the `ys` at which something joins it. Returns the height. */
function stack(rows, junctions) {
  let top = 0;
  for (const row of rows) {
    const height = row.station ? STATION_HEIGHT : JUNCTION_HEIGHT;
    row.y = top + height / 2;
    top += height;
    const ends = row.bare ?? [junctions.get(row.station.from), junctions.get(row.station.to)];
    const sameSide = ends[0].side === ends[1]?.side;
    row.leads = ends
      .filter(isJoined)
      .map((junction, end) => ({ junction, y: row.y + (sameSide ? (2 * end - 1) * LEAD_OFFSET : 0) }));
    for (const { junction, y } of row.leads) {
      junction.ys.push(y);
    }
  }
  return top;
}

/** Hands out tracks, counted from the stations outwards. */
function tracks() {
  const taken = [];
  return (side, top, bottom, first = 0) => {
    const crossing = taken.filter((other) => other.side === side && other.top < bottom && top < other.bottom);
    let track = first;
    while (crossing.some((other) => other.track === track)) {
      track++;
    }
    taken.push({ side, top, bottom, track });
    return track;
  };
}

/** A branch between the nearest points of its two junctions. */
function run(branch, junctions) {
  const [from, to] = [junctions.get(branch.from), junctions.get(branch.to)];
  const pairs = from.ys.flatMap((fromY) => to.ys.map((toY) => ({ fromY, toY, length: Math.abs(toY - fromY) })));
  return { branch, from, to, ...pairs.reduce((best, pair) => (pair.length < best.length ? pair : best)) };
}

/** The `rows` of the stations with their `leads`, the `junctions`, the `runs` of the branches, and the `height`. */
export function layOut(stations, branches) {
  const byId = junctionsOf(stations, branches);
  const junctions = [...byId.values()].filter(isJoined);
  const rows = rowsOf(walk(byId), junctions);
  const height = stack(rows, byId);
  const take = tracks();
  for (const junction of junctions) {
    const [top, bottom] = extent(junction.ys);
    junction.track = take(junction.side, top - 1, bottom + 1);
  }
  const runs = branches.map((branch) => run(branch, byId)).sort((one, other) => one.length - other.length);
  for (const each of runs) {
    const [top, bottom] = extent([each.fromY, each.toY]);
    each.track = take(each.from.side, top + 2, bottom - 2, Math.min(each.from.track, each.to.track));
  }
  return { rows: rows.filter(({ station }) => station), junctions, runs, height };
}

/** Cuts a layout across, so many stations at a time. Each page has a `top`, and all that reaches into it. */
export function pagesOf({ rows, junctions, runs, height }, stations) {
  const border = (row) => (row === 0 ? 0 : row < rows.length ? rows[row].y - STATION_HEIGHT / 2 : height);
  return Array.from({ length: Math.ceil(rows.length / stations) }, (_, page) => {
    const [top, bottom] = [border(page * stations), border((page + 1) * stations)];
    const reaches = (ys) => extent(ys)[0] <= bottom && extent(ys)[1] >= top;
    return {
      rows: rows.slice(page * stations, (page + 1) * stations),
      junctions: junctions.filter(({ ys }) => reaches(ys)),
      runs: runs.filter(({ fromY, toY }) => reaches([fromY, toY])),
      top,
      height: bottom - top,
    };
  });
}
