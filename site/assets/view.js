// An answer in words. Everything goes in as text, never as markup.
"use strict";

/** @param {string} name @param {object} properties @param {(Node | string)[]} children */
function element(name, properties = {}, ...children) {
  const node = Object.assign(document.createElement(name), properties);
  node.append(...children);
  return node;
}

/** @param {string} text */
const sentence = (text) => text[0].toUpperCase() + text.slice(1) + (text.endsWith(".") ? "" : ".");

/** @param {Query} query */
function designWords({ design }) {
  return Object.entries(design).map(([name, values]) => {
    if (name !== "sizes") return `${name} = ${designText(values, "").replace("inf", "∞")}`;
    return new Set(values).size === 1 ? `${values.length} groups of ${values[0]}` : `sizes ${values.join(", ")}`;
  }).join(", ");
}

/** @param {Query} query */
const levelWords = ({ alpha, tail }) =>
  `α = ${figures(alpha.value, 10)}, ${tail === "two-sided" ? tail : `${tail} tail`}`;

/** @param {Answer} answer */
function inequalities({ query, cells }) {
  return cells.flatMap(([tail, { critical }]) =>
    critical ? [`${query.table.symbol} ${tail === "upper" ? "≥" : "≤"} ${critical.replace("-", "−")}`] : []);
}

/** @param {Chance} chance */
function chanceWords({ value, bound, error, exact }) {
  // A bound is rounded outward, so that it stays true.
  const outward = (/** @type {number} */ sign) => {
    const nearest = Number(value.toPrecision(value > 0.99 ? 7 : 3));
    const unit = 10 ** (Math.floor(Math.log10(value)) - (value > 0.99 ? 6 : 2));
    return figures(sign * (nearest - value) >= 0 ? nearest : nearest + sign * unit, 7);
  };
  if (bound) return `p ${bound === "<" ? `≤ ${outward(1)}` : `≥ ${outward(-1)}`}`;
  if (error) return `p = ${toError(value, error)} ± ${figures(error, 1)}`;
  if (!exact || exact[1] > 10n ** 15n || exact[0] === exact[1]) return `p = ${figures(value, exact ? 4 : 3)}`;
  /** @type {(a: bigint, b: bigint) => bigint} */
  const divisor = (a, b) => (b ? divisor(b, a % b) : a);
  return `p = ${figures(value)} = ${exact.map((part) => part / divisor(...exact)).join("/")}`;
}

/** What is announced: the critical value, the rule, and any decision. @param {Answer} answer */
function headline(answer) {
  const { query, cells, observed } = answer;
  const rule = inequalities(answer);
  const nodes = [
    element("p", { className: "asked" }, `${query.table.name} · ${designWords(query)} · ${levelWords(query)}`),
    element("p", { className: "critical" }, ...(rule.length ? rule : ["No critical value"]).flatMap(
      (text, i) => [i ? element("small", {}, " or ") : "", element("span", {}, text)])),
    element("p", {}, rule.length
      ? `Reject the null hypothesis when ${rule.join(" or ")}.`
      : `${sentence(cells[0][1].note ?? "none exists")} Choose another level or design.`),
  ];
  if (observed) {
    const { chance, tail, reject } = observed;
    const level = `at the ${figures(100 * query.alpha.value, 8)}% level`;
    const meaning = query.table.meanings[tail];
    const close = chance.error && Math.abs(chance.value - query.alpha.value) < 3 * chance.error;
    const decision = reject === null
      ? `The table cannot decide this ${level}.`
      : reject ? `Reject ${level}: ${meaning}.` : `Do not reject ${level}: too little evidence that ${meaning}.`;
    nodes.push(element("p", { className: `decision ${reject ? "rejects" : ""}` },
      element("b", {}, chanceWords(chance)), " ", decision,
      close ? " It is within simulation error of the level: a close call." : ""));
  }
  return nodes;
}

