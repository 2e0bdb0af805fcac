// The law of T or V past the exact limit, by Fourier inversion under an exponential tilt.
// The method is that of critvals/laws/fourier.py.
"use strict";

const MOST_FACTORS = 2000;
const MOST_FACTOR_TERMS = 1e8;

/** log(sinh(x/2) / (x/2)) is the sum of these times x^2, x^4 and so on: ±zeta(2r) / (r (2 pi)^2r). */
const LOG_SINH = Array.from({ length: 24 }, (_, i) => {
  let zeta = 0;
  for (let k = 1000; k >= 1; k--) zeta += k ** (-2 * i - 2);
  const closed = [Math.PI ** 2 / 6, Math.PI ** 4 / 90, Math.PI ** 6 / 945];
  return ((-1) ** i * (closed[i] ?? zeta)) / ((i + 1) * (2 * Math.PI) ** (2 * i + 2));
});

/** The sum of (j / unit)^power over a span; by Euler and Maclaurin if it is long.
 * @param {number} first @param {number} last @param {number} unit @param {number} power */
function powerSum(first, last, unit, power) {
  if (last - first < MOST_FACTORS) {
    let sum = 0;
    for (let j = first; j <= last; j++) sum += (j / unit) ** power;
    return sum;
  }
  const growth = (/** @type {number} */ order) =>
    (last / unit) ** order * -Math.expm1(order * Math.log1p((first - last) / last));
  const ends = ((first / unit) ** power + (last / unit) ** power) / 2;
  return (unit * growth(power + 1)) / (power + 1) + ends + (power * growth(power - 1)) / (12 * unit);
}

/** A symmetric law on the whole numbers from `low` to `high`, whose generating function has a factor
 * (1 - q^j) / (1 - q) for each j of each span, to that span's power.
 * @param {[number, number, number][]} spans @param {number} low @param {number} high
 * @param {string} field @param {Pause} pause @returns {Law | null} */
function fourierLaw(spans, low, high, field, pause) {
  if (high - low > Number.MAX_SAFE_INTEGER / 2) return null;
  const width = high - low;
  const largest = Math.max(...spans.map(([, last]) => last));
  const count = spans.reduce((sum, [first, last]) => sum + last - first + 1, 0);
  const series = LOG_SINH.map((each, i) =>
    each * spans.reduce((sum, [first, last, power]) => sum + power * powerSum(first, last, largest, 2 * i + 2), 0));
  const spread = largest * Math.sqrt(2 * series[0]);

  /** log E exp(z (statistic - its mean)), for z = a + bi. @param {number} a @param {number} b */
  function logTransform(a, b) {
    let [real, imaginary] = [0, 0];
    if (Math.hypot(a, b) * largest < 2.5) {
      const [x, y] = [(a * a - b * b) * largest ** 2, 2 * a * b * largest ** 2];
      for (const each of [...series].reverse()) [real, imaginary] = [(real + each) * x - imaginary * y, (real + each) * y + imaginary * x];
      return [real, imaginary];
    }
    if (count * 200 > MOST_FACTOR_TERMS) throw new InputError(field, "So far out, this tail is too much work here. Use the critvals command.");
    for (const [first, last, power] of spans) {
      for (let j = first; j <= last; j++) {
        const [x, y] = expm1(a * j, b * j);
        real += power * (Math.log(Math.hypot(x, y) / (j * Math.hypot(a, b))) - (a * j) / 2);
        imaginary += power * (Math.atan2(y * a - x * b, x * a + y * b) - (b * j) / 2);
      }
    }
    return [real, imaginary];
  }

  /** The tilt that moves the mean by about so much, and the standard deviation under it. @param {number} offset */
  function tiltFor(offset) {
    for (let tilt = Math.min(offset / spread, -2) / spread; ;) {
      const step = tilt / 100;
      const [[here], [real, imaginary]] = [logTransform(tilt, 0), logTransform(tilt, step)];
      const [mean, variance] = [imaginary / step, Math.max((2 * (here - real)) / step ** 2, 1e-6)];
      if (mean - offset < Math.max(Math.sqrt(variance) / 2, 0.3)) return [tilt, Math.sqrt(variance), here];
      tilt = Math.max(tilt + (offset - mean) / variance, 2 * tilt);
    }
  }

  /** @param {number} steps @returns {Promise<number>} */
  async function atMost(steps) {
    if (steps < 0) return 0;
    if (2 * steps + 1 > width) return 1 - (await atMost(width - steps - 1));
    const offset = steps - width / 2;
    if (offset ** 2 > 1600 * spread ** 2) return 0; // its tails are lighter than the normal's
    const [tilt, tilted, peak] = tiltFor(offset + 0.5);
    const period = 2 * Math.ceil((18 * tilted - 40 / tilt) / 2) + 1;
    let [total, quiet] = [1 / -Math.expm1(tilt), 0];
    // In a short period the terms can revive after dying away, so all are taken.
    for (let k = 1; 2 * k < period && (quiet < 16 || period * count < 2e5); k++) {
      const angle = (2 * Math.PI * k) / period;
      const [[real, imaginary], [x, y]] = [logTransform(tilt, angle), expm1(tilt, angle)];
      const size = Math.exp(real - peak) / Math.hypot(x, y);
      total += 2 * size * Math.cos(imaginary - angle * offset - Math.atan2(-y, -x));
      quiet = size < 1e-12 * total ? quiet + 1 : 0;
      if (k % 64 === 1) await pause();
    }
    return Math.exp(peak - tilt * offset + Math.log(total / period));
  }

  return {
    method: "numerical",
    points: normalPoints(spread ** 2).map(([value, ...tails]) => /** @type {Point} */ ([value + (low + high) / 2, ...tails])),
    sketch: "The picture is the normal curve; the numbers are good to nine figures.",
    async critical(alpha, tail) {
      let [within, beyond] = [-1, width];
      while (beyond - within > 1) {
        const middle = Math.floor((within + beyond) / 2);
        // Lighter tails than the normal's rule out the far tail, where the sum is dearest.
        const isRare = 2 * middle < width && Math.exp(-(((width / 2 - middle) / spread) ** 2) / 2) < alpha.value;
        const isCommon = 2 * middle >= width && alpha.value < 0.5;
        if (!isCommon && (isRare || (await atMost(middle)) <= alpha.value)) within = middle;
        else beyond = middle;
      }
      if (within < 0) return { note: `even the most extreme value has probability ${figures(await atMost(0))}` };
      const attained = await atMost(within);
      return { critical: String(tail === "upper" ? high - within : low + within), attained, level: attained.toPrecision(4) };
    },
    async chance({ value }, tail) {
      if (value < low || value > high) throw new InputError("value", `For this design it runs from ${low} to ${high}.`);
      return { value: await atMost(tail === "upper" ? high - value : value - low) };
    },
  };
}

/** exp(a + bi) - 1, with no cancellation near 0. @param {number} a @param {number} b */
function expm1(a, b) {
  return [Math.expm1(a) * Math.cos(b) - 2 * Math.sin(b / 2) ** 2, Math.exp(a) * Math.sin(b)];
}
