// A continuous law known at quantiles that each have an error, and the law at any n from a ladder
// of such. The rules are those of critvals/laws/points.py and ladder.py.
"use strict";

/** The places of so many rising xs about x; and of those with the nearer neighbour too.
 * @param {number[]} xs @param {number} x @param {number} order */
function stencil(xs, x, order) {
  const start = Math.min(Math.max(xs.filter((each) => each <= x).length - order / 2, 0), xs.length - order);
  const stop = start + order;
  const isLeft = stop === xs.length || (start > 0 && x - xs[start - 1] < xs[stop] - x);
  const places = Array.from({ length: order }, (_, i) => start + i);
  return [places, [...places, isLeft ? start - 1 : stop]];
}

/** Lagrange's polynomial through these places, at x.
 * @param {number[]} xs @param {number[]} places @param {number} x
 * @param {(weight: number, at: number) => number} term */
function lagrange(xs, places, x, term) {
  const weight = (/** @type {number} */ at) =>
    places.reduce((product, other) => (other === at ? product : (product * (x - xs[other])) / (xs[at] - xs[other])), 1);
  return places.reduce((sum, at) => sum + term(weight(at), at), 0);
}

/** The value, and its error by the next neighbour.
 * @param {number[]} xs @param {number[]} ys @param {number} x @param {number} order */
function interpolate(xs, ys, x, order) {
  const [fitted, wider] = stencil(xs, x, order).map((places) => lagrange(xs, places, x, (weight, at) => weight * ys[at]));
  return [fitted, Math.abs(wider - fitted)];
}

/** @param {Point[]} points @param {number | null} replications if it is simulated
 * @param {string} [note] @returns {Law} */
function pointLaw(points, replications, note) {
  const [values, odds] = [points.map(([value]) => value), points.map(([, level]) => -logit(level))];
  const order = replications ? 2 : 4;
  const last = points.length - 1;
  return {
    points,
    async critical({ top, bottom }, tail) {
      const level = quotient(tail === "upper" ? top : bottom - top, bottom);
      if (level > points[0][1] || level < points[last][1]) return { note: "this level is beyond what the table stores" };
      const [value, miss] = interpolate(odds, values, -logit(level), order);
      const error = Math.hypot(points[points.findIndex((point) => point[1] <= level)][2], miss);
      return { critical: toError(value, error), error, note };
    },
    async chance({ value }, tail) {
      if (value < values[0] || value > values[last]) {
        const isHigh = value > values[last];
        const end = points[isHigh ? last : 0];
        let rare = Number((isHigh ? end[1] : 1 - end[1]).toPrecision(8));
        if (replications) rare = upperLimit(Math.round(rare * replications), replications);
        else if (Math.abs(value - end[0]) < 4 * end[2]) rare *= 2;
        return (tail === "upper") === isHigh ? { value: rare, bound: "<", note: BEYOND } : { value: 1 - rare, bound: ">", note: BEYOND };
      }
      const [logOdds, miss] = interpolate(values, odds, value, order);
      const at = Math.min(values.filter((each) => each <= value).length, last);
      const slope = (odds[at] - odds[at - 1]) / (values[at] - values[at - 1]);
      const chance = 1 / (1 + Math.exp(tail === "upper" ? logOdds : -logOdds));
      return { value: chance, error: chance * (1 - chance) * Math.hypot(slope * points[at][2], miss), note };
    },
  };
}

/** The standardised quantiles of the nearest rungs, interpolated in n^(-1/2).
 * @param {Table} table @param {Ladder} ladder @param {number} n @returns {Promise<Law>} */
async function ladderLaw(table, { rungs, centre, scale, power }, n) {
  const sizes = [Infinity, ...[...rungs].sort((a, b) => b - a)];
  const places = sizes.map((size) => size ** -0.5);
  const unit = (/** @type {number} */ size) => (size === Infinity ? 1 : scale / size ** power);
  const isSimulated = table.method === "simulated";
  const [inner, outer] = stencil(places, n ** -0.5, isSimulated ? 2 : 4);
  /** @type {Map<number, Point>[]} */
  const known = [];
  /** @type {number[]} */
  const counts = [];
  await Promise.all(outer.map(async (at) => {
    const stored = /** @type {Stored} */ (await loadStored(table, at ? String(sizes[at]) : "limit"));
    known[at] = new Map(stored.points.map((point) => [point[1], point]));
    counts.push(stored.replications ?? Infinity);
  }));
  /** @type {Point[]} */
  const points = [];
  for (const level of known[outer[0]].keys()) {
    if (!outer.every((at) => known[at].has(level))) continue;
    const point = (/** @type {number} */ at) => /** @type {Point} */ (known[at].get(level));
    const [score, better] = [inner, outer].map((each) =>
      lagrange(places, each, n ** -0.5, (weight, at) => (weight * (point(at)[0] - centre / sizes[at])) / unit(sizes[at])));
    const own = lagrange(places, inner, n ** -0.5, (weight, at) => (Math.abs(weight) * point(at)[2]) / unit(sizes[at]));
    const value = centre / n + score * unit(n);
    const error = Math.max(unit(n) * Math.hypot(own, 2 * (better - score)), 1e-13 * value);
    if (value > (points.at(-1)?.[0] ?? -Infinity)) points.push([value, level, error]);
  }
  const [larger, smaller] = [sizes.filter((size) => size > n).at(-1) ?? Infinity, sizes.find((size) => size < n) ?? 0];
  const between = `n = ${smaller.toLocaleString("en")} and ${larger === Infinity ? "the limit" : larger.toLocaleString("en")}`;
  const replications = isSimulated ? Math.min(...counts) : null;
  return { ...pointLaw(points, replications, `interpolated between ${between}; the error includes that`), replications };
}
