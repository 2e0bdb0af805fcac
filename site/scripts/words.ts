// An answer in words.
import type { Answer, Question } from "./answer";
import type { Cell, Chance } from "./laws/law";
import { lowestTerms } from "./maths/ratio";
import { counted, figures, plain, toError, withMinus } from "./numbers";
import { TWINS } from "./statistics";
import { designText } from "./store";

const LONGEST_FRACTION = 10n ** 7n;

export const sentence = (text: string): string => text[0].toUpperCase() + text.slice(1) + (/[.?]$/.test(text) ? "" : ".");

export function designWords({ design }: Pick<Question, "design">): string {
  return Object.entries(design).map(([name, values]) => {
    if (name !== "sizes") return `${name} = ${values[0] === Infinity ? "∞" : counted(values[0])}`;
    return new Set(values).size === 1 ? `${values.length} groups of ${counted(values[0])}` : `sizes ${values.join(", ")}`;
  }).join(", ");
}

export const tailWords = (tail: string): string => (tail === "two-sided" ? tail : `${tail} tail`);

export const levelWords = ({ alpha, tail }: Question): string => `α = ${figures(alpha.value, 10)}, ${tailWords(tail)}`;

/** Five figures, or as many more as set the critical values apart from the middle and the observed value. */
function figuresNeeded({ cells, law: { points }, observed }: Answer): number {
  const middle = points.find(([, atLeast]) => atLeast <= 0.5)?.[0] ?? 0;
  const apart = (value: number, other: number) => Math.ceil(Math.log10(Math.abs(value / (value - other))));
  const needs = cells.flatMap(([, { critical }]) => (critical ? [apart(Number(critical), middle) + 3, apart(Number(critical), observed?.value ?? 0) + 1] : []));
  return Math.min(Math.max(5, ...needs.filter(Number.isFinite)), 15);
}

/** A discrete statistic's is never rounded again, since that could change its test. */
export function criticalWords(answer: Answer, { critical = "", attained, isRough }: Cell): string {
  const [count, has] = [figuresNeeded(answer), critical.replace(/^[-0.]+|\./g, "").length];
  const isKept = attained || isRough || (has <= count && Math.abs(Number(critical)) >= 1e-6);
  return isKept ? withMinus(critical) : figures(Number(critical), Math.min(count, has) || 1);
}

/** Where the test rejects. Ties can make a two-sided test lopsided, and then each tail is stated. */
export function inequalities(answer: Answer): string[] {
  const { question: { table, design }, cells } = answer;
  const ends = cells.filter(([, cell]) => cell.critical);
  if (table.either_side && ends.length === 2) {
    const [lower, upper] = ends.map(([, cell]) => Number(cell.critical));
    if (lower + upper === TWINS.get(table.id)?.support(design)[1]) return [`${table.either_side.smaller} ≤ ${lower}`];
  }
  return ends.map(([tail, cell]) => `${table.symbol} ${tail === "upper" ? "≥" : "≤"} ${criticalWords(answer, cell)}`);
}

export function ruleWords(answer: Answer): string {
  const rule = inequalities(answer).join(" or ");
  const [[, { note }]] = answer.cells;
  const share = answer.cells.length > 1 ? ` A two-sided test allows each tail ${figures(answer.question.alpha.value / 2, 10)}.` : "";
  if (!rule) return `${sentence(note ?? "none exists")}${share} Choose another level or other sizes.`;
  return `Reject the null hypothesis when ${rule.startsWith("the ") ? rule.replace("≤", "is at most") : rule}.`;
}

/** A bound is rounded outward, so that it stays true. */
function outward(value: number, sign: number): string {
  const count = value > 0.99 ? 7 : 3;
  const nearest = Number(value.toPrecision(count));
  const unit = 10 ** (Math.floor(Math.log10(value)) - count + 1);
  return figures(sign * (nearest - value) >= 0 ? nearest : nearest + sign * unit, count);
}

export function chanceWords({ value, least, bound, error, exact }: Chance, isBrief = false): string {
  if (bound) return `p ${bound === "<" ? `≤ ${outward(value, 1)}` : `≥ ${outward(value, -1)}`}`;
  if (least !== undefined) return `p is between ${outward(least, -1)} and ${outward(value, 1)}`;
  // An error that is beyond the four figures shown is not worth a reader's time.
  if (error && error > value * 1e-4) return `p = ${toError(value, error)}${isBrief ? "" : ` ± ${figures(error, 1)}`}`;
  const [top, bottom] = exact && !isBrief && exact[1] < 10n ** 40n ? lowestTerms(exact) : [1n, 1n];
  return `p = ${figures(value)}${bottom > 1n && bottom < LONGEST_FRACTION ? ` = ${top}/${bottom}` : ""}`;
}

export function observedWords(answer: Answer): string {
  return `${answer.question.table.symbol} = ${plain(answer.observed!.value, figuresNeeded(answer))}`;
}

export function decisionWords({ question: { table, alpha, tail }, observed }: Answer): string {
  const { chance, reject } = observed!;
  const level = `at the ${figures(100 * alpha.value, 8)}% level`;
  const meaning = (tail === "two-sided" && table.either_side?.meaning) || table.meanings[observed!.tail];
  if (reject === null) return `The p-value is not known finely enough here to decide the test ${level}.`;
  const isClose = chance.error && Math.abs(chance.value - alpha.value) < 3 * chance.error;
  return (reject ? `Reject ${level}: ${meaning}.` : `Do not reject ${level}: too little evidence ${tail === "two-sided" ? "in either direction" : `that ${meaning}`}.`)
    + (isClose ? " The p-value is within its error of the level: a close call." : "");
}

export function methodWords({ law: { method, replications }, cells }: Answer): string {
  const outline = cells.some(([, cell]) => cell.isRough) ? `an outline of the ${method} distribution` : method;
  return outline + (replications ? `${method === "numerical" ? "; checked by" : ","} ${counted(replications)} replications` : "");
}

export function citationWords({ question: { table }, isTabled }: Answer): string {
  const source = isTabled ? `${table.title}, version ${table.version}, ${table.hash}.` : "Computed in the browser by the critvals site, not read from a table version.";
  return `The critvals project (${table.year}). ${source}`;
}

/** The whole command that answers a look-up. */
export function commandFor({ table, design, alpha, tail }: Question, value?: string, isNewest = true): string {
  const flags = Object.entries(design).map(([name, values]) => {
    const areEqual = values.length > 4 && new Set(values).size === 1;
    return `--${name} ${areEqual ? `${values.length}x${values[0]}` : designText(values, ",")}`;
  });
  const asked = value ? `pvalue ${table.id} --value=${value}` : `lookup ${table.id} --alpha ${alpha.value}`;
  return ["critvals", asked, ...flags, `--tail ${tail}`, ...(isNewest ? [] : [`--version ${table.version}`])].join(" ");
}
