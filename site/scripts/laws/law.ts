// A null distribution ("law") answers two questions: a critical value, and the chance of a tail.
import { range } from "../maths/lists";
import { normalCdf } from "../maths/normal";
import type { Ratio } from "../maths/ratio";

export type Tail = "upper" | "lower";

export interface Cell {
  critical?: string; attained?: number; level?: string; error?: number; note?: string;
  /** A critical value may exist, but this law cannot give it; or gives one that is only safe. */
  isUnknown?: boolean; isRough?: boolean;
  extras?: string[]; printed?: [figure: string, anchor: string];
  /** Where the table's pages show it. */
  at?: string;
}

/** value, P(S >= value), and then P(S > value) if discrete, or else the value's standard error;
 * and last, where it matters, the error of interpolating a p-value just under this point. */
export type Point = [number, number, number, number?];

/** With `least`, the chance is known only to lie between that and `value`. */
export interface Chance {
  value: number; least?: number; bound?: "<" | ">"; error?: number; exact?: [bigint, bigint]; note?: string;
}

export interface Law {
  method: string;
  replications?: number | null;
  critical(alpha: Ratio, tail: Tail): Promise<Cell>;
  chance(value: number, tail: Tail): Promise<Chance>;
  /** The least value that a rounded one may stand for. `printed` are the table's critical values. */
  meant?(typed: Ratio, printed: number[]): number;
  points: Point[];
  /** Said under the plot, if that is not drawn from the law itself. */
  sketch?: string;
}

export const BEYOND = "the value is beyond what the table stores, so the p-value is a bound";
export const NOT_STORED: Cell = { note: "this level is beyond what the table stores", isUnknown: true };

export const logit = (p: number): number => Math.log(p / (1 - p));

export const binomialError = (p: number, replications?: number | null): number | undefined =>
  replications ? Math.sqrt((p * (1 - p)) / replications) : undefined;

/** What the chance of an event seen so few times is under. */
export const upperLimit = (count: number, replications: number): number =>
  ((count + 1) * (1 - 1 / (9 * (count + 1)) + 3.72 / (3 * Math.sqrt(count + 1))) ** 3) / replications;

export function normalPoints(centre: number, spread: number): Point[] {
  return range(1000).map((i) => [centre + (i / 100 - 5) * spread, normalCdf(5 - i / 100), normalCdf(5 - i / 100)]);
}

/** Of factor x + shift, where x is a whole number with the inner law. */
export function stretched(inner: Law, factor: number, shift: number): Law {
  return {
    ...inner,
    points: inner.points.map(([value, atLeast, above]) => [factor * value + shift, atLeast, above]),
    async critical(alpha, tail) {
      const cell = await inner.critical(alpha, tail);
      return cell.critical ? { ...cell, critical: String(factor * Number(cell.critical) + shift) } : cell;
    },
    chance: (value, tail) => inner.chance((value - shift) / factor, tail),
  };
}
