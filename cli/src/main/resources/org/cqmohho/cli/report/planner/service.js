"use strict";
/* How the chosen plan serves the sites: the curve of coverage, the worst-off places, and who goes short. */

/**
 * @typedef {{id: string, name: string, demand: number[], urgency: number}} Site
 * @typedef {{site: Site, center: number, distance: number, hours: number[], share: number, covered: boolean}} Trip
 * @typedef {{site: Site, deliveries: Trip[], received: number, covered: boolean}} Supply
 * @typedef {{index: number, center: {capacity?: number[]}, served: Trip[], load: number[]}} Depot
 * @typedef {{index: number, deliveries: Trip[], bySite: Supply[], depots: Depot[]}} Choice
 */
(() => {
  const {question, appraisal, chosen: picked} = Charts.data;
  const FIRST_ROWS = 12;
  const unitsPerHour = 60;

  /** @param {Trip} trip */
  const lengthOf = trip => question.aboutTime ? Model.crisp(trip.hours) : trip.distance;
  /** @param {number} length */
  const worded = length => question.aboutTime ? Words.duration(length) : `${Charts.format(length)} km`;
  /** @param {number} length */
  const onAxis = length => question.aboutTime ? length * unitsPerHour : length;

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
  function drawCurve({deliveries}) {
    const steps = coverage(deliveries);
    const marks = [[0.5, "Half of all demand is"], [0.9, "nine tenths"], [1 - 1e-9, "all of it"]].flatMap(([share, words]) => {
      const step = steps.find(one => one.share >= Number(share));
      return step ? [`${words} within ${worded(step.length)}`] : [];
    });
    d3.select("#curve-note").text(marks.length ? `${marks.join(", ")}.` : "Less than half of all demand is sent.");
    const curve = {name: "Demand reached", points: [[0, 0], ...steps.map(step => [onAxis(step.length), 100 * step.share])]};
    const reach = question.reach && {
      name: `Within ${question.reach}`, color: "#d1490b", dashed: true, points: [0, 100].map(y => [onAxis(question.within), y]),
    };
    const series = reach ? [curve, reach] : [curve];
    const element = d3.select("#curve").text("").node();
    Charts.lines(element, {series, axes: [question.aboutTime ? "Minutes" : "Distance (km)", "Demand reached (%)"], step: true, size: [440, 290], include: [[0, 100]]});
    if (reach) Charts.legend(element, series);
  }

  /** @param {Choice} choice */
  function drawWorstOff({deliveries, bySite}) {
    const rows = deliveries.toSorted((one, other) => lengthOf(other) - lengthOf(one)).slice(0, FIRST_ROWS);
    const whom = bySite.some(supply => supply.deliveries.length === 0) ? "Of the sites that get anything, those" : "The sites";
    d3.select("#slowest-note").text(`${whom} with the longest trips.${question.reach ? ` Orange is beyond ${question.reach}.` : ""}`);
    Charts.bars("#slowest", rows.map(trip => ({
      label: Words.label(trip.site), share: lengthOf(trip) / (lengthOf(rows[0]) || 1), text: worded(lengthOf(trip)), tight: !trip.covered,
    })));
  }

  /** @param {Choice} choice */
  function drawShort({bySite}) {
    const need = (/** @type {Supply} */ {site, received}) => (1 - received) * Model.crisp(site.demand) * site.urgency;
    const short = bySite.filter(supply => supply.received < 1).sort((one, other) => need(other) - need(one));
    const empty = short.filter(supply => supply.received === 0).length;
    d3.select("#short-note").text(short.length === 0
      ? "Every site gets all its demand."
      : `Short: ${Words.count(short.length, "site")}, ${empty === short.length ? "each" : d3.format(",")(empty)} with nothing. The bars show unmet need. plan.csv lists all.`);
    Charts.bars("#short", short.slice(0, FIRST_ROWS).map(supply => ({
      label: Words.label(supply.site), share: need(supply) / (need(short[0]) || 1), tight: true,
      text: `gets ${supply.received > 0 ? Words.atLeast(supply.received) : "none"} of ${Charts.format(supply.site.demand[1])}`,
    })));
  }

  d3.select("#short-part").attr("hidden", question.shortage ? null : true);
  Model.onChoice((/** @type {Choice} */ choice) => {
    drawCurve(choice);
    drawWorstOff(choice);
    if (question.shortage) drawShort(choice);
    d3.select("#one-more").text(choice.index === picked && appraisal.oneMore
      ? `${appraisal.oneMore} For the best plan of each size, solve with --goals centers,${appraisal.benefit} and a range for --open.`
      : "");
  });
})();
