"use strict";
/* What the front as a whole says, and how the search got there. */
(() => {
  const {plans, bounds, history, question} = Charts.data;
  const BARS = 12, NEARLY_ALL = 0.9;

  function costByCount() {
    const goal = Math.max(question.benefit, 0);
    const points = plans.map(plan => [plan.open.length, plan.objectives[goal]]);
    const cheapest = d3.sort(d3.rollups(points, same => d3.min(same, point => point[1]), point => point[0]), point => point[0]);
    const [fewest, most] = d3.extent(points, point => point[0]);
    d3.select("#count-note").text(fewest === most
      ? `Every plan opens ${Words.count(most, "center")}.`
      : `Plans open ${fewest} to ${most} centers. The line joins the best of each size.`);
    d3.select("#count-title").text(`${Model.objectives[goal].title} against the number of centers`);
    if (!question.paper && fewest < most) stepsByCount(goal);
    const chart = Charts.scatter("#by-count", {
      series: [{name: "Plans", points}], path: cheapest, axes: ["Centers open", Words.axis(goal)], wholeX: true,
      describe: (_, index) => Words.plan(index), onPick: (_, index) => Model.choose(index),
    });
    Model.onChoice(({index}) => chart.mark(index));
  }

  function stepsByCount(k) {
    const best = d3.sort(d3.rollups(d3.range(plans.length), same => d3.least(same, index => plans[index].objectives[k]), index => plans[index].open.length), ([count]) => count);
    const rows = best.map(([count, index], rank) => ({count, index, gain: rank && plans[best[rank - 1][1]].objectives[k] - plans[index].objectives[k]}));
    d3.select("#steps-part").attr("hidden", null);
    const lines = Charts.table("#steps", [
      {title: "Centers", number: true, draw: (cell, row) => cell.append("button").attr("class", "row-button").text(row.count)},
      {title: Model.objectives[k].title, draw(cell, row) {
        cell.append("span").text(Words.value(plans[row.index].objectives[k], k));
        cell.append("small").text(plans[row.index].glosses[k]);
        if (question.shortage && Model.objectives[k].pick !== "unmet") cell.append("small").text(`${plans[row.index].unsent} of demand unmet`);
      }},
      {title: "Gain", number: true, text: row => row.gain > 0 ? Words.value(row.gain, k) : "–"},
    ], rows).classed("pickable", true).on("click", (_, row) => Model.choose(row.index));
    Model.onChoice(({index}) => lines.classed("chosen", row => row.index === index));
  }

  function coreCenters() {
    const counts = d3.rollups(plans.flatMap(plan => plan.open), same => same.length, Places.firstOf);
    const rows = d3.sort(counts, ([, count]) => -count, ([index]) => index).map(([index, count]) => {
      const share = count / plans.length;
      return {label: Places.nameOf(index), drawLabel: label => Spotlight.link(label, "center", index).text(Places.nameOf(index)), share, text: `${Math.floor(100 * count / plans.length)}%`, strong: share >= NEARLY_ALL};
    });
    const core = rows.filter(row => row.strong), never = Places.count - rows.length;
    d3.select("#core-note").text(`The share of plans that open each. Nine in ten agree on ${core.length ? Words.count(core.length, "center") : "none"}.`
        + (never ? ` No plan opens ${never} of the candidates.` : ""));
    Charts.bars("#core", rows.slice(0, BARS));
    if (core.length > BARS) {
      const rest = d3.select("#core").append("details").attr("class", "note");
      rest.append("summary").text(`${core.length - BARS} more that nine in ten agree on`);
      rest.append("span").text(core.slice(BARS).map(row => row.label).join(", "));
    }
  }

  function convergence() {
    Model.objectives.forEach((_, k) => {
      const points = history.map(({evaluations, best}) => [evaluations, best[k]]);
      const [tried, best] = points.at(-1);
      const floor = {name: "Proved lower bound", color: "#0a6b4b", dashed: true, points: [[0, bounds[k]], [tried, bounds[k]]]};
      const {svg, x, y} = Charts.lines(d3.select("#convergence").append("div").node(), {
        series: [{name: "Best so far", points}, floor], axes: ["Plans tried", Words.axis(k)], step: true, wholeX: true, size: [380, 210],
        // Without some height, the axis would magnify a gap of rounding size.
        include: [[0, best * 1.02]],
      });
      svg.append("circle").attr("cx", x(tried)).attr("cy", y(best)).attr("r", 4).attr("fill", Charts.palette[0]);
    });
  }

  costByCount();
  coreCenters();
  convergence();
})();
