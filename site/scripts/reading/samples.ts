// From pasted text to samples. A guess that might be wrong is a doubt, and marks its column or cell.
import { InputError } from "../errors";
import { mean, sum } from "../maths/lists";
import { plain } from "../numbers";
import type { Twin } from "../statistics/twin";
import { columnsOf, guessHeader, guessLabels, type Column } from "./columns";
import {
  MOST_VALUES, guessDecimal, guessDelimiter, isMissing, numberIn, splitRows, tooMany,
  type Decimal, type Delimiter, type Row,
} from "./grid";

export const [EVERY_COLUMN, NO_COLUMN] = [-1, -2];

/** `value`, `other` and `labels` are columns, by position. `order` and `unused` name groups. */
export interface Choices {
  delimiter: Delimiter; decimal: Decimal; header: boolean; layout: "wide" | "long" | "rows";
  value: number; other: number; labels: number; order: string[]; unused: string[];
}

export interface Sample { name: string; values: number[] }

/** With a `fault` there are no samples, but the rest shows why. */
export interface Reading {
  choices: Choices; columns: Column[]; rows: Row[]; used: Set<number>;
  /** Of a cell, by "line,column"; of a whole column, by ",column". */
  marks: Set<string>;
  groups: string[]; samples: Sample[]; missing: number; doubts: string[]; fault?: string;
}

const SUMMARY = /^(.*\s)?(means?|average|avg\.?|median|totals?|sum|s\.?d\.?|std\.? ?(dev\.?)?|s\.?e\.?m?\.?|variance|count)(\W.*)?$/i;
const SENTINELS = [-9, -99, -999, -9999, 99, 999, 9999];

export function read(text: string, twin: Twin, given: Partial<Choices>): Reading {
  const doubts: string[] = [];
  const takesOne = twin.kind === "sample" || (twin.kind === "pairs" && twin.byDifference);
  const delimiter = given.delimiter ?? guessDelimiter(text, takesOne, doubts);
  let rows = splitRows(text, delimiter);
  if (!rows.length) throw new InputError("data", "There are no values here yet.");
  if (rows.length === 1 && takesOne) rows = rows[0].cells.filter(Boolean).map((cell) => ({ line: rows[0].line, cells: [cell] }));
  if (rows.length > MOST_VALUES + 1) throw tooMany();
  const decimal = given.decimal ?? guessDecimal(rows, delimiter, doubts);
  const header = given.header ?? guessHeader(rows, decimal, doubts);
  const body = rows.slice(Number(header));
  const columns = columnsOf(header ? rows[0].cells : undefined, body, decimal);
  const choices: Choices = {
    layout: "wide", value: 0, other: NO_COLUMN, labels: 0, order: [], unused: [], ...given, delimiter, decimal, header,
  };
  const reading: Reading = { choices, columns, rows: body, used: new Set(), marks: new Set(), groups: [], samples: [], missing: 0, doubts };
  try {
    if (!columns.some((each) => each.holdsNumbers)) throw new InputError("data", "No column holds numbers. Give answers in words as numbers, such as 1 to 5, or check where the columns are split.");
    const reader = new Reader(reading, given);
    reading.samples = twin.kind === "groups" ? reader.groups(twin.isOrdered) : twin.kind === "pairs" ? reader.pairs(twin.byDifference) : reader.sample(Boolean(twin.ofCounts));
    if (sum(reading.samples.map(({ values }) => values.length)) > MOST_VALUES) throw tooMany();
    reader.checkTested(Boolean(twin.kind === "sample" && twin.ofCounts));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    Object.assign(reading, { fault: error.message, samples: [] });
  }
  return reading;
}

class Reader {
  readonly #rows: Row[];
  readonly #numeric: Column[];
  /** Those of them that do not seem to number the rows. */
  readonly #measured: Column[];

