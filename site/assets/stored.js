// Laws as a table stores them. The rules are those of critvals/laws/stored.py.
"use strict";

const FEWEST_IN_TAIL = 5;
const BEYOND = "the value is beyond what the table stores, so the p-value is a bound";
const INTERPOLATED = "is interpolated between neighbouring stored quantiles";

/** @param {number} p */
const logit = (p) => Math.log(p / (1 - p));

/** @param {number} p @param {number | null} replications */
const binomialError = (p, replications) =>
  replications ? Math.sqrt((p * (1 - p)) / replications) : undefined;

/** What the chance of an event seen so few times is under. @param {number} count @param {number} replications */
const upperLimit = (count, replications) =>
  ((count + 1) * (1 - 1 / (9 * (count + 1)) + 3.72 / (3 * Math.sqrt(count + 1))) ** 3) / replications;

/** A continuous law. @param {Point[]} points @param {number | null} replications @returns {Law} */
function quantileLaw(points, replications) {
  const startsAtAtom = Boolean(replications) && points[0][2] === 0;
  return {
    points,
    sketch: startsAtAtom
      ? `Not drawn: the value ${points[0][0]} itself has probability ${figures(1 - points[0][1], 3)}.`
      : undefined,
    async critical({ top, bottom }, tail) {
      const level = quotient(tail === "upper" ? top : bottom - top, bottom);
      const at = points.findIndex((point) => point[1] <= level * (1 + 1e-12));
      if (at < 0 || level > points[0][1] || (startsAtAtom && at === 0)) {
        return { note: "this level is beyond what the table stores" };
      }
      const [left, right] = [points[Math.max(at - 1, 0)], points[at]];
      if (replications && Math.abs(right[1] / level - 1) < 1e-12) {
        return { critical: toError(right[0], right[2]), error: right[2] };
      }
      const share = (logit(level) - logit(left[1])) / (logit(right[1]) - logit(left[1])) || 0;
      const slope = (right[0] - left[0]) / (left[1] - right[1]) || 0;
      const error = Math.hypot(Math.max(left[2], right[2]), slope * (right[3] ?? 0));
      return { critical: toError(left[0] + share * (right[0] - left[0]), error), error, note: `the critical value ${INTERPOLATED}` };
    },
    async chance({ value }, tail) {
      if (startsAtAtom && value <= points[0][0]) return { value: 1 };
      const at = points.findIndex((point) => point[0] > value);
      if (at <= 0) {
        const [end, inner = 0] = at ? [points[points.length - 1], points[points.length - 1][3]] : [points[0], points[1][3]];
        let rare = Number((at ? end[1] : 1 - end[1]).toPrecision(8));
        // The last point's own place is an estimate, so just past it the tail may be larger.
        const count = Math.round(rare * (replications ?? 0));
        if (replications && (count < 100 || inner > rare || Math.abs(value - end[0]) <= 4 * end[2])) {
          rare = upperLimit(count + Math.round(2 * inner * replications), replications);
        }
        return (tail === "upper") === Boolean(at)
          ? { value: rare, bound: "<", note: BEYOND }
          : { value: 1 - rare, bound: ">", note: BEYOND };
      }
      const [left, right] = [points[at - 1], points[at]];
      const share = (value - left[0]) / (right[0] - left[0]);
      const odds = (1 - share) * logit(left[1]) + share * logit(right[1]);
      const chance = 1 / (1 + Math.exp(tail === "upper" ? -odds : odds));
      const error = Math.hypot(binomialError(chance, replications) ?? 0, right[3] ?? 0) || undefined;
      return { value: chance, error, note: `the p-value ${INTERPOLATED}` };
    },
  };
}

/** The upper tail of a discrete law, with rare values skipped; if simulated, rounded down to `places`.
 * @param {Point[]} points @param {number | null} replications @param {number} places
 * @param {number[]} criticals those that the table prints @returns {Law} */
function stepLaw(points, replications, places, criticals) {
  /** The least value that a rounded one may stand for, which has the largest p-value. The rules are
   * those of critvals/typed_value.py. @param {Ratio} typed */
  function meant({ value, places: decimals }) {
    const unit = Math.max(10 ** -decimals, 2e-9);
    const between = (/** @type {number} */ low, /** @type {number} */ high) =>
      points.findIndex((point) => point[0] >= low - 2e-10 && point[0] <= high);
    const cut = between(value, value + unit - 1e-9);
    const isPrinted = decimals >= 3 && criticals.includes(value);
    if (replications) {
      const least = isPrinted || !decimals ? value : value - unit / 2;
      return Math.floor(least * 10 ** places + 1e-6) / 10 ** places;
    }
    if (cut >= 0 && (isPrinted || (!decimals && points[cut][0] < value + 1e-9))) return points[cut][0];
    const at = between(value - unit / 2, value + unit / 2);
    // Where the stored law skips values, one of those may be the least.
    const skips = (/** @type {number} */ i) => i > 0 && points[i - 1][2] !== points[i][1];
    if (skips(points.findIndex((point) => point[0] >= value - unit / 2)) && unit > 1e-6) return value - unit / 2;
    return points[at >= 0 || !decimals ? at : cut]?.[0] ?? value;
  }
  const last = points[points.length - 1];
  return {
    points,
    async critical(alpha) {
      const at = points.findIndex((point) => point[1] <= alpha.value);
      if (at < 0 && !replications && last[2] === 0) {
        return { note: `even the most extreme value has probability ${figures(last[1])}` };
      }
      if (at < 0 || alpha.value * (replications ?? Infinity) < FEWEST_IN_TAIL) {
        return { note: "this level is beyond what the table stores" };
      }
      const [value, attained] = points[at];
      const error = binomialError(attained, replications);
      const note = points[at - 1][2] === attained
        ? undefined
        : "the nearest stored value; a slightly smaller one may also keep the level";
      return { critical: String(value), attained, level: toError(attained, error), error, note };
    },
    async chance(typed) {
      const value = meant(typed);
      const at = points.findIndex((point) => point[0] >= value);
      if (!replications && (value < points[0][0] || (at < 0 && last[2] === 0))) {
        const end = at < 0 ? `at most ${figures(last[0], 7)}` : `at least ${figures(points[0][0], 7)}`;
        throw new InputError("value", `For this design it is ${end}.`);
      }
      if (at < 0) {
        const bound = replications ? upperLimit(Math.round(last[2] * replications), replications) : last[2];
        return { value: bound, bound: "<", note: BEYOND };
      }
      const least = points[at][1];
      const most = at && points[at][0] !== value ? points[at - 1][2] : least;
      const notes = [
        Math.abs(value - typed.value) > 1e-9 && `${typed.value} is read as ${figures(value, 8)}, the least value that it may stand for`,
        most > least && `the stored law puts the p-value between ${figures(least)} and ${figures(most)}`,
      ];
      const bound = most > least && !replications ? "<" : undefined;
      return { value: most, bound, error: binomialError(most, replications), note: notes.filter(Boolean).join("; ") };
    },
  };
}
