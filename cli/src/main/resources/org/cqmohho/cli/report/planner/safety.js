"use strict";
/*
 * How often the chosen plan holds when demands and capacities are drawn from their triangles. The plan that solve picked
 * comes with its figure. Any other is drawn here, so that solve need not draw them all. The draws are those of
 * Reliability.java to the last bit, and their number and the words are those of Safety.java.
 */
(() => {
  const {appraisal, abridged, question, chosen: picked} = Charts.data;
  // Scenarios say themselves what may happen, and stock takes the place of the capacities.
  if (question.scenarios || question.stock) return;
  const MOST_DRAWS = 10000, LEAST_DRAWS = 500, MOST_DRAWN_DEMANDS = 4e6, ROUNDING = 1 + 1e-9, SEED = 1, GOLDEN = 0x9e3779b9;
  /** @typedef {{draws: number, held: number, advice: string}} Tally */
  /** @typedef {{index: number, capacity: number[], load: number[], served: Trip[]}} Limited */
  /** @type {Map<number, Tally>} By plan, since a dragged slider comes by the same plans again and again. */
  const tallies = new Map(appraisal.draws ? [[picked, appraisal]] : []);

  /** @param {number} bits */
  function mix(bits) {
    let mixed = Math.imul(bits ^ bits >>> 16, 0x85ebca6b);
    mixed = Math.imul(mixed ^ mixed >>> 13, 0xc2b2ae35);
    return mixed ^ mixed >>> 16;
  }

  /** @param {number} number */
  const keyOf = number => mix(mix(SEED) + Math.imul(GOLDEN, number) | 0);

  /**
   * Adds one place's drawn amount to each of the sums.
   * @param {Float64Array} sums one for each draw
   * @param {Int32Array} drawKeys
   * @param {number} placeKey
   * @param {number[]} triangle
   */
  function addDrawn(sums, drawKeys, placeKey, [low, likely, high]) {
    const width = high - low, rise = likely - low, fall = high - likely;
    for (let draw = 0; draw < sums.length; draw++) {
      const probability = (mix(placeKey + drawKeys[draw] | 0) >>> 1) / 2 ** 31;
      sums[draw] += probability * width < rise
        ? low + Math.sqrt(probability * width * rise)
        : high - Math.sqrt((1 - probability) * width * fall);
    }
  }

  /**
   * @param {Limited[]} atRisk
   * @returns {Tally}
   */
  function sample(atRisk) {
    const demands = atRisk.reduce((sum, depot) => sum + depot.served.length, 0);
    const draws = Math.max(LEAST_DRAWS, Math.min(MOST_DRAWS, 100 * Math.floor(MOST_DRAWN_DEMANDS / demands / 100)));
    const drawKeys = Int32Array.from({length: draws}, (_, draw) => keyOf(3 * draw + 2));
    const failed = new Set();
    for (const {index, capacity, served} of atRisk) {
      const loads = new Float64Array(draws), rooms = new Float64Array(draws);
      for (const {site, siteIndex, share} of served) addDrawn(loads, drawKeys, keyOf(3 * siteIndex), site.demand.map(vertex => vertex * share));
      addDrawn(rooms, drawKeys, keyOf(3 * index + 1), capacity);
      loads.forEach((load, draw) => load > rooms[draw] * ROUNDING && failed.add(draw));
    }
    const held = draws - failed.size;
    return {draws, held, advice: held < appraisal.safeEnough * draws ? "For a safer plan, solve again with --credibility, from 0.5 to 1." : ""};
  }

  Model.onChoice((/** @type {Choice} */ {index: plan, depots, knowsDepots}) => {
    const limited = depots.flatMap(({index, center: {capacity}, load, served, count}) => capacity && count > 0 ? [{index, capacity, load, served}] : []);
    const atRisk = limited.filter(({load, capacity}) => load[2] > capacity[0] * ROUNDING);
    const ranged = [
      ...limited.some(({load}) => load[0] < load[2]) ? [["demand", "demands"]] : [],
      ...limited.some(({capacity}) => capacity[0] < capacity[2]) ? [["capacity", "capacities"]] : [],
    ];
    const box = d3.select("#safety").classed("low", false);
    if (!knowsDepots || (abridged && atRisk.length > 0 && !tallies.has(plan))) {
      box.text(appraisal.draws ? "How safe this plan is can be drawn only from all its sites. Solve again with --pick or --weights to have it drawn." : "");
      return;
    }
    if (atRisk.length === 0) {
      box.text(ranged.length > 0 ? `This plan holds for every ${ranged.map(([one]) => one).join(" and ")} within its range.` : "");
      return;
    }
    const tally = tallies.get(plan) ?? sample(atRisk), {draws, held, advice} = tally;
    tallies.set(plan, tally);
    box.classed("low", Boolean(advice)).text(`With ${ranged.map(([, many]) => many).join(" and ")} drawn from their ranges, this plan holds in `
        + `${d3.format(",")(held)} of ${Words.count(draws, "draw")}: ${Words.atLeast(held / draws)}. ${advice}`);
  });
})();
