// Who serves the demands of some clusters.
import { sum } from "./format.js";

/** The ids of those clusters in which a term or a carpet counts. */
export function idsIn(entry, clusters) {
  entry.onlySet ??= entry.only && new Set(entry.only);
  return clusters.map(({ id }) => id).filter((id) => !entry.onlySet || entry.onlySet.has(id));
}

/**
 * Each demand that the clusters have, with its `key` in summary.json, its `label` and its `kwh`. Its `terms` are those
 * that are not zero all year, and its `shares` divide what was supplied among those that supplied it.
 */
export function demandsOf({ balances, parts, schedule }, clusters) {
  return balances
    .map((balance) => {
      const terms = balance.terms
        .filter((term) => idsIn(term, clusters).some((id) => schedule.has(id, term.column)))
        .map((term) => ({
          ...term,
          name: `${balance.key} ${balance.terms.indexOf(term)}`,
          part: parts[term.part],
          kwh: sum(idsIn(term, clusters).map((id) => schedule.sum(id, term.column))),
        }));
      // What a store gives back was made by another term, and would count twice.
      const sources = terms.filter(({ role }) => role === "SOURCE");
      const suppliedKwh = sum(sources.map(({ kwh }) => kwh));
      return {
        key: balance.key,
        label: parts[balance.part].label,
        kwh: sum(terms.map(({ sign, kwh }) => sign * kwh)),
        terms,
        shares: sources.map(({ part, kwh }) => ({ ...part, share: kwh / suppliedKwh })),
      };
    })
    .filter(({ terms }) => terms.length > 0);
}
