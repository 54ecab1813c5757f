"use strict";
/* The one place whose figures stand under the map, and the ways to it that need no map: links and the search box. */

/** @typedef {{kind: "site" | "center", index: number}} Place */
/** @typedef {Place | {kind: "sign", text: string}} Subject a place, or a sign on the roads */
const Spotlight = (() => {
  const {centers, sites} = Charts.data;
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
  const fullName = place => place.name && place.name !== place.id ? `${place.name} (${place.id})` : place.id;

  /** @param {number} index */
  function siteLines(index) {
    /** @type {Supply} */
    const {site, deliveries, received} = Model.chosen().bySite[index];
    const trips = deliveries.map(one => `${one.share < 1 ? `${Words.atLeast(one.share)} from` : "From"} `
        + `${Words.label(centers[one.center])}: ${Words.km(one.distance)}, ${Words.duration(one.time)}`);
    const lack = received < 1 ? [`Gets ${received > 0 ? `${Words.atLeast(received)} of it` : "nothing"}`] : [];
    return [`Demand ${Words.fuzzy(site.demand)}, urgency ${Charts.format(site.urgency)}`, ...trips, ...lack];
  }

  /** @param {number} index */
  function centerLines(index) {
    const depot = Model.chosen().depots.find((/** @type {Depot} */ one) => one.index === index);
    if (!depot) return [centers[index].status === "excluded" ? "Excluded" : "Closed in this plan"];
    if (!Model.chosen().knowsDepots) return ["Open in this plan"];
    return [
      ...centers[index].status === "required" ? ["Required"] : [],
      `Serves ${Words.count(depot.count, "site")}`,
      `Sends ${Words.fuzzy(depot.load)}`,
      ...depot.full === null ? [] : [`${Words.share(depot.full)} full`],
    ];
  }

  /**
   * Returns a subject's name, and then its figures in the chosen plan, a line for each.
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
  Model.onChoice(() => current?.kind === "sign" ? show(null) : drawPanel());
  Address.onFollow(() => show(KINDS.map(kind => ({kind, index: places[kind].findIndex(one => one.id === Address.get(kind))}))
      .find(place => place.index >= 0) ?? null));

  return {
    describe, show, link,
    current: () => current,
    onShow: (/** @type {(subject: Subject | null) => void} */ listener) => listeners.push(listener),
  };
})();
