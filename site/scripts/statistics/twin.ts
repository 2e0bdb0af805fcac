// A statistic's twin: what the browser needs beyond its table. The definitions are those of
// critvals/statistics/, and tests/twins/ holds the two together.
import type { Law } from "../laws/law";
import type { Sampler } from "../laws/listed";
import type { Design } from "../store";
import type { Family } from "../testing/distributions";
import type { Pause } from "../work";

export interface Effect { name: string; size: number }

/** The null distribution for these very data, where their ties or rounding rule out the table. */
export interface Conditional {
  why: string; method: string; sampler: Sampler;
  exact?(pause: Pause): Promise<Law | null>;
  /** The table is kept unless the sampler shows that it rejects too often. */
  onlyChecks?: boolean;
}

export interface Observation {
  design: Design; value: number; effect?: Effect; conditional?: Conditional;
  /** The value as the sampler would reach it, if that differs. */
  standing?: number;
  notes?: string[]; warnings?: string[];
}

interface Common {
  /** No sample gives a value outside these. */
  support(design: Design): [number, number];
  /** Between its attainable whole numbers. */
  step?: number;
  /** The exact or numerical law; null where that is too much work. */
  calculate?(design: Design, pause: Pause): Promise<Law | null>;
  sampler?(design: Design): Sampler;
  effect?(design: Design, value: number): Effect;
  /** Where the statistic is the first group's rank sum less this. */
  leastRankSum?(sizes: number[]): number;
  /** What else a reader may have meant by a typed value. */
  misreading?(design: Design, typed: number): string;
}

export interface SampleTwin extends Common {
  kind: "sample";
  /** On sorted values, mapped to (0, 1). */
  score(uniforms: Float64Array, design: Design): number;
  /** From log u and log(1 - u), for a statistic that is infinite at the ends. */
  ofLogs?(below: Float64Array, above: Float64Array): number;
  ofCounts?(counts: number[]): number;
  /** The rough cost of scoring one value. */
  steps?(n: number): number;
  /** Whose parameters are fitted to the sample. */
  family?: Family;
  isCircular?: boolean;
}

export interface GroupsTwin extends Common {
  kind: "groups";
  observe(groups: number[][]): Observation;
  isOrdered: boolean;
}

export interface PairsTwin extends Common {
  kind: "pairs";
  observe(x: number[], y: number[]): Observation;
  /** So that one column, set against a stated median, will do. */
  byDifference: boolean;
}

export type Twin = SampleTwin | GroupsTwin | PairsTwin;

export const TIES = "there are ties, so the p-value is found given those ties, and not from the table";
