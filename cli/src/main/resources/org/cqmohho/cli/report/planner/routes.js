"use strict";
/* The deliveries along their roads. A stretch is drawn once, and the more goes over it, the wider. */

/** @typedef {{center: number, siteIndex: number, share: number, site: {demand: number[]}}} Shipment */
const Routes = (() => {
  const WIDTHS = [1.3, 1.9, 2.6, 3.4, 4.4];
  const CROWD = 600;
  const {centers, sites} = Charts.data;

  /** @param {RouteData | undefined} routes */
  function treesOf(routes) {
    const courses = Geo.decode(routes?.branches ?? "");
    let first = 0;
    return new Map((routes?.trees ?? []).map(tree => {
      first += tree.parents.length;
      const endOf = new Map(tree.sites.map((site, index) => [site, tree.ends[index]]));
      return [tree.center, {parents: tree.parents, endOf, courses: courses.slice(first - tree.parents.length, first)}];
    }));
  }

  const usual = treesOf(Geo.roads);
  let detours = treesOf(undefined);
  Scene.onChange(({scenario}) => {
    detours = treesOf(scenario?.roads);
  });

  /** @param {Shipment} one */
  const treeOf = ({center, siteIndex}) => [detours.get(center), usual.get(center)].find(tree => tree?.endOf.has(siteIndex));

  /**
   * Returns the lines that some deliveries take, each with its quantity. The gaps at both ends are lines too.
   * @param {Shipment[]} deliveries
   * @returns {{line: Pair[], flow: number}[]}
   */
  function stretches(deliveries) {
    /** @type {Map<ReturnType<typeof treeOf>, Shipment[]>} */
    const byTree = d3.group(deliveries, treeOf);
    /** @type {{line: Pair[], flow: number}[]} */
    const found = [];
    for (const [tree, served] of byTree) {
      if (!tree) continue;
      const {center} = served[0];
      /** @type {number[]} Empty for a branch that none of them takes. */
      const flows = [];
      for (const one of served) {
        const end = tree.endOf.get(one.siteIndex) ?? -1;
        found.push({line: [tree.courses[end]?.at(-1) ?? centers[center].at, sites[one.siteIndex].at], flow: 0});
        if (end >= 0) flows[end] = (flows[end] ?? 0) + one.share * one.site.demand[1];
      }
      for (let branch = flows.length - 1; branch >= 0; branch--) {
        const flow = flows[branch], parent = tree.parents[branch];
        if (flow === undefined) continue;
        if (parent >= 0) flows[parent] = (flows[parent] ?? 0) + flow;
        else found.push({line: [centers[center].at, tree.courses[branch][0]], flow: 0});
        found.push({line: tree.courses[branch], flow});
      }
    }
    return found;
  }

  /** @param {{line: Pair[]}[]} some */
  const pathOf = some => some.map(stretch => Geo.path(stretch.line)).join("");

  /** @param {any} group a D3 selection under the places */
  function attach(group) {
    const casing = group.append("path").attr("class", "line casing");
    const bands = WIDTHS.map(() => group.append("path").attr("class", "line route"));
    const focus = group.append("path").attr("class", "line followed");

    /** @param {Shipment[]} deliveries */
    function show(deliveries) {
      const all = stretches(deliveries);
      const greatest = all.reduce((most, stretch) => Math.max(most, stretch.flow), 0) || 1;
      const thinning = deliveries.length > CROWD ? 0.45 : 1;
      const drawn = WIDTHS.map((_, band) =>
        pathOf(all.filter(stretch => Math.round(Math.sqrt(stretch.flow / greatest) * (WIDTHS.length - 1)) === band)));
      bands.forEach((band, index) => band.attr("d", drawn[index]).attr("stroke-width", thinning * WIDTHS[index]));
      casing.attr("d", deliveries.length > CROWD ? null : drawn.join(""));
    }

    return {show, follow: (/** @type {Shipment[]} */ deliveries) => focus.attr("d", pathOf(stretches(deliveries)))};
  }

  return {attach};
})();
