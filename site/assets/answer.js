// From a question to its numbers.
"use strict";

/** @param {Query} query */
function designFlags({ design }) {
  return Object.entries(design).map(([name, values]) => {
    const equal = values.length > 4 && new Set(values).size === 1;
    return `--${name} ${equal ? `${values.length}x${values[0]}` : designText(values, ",")}`;
  }).join(" ");
}

/** The law last calculated is kept, since the level or the value changes more often than the design.
 * @type {{ key: string, law: Law } | null} */
let calculated = null;

/** @param {Query} query @param {Stored | undefined} stored @param {Pause} pause @returns {Promise<Law>} */
async function lawFor(query, stored, pause) {
  const { table, design } = query;
  const [[field, values]] = Object.entries(design);
  const command = `“critvals lookup ${table.id} ${designFlags(query)} --alpha ${query.alpha.value}”`;
  if (table.calculator) {
    const key = `${table.calculator} ${values}`;
    const law = calculated?.key === key ? calculated.law : await CALCULATORS[table.calculator](values, pause);
    if (!law) {
      throw new InputError(field, `This is too large to compute here. Run ${command}, which goes further.`);
    }
    // A law that still has sums to do is tied to this question's pause.
    calculated = law.sketch ? null : { key, law };
    return law;
  }
  if (!stored && table.ladder) return ladderLaw(table, table.ladder, values[0]);
  if (!stored) throw new InputError(field, `This design is not tabled. Choose another, or run ${command}.`);
  if (stored.method === "numerical" && stored.points[0][2]) return pointLaw(stored.points, null);
  const replications = stored.method === "simulated" ? stored.replications : null;
  return table.discrete
    ? stepLaw(stored.points, replications, table.places ?? 0, Object.values(stored.cells).map((cell) => Number(cell.critical)))
    : quantileLaw(stored.points, replications);
}

/** @param {Query} query @param {Pause} pause @returns {Promise<Answer>} */
async function findAnswer(query, pause) {
  const stored = await loadDesign(query);
  const law = await lawFor(query, stored, pause);
  const tails = /** @type {Tail[]} */ (query.tail === "two-sided" ? ["lower", "upper"] : [query.tail]);
  const level = ratio(query.alpha.top, query.alpha.bottom * BigInt(tails.length));
  const column = query.table.levels.find((each) => {
    const exact = readNumber(String(each));
    return exact && exact.top * level.bottom === level.top * exact.bottom;
  });
  /** @type {[Tail, Cell][]} */
  const cells = [];
  for (const tail of tails) {
    cells.push([tail, stored?.cells[`${tail} ${column}`] ?? (await law.critical(level, tail))]);
  }
  const observed = query.value && (await observe(law, query.value, tails, query.alpha));
  const tabled = Boolean((stored && column) || !query.table.calculator);
  const method = stored?.method ?? law.method ?? query.table.method;
  return { query, law, method, replications: stored?.replications ?? law.replications, tabled, cells, observed };
}

/** The p-value and the decision; null where a bound leaves it open.
 * @param {Law} law @param {Ratio} value @param {Tail[]} tails @param {Ratio} alpha */
async function observe(law, value, tails, alpha) {
  const sides = [];
  for (const tail of tails) sides.push({ tail, chance: await law.chance(value, tail) });
  const { tail, chance } = sides.reduce((a, b) => (b.chance.value < a.chance.value ? b : a));
  if (tails.length === 2) {
    chance.value = Math.min(1, 2 * chance.value);
    chance.error &&= 2 * chance.error;
    if (chance.exact) {
      const [count, total] = chance.exact;
      chance.exact = [2n * count < total ? 2n * count : total, total];
    }
  }
  const small = chance.exact
    ? chance.exact[0] * alpha.bottom <= alpha.top * chance.exact[1]
    : chance.value <= alpha.value;
  if (chance.value < 1e-300) Object.assign(chance, { value: 1e-300, bound: "<" });
  const open = chance.note === BEYOND && small === (chance.bound === ">");
  return { chance, tail, reject: open ? null : small };
}
