// Reading what people type, and writing numbers back.
"use strict";

/** A fault in one field, with its remedy. */
class InputError extends Error {
  /** @param {string} field @param {string} message */
  constructor(field, message) {
    super(message);
    this.field = field;
  }
}

const MOST_GROUPS = 1000;

/** @param {bigint} top @param {bigint} bottom @returns {number} */
function quotient(top, bottom) {
  const shift = Math.max(0, 4 * (bottom.toString(16).length - top.toString(16).length) + 72);
  return Number((top << BigInt(shift)) / bottom) / 2 ** (shift >> 1) / 2 ** (shift - (shift >> 1));
}

/** @param {bigint} top @param {bigint} bottom @returns {Ratio} */
function ratio(top, bottom, places = 0) {
  return { top, bottom, value: quotient(top, bottom), places };
}

/** @param {string} text @returns {Ratio | null} */
function readNumber(text) {
  const tidy = text.trim().toLowerCase().replace("−", "-").replace(",", ".").replace(/^\+/, "");
  const fraction = /^(-?\d{1,30})\/(0*[1-9]\d{0,30})$/.exec(tidy);
  if (fraction) return ratio(BigInt(fraction[1]), BigInt(fraction[2]), Infinity);
  const parts = /^(-?)(\d{0,30})(?:\.(\d{0,60}))?(?:e([+-]?\d{1,2}))?$/.exec(tidy);
  if (!parts || !(parts[2] || parts[3])) return null;
  const [, sign, whole, decimals = "", exponent = "0"] = parts;
  const places = decimals.length - Number(exponent);
  const power = 10n ** BigInt(Math.abs(places));
  const digits = BigInt(sign + whole + decimals);
  return places < 0 ? ratio(digits * power, 1n) : ratio(digits, power, places);
}

/** @param {string} text @returns {Ratio} */
function readAlpha(text) {
  const percent = text.trim().endsWith("%");
  const read = readNumber(percent ? text.trim().slice(0, -1) : text);
  const alpha = read && percent ? ratio(read.top, read.bottom * 100n) : read;
  if (!alpha || alpha.top <= 0n || alpha.top >= alpha.bottom) {
    throw new InputError("alpha", "Give a level between 0 and 1, such as 0.05 or 5%.");
  }
  return alpha;
}

/** @param {string} text @param {Table} table @returns {Ratio | null} */
function readObserved(text, table) {
  if (!text.trim()) return null;
  const read = readNumber(text);
  if (!read) throw new InputError("value", "Give a number, or leave this empty.");
  const [low, high] = table.bounds;
  if ((low !== null && read.value < low) || (high !== null && read.value > high)) {
    const range = high === null ? `at least ${low}` : `between ${low} and ${high}`;
    throw new InputError("value", `${table.symbol} is always ${range}. Check the value.`);
  }
  if (table.integer && read.top % read.bottom !== 0n) {
    const why = (2n * read.top) % read.bottom === 0n && table.question === "Several samples"
      ? `A half-integer ${table.symbol} means that the data have ties, and this law does not apply.`
      : `${table.symbol} is always a whole number.`;
    throw new InputError("value", `${why} Run “critvals test ${table.id} FILE” on the data.`);
  }
  return read;
}

/** One parameter of a design, as a list: of sizes, or of one number.
 * @param {string} text @param {Parameter} parameter @returns {number[]} */
function readParameter(text, { name, least, infinite, example }) {
  const tidy = text.trim().toLowerCase();
  const whole = (/** @type {string} */ part) => (/^(\d{1,9}|1000000000)$/.test(part) ? Number(part) : 0);
  if (name !== "sizes") {
    if (infinite && /^(inf|infinity|∞)$/.test(tidy)) return [Infinity];
    if (whole(tidy) >= least) return [whole(tidy)];
    const limit = infinite ? ", or inf" : "";
    throw new InputError(name, `Give a whole number of at least ${least}${limit}.`);
  }
  const equal = /^(\d+)\s*[x×*]\s*(\d+)$/.exec(tidy);
  const sizes = equal
    ? Array(Math.min(Number(equal[1]), MOST_GROUPS + 1)).fill(whole(equal[2]))
    : tidy.split(/\s*[,;]\s*|\s+/).map(whole);
  if (sizes.includes(0)) {
    throw new InputError(name, `Give whole numbers of at least 1, such as ${example} or 5x4.`);
  }
  if (sizes.length < least || sizes.length > MOST_GROUPS) {
    throw new InputError(name, `Give ${least} to ${MOST_GROUPS} groups, such as ${example}.`);
  }
  return sizes;
}

/** @param {number[]} values @param {string} separator */
function designText(values, separator) {
  return values.map((value) => (value === Infinity ? "inf" : value)).join(separator);
}

/** At most so many significant figures. @param {number} value */
function figures(value, count = 4) {
  return String(Number(value.toPrecision(count)));
}

/** To the power of ten nearest the error. @param {number} value @param {number | undefined} error */
function toError(value, error) {
  if (!error) return figures(value);
  const place = Math.round(Math.log10(error));
  return place < 0 ? value.toFixed(-place) : String(Math.round(value / 10 ** place) * 10 ** place);
}
