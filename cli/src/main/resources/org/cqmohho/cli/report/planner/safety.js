"use strict";
/*
 * How often the chosen plan holds when demands and capacities are drawn from their triangles. The plan that solve picked
 * comes with its figure. Any other is drawn here, as Reliability.java does it, so that solve need not draw them all.
 */
(() => {
  const {appraisal, sites, chosen: picked} = Charts.data;
  const MOST_DRAWS = 10000, LEAST_DRAWS = 200, MOST_DRAWN_DEMANDS = 1e6, ROUNDING = 1 + 1e-9;

  /**
   * @param {number[]} triangle
   * @param {number} probability
   */
  function quantile([low, likely, high], probability) {
    return probability * (high - low) < likely - low
      ? low + Math.sqrt(probability * (high - low) * (likely - low))
      : high - Math.sqrt((1 - probability) * (high - low) * (high - likely));
  }

  /** @param {{capacity: number[], served: Trip[]}[]} atRisk */
  function sample(atRisk) {
    const draws = Math.max(LEAST_DRAWS, Math.min(MOST_DRAWS, 100 * Math.floor(MOST_DRAWN_DEMANDS / sites.length / 100)));
    const random = d3.randomLcg(0.5);
    let held = 0;
    for (let draw = 0; draw < draws; draw++) {
      /** @type {Map<Site, number>} */
      const shared = new Map();
      const sent = (/** @type {Trip} */ {site, share}) => {
        const demand = shared.get(site) ?? quantile(site.demand, random());
        if (share < 1) shared.set(site, demand);
        return share * demand;
      };
      if (atRisk.every(({capacity, served}) => d3.sum(served, sent) <= quantile(capacity, random()) * ROUNDING)) held++;
    }
    return {draws, held, advice: held < appraisal.safeEnough * draws ? "For a safer plan, solve again with --credibility, from 0.5 to 1." : ""};
  }

  Model.onChoice((/** @type {Choice} */ {index, depots}) => {
    const atRisk = depots.flatMap(({center: {capacity}, load, served}) => capacity && load[2] > capacity[0] * ROUNDING ? [{capacity, served}] : []);
    const box = d3.select("#safety").classed("low", false);
    if (atRisk.length === 0) {
      const uncertain = depots.some(({center: {capacity}, load}) => capacity && (load[0] < load[2] || capacity[0] < capacity[2]));
      box.text(uncertain ? "This plan holds for every demand and capacity within their ranges." : "");
      return;
    }
    const {draws, held, advice} = index === picked && appraisal.draws ? appraisal : sample(atRisk);
    box.classed("low", Boolean(advice)).text(`With demands and capacities drawn from their ranges, this plan holds in `
        + `${d3.format(",")(held)} of ${Words.count(draws, "draw")}: ${d3.format(".1~%")(held / draws)}. ${advice}`);
  });
})();
