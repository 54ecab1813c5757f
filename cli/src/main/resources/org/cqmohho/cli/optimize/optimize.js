"use strict";
/* global Parallel */

/** Draws a program's run: the points to choose from, the progress, and the failures. */
(() => {
  /**
   * @typedef {{cause: string, count: number, points: Point[]}} Failure
   * @type {{name: string, headline: string, command: string, shown: "front" | "best" | "nearest", broken: string,
   *   evaluations: number, columns: Column[], extras: string[], points: Point[], background: number[][],
   *   progress: number[][][], failedAt: number[], failures: Failure[]}}
   */
  const data = Charts.data;
  const [MOST_ROWS, MOST_SCATTERS] = [500, 6];
  const axes = data.columns.map((column, index) => ({column, index}));
  const objectives = axes.filter(({column}) => column.role === "minimize" || column.role === "maximize");
  const variables = axes.filter(({column}) => column.bounds);
  const whole = d3.format(",d");
  const [title, explanation] = {
    front: ["The front", "No evaluated point beats one of these in every objective. The best is at the top of an objective's axis."],
    best: ["The best points", "The best comes first. Where these agree on a variable, it matters."],
    nearest: ["The nearest points", `None is feasible. The first comes nearest: it breaks ${data.broken}.`],
  }[data.shown];

  /**
   * @param {Axis} axis
   * @param {Point} point
   * @returns {string}
   */
  function textOf({column, index}, point) {
    const value = point.values[index];
    if (column.role === "choice") return (column.options ?? [])[value];
    return column.role === "integer" ? whole(value) : Charts.format(value);
  }

  /** @param {string} text */
  const rounded = text => /^-?\d+\.\d{5,}(e[-+]?\d+)?$/.test(text) ? Charts.format(Number(text)) : text;

  /** @type {(point: Point, some: Axis[]) => string[]} */
  const named = (point, some) => some.map(axis => `${axis.column.name} = ${textOf(axis, point)}`);

  /** @param {Point[]} kept */
  function drawScatters(kept) {
    const pairs = objectives.flatMap((one, k) => objectives.slice(k + 1).map(other => [one, other]));
    const parent = d3.select("#scatters").text("");
    if (data.shown !== "front") return;
    pairs.slice(0, MOST_SCATTERS).forEach(pair => {
      /** @param {number[]} values */
      const project = values => pair.map(axis => values[axis.index]);
      const front = data.points.map(point => project(point.values));
      const spans = [0, 1].map(k => d3.extent(front.map(values => values[k])));
      // Early points lie far behind the front, and would shrink it to a dot.
      const near = data.background.map(project).filter(values => spans.every(([low, high], k) =>
        Math.abs(values[k] - (low + high) / 2) <= 0.75 * (high - low)));
      const series = [
        {name: "other feasible points", points: near, color: "#c5ced6", radius: 2},
        {name: "front", points: kept.map(point => project(point.values)), color: Charts.palette[0], radius: 3.5},
      ];
      /** @type {(which: number, index: number) => string} */
      const describe = (which, index) => which === 0 ? "" :
        [`Evaluation ${kept[index].number}`, ...named(kept[index], [...objectives, ...variables].slice(0, 20))].join("\n");
      /** @type {(which: number, index: number) => void} */
      const onPick = (which, index) => which === 1 && parallel.mark(kept[index]);
      const element = parent.append("div").node();
      Charts.scatter(element, {series, describe, onPick, include: front, size: [520, 360],
        axes: pair.map(({column}) => `${column.name} (${column.role})`)});
      Charts.legend(element, series);
    });
  }

  /** @param {Point[]} kept */
  function drawTable(kept) {
    /** @type {(title: string, number: boolean, text: (point: Point) => string) => object} */
    const column = (title, number, text) => ({title, number, text});
    const columns = [
      column("evaluation", true, point => whole(point.number)),
      ...axes.map(axis => column(axis.column.name, axis.column.role !== "choice", point => textOf(axis, point))),
      ...data.extras.map((name, index) => column(name, false, point => rounded(point.extras[index]))),
    ];
    Charts.table("#points", columns, kept.slice(0, MOST_ROWS))
        .on("pointerenter", (/** @type {Event} */ _, /** @type {Point} */ point) => parallel.mark(point));
  }

  /**
   * @param {Point[]} kept
   * @param {boolean} filtering
   */
  function show(kept, filtering) {
    d3.select("#count").text(`${whole(kept.length)} of ${whole(data.points.length)} points.`
        + (kept.length > MOST_ROWS ? ` The table has the first ${MOST_ROWS}.` : ""));
    d3.select("#clear").attr("hidden", filtering ? null : true);
    drawScatters(kept);
    drawTable(kept);
  }

  function drawProgress() {
    /** @type {(name: string, steps: number[][]) => void} */
    const draw = (name, steps) => {
      const [lastAt, lastValue] = steps[steps.length - 1];
      const points = [...steps, [Math.max(lastAt, data.evaluations), lastValue]];
      Charts.lines(d3.select("#progress").append("div").node(),
          {series: [{name, points}], axes: ["evaluations", name], step: true, wholeX: true});
    };
    data.progress.forEach((steps, k) => steps.length > 0
        && draw(`${data.columns[k].role === "minimize" ? "least" : "most"} ${data.columns[k].name}`, steps));
    if (data.failedAt.length > 0) draw("failures so far", [[0, 0], ...data.failedAt.map((at, k) => [at, k + 1])]);
    d3.select("#progress-card").attr("hidden", d3.select("#progress div").empty() ? true : null);
  }

  function drawFailures() {
    const count = data.failedAt.length;
    d3.select("#failed").text(count === 0 ? "No evaluation failed."
      : `${whole(count)} of ${whole(data.evaluations)} evaluations failed. The chart shows where; program.log has what the program said.`);
    if (count === 0) return;
    /** @type {(title: string, number: boolean, text: (failure: Failure) => string) => object} */
    const column = (title, number, text) => ({title, number, text});
    Charts.table("#failures", [
      column("cause", false, failure => failure.cause),
      column("points", true, failure => whole(failure.count)),
      column("the first", false, ({points: [first]}) => `${first.number}: ${named(first, variables).join(", ")}`),
    ], data.failures);
    if (variables.length === 0) return;
    Parallel.draw("#failure-places", variables, data.failures.flatMap(failure => failure.points), () => Charts.palette[1]);
  }

  d3.select("#name").text(data.name);
  d3.select("#headline").text(data.headline);
  d3.select("#command").text(data.command);
  d3.select("#shown").text(title);
  d3.select("#explanation").text(explanation);
  const shade = d3.scaleLinear(d3.extent(data.points.map(point => point.values[0])), [0.05, 0.85]);
  const parallel = Parallel.draw("#parallel", axes, data.points, point => d3.interpolateViridis(shade(point.values[0])), show);
  d3.select("#clear").on("click", parallel.clear);
  show(data.points, false);
  drawProgress();
  drawFailures();
})();
