"use strict";
/* Centers as places. The options of a group are one place, and a site has some of the open ones in reach. */

/**
 * @typedef {object} Center
 * @property {string} id
 * @property {string} name
 * @property {string} status
 * @property {number[]} [capacity]
 * @property {number} [vehicles] where the question counts them
 * @property {string} [label] its place and what sets it apart there, unless the name says all
 * @property {string} [place] the name of its group
 * @property {number} [first] the first center of its group
 */
const Places = (() => {
  /** @type {{centers: Center[], question: {busy?: number}}} */
  const {centers, question} = Charts.data;
  /** @param {number} center */
  const firstOf = center => centers[center].first ?? center;
  /** @type {Map<number, number[]>} */
  const options = d3.group(d3.range(centers.length), firstOf);

  /**
   * Returns a center for each place: the option that opens, or else the first.
   * @param {number[]} open
   */
  function shown(open) {
    const chosen = new Map(open.map(center => [firstOf(center), center]));
    return new Set([...options.keys()].map(first => chosen.get(first) ?? first));
  }

  /**
   * Returns who could answer a call from a site, where the question asks that.
   * @param {Site} site
   * @param {Set<number>} open
   */
  function cover(site, open) {
    if (!site.inReach) return undefined;
    const near = site.inReach.filter(center => open.has(center));
    const vehicles = near.reduce((sum, center) => sum + (centers[center].vehicles ?? 1), 0);
    return {centers: near.length, vehicles, free: question.busy === undefined ? undefined : 1 - question.busy ** vehicles};
  }

  /**
   * Returns whether a site that has a center today gets some of its demand from none of their places.
   * @param {Supply} supply
   */
  function moves({site: {today = [], spared}, deliveries, received, unknown}) {
    const places = today.map(center => typeof center === "number" ? firstOf(center) : center);
    return places.length > 0 && !spared && !unknown && (received < 1 || deliveries.some(one => !places.includes(firstOf(one.center))));
  }

  return {
    /** What an open center is called that is not required. Beside a plan in force it need not be new. */
    unrequired: Charts.data.plans[0].changes ? "other" : "new",
    count: options.size, firstOf, shown, cover, moves,
    optionsAt: (/** @type {number} */ center) => options.get(firstOf(center)) ?? [],
    /** @type {(center: number) => string} */
    nameOf: center => centers[center].place ?? Words.label(centers[center]),
  };
})();
