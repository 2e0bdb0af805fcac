// The page that tests a reader's data. Only the statistic's id enters the address.
import { InputError, TooLargeError } from "../errors";
import { doubtOfAlpha, readAlpha, readValue } from "../lookup/input";
import { MOST_CHARACTERS, tooMany } from "../reading/grid";
import { read, type Choices, type Reading } from "../reading/samples";
import { TWINS } from "../statistics";
import type { Twin } from "../statistics/twin";
import { newestOf, tailsOf, type Table } from "../store";
import { EXPONENTIAL, NORMAL, UNIFORM, type Distribution } from "../testing/distributions";
import { testData, type Settings } from "../testing/procedure";
import { controls, preview } from "../testing/reading-view";
import { headline, particulars } from "../testing/view";
import { element, field, fillSelect, say } from "../ui/dom";
import { load } from "../ui/load";
import { paragraphs, showAnswer, soon, statisticOptions, tailHint, withdraw } from "../ui/result";

/** A file's text, and what to put in the form's fields. */
interface Example { text: string; fields: Record<string, string> }

const FIRST_TEST = "mann-whitney-u";
const NULLS: Record<string, { labels: string[]; usual: string[] }> = {
  uniform: { labels: ["From", "To"], usual: ["0", "1"] },
  normal: { labels: ["Mean", "Standard deviation"], usual: ["0", "1"] },
  exponential: { labels: ["Mean"], usual: ["1"] },
};

let tables: Table[] = [];
let chosen: Partial<Choices> = {};
/** Choices about columns hold only while the first line stays the same. */
let firstLine = "";

const current = () => tables.find((each) => each.id === field("table").value);
const show = (id: string, isShown: unknown) => (field(id).closest<HTMLElement>(".field")!.hidden = !isShown);

function arrangeForm(table: Table, twin: Twin): void {
  const takesCounts = twin.kind === "sample" && twin.ofCounts;
  const takesValues = twin.kind === "sample" && !(takesCounts && field("counts").value === "counts");
  const isStated = takesValues && !twin.family;
  const { labels } = NULLS[field("null").value];
  show("counts", takesCounts);
  show("cells", takesCounts && takesValues);
  show("null", isStated);
  ["first", "second"].forEach((id, at) => {
    show(id, isStated && labels[at]);
    field(id).labels![0].textContent = labels[at] ?? id;
  });
  show("resolution", takesValues);
  show("median", twin.kind === "pairs" && twin.byDifference);
  say("table", table.summary);
  say("tail", tailHint(table, field("tail").value));
}

function numberAt(id: string, least = -Infinity): number {
  const read = readValue(id, field(id).value);
  if (!read || read.value <= least) throw new InputError(id, least > -Infinity ? `Give a number above ${least}.` : "Give a number.");
  return read.value;
}

function readNull(): Distribution {
  if (field("null").value === "exponential") return { shape: EXPONENTIAL, centre: 0, scale: numberAt("first", 0) };
  const centre = numberAt("first");
  if (field("null").value === "normal") return { shape: NORMAL, centre, scale: numberAt("second", 0) };
  return { shape: UNIFORM, centre, scale: numberAt("second", centre) - centre };
}

function readSettings(): Settings {
  const ifShown = <Value>(id: string, value: () => Value) => (field(id).closest("[hidden]") ? undefined : value());
  const cells = ifShown("cells", () => numberAt("cells", 1));
  if (cells && (!Number.isInteger(cells) || cells > 1000)) throw new InputError("cells", "Give a whole number from 2 to 1,000.");
  const resolution = ifShown("resolution", () => readValue("resolution", field("resolution").value)?.value);
  if (resolution && resolution < 0) throw new InputError("resolution", "Give a step, such as 0.1; or 0 for none.");
  return {
    alpha: readAlpha(field("alpha").value),
    tail: field("tail").value,
    stated: ifShown("null", readNull),
    median: ifShown("median", () => readValue("median", field("median").value)?.value),
    areCounts: ifShown("counts", () => field("counts").value === "counts"),
    cells,
    resolution,
  };
}

function commandFor({ id }: Table, twin: Twin, { choices, columns, samples }: Reading, settings: Settings): string {
  const quoted = (text: string) => `'${text.replaceAll("'", "'\\''")}'`;
  const place = (at: number) => columns.findIndex((each) => each.at === at) + 1;
  const { alpha, tail, stated, areCounts, cells, median, resolution } = settings;
  const names = quoted(samples.map(({ name }) => name.replace(/^column /, "")).join(","));
  const layouts = { wide: "--wide", rows: "--rows", long: `--value ${place(choices.value)} --group ${place(choices.labels)}` };
  const family = { uniform: "uniform", normal: "norm" }[stated?.shape.name ?? ""] ?? "expon";
  return [
    `critvals test ${id} data.csv --alpha ${alpha.value} --tail ${tail} --${choices.header ? "" : "no-"}header`,
    twin.kind === "groups" ? `${layouts[choices.layout]} --only ${names} --order ${names}` : "",
    twin.kind === "pairs" ? `--only ${[choices.value, choices.other].map(place).filter(Boolean)}` : "",
    twin.kind === "sample" && place(choices.value) ? `--${areCounts ? "count" : "value"} ${place(choices.value)}` : "",
    stated ? `--null "${family}(${stated.centre},${stated.scale})"` : "",
    ...Object.entries({ cells, median, resolution }).map(([name, value]) => (value === undefined ? "" : `--${name}=${value}`)),
  ].filter(Boolean).join(" ");
}

