"use strict";
/* exported Course */

/**
 * @typedef {{cause: string, at: number[], points: Point[], worst?: number}} Setback the evaluations that one cause spoilt
 *
 * @typedef {object} Run
 * @property {string} name
 * @property {string} headline
 * @property {string[]} remarks
 * @property {string[]} paste the flags of a benchmark
 * @property {boolean} noisy
 * @property {string} command
 * @property {"front" | "best" | "nearest"} shown
 * @property {string} broken what the nearest point breaks
 * @property {number} evaluations
 * @property {Column[]} columns
 * @property {string[]} extras
 * @property {Point[]} points
 * @property {number[][]} background feasible points: their objectives, and last their evaluation
 * @property {number[][][]} progress by objective, where its best value improved
 * @property {number[][]} distance to the final front, where it fell
 * @property {number[]} foundAt the evaluations of the final front, rising
 * @property {number} failed
 * @property {number} infeasible
 * @property {Setback[]} failures
 * @property {Setback[]} constraints
 */

/** How a run went: its progress, the constraints that it broke, and its failures. */
const Course = (() => {
  /** @type {Run} */
  const run = Charts.data;
  const whole = d3.format(",d");

  /** A chart needs a log scale where its first values are so many times its last. */
  const WIDE_RATIO = 10;

  /** @type {(steps: number[][]) => number[][]} */
  const toTheEnd = steps => [...steps, [Math.max(steps[steps.length - 1][0], run.evaluations), steps[steps.length - 1][1]]];

  function lastImprovement() {
    const last = run.foundAt[run.foundAt.length - 1];
    if (last === 0) return "Nothing improved on the points of --from.";
    if (run.noisy) return `The ${run.shown === "front" ? "last point of the front" : "best point"} was first tried at evaluation ${whole(last)} of ${whole(run.evaluations)}.`;
    const late = run.foundAt.filter(at => at > 0.9 * run.evaluations).length;
    const when = `last improved at evaluation ${whole(last)} of ${whole(run.evaluations)}`;
    return run.shown === "front"
      ? `The front ${when}, and ${whole(late)} of its ${whole(run.foundAt.length)} points came in the last tenth of the run.`
      : `The best value ${when}.`;
  }

  function drawProgress() {
    d3.select("#progress-card").attr("hidden", run.foundAt.length === 0 ? true : null);
    if (run.foundAt.length === 0) return;
    d3.select("#improved").text(lastImprovement());
    if (run.noisy) {
      d3.select("#progress-note").text("Every measurement, and the best so far. That one is lucky, so the result rests on fresh ones.");
    }
    /** @type {(name: string, points: number[][], logY: boolean, dots?: number[][]) => void} */
    const draw = (name, points, logY, dots = []) => {
      const {svg, x, y} = Charts.lines(d3.select("#progress").append("div").node(),
          {series: [{name, points}], axes: ["evaluations", name + (logY ? " (log scale)" : "")], step: true, wholeX: true, logY,
            include: [[run.evaluations, points[0][1]], ...dots]});
      dots.forEach(([at, value]) => svg.append("circle").attr("cx", x(at)).attr("cy", y(value)).attr("r", 2).attr("fill", "#8fa0ae"));
    };
    if (run.distance.some(([, distance]) => distance > 0)) {
      draw(run.shown === "front" ? "distance to the final front" : "gap to the final best", run.distance, true);
    }
    run.progress.forEach((steps, k) => {
      if (steps.length === 0) return;
      const dots = run.noisy ? run.background.map(values => [values[values.length - 1], values[k]]) : [];
      const [low, high] = d3.extent([...steps, ...dots].map(([, value]) => value));
      const {role, name} = run.columns[k];
      draw(`${role === "minimize" ? "least" : "most"} ${name}`, toTheEnd(steps), role === "minimize" && low > 0 && high > WIDE_RATIO * low, dots);
    });
  }

  /**
   * A table of the causes, a chart of when they struck, and one of where.
   * @param {string} id
   * @param {string} kind the heading of the causes
   * @param {Setback[]} setbacks
   * @param {Axis[]} variables
   */
  function drawSetbacks(id, kind, setbacks, variables) {
    /** @param {Setback} setback */
    const colorOf = setback => Charts.palette[(setbacks.indexOf(setback) + 1) % Charts.palette.length];
    /** @type {(title: string, number: boolean, text: (setback: Setback) => string) => object} */
    const column = (title, number, text) => ({title, number, text});
    /** @type {(cell: any, setback: Setback) => void} */
    const draw = (cell, setback) => {
      cell.append("i").attr("class", "swatch").style("background", colorOf(setback));
      cell.append("span").text(setback.cause);
    };
    Charts.table(`#${id}`, [
      {title: kind, draw},
      column("points", true, ({at}) => whole(at.length)),
      column("share", true, ({at}) => d3.format(".1~%")(at.length / run.evaluations)),
      ...setbacks[0].worst === undefined ? [] : [column("worst", true, ({worst}) => worst ? Charts.format(worst) : "")],
      column("the first", false, ({points: [first]}) => first ? `${whole(first.number)}: ${Columns.named(first, variables.slice(0, 12)).join(", ")}` : ""),
    ], setbacks);
    const struck = setbacks.filter(({at}) => at.length > 0);
    if (struck.length === 0) return;
    const series = struck.map(setback => ({name: setback.cause, color: colorOf(setback),
      points: toTheEnd([[0, 0], ...setback.at.map((at, k) => [at, k + 1])])}));
    Charts.lines(d3.select(`#${id}-when`).node(), {series, axes: ["evaluations", "points so far"], step: true, wholeX: true});
    const colors = struck.flatMap(setback => setback.points.map(() => colorOf(setback)));
    if (variables.length > 0) Parallel.draw(`#${id}-where`, variables, struck.flatMap(({points}) => points), (_, index) => colors[index]);
  }

  /** @param {Axis[]} variables */
  function draw(variables) {
    drawProgress();
    const ofAll = `of ${whole(run.evaluations)} evaluations`;
    d3.select("#constraints-card").attr("hidden", run.constraints.length === 0 ? true : null);
    d3.select("#infeasible").text(run.infeasible === 0 ? "No evaluation broke a constraint."
      : `${whole(run.infeasible)} ${ofAll} broke a constraint. The charts show when and where.`);
    if (run.constraints.length > 0) drawSetbacks("constraints", "constraint", run.constraints, variables);
    d3.select("#failed").text(run.failed === 0 ? "No evaluation failed."
      : `${whole(run.failed)} ${ofAll} failed. The charts show when and where; program.log has what the program said.`);
    if (run.failed > 0) drawSetbacks("failures", "cause", run.failures, variables);
  }

  return {draw};
})();
