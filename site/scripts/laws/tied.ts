// Exact laws given the ties in the data. Each is null where the work would be too great.
import { divisor, product, range, sum } from "../maths/lists";
import type { Pause } from "../work";
import type { Law } from "./law";
import { latticeLaw } from "./listed";
import { pairsOf } from "./products";

const MOST_WORK = 1.5e9;
const STEPS_A_MOVE = 400;
const MOST_BITS = 1000; // of a count, which is held as a double

function choose(n: number, k: number): number {
  return range(Math.min(k, n - k)).reduce((ways, i) => (ways * (n - i)) / (i + 1), 1);
}

function workOf(sizes: number[], runs: number[]): number {
  const each = pairsOf(sizes) / 2 + STEPS_A_MOVE;
  const live = Math.min(...sizes) + 1;
  if (sizes.length === 2) return live * each * sum(runs, (run) => Math.min(run + 1, live));
  return product(sizes.map((size) => size + 1)) * each * sum(sizes, (size) => Math.min(Math.max(...runs), size) + 1);
}

/** For each value of 2T, the orderings that give it. See critvals/laws/tied_pairs.py. */
async function doubledCounts(sizes: number[], runs: number[], pause: Pause): Promise<Float64Array> {
  let states = new Map([["", { have: sizes.map(() => 0), counts: Float64Array.of(1) }]]);
  let dealt = 0;
  for (const run of runs) {
    dealt += run;
    for (const group of range(sizes.length).reverse()) {
      const after: typeof states = new Map();
      for (const { have, counts } of states.values()) {
        const [left, smaller] = [dealt - sum(have), sum(have.slice(0, group))];
        const room = sum(sizes.slice(0, group)) - smaller;
        for (let take = Math.max(left - room, 0); take <= Math.min(left, sizes[group] - have[group]); take++) {
          const [state, gain, ways] = [have.with(group, have[group] + take), take * (2 * smaller + left - take), choose(left, take)];
          const known = after.get(String(state))?.counts;
          const next = known && known.length >= counts.length + gain ? known : new Float64Array(counts.length + gain);
          if (known && next !== known) next.set(known);
          for (let at = 0; at < counts.length; at++) next[at + gain] += ways * counts[at];
          after.set(String(state), { have: state, counts: next });
        }
        await pause(dealt / sum(sizes));
      }
      states = after;
    }
  }
  return [...states.values()][0].counts;
}

/** Of factor T + shift. Either margin of the table of counts may play the groups. */
export async function tiedPairsLaw(sizes: number[], runs: number[], pause: Pause, factor = 1, shift = 0): Promise<Law | null> {
  const [groups, dealt] = workOf(sizes, runs) <= workOf(runs, sizes) ? [sizes, runs] : [runs, sizes];
  const all = sum(sizes);
  if (workOf(groups, dealt) > MOST_WORK || sum(groups, (size) => size * Math.log2(all / size)) > MOST_BITS) return null;
  const offset = (factor * (pairsOf(sizes) - pairsOf(groups))) / 2;
  return latticeLaw(await doubledCounts(groups, dealt, pause), factor / 2, offset + shift);
}

/** Of the sum of those ranks that a fair coin picks. */
export async function subsetSumLaw(ranks: number[], pause: Pause): Promise<Law | null> {
  const unit = ranks.reduce((common, rank) => divisor(common, 2 * rank), 0) / 2;
  if ((ranks.length * sum(ranks)) / unit > MOST_WORK) return null;
  const chances = new Float64Array(sum(ranks) / unit + 1);
  chances[0] = 1;
  let reach = 0;
  for (const rank of ranks) {
    const step = rank / unit;
    reach += step;
    for (let at = reach; at >= 0; at--) chances[at] = (chances[at] + (at >= step ? chances[at - step] : 0)) / 2;
    await pause(reach / chances.length);
  }
  return latticeLaw(chances, unit);
}