  constructor(readonly reading: Reading, readonly given: Partial<Choices>) {
    this.#numeric = reading.columns.filter((each) => each.holdsNumbers);
    const measured = this.#numeric.filter((each) => !each.namesRows);
    this.#measured = measured.length ? measured : this.#numeric;
    const labelOf = (row: Row) => row.cells.findIndex((cell) => SUMMARY.test(cell));
    const summaries = reading.rows.filter((row) => labelOf(row) >= 0 && labelOf(row) <= this.#measured[0].at);
    const areFew = 2 * summaries.length < reading.rows.length;
    this.#rows = areFew ? reading.rows.filter((row) => !summaries.includes(row)) : reading.rows;
    for (const row of areFew ? summaries : []) this.#doubt(`row ${row.line} is left out, since “${row.cells[labelOf(row)]}” labels a summary`, labelOf(row), row);
  }

  #doubt(words: string, column: number, row?: Row): void {
    this.reading.doubts.push(words);
    this.reading.marks.add(`${row?.line ?? ""},${column}`);
  }

  /** The reader's choice if there is one, and otherwise the guess. */
  #choose(name: "value" | "other" | "labels", guess: Column | undefined): Column | undefined {
    const at = this.given[name] ?? guess?.at ?? NO_COLUMN;
    this.reading.choices[name] = at;
    return this.reading.columns.find((each) => each.at === at);
  }

  /** NaN where a value is missing. */
  #values({ at, name }: Column, rows = this.#rows): number[] {
    this.reading.used.add(at);
    return rows.map((row) => {
      const value = numberIn(row.cells[at], this.reading.choices.decimal);
      if (!Number.isNaN(value) || isMissing(row.cells[at])) return value;
      this.reading.marks.add(`${row.line},${at}`);
      throw new InputError("data", `In row ${row.line}, ${name}, “${row.cells[at].slice(0, 40)}” is not a number. Correct it, or write NA if it is missing.`);
    });
  }

  /** A shorter column's blank end is no missing value. */
  #filled(column: Column): number[] {
    const rows = this.#rows.slice(0, this.#rows.findLastIndex(({ cells }) => cells[column.at]) + 1);
    return this.#present(this.#values(column, rows));
  }

  #present(values: number[]): number[] {
    const kept = values.filter((value) => !Number.isNaN(value));
    this.reading.missing += values.length - kept.length;
    return kept;
  }

  sample(takesCounts: boolean): Sample[] {
    const unlabelled = this.#measured.filter((each) => !each.namesGroups);
    const guess = (takesCounts && this.#numeric.find((each) => each.namesCounts)) || unlabelled[0] || this.#measured[0];
    const column = this.#choose("value", guess);
    if (!column) return [{ name: "all the columns", values: this.#numeric.flatMap((each) => this.#filled(each)) }];
    if (this.given.value === undefined && this.#measured.length > 1 && !column.namesCounts) {
      this.#doubt(`only ${column.name} is tested. For another column, or all of them, choose it under “Values”`, column.at);
    }
    return [{ name: column.name, values: this.#filled(column) }];
  }

  pairs(byDifference: boolean): Sample[] {
    const guesses = this.#measured.length > 1 || byDifference ? this.#measured : this.#numeric;
    const columns = [this.#choose("value", guesses[0]), this.#choose("other", guesses[1])].filter((each) => each !== undefined);
    if (columns[0] === columns[1] || (columns.length < 2 && !byDifference)) throw new InputError("data", "This test takes two different columns of numbers, with a row for each subject.");
    const labels = guessLabels(this.reading.columns, this.#rows.length);
    if (this.given.value === undefined && this.given.other === undefined) {
      if (byDifference && labels && labels.variety < labels.filled && (columns.length < 2 || columns.includes(labels))) {
        this.#doubt(`${labels.name} seems to label groups, but this test takes each subject's two values side by side. For independent groups, use Mann-Whitney U`, labels.at);
      } else if (guesses.length > 2) this.#doubt("the first two columns of numbers are tested. Check that they are the ones you mean", guesses[2].at);
      for (const { name, at } of columns.filter((each) => each.namesRows)) this.#doubt(`${name} is tested, though it may only number the rows`, at);
    }
    const lists = columns.map((column) => this.#values(column));
    const isWhole = (_: unknown, row: number) => lists.every((values) => !Number.isNaN(values[row]));
    this.reading.missing = this.#rows.length - this.#rows.filter(isWhole).length;
    return columns.map(({ name }, at) => ({ name, values: lists[at].filter(isWhole) }));
  }

  groups(isOrdered: boolean): Sample[] {
    const { reading, given } = this;
    const { choices, columns } = reading;
    const labels = guessLabels(columns, this.#rows.length);
    const areNamedRows = !columns[0].holdsNumbers && columns[0].variety === this.#rows.length && !columns[0].namesRows && columns.length > 2;
    choices.layout = given.layout ?? (areNamedRows && !choices.header ? "rows" : labels ? "long" : "wide");
    if (!given.layout && choices.layout === "wide" && areNamedRows) this.#doubt(`each column is taken as a group. If ${columns[0].name} names the groups, change the “Layout”`, columns[0].at);
    if (!given.layout && labels?.holdsNumbers && !labels.namesGroups) this.#doubt(`${labels.name} is taken as the groups' labels. If each column is a group, change the “Layout”`, labels.at);

    const found = choices.layout === "wide" ? this.#wide() : choices.layout === "rows" ? this.#byRows() : this.#long(labels, isOrdered);
    if (found.size > 1000) throw new InputError("data", "There are over 1,000 groups. Check the layout, and the column of labels.");
    const placed = choices.order.filter((name) => found.has(name));
    reading.groups = [...new Set([...placed, ...found.keys()])];
    const samples = reading.groups.filter((name) => !choices.unused.includes(name)).map((name) => ({ name, values: found.get(name)!() }));
    const empty = samples.find(({ values }) => !values.length);
    if (empty) throw new InputError("data", `The group “${empty.name}” has no values. Fill it in, or untick it.`);
    return samples;
  }

  #wide(): Map<string, () => number[]> {
    const isRepeated = (name: string) => this.#numeric.filter((each) => each.name === name).length > 1;
    const named = this.#numeric.map((column) => [isRepeated(column.name) ? `${column.name} (${column.at + 1})` : column.name, column] as const);
    const aside = named.filter(([name, column]) => !this.#measured.includes(column) || SUMMARY.test(name));
    if (!this.given.unused && named.length - aside.length > 1) {
      this.reading.choices.unused = aside.map(([name]) => name);
      for (const [name, { at }] of aside) this.#doubt(`${name} is left out, since it does not seem to be a group. If it is one, tick it`, at);
    } else if (!this.given.unused) {
      for (const [name, { at }] of aside) this.#doubt(`${name} is tested as a group, though it may not be one`, at);
    }
    return new Map(named.map(([name, column]) => [name, () => this.#filled(column)]));
  }

  #byRows(): Map<string, () => number[]> {
    const [labels, ...others] = this.reading.columns;
    this.reading.used.add(labels.at);
    if (labels.variety < this.#rows.length) throw new InputError("data", "With a row a group, the first cell of each row is its label, and they must all differ.");
    return new Map(this.#rows.map((row) => [
      row.cells[labels.at], () => this.#present(others.filter(({ at }) => row.cells[at]).flatMap((column) => this.#values(column, [row]))),
    ]));
  }

  #long(guess: Column | undefined, isOrdered: boolean): Map<string, () => number[]> {
    const { reading, given } = this;
    const labels = this.#choose("labels", guess ?? reading.columns[0]);
    const candidates = this.#measured.filter((each) => each !== labels && !each.namesCounts);
    const column = this.#choose("value", candidates[0] ?? this.#numeric.find((each) => each !== labels));
    if (!labels || !column || labels === column) throw new InputError("data", "Choose one column for the values and another for the groups' labels.");
    if (given.value === undefined && candidates.length > 1) this.#doubt(`the values are taken from ${column.name}. For another column, choose it under “Values”`, column.at);
    reading.used.add(labels.at);
    const members = new Map<string, Row[]>();
    const isOnce = labels.variety === labels.filled && labels.filled < this.#rows.length;
    let label = "";
    for (const row of this.#rows) {
      // A label given once, as in a merged cell, holds for the rows under it.
      label = row.cells[labels.at] || (isOnce ? label : "");
      const number = numberIn(label, reading.choices.decimal);
      const name = labels.holdsNumbers && !Number.isNaN(number) ? String(number) : label;
      if (isMissing(label)) this.#doubt(`row ${row.line} is left out, since it has no label`, labels.at, row);
      else members.set(name, members.get(name) ?? []).get(name)!.push(row);
    }
    const names = [...members.keys()];
    if (labels.holdsNumbers) names.sort((a, b) => Number(a) - Number(b));
    else if (isOrdered && !given.order) this.#doubt("this test depends on the order of the groups, which is taken from the rows. Check it, lowest expected first", labels.at);
    if (new Set(names.map((name) => name.toLowerCase().replace(/\s/g, ""))).size < names.length) {
      this.#doubt("some labels differ only in capitals or spaces, and are taken as different groups", labels.at);
    }
    return new Map(names.map((name) => [name, () => this.#present(this.#values(column, members.get(name)))]));
  }

  /** What only the tested values together can show. */
  checkTested(areCounts: boolean): void {
    const { samples, columns, used, choices } = this.reading;
    const tested = columns.filter((each) => used.has(each.at) && each.holdsNumbers);
    for (const { name, at } of columns.filter((each) => each.namesCounts && !areCounts && (!used.has(each.at) || choices.layout === "wide") && columns.length > 1)) {
      this.#doubt(`${name} may hold counts, but each row is taken as one observation. For a table of counts, use the critvals command`, at);
    }
    const cells = tested.flatMap(({ at }) => this.#rows.map((row) => ({ row, at, text: row.cells[at] ?? "", value: numberIn(row.cells[at], choices.decimal) })))
      .filter(({ at, value }) => !Number.isNaN(value) && !(choices.layout === "long" && at === choices.labels));
    const signed = cells.filter(({ text }) => text.endsWith("%"));
    if (signed.length && signed.length < cells.filter(({ at }) => at === signed[0].at).length) {
      this.#doubt(`only some values have a per cent sign, and ${signed[0].text} is read as ${plain(signed[0].value)}`, signed[0].at, signed[0].row);
    }
    for (const code of SENTINELS) {
      const [cell, rest] = [cells.find(({ value }) => value === code), cells.map(({ value }) => value).filter((value) => value !== code)];
      const [low, high] = [Math.min(...rest), Math.max(...rest)];
      if (cell && rest.length > 3 && (Math.max(low - code, code - high) > 2 * (high - low) || (code <= -99 && low >= 0))) {
        this.#doubt(`${plain(code)} lies far from the other values, and is tested. If it marks a missing value, write NA there`, cell.at, cell.row);
      }
    }
    const last = this.#rows[this.#rows.length - 1];
    const places = Math.min(...tested.map(({ at }) => last.cells[at]?.split(/[.,]/)[1]?.length ?? 0));
    const endsIn = (summary: (values: number[]) => number) => samples.every(({ values }) =>
      values.length > 3 && Math.abs(summary(values.slice(0, -1)) - values[values.length - 1]) <= 0.5001 * 10 ** -places);
    if (choices.layout === "wide" && (endsIn(sum) || (samples.length * (places + 1) > 2 && endsIn(mean)))) {
      this.#doubt(`row ${last.line} is tested, but holds the total or mean of the values above. If it is a summary, remove it`, tested[0].at, last);
    }
  }
}
