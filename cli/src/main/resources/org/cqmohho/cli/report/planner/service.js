"use strict";
/* How the chosen plan serves the sites: the curve of coverage, the worst-off places, who goes short, and one more center. */

/**
 * @typedef {{id: string, name: string, demand: number[], urgency: number, spared?: boolean, inReach?: number[], today?: (number | string)[]}} Site
 * @typedef {{site: Site, siteIndex: number, center: number, distance: number, time: number, hours: number[], share: number, covered: boolean, scenario?: string}} Trip
 * @typedef {{site: Site, siteIndex: number, deliveries: Trip[], received: number, covered: boolean, unknown?: boolean}} Supply
 * @typedef {{index: number, center: Center, served: Trip[], count: number, load: number[], full: number | null, stock?: number}} Depot
 * @typedef {{index: number, deliveries: Trip[], trips: Trip[], bySite: Supply[], depots: Depot[], knowsDepots: boolean, plan: Plan}} Choice
 */
/**
 * @typedef {object} Plan
 * @property {number[]} open
 * @property {number[]} [stocks] in the order of `open`
 * @property {number} [deliverable] the share of the need that its stock could meet at best
 * @property {Totals} [totals]
 * @property {Changes} [changes] from today's
 * @property {{meanHours: number, whollyMet: number}} [service] over all scenarios
 * @property {Outcome[]} [outcomes] the worst first
 * @property {Record<number, number>} [received] by the neediest sites, where the page lacks the plan's mean deliveries
 */
/**
 * What a page is told of a plan where it holds only some of the sites, or only the means over scenarios.
 * @typedef {object} Totals
 * @property {number} sentDemand
 * @property {number} coveredDemand
 * @property {number} coveredSites
 * @property {number} shortSites
 * @property {number} emptySites those that get nothing
 * @property {number} lack at likely demand
 * @property {number[]} curve a trip's length and the share of demand within it, in turn
 * @property {number[][]} [depots] by open center: deliveries, three loads, three transport costs, the longest time and its three hours
 */
