// The exact law of Kruskal and Wallis's H for a small design. See critvals/laws/rank_sums.py.
import { divisor, product, range, sum } from "../maths/lists";
import type { Pause } from "../work";
import type { Law } from "./law";
import { listedLaw } from "./listed";
import { meantAmong } from "./stored";

// The table stores the law of each of its designs that would take more: QUICK_WORK in kruskal_wallis.py.
const MOST_WORK = 1e8;

export async function rankSumsLaw(given: number[], pause: Pause): Promise<Law | null> {
  const sizes = given.toSorted((a, b) => a - b);
  const total = sum(sizes);
  const shape = sizes.slice(0, -1).map((n) => n * (total - n) + 1);
  const strides = range(sizes.length).map((axis) => (axis < shape.length ? product(shape.slice(0, axis)) : 0));
  if (product(shape) * product(sizes.map((n) => n + 1)) > MOST_WORK) return null;

  // A state is how many each group has. Its counts are indexed by the rank sums, less their least.
  let states = new Map([["", { have: sizes.map(() => 0), counts: Float64Array.of(1) }]]);
  for (let placed = 1; placed <= total; placed++) {
    const after: typeof states = new Map();
    for (const { have, counts } of states.values()) {
      for (const group of range(sizes.length).filter((each) => have[each] < sizes[each])) {
        const state = have.with(group, have[group] + 1);
        const next = after.get(String(state))?.counts ?? new Float64Array(1 + sum(state, (n, axis) => n * (placed - n) * strides[axis]));
        const gain = (placed - state[group]) * strides[group];
        for (let at = 0; at < counts.length; at++) next[at + gain] += counts[at];
        after.set(String(state), { have: state, counts: next });
      }
      await pause(placed / total);
    }
    states = after;
  }

  const common = sizes.reduce((multiple, n) => (multiple * n) / divisor(multiple, n));
  const ways = new Map<number, number>();
  [...states.values()][0].counts.forEach((count, at) => {
    if (!count) return;
    const centred = shape.map((length, axis) => 2 * (Math.floor(at / strides[axis]) % length) - length + 1);
    const key = sum([...centred, sum(centred)], (each, group) => (each * each * common) / sizes[group]);
    ways.set(key, (ways.get(key) ?? 0) + count);
  });
  const keys = [...ways.keys()].sort((a, b) => a - b);
  const law = listedLaw(keys.map((key) => (3 * key) / (total * (total + 1) * common)), keys.map((key) => ways.get(key)!));
  return { ...law, meant: (typed, printed) => meantAmong(law.points, typed, printed) };
}