/** @param {Answer} answer @returns {[string, Node | string][]} */
function facts({ query: { table, value }, cells, method, replications, tabled }) {
  const found = cells.map(([, cell]) => cell).filter((cell) => cell.critical);
  const attained = found.reduce((sum, cell) => sum + (cell.attained ?? 0), 0);
  const errors = found.flatMap(({ error }) => (error ? [figures(error, 2)] : []));
  const version = element("a", { href: `tables/${table.id}/${table.version}/index.html` }, `${table.id} ${table.version}`);
  /** @type {[string, Node | string][]} */
  const lines = [
    ["Attained level", attained ? (found.length > 1 ? figures(attained) : found[0].level ?? "") : ""],
    [`Standard error${table.discrete ? " of the level" : ""}`, errors.join(" and ")],
    ...table.labels.map((label, i) => /** @type {[string, string]} */ (
      [label + (cells.length > 1 ? ", each tail" : ""), cells.flatMap(([, cell]) => cell.extras?.[i] || []).join(" and ")])),
    ["Method", method + (replications ? `${method === "simulated" ? "," : "; checked by"} ${replications.toLocaleString("en")} replications` : "")],
    ["Source", tabled ? element("span", {}, "table ", version, value && table.calculator ? "; the p-value was computed in your browser" : "") : "computed in your browser, not read from a table version"],
  ];
  return lines.filter(([, text]) => text);
}

/** @param {Answer} answer */
function cellCitation(answer) {
  const { query, tabled } = answer;
  const { table } = query;
  const cell = `${table.name}, ${designWords(query)}, ${levelWords(query)}: ${inequalities(answer).join(" or ") || "no critical value"}.`;
  const source = tabled
    ? `${table.title}, version ${table.version}, ${table.hash}.`
    : `Computed ${answer.method}ly by the critvals look-up, not read from a table version.`;
  return `${cell} The critvals project (${table.year}). ${source}${location.protocol === "file:" ? "" : ` ${location.href}`}`;
}

/** @param {string} label @param {() => string} text */
function copyButton(label, text) {
  const button = element("button", { className: "button", type: "button", ariaLive: "polite" }, label);
  button.onclick = async () => {
    try {
      await navigator.clipboard.writeText(text());
      button.textContent = "Copied";
      setTimeout(() => (button.textContent = label), 2000);
    } catch {
      prompt("Copy this:", text()); // plain http has no clipboard
    }
  };
  return button;
}

/** The plot, the facts, the notes and the citation. @param {Answer} answer */
function particulars(answer) {
  const { query, law, cells, observed } = answer;
  const region = inequalities(answer).join(" or ");
  const caption = `The null distribution of ${query.table.symbol}${region ? `; the rejection region, ${region}, is shaded` : ""}.`;
  const marked = query.value ? ` The observed value is ${query.value.value}.` : "";
  const notes = [...cells.map(([, cell]) => cell.critical && cell.note), observed?.chance.note, query.table.caution];
  const errata = cells.flatMap(([, { printed }]) => printed ? [element("p", { className: "note" },
    `† The printed table has ${printed[0]} here. `,
    element("a", { href: `errata/index.html#${printed[1]}` }, "See why it differs."))] : []);
  return [
    ...errata,
    element("figure", { className: "chart" }, drawLaw(answer, caption + marked),
      element("figcaption", {}, `${caption} ${law.sketch ?? ""}`)),
    element("dl", { className: "report" },
      ...facts(answer).flatMap(([label, value]) => [element("dt", {}, label), element("dd", {}, value)])),
    ...[...new Set(notes)].flatMap((note) => (note ? [element("p", { className: "note" }, sentence(note))] : [])),
    element("p", { className: "citation" }, cellCitation(answer)),
    element("p", { className: "actions" },
      copyButton("Copy citation", () => cellCitation(answer)),
      copyButton("Copy link", () => location.href),
      element("a", { className: "button", href: `tables/${query.table.id}/index.html` }, "Table and definition")),
  ];
}
