type Tail = "upper" | "lower";

/** A number as typed: its exact value, and how many decimals it was given to. */
interface Ratio { top: bigint; bottom: bigint; value: number; places: number }

interface Parameter { name: string; label: string; example: string; least: number; infinite: boolean }

/** One table version, as lookup/catalog.js describes it. */
interface Table {
  id: string; version: string; name: string; title: string; summary: string; question: string;
  symbol: string; year: string; hash: string; caution: string;
  parameters: Parameter[]; tails: Tail[]; levels: number[]; meanings: Record<Tail, string>;
  discrete: boolean; integer: boolean; bounds: [number | null, number | null];
  places: number | null; calculator: string | null; replications: number | null;
  labels: string[]; method: string; ladder?: Ladder;
  /** The version whose files hold its data, and how many they are. */
  data: string; shards: number;
}

interface Ladder { rungs: number[]; centre: number; scale: number; power: number }

interface Cell {
  critical?: string; attained?: number; level?: string; error?: number; note?: string;
  extras?: string[]; printed?: [string, string];
}

/** value, P(S >= value), and then P(S > value) if discrete, or else the value's standard error;
 * and last, where it matters, the error of interpolating a p-value just under this point. */
type Point = [number, number, number, number?];

interface Stored { method: string; replications: number | null; cells: Record<string, Cell>; points: Point[] }

interface Chance {
  value: number; bound?: "<" | ">"; error?: number; exact?: [bigint, bigint]; note?: string;
}

interface Law {
  critical(alpha: Ratio, tail: Tail): Promise<Cell>;
  chance(value: Ratio, tail: Tail): Promise<Chance>;
  points: Point[];
  /** Said under the plot, if that is not drawn from the law itself. */
  sketch?: string;
  method?: string; replications?: number | null;
}

interface Query {
  table: Table; design: Record<string, number[]>; alpha: Ratio; tail: string; value: Ratio | null;
}

interface Answer {
  query: Query; law: Law; method: string; replications?: number | null; tabled: boolean; cells: [Tail, Cell][];
  observed: { chance: Chance; tail: Tail; reject: boolean | null } | null;
}

/** Gives the page its turn during a long sum, and throws once the question has changed. */
type Pause = () => Promise<void>;
