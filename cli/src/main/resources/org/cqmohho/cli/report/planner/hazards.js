"use strict";
/* What is wrong with the roads, and what may go wrong: closures, and the sections that the first plan hangs on. */
const Hazards = (() => {
  const SIGN = 8, MOST_SIGNS = 60;
  /** @type {Pair[]} Where a pin or sign may stand, from its road. */
  const LEADS = [[17, -21], [-17, -21], [17, 21], [-17, 21], [30, 0], [-30, 0], [0, -34], [0, 34]];
  const {roads} = Geo;
  const isFirstPlan = () => Model.chosen().index === Charts.data.chosen;

  /** @typedef {{at: Pair, radius: number, text: string}} Mark */
  /** @typedef {{number: number, at: Pair, text?: string}} Pin */

  /** @returns {DamageData[]} what holds always, and what holds in the scenario that is shown */
  const damages = () => [roads, Scene.current().scenario?.roads].filter(damage => damage !== undefined);
  /** @param {"closed" | "slowed" | "closedAreas" | "slowedAreas"} kind */
  const lines = kind => damages().map(damage => damage[kind]).filter(Boolean).join(" ");

  /** @type {Pin[] | undefined} A brief pins its risks, of which a road may be one. */
  const risks = Charts.data.brief?.risks.flatMap((/** @type {{at?: Pair}} */ {at}, /** @type {number} */ index) => at ? [{number: index + 1, at}] : []);
  const critical = (roads?.critical ?? []).filter(section => !risks || risks.some(({at}) => String(at) === String(section.at)));
  /** In a scenario they would be taken for its damage. */
  const showsCritical = () => isFirstPlan() && !Scene.current().scenario;
  /** @returns {Pin[]} */
  const pins = () => risks ?? (showsCritical() ? critical : [])
      .map((section, index) => ({number: index + 1, at: section.at, text: `Critical: ${section.name}\n${section.harm}`}));

  /**
   * @param {any} parent a D3 selection
   * @param {boolean} slowed
   */
  function drawSign(parent, slowed) {
    parent.append("circle").attr("r", SIGN).attr("class", slowed ? "slow-sign" : "stop-sign");
    parent.append("path").attr("class", "sign-face").attr("d", slowed ? "M0,-4.5v5.5M0,2.8v2" : "M-4.8,0h9.6");
  }

  /**
   * @param {any} parent a D3 selection
   * @param {number | string} number
   */
  function drawPin(parent, number) {
    parent.append("circle").attr("r", SIGN + 0.5).attr("class", "pin");
    parent.append("text").attr("class", "pin-number").attr("dy", "0.35em").text(number);
  }

  /**
   * @param {any} under the group under the routes
   * @param {any} over the group over the places
   */
  function attach(under, over) {
    const build = Geo.onResize(() => {
      if (!roads) return;
      under.text("");
      for (const [kind, text] of [["slowed-area", lines("slowedAreas")], ["closed-area", lines("closedAreas")],
        ["critical-road", critical.map(section => section.lines).join(" ")], ["slowed-road", lines("slowed")], ["closed-road", lines("closed")]]) {
        under.append("path").attr("class", `line ${kind}`).attr("d", Geo.paths(text));
      }
    });

    /**
     * @param {Zoom} zoom
     * @param {number} width
     * @param {number} height
     * @param {{at: Pair, radius: number}[]} places what a mark should not hide
     * @returns {Mark[]} the signs and pins in view
     */
    function draw(zoom, width, height, places) {
      if (!Layout.project) return [];
      build(width, height, Scene.current().scenario?.id);
      under.attr("transform", zoom).select(".critical-road").attr("display", showsCritical() ? null : "none");
      over.text("");
      const inView = (/** @type {Pair} */ [x, y]) => x > 0 && y > 0 && x < width && y < height;
      /** @type {Mark[]} */
      const marks = [];

      /** @type {(spot: Pair, leads: Pair[], text: string) => any} Adds a mark at the first free lead from a spot. */
      const stand = (spot, leads, text) => {
        const options = leads.map(([dx, dy]) => /** @type {Pair} */ ([spot[0] + dx, spot[1] + dy])).filter(inView);
        const isFree = (/** @type {Pair} */ [x, y]) =>
          [...marks, ...places].every(other => Math.hypot(other.at[0] - x, other.at[1] - y) > other.radius + SIGN);
        const at = (options.length > 1 && options.find(isFree)) || options[0];
        marks.push({at, radius: SIGN + 1, text});
        over.append("path").attr("class", "lead").attr("d", `M${spot}L${at}`);
        return over.append("g").attr("transform", `translate(${at})`);
      };
      const signs = damages().flatMap(damage => damage.closures).map(closure => ({...closure, at: zoom.apply(Layout.project(closure.at))}))
          .filter(sign => inView(sign.at));
      const many = signs.length > MOST_SIGNS;
      for (const {name, slowdown, at} of signs) {
        const state = slowdown === undefined ? "Closed" : `Takes ${Charts.format(slowdown)} times as long`;
        const group = stand(at, many ? [[0, 0]] : [[0, 0], ...LEADS], name ? `${name}\n${state}` : state);
        drawSign(group.append("g").attr("transform", `scale(${many ? 0.45 : 1.2})`), slowdown !== undefined);
      }
      for (const {number, at, text = ""} of pins()) {
        const spot = zoom.apply(Layout.project(at));
        if (inView(spot)) drawPin(stand(spot, LEADS, text), number);
      }
      return marks;
    }

    return {draw};
  }

  /**
   * Adds to the legend, and lists the critical sections under it.
   * @param {any} legend a D3 selection
   */
  function explain(legend) {
    if (!roads) return;
    /** @type {(text: string, half: number) => any} */
    const entry = (text, half) => {
      const item = legend.append("span");
      const key = item.append("svg").attr("width", 2 * half).attr("height", 20).append("g").attr("transform", `translate(${half},10)`);
      item.append("span").text(text);
      return key;
    };
    entry("Route, wider for more", 14).append("path").attr("class", "route-key").attr("d", "M-13,-0.6L13,-2.2v4.4L-13,0.6z");
    if (lines("closed")) drawSign(entry("Road closed", 10), false);
    if (lines("slowed")) drawSign(entry("Road slowed", 10), true);
    const box = d3.select("#critical").text("");
    if (critical.length === 0 || Scene.current().scenario) return;
    if (!isFirstPlan()) {
      box.append("p").attr("class", "note").text(`Critical roads are marked for plan ${Charts.data.chosen + 1}. `
          + "For this one, save it and run cqmohho stress.");
      return;
    }
    box.append("h3").text("The roads that this plan hangs on");
    box.append("p").attr("class", "note").text("What the loss of one section would do, if each site keeps its center."
        + (roads.criticalComplete ? "" : " Some sections with less traffic were not tried."));
    const list = box.append("ol");
    critical.forEach((section, index) => {
      const item = list.append("li");
      drawPin(item.append("svg").attr("viewBox", "-10 -10 20 20"), index + 1);
      const text = item.append("span");
      text.append("strong").text(`${section.name[0].toUpperCase()}${section.name.slice(1)}. `);
      text.append("span").text(section.harm);
    });
  }

  return {attach, explain, drawPin};
})();
