"use strict";
/* The ways to choose a plan: by name, by weights, by number, or on the front. */
(() => {
  const {plans, picks, question} = Charts.data;
  const goals = Model.objectives.length;
  if (goals === 1) return;
  const onFront = {describe: (_, index) => Words.plan(index), onPick: (_, index) => Model.choose(index)};
  const view = axes => ({
    ...onFront,
    axes: axes.map(Words.axis),
    wholeX: Model.objectives[axes[0]].pick === "centers",
    series: [{name: "Plans", points: plans.map(plan => axes.map(k => plan.objectives[k]))}],
  });
  // A count reads best along the bottom.
  const across = pair => Model.objectives[pair[1]].pick === "centers" ? d3.reverse(pair) : pair;
  const pairs = question.paper ? [[1, 0], [1, 2], [2, 0]] : d3.cross(d3.range(goals), d3.range(goals)).filter(([x, y]) => x > y).map(across);
  const charts = pairs.map(axes => Charts.scatter(d3.select("#pairs").append("div").node(), view(axes)));
  if (goals === 2) {
    charts.push(Charts.scatter("#front-3d", {...view(pairs[0]), size: [370, 300]}));
    d3.select("#front-note").text("A dot is a plan, and lower left is better.");
    d3.select("#trade-offs").classed("print-only", true);
  } else {
    // Urgency and distance mostly rise together, so the box starts with their diagonal across the view.
    const space = {...view([0, 2, 1]), turn: 0.65};
    charts.push(
      Charts.scatter3d("#front-3d", {...space, size: [370, 330]}),
      Charts.scatter3d(d3.select("#pairs").insert("div", ":first-child").attr("class", "print-only").node(), {...space, size: [380, 290]}));
  }

  const buttons = d3.select("#picks").selectAll("button").data(Model.names).join("button")
      .attr("data-pick", name => name.pick).attr("title", name => name.meaning).text(name => name.title)
      .on("click", (_, name) => Model.choose(picks[name.pick]));
  if (question.shortage) buttons.append("small").text(name => `${plans[picks[name.pick]].unsent} unmet`);

  const rows = d3.select("#sliders").selectAll("label").data(Model.objectives).join("label");
  rows.append("span").text(objective => objective.title);
  const sliders = rows.append("input").attr("type", "range").attr("min", 0).attr("max", 100).attr("step", "any")
      .attr("autocomplete", "off").property("value", 50);
  const shares = rows.append("output");

  /** Reads the sliders, and shows each one's share. With all at zero, all count alike. */
  function readWeights() {
    const raw = sliders.nodes().map(slider => slider.valueAsNumber), total = d3.sum(raw);
    const parts = raw.map(weight => total > 0 ? weight / total : 1 / raw.length);
    shares.text((_, k) => d3.format(".0%")(parts[k]));
    return parts;
  }
  readWeights();
  let dragged;
  sliders.on("input", () => {
    dragged = readWeights();
    Model.choose(Model.weighted(dragged), dragged);
  });

  const number = d3.select("#plan-number").attr("max", plans.length).on("input", event => {
    const index = event.target.valueAsNumber - 1;
    if (plans[index]) Model.choose(index);
  }).on("change blur", () => number.property("value", Model.chosen().index + 1));

  Model.onChoice(({index, weights}) => {
    if (weights && weights !== dragged) {
      sliders.property("value", (_, k) => 100 * weights[k] / d3.sum(weights));
      readWeights();
    }
    d3.select("#sliders").classed("idle", !weights);
    for (const chart of charts) chart.mark(index);
    buttons.attr("aria-pressed", name => picks[name.pick] === index);
    number.property("value", index + 1);
  });
})();
