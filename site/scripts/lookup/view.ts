import type { Answer } from "../answer";
import { commandBox, copyButton, element, link, type Child } from "../ui/dom";
import { decisionBox, facts, lawFigure, paragraphs } from "../ui/result";
import { citationWords, designWords, inequalities, levelWords, ruleWords } from "../words";

const asked = ({ question }: Answer) => [question.table.name, designWords(question), levelWords(question)];

/** What is announced: the critical value, the rule, and any decision. */
export function headline(answer: Answer): Child[] {
  const rule = inequalities(answer);
  return [
    element("p", { className: "asked" }, asked(answer).join(" · ")),
    element("p", { className: "critical" }, ...(rule.length ? rule : ["No critical value"]).flatMap(
      (text, i) => [i ? element("small", {}, " or ") : "", element("span", {}, text)])),
    element("p", {}, ruleWords(answer)),
    ...(answer.observed ? [decisionBox(answer)] : []),
    ...paragraphs("warning", answer.warnings),
  ];
}

/** `command` is offered where the page's own answer is incomplete. */
export function particulars(answer: Answer, command: string): Child[] {
  const { question: { table }, cells, observed } = answer;
  const address = location.protocol === "file:" ? "" : ` ${location.href}`;
  const citation = `${asked(answer).join(", ")}: ${inequalities(answer).join(" or ") || "no critical value"}. ${citationWords(answer)}${address}`;
  const errata = cells.flatMap(([, { printed }]) => printed ? [element("p", { className: "note" },
    `† The printed table has ${printed[0]} here. `, link(`errata/index.html#${printed[1]}`, "See why it differs."))] : []);
  const isIncomplete = observed ? observed.reject === null : cells.some(([, cell]) => cell.isRough || (cell.isUnknown && !answer.isRead));
  const [[, { at }]] = cells;
  return [
    ...(isIncomplete ? [element("p", {}, "The command goes further:"), commandBox(command)] : []),
    ...errata,
    lawFigure(answer),
    facts(answer),
    ...paragraphs("note", [...answer.notes, table.caution]),
    element("p", { className: "actions" },
      ...(at ? [link(`tables/${table.id}/${table.version}/${at}`, "See it in the table", "button")] : []),
      link(`tables/${table.id}/index.html`, "About this statistic", "button"),
      link(`test/index.html?table=${table.id}`, "Test your data", "button")),
    element("p", { className: "citation" }, citation),
    element("p", { className: "actions" },
      copyButton("Copy citation", () => citation), copyButton("Copy BibTeX", () => table.bibtex), copyButton("Copy link", () => location.href)),
  ];
}
