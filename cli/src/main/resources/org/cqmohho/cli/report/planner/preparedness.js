"use strict";
/* A director's questions: where the stock lies, which scenarios go worst, and how the plan does on those that it never saw. */
(() => {
  const {centers, question, appraisal: {robustness}, chosen: picked} = Charts.data;
  const FIRST_ROWS = 12, MOST_NAMED = 5;
  const count = Scene.scenarios.length;
  const select = d3.select("#scenario");

  /** @param {string[]} names */
  const some = names => names.slice(0, MOST_NAMED).join(", ") + (names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "");
  /** @param {Outcome} outcome */
  const met = ({unsent, demand}) => Words.atLeast(demand > 0 ? 1 - unsent / demand : 1);
  /** @param {Outcome} outcome */
  const idOf = outcome => Scene.scenarios[outcome.scenario].id;

  /** @param {Choice} choice */
  function drawStock({depots, plan: {deliverable = 1}}) {
    const held = depots.map(({index, stock = 0}) => ({index, stock})).filter(one => one.stock > 0).sort((one, other) => other.stock - one.stock);
    const total = d3.sum(held, (/** @type {{stock: number}} */ one) => one.stock), rest = held.slice(FIRST_ROWS);
    d3.select("#stock-note").text(held.length === 0 ? "This plan holds no stock." : `${Charts.format(total)} in all, at ${Words.count(held.length, "center")}.`
        + (deliverable < 0.999 ? ` Wherever it lay, so much could meet at most ${Words.share(deliverable)} of the need.` : "")
        + (rest.length > 0 ? ` The other ${Charts.format(rest.reduce((sum, one) => sum + one.stock, 0))} are in the table of centers.` : ""));
    Charts.bars("#stock", held.slice(0, FIRST_ROWS).map(({index, stock}) => ({
      drawLabel: (/** @type {any} */ label) => Spotlight.link(label, "center", index),
      share: stock / held[0].stock, text: `${Charts.format(stock)} (${Words.percent(stock / total)})`, strong: true,
    })));
  }

  /** @param {Choice} choice */
  function drawWorst({plan: {outcomes = [], service}}) {
    const anyShort = outcomes.some(one => one.unsent > 0), held = outcomes.filter(one => one.shares);
    d3.select("#worst-note").text((anyShort
      ? `All need is met in ${Words.count(service?.whollyMet ?? 0, "scenario")} of ${d3.format(",")(count)}. Those that leave most unmet come first.`
      : "All need is met in every scenario. The slowest come first.") + (held.length === 0 ? "" : " Choose one to see it on the map.")
        + (held.length < count ? ` The page has room for this plan's maps of the worst ${d3.format(",")(held.length)}.` : ""));
    /** @type {(title: string, text: (outcome: Outcome) => string) => object} */
    const column = (title, text) => ({title, number: true, text});
    Charts.table("#worst", [
      {title: "Scenario", draw: (/** @type {any} */ cell, /** @type {Outcome} */ one) => cell.append(one.shares ? "button" : "b").classed("row-button", one.shares).text(idOf(one))},
      column("Chance", one => Words.percent(Scene.scenarios[one.scenario].chance)),
      column("Need", one => Charts.format(one.demand)),
      ...anyShort ? [column("Met", met), column("Unmet", one => Charts.format(one.unsent))] : [],
      column("Mean trip", one => one.unsent < one.demand ? Words.duration(one.meanHours) : "–"),
      column("Longest", one => one.unsent < one.demand ? Words.duration(one.slowest) : "–"),
    ], outcomes.slice(0, FIRST_ROWS)).filter((/** @type {Outcome} */ one) => one.shares).classed("pickable", true).on("click", (/** @type {Event} */ _, /** @type {Outcome} */ one) => {
      Scene.show(idOf(one), true);
      select.node().focus({preventScroll: true});
      d3.select("#scene").node().scrollIntoView();
    });
    select.selectAll("option").data([undefined, ...held]).join("option")
        .attr("value", (/** @type {Outcome | undefined} */ one) => one ? idOf(one) : "")
        .text((/** @type {Outcome | undefined} */ one) => one ? `${idOf(one)}${anyShort ? `: ${met(one)} met` : ""}` : `All ${Words.count(count, "scenario")} together`);
  }

  /**
   * @param {Scenario} scenario
   * @param {Outcome} outcome
   * @param {number[]} open
   */
  function story(scenario, outcome, open) {
    const damaged = scenario.damage.filter(([center]) => open.includes(center))
        .map(([center, left]) => `${Words.label(centers[center])} (${left > 0 ? `${Words.percent(left)} left` : "out of action"})`);
    const drawn = Places.shown(open), others = scenario.damage.filter(([center]) => drawn.has(center)).length - damaged.length;
    const closures = scenario.roads?.closures ?? [];
    return [
      `${scenario.id} has a chance of ${Words.percent(scenario.chance)}, and a need of ${Charts.format(outcome.demand)}.`,
      outcome.unsent < outcome.demand
        ? `${met(outcome)} of it is met, in ${Words.duration(outcome.meanHours)} on average and ${Words.duration(outcome.slowest)} at most.`
        : "Nothing is sent.",
      outcome.shortSites > 0 && `${Words.count(outcome.shortSites, "site")} ${outcome.shortSites === 1 ? "goes" : "go"} short.`,
      damaged.length > 0 && `Damaged: ${some(damaged)}.`,
      others > 0 && `It hits ${Words.count(others, "center")} that this plan does not open.`,
      closures.length > 0 && `Roads: ${some(closures.map(({name, slowdown}) => `${name || "a stretch"} (${slowdown ? "slowed" : "closed"})`))}.`,
    ].filter(Boolean).join(" ");
  }

  /** @param {View} view */
  function drawScene({scenario, outcome, plan}) {
    const wanted = Scene.wanted();
    select.property("value", scenario?.id ?? "");
    d3.selectAll("#worst tbody tr").classed("chosen", (/** @type {Outcome} */ one) => one === outcome);
    d3.select("#scene-note").text(scenario && outcome ? story(scenario, outcome, plan.open)
      : (wanted === undefined ? "" : `This page does not hold a scenario “${wanted}” for this plan. `)
        + (plan.received ? "The page has no room for this plan's deliveries over all scenarios, so its sites are grey."
          : "Sites are sized by their mean need over all scenarios, and joined to their main suppliers."));
  }

  /** @param {Choice} choice */
  function drawRobustness({index}) {
    const sentences = index === picked ? robustness : [`This was worked out for plan ${picked + 1}, which solve picked. `
        + "For this one, solve again with --pick or --weights."];
    d3.select("#robustness").selectAll("p").data(sentences).join("p").text(String);
  }

  d3.select("#prepared").attr("hidden", question.scenarios || question.stock ? null : true);
  d3.select("#stock-part").attr("hidden", question.stock ? null : true);
  d3.selectAll("#scene, #worst-part").attr("hidden", question.scenarios ? null : true);
  d3.select("#robustness-part").attr("hidden", robustness.length > 0 ? null : true);
  select.on("change", () => Scene.show(select.property("value") || undefined));
  if (question.stock) Model.onChoice(drawStock);
  if (robustness.length > 0) Model.onChoice(drawRobustness);
  if (question.scenarios) {
    Model.onChoice((/** @type {Choice} */ choice) => {
      drawWorst(choice);
      drawScene(Scene.current());
    });
    Scene.onChange(drawScene);
  }
})();
