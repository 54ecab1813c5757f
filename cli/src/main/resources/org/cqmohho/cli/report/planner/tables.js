"use strict";
/* The named plans side by side (the paper's table 7), and the chosen plan by center (its table 8). */
(() => {
  const {sites, plans, picks, worst, proofs, question} = Charts.data;
  const FIRST_CENTERS = 15, FIRST_SITES = 8, MOST_PRINTED_SITES = 500;

  function stacked(cell, main, below) {
    cell.append("span").text(main);
    if (below) cell.append("small").text(below);
  }

  function fuzzyCell(cell, triple, format = Charts.format) {
    stacked(cell, format(triple[1]), Words.range(triple, format));
  }

  function drawNamed() {
    const rows = Model.names.map(name => ({...name, index: picks[name.pick], plan: plans[picks[name.pick]]}));
    // Local search can leave a population so good that its last rank is on the front: that is no contrast.
    const beatsWorst = ({objectives}) => objectives.every((value, k) => value <= worst[k]) && objectives.some((value, k) => value < worst[k] * (1 - 1e-9));
    if (worst && question.paper && plans.some(beatsWorst)) rows.push({title: "Worst", meaning: "For contrast: a poor plan that the search met", plan: {objectives: worst}});
    const objectiveColumn = (objective, k) => ({
      title: Words.axis(k), number: true,
      draw(cell, {plan, pick}) {
        const range = pick && Object.hasOwn(plan.ranges, objective.pick) && Words.range(plan.ranges[objective.pick]);
        stacked(cell, Charts.format(plan.objectives[k]), range || plan.glosses?.[k]);
        if (pick === objective.pick) cell.append("small").attr("class", "proof").text(proofs[k]);
      },
    });
    const lines = Charts.table("#named", [
      {title: "Plan", draw(cell, row) {
        cell.append("b").text(row.title);
        cell.append("small").text(row.meaning);
      }},
      {title: "No.", number: true, text: row => row.pick ? row.index + 1 : "–"},
      ...Model.objectives.some(({pick}) => pick === "centers") ? [] : [{title: "Centers", number: true, text: row => row.plan.open?.length ?? "–"}],
      ...Model.objectives.map(objectiveColumn),
      {title: "Longest delivery", number: true, draw(cell, {plan, pick}) {
        const trips = pick ? Model.deliveries(plan) : [];
        if (trips.length > 0 && question.aboutTime) fuzzyCell(cell, Model.slowest(trips).hours, Words.duration);
        else if (trips.length > 0) cell.text(`${Charts.format(d3.max(trips, trip => trip.distance))} km`);
        else cell.text("–");
      }},
    ], rows);
    lines.filter(row => row.pick).classed("pickable", true).on("click", (_, row) => Model.choose(row.index));
    Model.onChoice(({index}) => lines.classed("chosen", row => row.index === index));
  }

  /** A long list of sites unfolds on a click. */
  function servedCell(cell, {served}) {
    const names = d3.sort(served, one => -one.share * one.site.demand[1]).map(({site, share}) =>
      `${Words.label(site)} (${share < 1 ? `${Charts.format(share * site.demand[1])} of ` : ""}${Charts.format(site.demand[1])})`);
    cell.classed("served", true);
    if (names.length <= FIRST_SITES) {
      cell.text(names.join(", ") || "None");
      return;
    }
    const list = cell.append("details"), first = FIRST_SITES / 2;
    list.append("summary").text(`${names.slice(0, first).join(", ")} and ${d3.format(",")(names.length - first)} more`);
    list.append("span").text(names.slice(first).join(", "));
  }

  function fullCell(cell, {full}) {
    cell.append("span").text(full === null ? "–" : d3.format(".0%")(full));
    if (full === null) return;
    cell.append("span").attr("class", "meter").classed("tight", full >= 0.95).append("span").style("width", `${Math.min(100, 100 * full)}%`);
  }

  function drawCenters({index, depots}) {
    const capacities = [
      {title: "Capacity", number: true, draw: (cell, {center}) => center.capacity ? fuzzyCell(cell, center.capacity) : cell.text("No limit")},
      {title: "Full", number: true, draw: fullCell},
    ];
    Charts.table("#centers", [
      {title: "Center", draw(cell, {center}) {
        cell.append("b").attr("class", "name").text(Words.label(center));
        cell.append("small").text([Words.label(center) !== center.id && center.id, center.status === "required" && "required"].filter(Boolean).join(", "));
      }},
      {title: "Sites", number: true, text: depot => d3.format(",")(depot.served.length)},
      {title: "Serves (likely quantity)", draw: servedCell},
      {title: "Sends", number: true, draw: (cell, depot) => fuzzyCell(cell, depot.load)},
      ...depots.some(depot => depot.center.capacity) ? capacities : [],
      {title: "Economic cost", number: true, draw: (cell, depot) => fuzzyCell(cell, depot.cost)},
      {title: "Longest delivery", number: true, draw: (cell, {slowest}) => slowest ? fuzzyCell(cell, slowest.hours, Words.duration) : cell.text("–")},
    ], d3.sort(depots, depot => -depot.load[1])).classed("later", (_, row) => row >= FIRST_CENTERS);
    d3.select("#centers-title").text(plans.length === 1 ? "Center by center" : `Plan ${index + 1}, center by center`);
    d3.select("#all-centers").text(`Show all ${depots.length} centers`)
        .attr("hidden", depots.length <= FIRST_CENTERS || d3.select("#centers").classed("whole-list") ? true : null);
  }

  d3.select("#all-centers").on("click", event => {
    d3.select("#centers").classed("whole-list", true);
    event.target.hidden = true;
  });
  if (sites.length <= MOST_PRINTED_SITES) addEventListener("beforeprint", () => d3.selectAll("details").property("open", true));
  d3.select("#meanings").text(Model.objectives.map(objective => objective.meaning).join(" "));
  drawNamed();
  Model.onChoice(drawCenters);
})();
