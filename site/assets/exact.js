// Exact laws in BigInt, for the tables whose metadata names a calculator.
"use strict";

const MOST_WORK = 1e8;
const MOST_PAIRS = 300000;
const LARGEST_N = 1500;
const LARGEST_DRAWN = 100;

/** Multiply a power series by (1 - q^up) / (1 - q^down).
 * @param {bigint[]} series @param {number} up @param {number} down */
function stepSeries(series, up, down) {
  for (let i = series.length - 1; i >= up; i--) series[i] -= series[i - up];
  for (let i = down; i < series.length; i++) series[i] += series[i - down];
}

/** Counts of values up to each index, for a symmetric product of such steps.
 * @param {[number, number][]} steps @param {Pause} pause */
async function cumulativeCounts(steps, pause) {
  let counts = [1n];
  for (const [up, down] of steps) {
    const length = counts.length + up - down;
    const half = Array.from({ length: (length + 1) >> 1 }, (_, i) => counts[i] ?? 0n);
    stepSeries(half, up, down);
    counts = half.concat(half.slice(0, length - half.length).reverse());
    await pause();
  }
  let total = 0n;
  return { atMost: counts.map((count) => (total += count)), total };
}

/** @param {bigint[]} atMost @param {bigint} total @param {number} low @returns {Point[]} */
function pointsOf(atMost, total, low) {
  const scale = 10n ** 15n;
  const stride = Math.ceil(atMost.length / 4000);
  const upper = (/** @type {bigint} */ count) => Number(((total - count) * scale) / total) / 1e15;
  /** @type {Point[]} */
  const points = [];
  for (let i = 0; i < atMost.length; i += stride) {
    points.push([low + i, upper(atMost[i - 1] ?? 0n), upper(atMost[i])]);
  }
  return points;
}

/** A symmetric law on the integers from `low` to `high`.
 * @param {number} low @param {number} high @param {bigint} total
 * @param {(index: number) => Promise<bigint>} lowerCount outcomes up to low + index
 * @param {Point[]} points @returns {Law} */
function symmetricLaw(low, high, total, lowerCount, points) {
  /** @param {number} index @returns {Promise<bigint>} */
  async function atMost(index) {
    if (index < 0) return 0n;
    return 2 * index > high - low ? total - (await atMost(high - low - index - 1)) : lowerCount(index);
  }
  return {
    points,
    async critical(alpha, tail) {
      const allowed = (alpha.top * total) / alpha.bottom;
      let [within, beyond] = [-1, high - low];
      while (beyond - within > 1) {
        const middle = (within + beyond) >> 1;
        if ((await atMost(middle)) <= allowed) within = middle;
        else beyond = middle;
      }
      if (within < 0) {
        const least = figures(quotient(await atMost(0), total));
        return { note: `even the most extreme value has probability ${least}` };
      }
      const attained = quotient(await atMost(within), total);
      const critical = String(tail === "upper" ? high - within : low + within);
      return { critical, attained, level: attained.toPrecision(4) };
    },
    async chance({ top, bottom }, tail) {
      const value = Number(top / bottom);
      if (value < low || value > high) {
        throw new InputError("value", `For this design it runs from ${low} to ${high}.`);
      }
      const count = await atMost(tail === "upper" ? high - value : value - low);
      return { value: quotient(count, total), exact: [count, total] };
    },
  };
}

/** T: the q-multinomial, one observation at a time. @param {number[]} sizes @param {Pause} pause */
async function qMultinomial(sizes, pause) {
  const [largest, ...rest] = [...sizes].sort((a, b) => b - a);
  const all = sizes.reduce((sum, size) => sum + size);
  const pairs = sizes.reduce((sum, size) => sum + size * (all - size), 0) / 2;
  const bits = sizes.reduce((sum, size) => sum + size * Math.log2(all / size), 0);
  if (all === largest + 1 && pairs > MOST_PAIRS) { // every place is equally likely
    const points = Array.from({ length: 201 }, (_, i) => /** @type {Point} */ ([(pairs * i) / 200, 1 - i / 200, 1 - i / 200]));
    return symmetricLaw(0, pairs, BigInt(all), async (i) => BigInt(i + 1), points);
  }
  if (pairs > MOST_PAIRS || (((all - largest) * pairs) / 2) * (1 + bits / 1000) > MOST_WORK) {
    const others = [...new Set(rest)].map((size) => /** @type {[number, number, number]} */ (
      [1, size, -rest.filter((each) => each === size).length]));
    return fourierLaw([[largest + 1, all, 1], ...others], 0, pairs, "sizes", pause);
  }
  let seen = largest;
  const steps = rest.flatMap((size) =>
    Array.from({ length: size }, (_, i) => /** @type {[number, number]} */ ([++seen, i + 1])));
  const { atMost, total } = await cumulativeCounts(steps, pause);
  return symmetricLaw(0, pairs, total, async (i) => atMost[i], pointsOf(atMost, total, 0));
}

/** V: a sum of n uniforms on n points. @param {number[]} design @param {Pause} pause */
async function uniformSum([n], pause) {
  const most = (n * (n - 1)) / 2;
  if (n > LARGEST_N) return fourierLaw([[n, n, n], [1, 1, -n]], -most, most, "n", pause);
  if (n <= LARGEST_DRAWN) {
    const { atMost, total } = await cumulativeCounts(Array(n).fill([n, 1]), pause);
    return symmetricLaw(-most, most, total, async (i) => atMost[i], pointsOf(atMost, total, -most));
  }
  /** from (from + 1) ... (from + count - 1) @type {(from: number, count: number) => bigint} */
  const rising = (from, count) =>
    count === 1 ? BigInt(from) : rising(from, count >> 1) * rising(from + (count >> 1), count - (count >> 1));
  /** @type {Map<number, bigint>} */
  const known = new Map();
  /** By inclusion-exclusion. @param {number} sum */
  async function atMost(sum) {
    if (!known.has(sum)) {
      let [count, ways] = [0n, 1n];
      for (let j = 0; j * n <= sum; j++) {
        count += ways * rising(sum - j * n + 1, n);
        ways = (-ways * BigInt(n - j)) / BigInt(j + 1);
        await pause();
      }
      known.set(sum, count / rising(1, n));
    }
    return known.get(sum) ?? 0n;
  }
  const law = symmetricLaw(-most, most, BigInt(n) ** BigInt(n), atMost, normalPoints((n ** 3 - n) / 12));
  return { ...law, sketch: "The picture is the normal curve; the numbers are exact." };
}

/** @param {number} variance @returns {Point[]} */
function normalPoints(variance) {
  let upper = 1;
  return Array.from({ length: 1000 }, (_, i) => {
    const [z, before] = [i / 100 - 5, upper];
    upper -= Math.exp(-((z + 0.005) ** 2) / 2) / Math.sqrt(2 * Math.PI) / 100;
    return [z * Math.sqrt(variance), before, before];
  });
}

/** Each is exact as far as that is quick, then numerical; null past what a double can count.
 * @type {Record<string, (design: number[], pause: Pause) => Promise<Law | null>>} */
const CALCULATORS = { "q-multinomial": qMultinomial, "uniform-sum": uniformSum };
