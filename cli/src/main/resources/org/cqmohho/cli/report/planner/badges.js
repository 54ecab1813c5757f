"use strict";
/* What the map adds to its places: damage in a scenario, what opens, closes and moves, and who lacks a backup. */

/** @typedef {{index: number, at: Pair, radius: number, place: any, depot?: Depot}} PlaceMark */
/** @typedef {(before: string, marks: {radius: number, shape?: string, kind?: string, fill?: string}[], after: string) => void} LegendEntry */
const Badges = (() => {
  const {centers, sites, question} = Charts.data;
  const CROWD = 600;
  /** @type {(at: Pair, r: number) => string} */
  const ring = ([x, y], r) => `M${Geo.spot([x - r, y])}a${r},${r} 0 1 0 ${2 * r},0a${r},${r} 0 1 0 ${-2 * r},0`;
  /** @type {(at: Pair, r: number) => string} */
  const slash = ([x, y], r) => `M${Geo.spot([x - r, y + r])}l${2 * r},${-2 * r}`;
  /** @type {(at: Pair, r: number) => string} */
  const cross = ([x, y], r) => `${slash([x, y], r)}M${Geo.spot([x - r, y - r])}l${2 * r},${2 * r}`;

  /** @type {{kind: string, of: "sites" | "centers", shape: typeof ring, gap: number, text: string, marked: Set<number>}[]} */
  let badges = [];

  Scene.onChange(({plan: {open, changes}, bySite, scenario}) => {
    const opened = new Set(open), drawn = Places.shown(open);
    /** @param {number[]} [some] */
    const places = (some = []) => new Set(some.flatMap(Places.optionsAt).filter(center => drawn.has(center)));
    /** @param {(surviving: number) => boolean} test */
    const damaged = test => new Set(scenario?.damage.filter(([center, left]) => drawn.has(center) && test(left)).map(([center]) => center));
    const alone = question.backups && !scenario ? d3.range(sites.length).filter((/** @type {number} */ j) => Places.cover(sites[j], opened)?.centers === 1) : [];
    const change = scenario ? undefined : changes;
    badges = /** @type {typeof badges} */ ([
      {kind: "unbacked", of: "sites", shape: ring, gap: 1.5, text: `Only one center within ${question.reach}`, marked: new Set(alone)},
      {kind: "moves", of: "sites", shape: ring, gap: 2.5, text: "Changes center", marked: new Set(scenario ? [] : bySite.filter(Places.moves).map(supply => supply.siteIndex))},
      {kind: "opens", of: "centers", shape: ring, gap: 6, text: "Opens", marked: places(change?.opened)},
      {kind: "resized", of: "centers", shape: ring, gap: 6, text: "Changes size", marked: places(change?.resized.map(([, to]) => to))},
      {kind: "closes", of: "centers", shape: cross, gap: 2, text: "Closes", marked: places(change?.closed)},
      {kind: "damaged", of: "centers", shape: slash, gap: 3, text: "Damaged", marked: damaged(left => left > 0)},
      {kind: "destroyed", of: "centers", shape: cross, gap: 3, text: "Out of action", marked: damaged(left => left === 0)},
    ]).filter(badge => badge.marked.size > 0);
  });

  /**
   * @param {Record<"sites" | "centers", any>} groups the D3 selections over each kind of place
   * @param {Record<"sites" | "centers", PlaceMark[]>} shown
   */
  function draw(groups, shown) {
    for (const of of /** @type {const} */ (["sites", "centers"])) {
      groups[of].text("");
      const scale = of === "sites" && shown.sites.length > CROWD ? 0.5 : 1;
      for (const {kind, shape, gap, marked} of badges.filter(badge => badge.of === of)) {
        groups[of].append("path").attr("class", `badge ${kind}`).classed("thin", scale < 1)
            .attr("d", shown[of].filter(mark => marked.has(mark.index)).map(mark => shape(mark.at, mark.radius + scale * gap)).join(""));
      }
    }
  }

  /** @param {PlaceMark} mark */
  function label({index, depot}) {
    if (!depot) return Places.nameOf(index);
    return Words.label(centers[index]) + (depot.stock === undefined ? "" : ` · ${Charts.format(depot.stock >= 10 ? Math.round(depot.stock) : depot.stock)}`);
  }

  /** @param {LegendEntry} entry */
  function explain(entry) {
    for (const {kind, shape, text} of badges) entry("", [{radius: 7, shape: shape([0, 0], 5.5), kind: `badge ${kind}`}], text);
  }

  return {draw, label, explain, isOn: (/** @type {number} */ center) => badges.some(badge => badge.of === "centers" && badge.marked.has(center))};
})();
