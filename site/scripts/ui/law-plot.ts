// The null distribution, with the rejection region shaded and the observed value marked.
import type { Answer } from "../answer";
import type { Point } from "../laws/law";
import { axis, svg } from "./plotting";

const PLOT = { width: 420, height: 170, side: 14, top: 24, floor: 140, mostBars: 90, bins: 80 };

/** P(S >= x), taken as linear between points. */
function upperTail(points: Point[], x: number) {
  const at = points.findIndex((point) => point[0] >= x);
  if (at <= 0) return points[at ? points.length - 1 : 0][1];
  const [[x0, p0], [x1, p1]] = [points[at - 1], points[at]];
  return p0 + ((p1 - p0) * (x - x0)) / (x1 - x0);
}

/** The bulk of the law and its critical values; the observed value too, unless it is far out. */
function plotRange(points: Point[], cuts: number[], observed: number | undefined) {
  const quantile = (upper: number) =>
    (points.findLast((point) => point[1] >= upper) ?? points[0])[0];
  const longTail = quantile(0.5) + 10 * (quantile(0.1) - quantile(0.5));
  const ends = [quantile(0.9998), Math.min(quantile(0.0005), longTail), ...cuts];
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const span = high - low || 1;
  const reach = Math.min(Math.max(observed ?? low, low - span / 2), high + span / 2);
  return [Math.min(low, reach) - span / 25, Math.max(high, reach) + span / 25];
}

export function drawLaw({ question, law: { points }, cells, observed: seen }: Answer, alternative: string): SVGElement {
  const cuts = cells.filter(([, cell]) => cell.critical).map(([tail, cell]) => ({ tail, at: Number(cell.critical) }));
  const observed = seen?.value;
  const [low, high] = plotRange(points, cuts.map((cut) => cut.at), observed);
  const { width, height, side, top, floor } = PLOT;
  const x = (value: number) =>
    side + (width - 2 * side) * Math.min(Math.max((value - low) / (high - low), 0), 1);
  const plot = svg("svg", { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": alternative });
  const shown = points.filter(([value]) => value >= low && value <= high);

  if ((question.table.discrete || points.length <= PLOT.mostBars) && shown.length <= PLOT.mostBars) {
    const tallest = Math.max(...shown.map(([, atLeast, above]) => atLeast - above));
    const gaps = shown.slice(1).map(([value], i) => x(value) - x(shown[i][0]));
    const bar = Math.max(Math.min(18, ...gaps) * 0.8, 1.5);
    for (const [value, atLeast, above] of shown) {
      const rejects = cuts.some((cut) => (cut.tail === "upper" ? value >= cut.at : value <= cut.at));
      const tall = Math.max(((atLeast - above) / tallest) * (floor - top - 8), 1);
      plot.append(svg("rect", { class: rejects ? "region" : "bulk", x: x(value) - bar / 2, y: floor - tall, width: bar, height: tall }));
    }
  } else {
    const step = (high - low) / PLOT.bins;
    const [first, last] = [points[0][0], points[points.length - 1][0]];
    const density = (at: number) => {
      const [from, to] = [Math.max(at - step, first), Math.min(at + step, last)];
      return at < first || at > last ? 0 : (upperTail(points, from) - upperTail(points, to)) / (to - from);
    };
    const across = (from: number, to: number) =>
      Array.from({ length: 161 }, (_, i) => from + ((to - from) * i) / 160);
    const tallest = Math.max(...across(low, high).map(density));
    const area = (from: number, to: number) => {
      const outline = across(from, to).map((at) => `${x(at)} ${floor - (density(at) / tallest) * (floor - top - 8)}`);
      return `M${x(from)} ${floor}L${outline.join("L")}L${x(to)} ${floor}Z`;
    };
    plot.append(svg("path", { class: "bulk", d: area(low, high) }));
    for (const cut of cuts) {
      plot.append(svg("path", { class: "region", d: cut.tail === "upper" ? area(cut.at, high) : area(low, cut.at) }));
    }
  }

  for (const cut of cuts) {
    const [from, to] = cut.tail === "upper" ? [x(cut.at), x(high)] : [x(low), x(cut.at)];
    plot.prepend(svg("rect", { class: "zone", x: from, y: top, width: to - from, height: floor - top }));
    if (to - from > 44) plot.append(svg("text", { class: "zone-label", x: (from + to) / 2, y: top + 16, "text-anchor": "middle" }, "reject"));
  }
  plot.append(...axis(x, low, high, floor, question.table.integer));
  if (observed !== undefined) {
    const anchor = x(observed) > width - 50 ? "end" : x(observed) < 50 ? "start" : "middle";
    const label = `${observed < low ? "← " : ""}observed${observed > high ? " →" : ""}`;
    plot.append(svg("path", { class: "observed", d: `M${x(observed)} ${top - 6}V${floor}` }));
    plot.append(svg("text", { class: "label", x: x(observed), y: top - 11, "text-anchor": anchor }, label));
  }
  return plot;
}
