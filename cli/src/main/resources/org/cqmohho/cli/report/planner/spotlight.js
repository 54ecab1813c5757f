"use strict";
/* The one place whose figures stand under the map, and the ways to it that need no map: links and the search box. */

/** @typedef {{kind: "site" | "center", index: number}} Place */
/** @typedef {Place | {kind: "sign", text: string}} Subject a place, or a sign on the roads */
const Spotlight = (() => {
  const {centers, sites, question} = Charts.data;
  const MOST_SUGGESTED = 30;
  /** @type {Record<Place["kind"], {id: string, name: string}[]>} */
  const places = {site: sites, center: centers};
  /** @type {Place["kind"][]} */
  const KINDS = ["center", "site"];
  const panel = d3.select("#place");
  /** @type {((subject: Subject | null) => void)[]} */
  const listeners = [];
  /** @type {Subject | null} */
  let current = null;
  /** @type {HTMLElement | null} The link that led here, to which the keyboard returns. */
  let origin = null;

  /** @param {{id: string, name: string}} place */
  const fullName = place => Words.label(place) === place.id ? place.id : `${Words.label(place)} (${place.id})`;

  /** @param {number} index */
  function siteLines(index) {
    const {bySite, plan, scenario} = Scene.current(), {site, deliveries, received, unknown} = bySite[index];
    if (site.spared) return [scenario ? `Not struck by ${scenario.id}` : "No scenario strikes it"];
    const trips = deliveries.map(one => `${one.share < 1 ? `${Words.atLeast(one.share)} from` : "From"} `
        + `${Words.label(centers[one.center])}: ${Words.km(one.distance)}, ${Words.duration(one.time)}`);
    const lack = received < 1 ? [`Gets ${received > 0 ? `${Words.atLeast(received)} of it` : "nothing"}`] : [];
    const cover = scenario ? undefined : Places.cover(site, new Set(plan.open));
    const today = (site.today ?? []).map(center => typeof center === "number" ? Words.label(centers[center]) : center);
    return [
      `${question.scenarios && !scenario ? "Mean need" : "Demand"} ${Words.fuzzy(site.demand)}, urgency ${Charts.format(site.urgency)}`,
      ...unknown ? ["Its deliveries in this plan are left out of this page"] : [...trips, ...lack],
      ...cover ? [`${Words.count(cover.centers, "center")} within ${question.reach}`] : [],
      ...cover?.free === undefined ? [] : [`${Words.count(cover.vehicles, "vehicle")}: one is free ${Words.atLeast(cover.free)} of the time`],
      ...!scenario && Places.moves(bySite[index]) ? [`Changes center: today it has ${today.join(", ")}`] : [],
    ];
  }

  /** @param {number} index */
  function centerLines(index) {
    const {depots, knowsDepots, plan: {changes}, scenario} = Scene.current(), {status, vehicles} = centers[index];
    const depot = depots.find(one => one.index === index), options = Places.optionsAt(index), left = Scene.surviving(index);
    const notes = [
      ...options.length > 1 ? [`Options here: ${options.map(option => Words.label(centers[option])).join(", ")}`] : [],
      ...changes?.opened.includes(index) ? ["Opens: it is closed today"] : [],
      ...changes?.closed.some(center => options.includes(center)) ? ["Closes: it is open today"] : [],
      ...left < 1 ? [left > 0 ? `Damaged: ${Words.percent(left)} is left` : "Out of action"] : [],
    ];
    if (!depot) return [status === "excluded" ? "Excluded" : "Closed in this plan", ...notes];
    return [
      ...status === "required" ? ["Required"] : [],
      ...depot.stock === undefined ? [] : [`Holds ${Charts.format(depot.stock)}`],
      ...vehicles === undefined ? [] : [Words.count(vehicles, "vehicle")],
      ...knowsDepots ? [
        `Serves ${Words.count(depot.count, "site")}`,
        `Sends ${Words.fuzzy(depot.load)}${question.scenarios && !scenario ? " on average" : ""}`,
        ...depot.full === null ? [] : [`${Words.share(depot.full)} ${depot.stock === undefined ? "full" : "of its stock"}`],
      ] : ["Open in this plan"],
      ...notes,
    ];
  }

  /**
   * Returns a subject's name, and then its figures in the plan and scenario that the map shows, a line for each.
   * @param {Subject} subject
   */
  function describe(subject) {
    if (subject.kind === "sign") return subject.text;
    const lines = subject.kind === "site" ? siteLines(subject.index) : centerLines(subject.index);
    return [fullName(places[subject.kind][subject.index]), ...lines].join("\n");
  }

  function drawPanel() {
    panel.classed("empty", !current).select("p").text(current ? describe(current) : "");
  }

  /**
   * @param {Subject | null} subject
   * @param {boolean} [asStep] whether Back should undo it
   */
  function show(subject, asStep = false) {
    current = subject;
    origin = null;
    const idOf = (/** @type {Place["kind"]} */ kind) => subject?.kind === kind ? places[kind][subject.index].id : undefined;
    Address.set({site: idOf("site"), center: idOf("center")}, asStep);
    drawPanel();
    for (const listener of listeners) listener(subject);
  }

  function close() {
    const back = origin?.isConnected ? origin : d3.select("#map").node();
    show(null);
    back.focus();
  }

  /**
   * Appends a place's name as a link, which brings the reader to the map.
   * @param {any} parent a D3 selection
   * @param {Place["kind"]} kind
   * @param {number} index
   */
  function link(parent, kind, index) {
    const place = places[kind][index];
    return parent.append("a").attr("class", "place").attr("href", `#${new URLSearchParams({[kind]: place.id})}`)
        .text(Words.label(place)).on("click", (/** @type {MouseEvent} */ event) => {
          event.preventDefault();
          show({kind, index}, true);
          origin = /** @type {HTMLElement} */ (event.currentTarget);
          panel.node().focus({preventScroll: true});
          panel.node().scrollIntoView({block: "end"});
        });
  }

  /**
   * The places whose name or id holds a text, those that start with it first.
   * @param {string} text
   * @returns {{place: Place, label: string}[]}
   */
  function matching(text) {
    const plain = (/** @type {string} */ words) => words.normalize("NFD").replace(/\p{M}/gu, "").replaceAll("ı", "i").toLowerCase();
    const wanted = plain(text.trim());
    const all = KINDS.flatMap(kind => places[kind].map((one, index) => ({place: {kind, index}, label: `${fullName(one)}, ${kind}`})));
    return all.map(entry => ({...entry, at: plain(entry.label).indexOf(wanted)})).filter(({at}) => at >= 0)
        .sort((one, other) => Math.sign(one.at) - Math.sign(other.at)).slice(0, MOST_SUGGESTED);
  }

  const search = d3.select("#find");
  search.on("input focus", () => {
    const text = search.property("value"), found = matching(text);
    d3.select("#found").selectAll("option").data(found.map(entry => entry.label)).join("option").attr("value", String);
    const exact = found.find(entry => entry.label === text);
    if (exact) show(exact.place);
  }).on("keydown", (/** @type {KeyboardEvent} */ event) => {
    if (event.key !== "Enter") return;
    const text = search.property("value"), [first] = matching(text);
    show(first?.place ?? {kind: "sign", text: `No place${Charts.data.abridged ? " on this page" : ""} is called “${text}”`});
  });

  panel.select("button").on("click", close);
  d3.selectAll("#place, #map").on("keydown.close", (/** @type {KeyboardEvent} */ event) => event.key === "Escape" && close());
  Scene.onChange(() => current?.kind === "sign" ? show(null) : drawPanel());
  Address.onFollow(() => show(KINDS.map(kind => ({kind, index: places[kind].findIndex(one => one.id === Address.get(kind))}))
      .find(place => place.index >= 0) ?? null));

  return {
    describe, show, link,
    current: () => current,
    onShow: (/** @type {(subject: Subject | null) => void} */ listener) => listeners.push(listener),
  };
})();
