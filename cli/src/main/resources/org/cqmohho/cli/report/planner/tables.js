"use strict";
/* The named plans side by side (the paper's table 7), and the chosen plan by center (its table 8). */
(() => {
  const {centers, sites, plans, picks, worst, proofs, question, abridged} = Charts.data;
  const FIRST_CENTERS = 15, FIRST_SITES = 8, MOST_PRINTED_SITES = 500;
  const hasRequired = centers.some(center => center.status === "required");
  let printing = false;

  function stacked(cell, main, below) {
    cell.append("span").text(main);
    if (below) cell.append("small").text(below);
  }

  function fuzzyCell(cell, triple, main = triple[1]) {
    stacked(cell, Charts.format(main), Words.range(triple));
  }

  function timeCell(cell, trip) {
    stacked(cell, Words.duration(trip.time), Words.range(trip.hours, Words.duration));
  }

  function drawNamed() {
    const rows = d3.groups(Model.names, name => picks[name.pick]).map(([index, names]) => ({
      index, plan: plans[index], picks: names.map(name => name.pick),
      title: names.map((name, at) => at ? name.title.toLowerCase() : name.title).join(", "),
      meaning: names.map(name => name.meaning).join(". "),
    }));
    // Local search can leave a population so good that its last rank is on the front: that is no contrast.
    const beatsWorst = ({objectives}) => objectives.every((value, k) => value <= worst[k]) && objectives.some((value, k) => value < worst[k] * (1 - 1e-9));
    if (worst && question.paper && plans.some(beatsWorst)) rows.push({title: "Worst", meaning: "For contrast: a poor plan that the search met", plan: {objectives: worst}});
    const objectiveColumn = (objective, k) => ({
      title: objective.title, number: true,
      draw(cell, {plan, picks: named}) {
        const range = named && plan.ranges && Object.hasOwn(plan.ranges, objective.pick) && Words.range(plan.ranges[objective.pick]);
        stacked(cell, Words.value(plan.objectives[k], k), range || plan.glosses?.[k]);
        if (named?.includes(objective.pick)) cell.append("small").attr("class", "proof").text(proofs[k]);
      },
    });
    const lines = Charts.table("#named", [
      {title: "Plan", draw(cell, row) {
        cell.append(row.picks ? "button" : "b").attr("class", "row-button").text(row.title);
        cell.append("small").text(row.meaning);
      }},
      {title: "No.", number: true, text: row => row.picks ? row.index + 1 : "–"},
      ...Model.objectives.some(({pick}) => pick === "centers") ? [] : [{title: "Centers", number: true, text: row => row.plan.open?.length ?? "–"}],
      ...question.shortage ? [{title: "Demand unmet", number: true, text: row => row.plan.unsent}] : [],
      ...Model.objectives.map(objectiveColumn),
      {title: "Longest delivery", number: true, draw(cell, {plan, picks: named}) {
        const trips = named ? Model.trips(plan) : [];
        if (trips.length > 0 && question.aboutTime) timeCell(cell, Model.slowest(trips));
        else if (trips.length > 0) cell.text(Words.km(d3.max(trips, trip => trip.distance)));
        else cell.text("–");
      }},
    ], rows);
    lines.filter(row => row.picks).classed("pickable", true).on("click", (_, row) => Model.choose(row.index));
    Model.onChoice(({index}) => lines.classed("chosen", row => row.index === index));
  }

  /** A long list of sites unfolds on a click. On paper it is whole, unless the case is large. */
  function servedCell(cell, {served}) {
    const trips = d3.sort(served, one => -one.share * one.site.demand[1]);
    const list = (some, parent) => some.forEach(({site, siteIndex, share}, at) => {
      const item = parent.append("span").text(at ? ", " : "");
      Spotlight.link(item, "site", siteIndex);
      item.append("span").text(`\u00a0(${share < 1 ? `${Charts.format(share * site.demand[1])} of ` : ""}${Charts.format(site.demand[1])})`);
    });
    const whole = trips.length <= FIRST_SITES || (printing && sites.length <= MOST_PRINTED_SITES), first = FIRST_SITES / 2;
    cell.classed("served", true).text(trips.length === 0 ? "None" : "");
    list(whole ? trips : trips.slice(0, first), cell);
    if (whole) return;
    const rest = cell.append("details");
    rest.append("summary").text(`and ${d3.format(",")(trips.length - first)} more`);
    rest.on("toggle", () => list(trips.slice(first), rest.on("toggle", null)));
  }

  function fullCell(cell, {full}) {
    cell.append("span").text(full === null ? "–" : Words.share(full));
    if (full === null) return;
    cell.append("span").attr("class", "meter").classed("tight", full >= 0.95).append("span").style("width", `${Math.min(100, 100 * full)}%`);
  }

  function drawCenters({index, depots, knowsDepots}) {
    d3.select("#no-centers").attr("hidden", knowsDepots || null);
    d3.select("#centers").attr("hidden", !knowsDepots || null);
    const capacities = [
      {title: "Capacity", number: true, draw: (cell, {center}) => center.capacity ? fuzzyCell(cell, center.capacity) : cell.text("No limit")},
      {title: "Full", number: true, draw: fullCell},
    ];
    Charts.table("#centers", [
      {title: "Center", draw(cell, {center, index: at}) {
        const name = cell.append("b").attr("class", "name");
        name.append("i").attr("class", "swatch").classed("required", center.status === "required").style("background", Colours.of(at));
        Spotlight.link(name, "center", at);
        cell.append("small").text([Words.label(center) !== center.id && center.id, center.status === "required" ? "required" : hasRequired && Places.unrequired === "new" && "new"].filter(Boolean).join(", "));
      }},
      ...question.stock ? [{title: "Stock", number: true, text: depot => Charts.format(depot.stock)}] : [],
      ...centers[0].vehicles === undefined ? [] : [{title: "Vehicles", number: true, text: depot => depot.center.vehicles}],
      {title: "Sites", number: true, text: depot => d3.format(",")(depot.count)},
      ...abridged || question.scenarios ? [] : [{title: "Serves (likely quantity)", draw: servedCell}],
      {title: question.scenarios ? "Sends on average" : "Sends", number: true, draw: (cell, depot) => fuzzyCell(cell, depot.load)},
      ...question.scenarios ? [
        {title: "Sends at most", number: true, text: depot => Charts.format(depot.peak)},
        {title: "Chance of use", number: true, text: depot => Words.percent(depot.chanceOfUse)},
      ] : [],
      ...depots.some(depot => depot.center.capacity) ? capacities.slice(0, question.scenarios || question.stock ? 1 : 2) : [],
      {title: "Economic cost", number: true, draw: (cell, depot) => fuzzyCell(cell, depot.cost, Model.crisp(depot.cost))},
      {title: "Longest delivery", number: true, draw: (cell, {slowest}) => slowest ? timeCell(cell, slowest) : cell.text("–")},
    ], d3.sort(depots, depot => -(depot.stock ?? depot.load[1]))).classed("later", (_, row) => row >= FIRST_CENTERS);
    d3.select("#centers-title").text(plans.length === 1 ? "Center by center" : `Plan ${index + 1}, center by center`);
    d3.select("#all-centers").text(`Show all ${depots.length} centers`)
        .attr("hidden", !knowsDepots || depots.length <= FIRST_CENTERS || d3.select("#centers").classed("whole-list") ? true : null);
  }

  d3.select("#all-centers").on("click", event => {
    d3.select("#centers").classed("whole-list", true);
    event.target.hidden = true;
    d3.select("#centers tr.later a").node().focus();
  });
  for (const moment of ["beforeprint", "afterprint"]) {
    addEventListener(moment, () => {
      printing = moment === "beforeprint";
      d3.selectAll("details").property("open", printing);
      drawCenters(Model.chosen());
    });
  }
  d3.select("#meanings").text(Model.objectives.map(objective => objective.meaning).join(" "));
  if (question.scenarios) {
    d3.select("#ranges-note").text("Each sum is the mean over the scenarios, by their chances.");
    d3.select("#centers-note").text("Sites and the longest delivery count every scenario. Cost is the mean over them.");
  } else if (question.stock) {
    d3.select("#full-note").text("Cost includes that of the stock.");
  }
  drawNamed();
  Model.onChoice(drawCenters);
})();