(() => {
  const {question, appraisal, centers, plans, chosen: picked} = Charts.data;
  const FIRST_ROWS = 12, MOST_PRINTED_ROWS = 500;
  const MOST_HOURS_IN_MINUTES = 5;

  /** @param {Trip} trip */
  const lengthOf = trip => question.aboutTime ? trip.time : trip.distance;
  /** @param {number} length */
  const worded = length => question.aboutTime ? Words.duration(length) : Words.km(length);

  /**
   * The share of all demand that is served within each trip's length, ascending.
   * @param {Trip[]} trips
   */
  function coverage(trips) {
    let reached = 0;
    return trips.toSorted((one, other) => lengthOf(one) - lengthOf(other)).map(trip => {
      reached += trip.share * Model.crisp(trip.site.demand);
      return {length: lengthOf(trip), share: Model.totalDemand > 0 ? reached / Model.totalDemand : 1};
    });
  }

  /** @param {Choice} choice */
  function drawCurve({deliveries, plan: {totals}}) {
    const steps = totals?.curve.flatMap((length, at) => at % 2 === 0 ? [{length, share: totals.curve[at + 1]}] : []) ?? coverage(deliveries);
    const marks = [[0.5, "Half of all demand is"], [0.9, "nine tenths"], [1 - 1e-9, "all of it"]].flatMap(([share, words]) => {
      const step = steps.find(one => one.share >= Number(share));
      return step ? [`${words} within ${worded(step.length)}`] : [];
    });
    d3.select("#curve-note").text(marks.length ? `${marks.join(", ")}.` : "Less than half of all demand is sent.");
    const inMinutes = question.aboutTime && (steps.at(-1)?.length ?? 0) <= MOST_HOURS_IN_MINUTES;
    const onAxis = (/** @type {number} */ length) => inMinutes ? 60 * length : length;
    const curve = {name: "Demand reached", points: [[0, 0], ...steps.map(step => [onAxis(step.length), 100 * step.share])]};
    const reach = question.reach && {
      name: `Within ${question.reach}`, color: "#d1490b", dashed: true, points: [0, 100].map(y => [onAxis(question.within), y]),
    };
    const series = reach ? [curve, reach] : [curve];
    const element = d3.select("#curve").text("").node();
    Charts.lines(element, {series, axes: [inMinutes ? "Minutes" : question.aboutTime ? "Hours" : "Distance (km)", "Demand reached (%)"], step: true, size: [440, 290], include: [[0, 100]]});
    if (reach) Charts.legend(element, series);
  }

  /** @param {Choice} choice */
  function drawWorstOff({trips, bySite, plan: {totals}}) {
    const rows = trips.toSorted((one, other) => lengthOf(other) - lengthOf(one)).slice(0, FIRST_ROWS);
    const whom = (totals ? totals.emptySites > 0 : bySite.some(supply => supply.deliveries.length === 0)) ? "Of the sites that get anything, those" : "The sites";
    const longest = question.scenarios ? "the longest trips in any scenario" : "the longest trips";
    d3.select("#slowest-note").text(`${whom} with ${longest}.${question.reach ? ` Orange is beyond ${question.reach}.` : ""}`);
    Charts.bars("#slowest", rows.map(trip => ({
      drawLabel(/** @type {any} */ label) {
        Spotlight.link(label, "site", trip.siteIndex);
        const origin = label.append("small").text("from ");
        Spotlight.link(origin, "center", trip.center);
        if (trip.scenario) origin.append("span").text(`, in ${trip.scenario}`);
      },
      share: lengthOf(trip) / (lengthOf(rows[0]) || 1), text: worded(lengthOf(trip)), tight: !trip.covered,
    })));
  }

  /**
   * @param {Choice} choice
   * @param {number} wantedRows
   */
  function drawShort({bySite, plan: {totals}}, wantedRows) {
    // Beyond the first rows, an abridged page may lack the next in need.
    const mostRows = totals ? FIRST_ROWS : wantedRows;
    const lack = (/** @type {Supply} */ {site, received}) => (1 - received) * site.demand[1];
    const need = (/** @type {Supply} */ {site, received}) => (1 - received) * Model.crisp(site.demand) * site.urgency;
    const short = bySite.filter(supply => supply.received < 1).sort((one, other) => need(other) - need(one));
    const count = totals?.shortSites ?? short.length;
    const empty = totals?.emptySites ?? short.filter(supply => supply.received === 0).length;
    d3.select("#short-note").text(short.length === 0
      ? "Every site gets all its demand."
      : `Short: ${Words.count(count, "site")}, ${empty === count ? "each" : empty === 0 ? "none" : d3.format(",")(empty)} with nothing. `
        + `They lack ${Charts.format(totals?.lack ?? d3.sum(short, lack))} in all, ${question.scenarios ? "on average over the scenarios" : "at likely demand"}. The greatest need, weighted by urgency, comes first.`);
    /** @type {(title: string, amount: (supply: Supply) => number) => object} */
    const column = (title, amount) => ({title, number: true, text: (/** @type {Supply} */ supply) => Charts.format(amount(supply))});
    Charts.table("#short", [
      {title: "Site", draw: (/** @type {any} */ cell, /** @type {Supply} */ supply) => Spotlight.link(cell, "site", supply.siteIndex)},
      column("Needs", ({site}) => site.demand[1]),
      column("Gets", ({site, received}) => received * site.demand[1]),
      column("Lacks", lack),
    ], short.slice(0, mostRows));
    d3.select("#short").attr("hidden", short.length === 0 || null);
    d3.select("#all-short").text(`Show all ${Words.count(count, "site")}`).attr("hidden", Boolean(totals) || count <= mostRows || null);
    d3.select("#short-rest").text(count > mostRows ? `plan.csv lists the other ${d3.format(",")(count - mostRows)}.` : "");
  }

  /**
   * Solve has searched from the plan that it picked. For any other, the rest of the front answers.
   * @param {number} index
   */
  function oneMoreCenter(index) {
    if (index === picked) return appraisal.oneMore;
    const count = plans[index].open.length + 1;
    if (count > centers.filter((/** @type {{status: string}} */ center) => center.status !== "excluded").length) {
      return "One more center: nothing is left to open.";
    }
    const goal = Model.objectives.findIndex((/** @type {{pick: string}} */ one) => one.pick === appraisal.benefit);
    const valueOf = (/** @type {number} */ plan) => plans[plan].objectives[goal];
    const best = d3.least(d3.range(plans.length).filter((/** @type {number} */ plan) => plans[plan].open.length === count), valueOf);
    if (best === undefined) return `One more center: nothing here tells, since none of these plans opens ${count}.`;
    return valueOf(best) < valueOf(index)
      ? `With one more center, plan ${best + 1} brings ${appraisal.benefit} from ${Words.glossed(plans[index], goal)} to ${Words.glossed(plans[best], goal)}.`
      : `One more center: nothing among these plans lowers ${appraisal.benefit} with ${count}.`;
  }

  let shortRows = FIRST_ROWS;
  d3.select("#short-part").attr("hidden", question.shortage ? null : true);
  d3.select("#all-short").on("click", () => {
    shortRows = Infinity;
    drawShort(Model.chosen(), shortRows);
    d3.selectAll("#short a").nodes()[FIRST_ROWS].focus();
  });
  addEventListener("beforeprint", () => drawShort(Model.chosen(), Math.max(shortRows, MOST_PRINTED_ROWS)));
  addEventListener("afterprint", () => drawShort(Model.chosen(), shortRows));
  const asksForEachSize = Model.objectives.some((/** @type {{pick: string}} */ goal) => goal.pick === "centers") && plans.length > 1;
  Model.onChoice((/** @type {Choice} */ choice) => {
    drawCurve(choice);
    drawWorstOff(choice);
    if (question.shortage) drawShort(choice, shortRows);
    const more = oneMoreCenter(choice.index);
    d3.select("#one-more").text(more && more
        + (asksForEachSize ? "" : ` For the best plan of each size, solve with --goals centers,${appraisal.benefit} and a range for --open.`));
  });
})();