function showReading(reading: Reading | undefined, twin: Twin): void {
  const focused = document.activeElement?.id;
  const choose = (changes: Partial<Choices>) => {
    const { delimiter, decimal, header } = chosen;
    const movesColumns = "delimiter" in changes || "layout" in changes || "header" in changes;
    chosen = { ...(movesColumns ? { delimiter, decimal, header } : chosen), ...changes };
    update();
  };
  field("reading").hidden = !reading;
  field("choices").replaceChildren(...(reading ? controls(reading, twin, choose) : []));
  field("preview").replaceChildren(...(reading ? [preview(reading), ...paragraphs("warning", reading.fault ? reading.doubts.slice(0, 6) : [])] : []));
  if (focused) field(focused)?.focus({ preventScroll: true });
}

function update(): unknown {
  for (const each of field("query").querySelectorAll(".field > :is(input, select, textarea)")) say(each.id, "");
  const [table, text] = [current(), field("data").value];
  if (!table) return showAnswer(() => Promise.reject(new InputError("table", "There is no such test. Choose one from the list.")));
  const twin = TWINS.get(table.id)!;
  const line = text.trimStart().split("\n", 1)[0];
  if (line !== firstLine) [chosen, firstLine] = [{}, line];
  arrangeForm(table, twin);
  if (!text.trim()) {
    showReading(undefined, twin);
    return withdraw("Paste your data, open a file, or try the example. The answer appears here.");
  }
  return showAnswer(async (pause) => {
    let reading: Reading | undefined;
    try {
      reading = read(text, twin, chosen, !field("counts").closest("[hidden]") && field("counts").value === "counts");
    } finally {
      showReading(reading, twin);
    }
    if (reading.fault) throw new InputError("data", reading.fault);
    const settings = readSettings();
    const [command, doubt] = [commandFor(table, twin, reading, settings), doubtOfAlpha(settings.alpha)];
    if (doubt) say("alpha", doubt.message, "doubt", doubt.remedy.fixes);
    const answer = await testData(table, reading.samples.map(({ values }) => values), settings, { load, pause }).catch((error) => {
      if (!(error instanceof TooLargeError)) throw error;
      throw new InputError("data", "This is too much work for a page. Save the data, laid out as they were read, in data.csv, and the command may go further.", { command });
    });
    if (doubt) answer.warnings.unshift(doubt.message);
    const outcome = { answer, twin, reading, settings, command };
    return [headline(outcome), particulars(outcome)];
  });
}

function chooseTest(id: string): void {
  const before = current();
  fillSelect("table", statisticOptions(tables), id);
  const table = current() ?? before ?? tables[0];
  fillSelect("tail", tailsOf(table).map((tail) => new Option(tail)), table.default_tail ?? "upper");
  history.replaceState(null, "", `?${new URLSearchParams({ table: id })}`);
}

function edited({ id, tagName, value }: HTMLInputElement): void {
  if (id === "file") return;
  if (id === "table") {
    const { delimiter, decimal, header } = chosen;
    chosen = { delimiter, decimal, header };
    chooseTest(value);
  }
  if (id === "null") [field("first").value, field("second").value = ""] = NULLS[value].usual;
  soon(update, tagName !== "SELECT");
}

function setData(text: string): void {
  [field("data").value, chosen] = [text, {}];
  update();
}

async function openFile(file: File): Promise<void> {
  const bytes = new Uint8Array(await file.slice(0, 2 * MOST_CHARACTERS + 2).arrayBuffer());
  const isWide = bytes[0] + bytes[1] === 0xff + 0xfe;
  const decoded = new TextDecoder(isWide ? (bytes[0] === 0xff ? "utf-16le" : "utf-16be") : "utf-8").decode(bytes);
  const text = decoded.includes("\ufffd") ? new TextDecoder("windows-1252").decode(bytes) : decoded;
  field("file").value = "";
  if (!text.includes("\0") && text.length <= MOST_CHARACTERS && bytes.length === file.size) return setData(text);
  const fault = text.includes("\0") ? new InputError("data", "That is not a text file. Copy the cells from the spreadsheet and paste them here, or save it as CSV.") : tooMany();
  await showAnswer(() => Promise.reject(fault));
}

async function useExample(): Promise<void> {
  const table = current();
  const example = table && ((await load("examples")) as Record<string, Example>)[table.id];
  if (!example) return;
  const usual = { tail: table.default_tail ?? "upper", resolution: "", median: "" };
  for (const [id, value] of Object.entries({ ...usual, ...example.fields })) field(id).value = value;
  setData(example.text);
}

async function start(): Promise<void> {
  tables = newestOf((await load("catalog")) as Table[]).filter((table) => TWINS.has(table.id));
  if (!tables.length) return;
  const first = tables.find((table) => table.id === FIRST_TEST) ?? tables[0];
  field("null").append(...Object.keys(NULLS).map((name) => element("option", {}, name)));
  chooseTest(new URLSearchParams(location.search).get("table") ?? first.id);
  field("tester").hidden = false;
  field("query").addEventListener("input", (event) => edited(event.target as HTMLInputElement));
  field("query").addEventListener("submit", (event) => event.preventDefault());
  field("example").addEventListener("click", useExample);
  field("open").addEventListener("click", () => field("file").click());
  field("file").addEventListener("change", () => field("file").files?.[0] && openFile(field("file").files![0]));
  update();
}

start();
