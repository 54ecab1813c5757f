"use strict";
/* The map. Sites of one colour share one path, and so do their spokes, which keeps 40,000 sites quick. */
(() => {
  const {centers, sites, question, brief} = Charts.data;
  const FEW_SITES = 70, CROWD = 600, LANDMARKS = 20, FINGER = 18;
  const ARROWS = {ArrowRight: [0, 1], ArrowLeft: [0, -1], ArrowDown: [1, 1], ArrowUp: [1, -1]};
  const PAPER = {width: 690, height: 540};
  const svg = d3.select("#map");
  const layer = Object.fromEntries(["ground", "backdrop", "damage", "routes", "spokes", "sites", "lacking", "unserved", "site-badges", "focus", "centers", "center-badges", "signs", "halo", "labels", "inset"]
      .map(name => [name, svg.append(["lacking", "unserved", "focus", "halo"].includes(name) ? "path" : "g").attr("class", name)]));
  const ground = Basemap.attach(layer.ground, layer.inset), routes = Routes.attach(layer.routes), hazards = Hazards.attach(layer.damage, layer.signs);
  const urgencies = d3.extent(sites, site => site.urgency);
  const shades = ["#fde3a7", "#fbbd63", "#f28e3b", "#d9542b", "#a11d2a"];
  const shadeOf = urgencies[0] < urgencies[1] ? d3.scaleQuantize(urgencies, shades) : () => shades[1];
  const UNKNOWN = "#c9d0d6";
  let byDemand, greatestDemand, meanShare;
  let width, height, placed, shown, signs, printing = false, byUrgency = false, zoom = d3.zoomIdentity;

  /** Area follows demand, scaled so that all sites together ink a small share of the map. */
  function radiusOf(demand, magnified) {
    const largest = Math.min(width / 36, height / 24, Geo.roads ? 13 : 19, magnified * Math.sqrt((Geo.roads ? 0.02 : 0.055) * width * height / (Math.PI * byDemand.length * meanShare)));
    return Math.max(byDemand.length > 1000 ? 0.9 : byDemand.length > FEW_SITES ? 2.5 : 3.5, largest * Math.sqrt(demand / greatestDemand));
  }

  const visible = at => at && at[0] > -20 && at[1] > -20 && at[0] < width + 20 && at[1] < height + 20;
  const spot = at => `${at[0].toFixed(1)},${at[1].toFixed(1)}`;
  const disc = ({at, radius: r}) => `M${spot([at[0] - r, at[1]])}a${r},${r} 0 1 0 ${2 * r},0a${r},${r} 0 1 0 ${-2 * r},0`;
  const square = radius => `M${-radius},${-radius}h${2 * radius}v${2 * radius}h${-2 * radius}z`;
  const diamond = radius => `M0,${-1.4 * radius}L${1.4 * radius},0L0,${1.4 * radius}L${-1.4 * radius},0z`;
  const colourOf = ({place, supply}) => byUrgency ? shadeOf(place.urgency) : supply.unknown ? UNKNOWN : Colours.of(d3.greatest(supply.deliveries, one => one.share)?.center) ?? "#fff";

  function spokes(deliveries) {
    if (Geo.roads) return null;
    return deliveries.filter(one => placed.centers[one.center] && placed.sites[one.siteIndex])
        .map(one => `M${spot(zoom.apply(placed.centers[one.center]))}L${spot(zoom.apply(placed.sites[one.siteIndex]))}`).join("");
  }

  /** The marks in view: sites by falling demand, and centers by falling load. */
  function marksInView({plan, depots}) {
    const depotOf = d3.index(depots, depot => depot.index), mostStock = d3.max(depots, depot => depot.stock);
    const size = Math.max(3, Math.min(6.5, 0.07 * Math.sqrt(zoom.k * width * height / Places.count)));
    const on = at => at && zoom.apply(at);
    const siteMarks = byDemand.map(supply => ({
      kind: "site", index: supply.siteIndex, place: supply.site, supply, at: on(placed.sites[supply.siteIndex]),
      radius: +radiusOf(supply.site.demand[1], Math.sqrt(zoom.k)).toFixed(1),
    }));
    const sizeOf = depot => !depot ? size * 0.7 : mostStock > 0 ? size * (0.6 + Math.sqrt(depot.stock / mostStock)) : size + 1;
    const centerMarks = [...Places.shown(plan.open)].map(i => ({kind: "center", index: i, place: centers[i], depot: depotOf.get(i), at: on(placed.centers[i]), radius: sizeOf(depotOf.get(i))}));
    // A crowd of unopened candidates would cover the plan. They return as the reader zooms in.
    const inView = centerMarks.filter(mark => visible(mark.at));
    return {
      sites: siteMarks.filter(mark => visible(mark.at)),
      centers: d3.sort(inView.filter(mark => mark.depot || Badges.isOn(mark.index) || inView.length <= (brief ? FEW_SITES : CROWD)),
          mark => mark.depot ? -(mark.depot.stock ?? mark.depot.load[1]) : 1),
    };
  }

  function drawLabels(covered) {
    const wish = mark => ({text: mark.kind === "center" ? Badges.label(mark) : Words.label(mark.place), name: mark.place.place ?? mark.place.name, at: mark.at, radius: mark.radius, kind: mark.depot ? "open" : "other"});
    const few = shown.sites.length <= FEW_SITES;
    const sameSpot = (a, b) => Math.hypot(a.at[0] - b.at[0], a.at[1] - b.at[1]) < 1;
    // A town is often both a site and a center: it gets one label, clear of the larger mark.
    const hosts = shown.centers.filter(mark => mark.depot || Badges.isOn(mark.index) || (few && shown.centers.length <= 40)).map(mark => ({
      ...wish(mark), insists: mark.depot && Scene.current().depots.length <= LANDMARKS, radius: Math.max(mark.radius, few ? shown.sites.find(site => sameSpot(site, mark))?.radius ?? 0 : 0),
    }));
    const hostOf = site => hosts.find(host => host.name === site.name && sameSpot(host, site));
    const others = few ? shown.sites.map(wish).filter(site => !hostOf(site)) : [];
    // With no map to name the cities, a reader finds the way by the greatest sites.
    const isCode = ({id, name}) => name === id && /\d/.test(id);
    const landmarks = few || Geo.roads ? [] : shown.sites.slice(0, LANDMARKS).filter(mark => !isCode(mark.place)).map(wish).map(site => hostOf(site) ?? {...site, kind: "city"});
    const named = new Set([...hosts, ...others].map(label => label.name));
    const towns = Basemap.towns(zoom).filter(town => visible(town.at) && !named.has(town.text));
    const cities = towns.filter(town => town.kind === "city").slice(0, 12);
    const obstacles = [...shown.centers.filter(mark => mark.depot || few), ...few ? shown.sites : []]
        .map(mark => ({at: mark.at, radius: mark.radius * 0.8}));
    Labels.draw(layer.labels, new Set([...brief ? hosts : [], ...landmarks, ...hosts, ...cities, ...others, ...towns]), [...obstacles, ...covered], width, height, shown.sites.length > CROWD && hosts.length > LANDMARKS ? 26 : 0);
  }

  function draw() {
    shown = marksInView(Scene.current());
    const crowded = shown.sites.length > CROWD;
    const captions = Layout.backdrop(layer.backdrop.text(""), zoom, width, height) ?? [];
    layer.spokes.attr("stroke-width", crowded ? 0.45 : 1.2).attr("stroke-opacity", crowded ? 0.6 : 0.8)
        .selectAll("path").data(d3.groups(Scene.drawnDeliveries(), one => byUrgency ? "#4f7ea3" : Colours.of(one.center))).join("path")
        .attr("stroke", ([colour]) => colour).attr("d", ([, deliveries]) => spokes(deliveries));
    layer.routes.attr("transform", zoom);
    const byColour = d3.group(shown.sites, colourOf);
    layer.sites.selectAll("path").data((byUrgency ? shades : [UNKNOWN, ...Colours.palette]).filter(colour => byColour.has(colour))).join("path").attr("fill", colour => colour).attr("fill-opacity", 0.9)
        .attr("stroke-width", crowded ? 0.25 : 0.8).attr("d", colour => byColour.get(colour).map(disc).join(""));
    layer.lacking.attr("stroke-width", crowded ? 0.8 : 2)
        .attr("d", shown.sites.filter(mark => !mark.supply.covered).map(mark => disc({at: mark.at, radius: mark.radius + (crowded ? 0.4 : 1)})).join(""));
    layer.unserved.attr("d", shown.sites.filter(mark => mark.supply.received === 0).map(disc).join(""));
    layer.centers.selectAll("path").data(d3.reverse(shown.centers)).join("path")
        .attr("class", mark => mark.depot ? "open-center" : "closed-center").classed("required", mark => mark.place.status === "required")
        .style("fill", mark => mark.depot && !byUrgency ? Colours.of(mark.index) : null)
        .attr("transform", mark => `translate(${spot(mark.at)})`).attr("d", mark => (mark.place.status === "required" ? diamond : square)(mark.radius));
    Badges.draw({sites: layer["site-badges"], centers: layer["center-badges"]}, shown);
    signs = hazards.draw(zoom, width, height, [...shown.centers, ...shown.sites.length > FEW_SITES ? [] : shown.sites])
        .map(sign => ({...sign, kind: "sign"}));
    const buttons = printing || brief ? [] : [26, 66, 106].map(y => ({at: [width - 25, y], radius: 20}));
    drawLabels([...ground.draw(zoom, width, height), ...signs, ...buttons, ...captions]);
    follow([]);
  }

  const isMarkOf = subject => mark => mark.kind === subject?.kind && mark.index === subject.index && mark.text === subject.text;
  const allMarks = () => [...signs, ...shown.centers, ...shown.sites];
  const subjectOf = ({kind, index, text}) => ({kind, index, text});

  function deliveriesOf({kind, index}) {
    const {bySite, depots} = Scene.current();
    return kind === "site" ? bySite[index].deliveries : depots.find(depot => kind === "center" && depot.index === index)?.served ?? [];
  }

  /** Draws the routes of the marks under the mouse, and of the place in the spotlight, which gets a halo. */
  function follow(hovered) {
    const subject = Spotlight.current(), mark = subject && allMarks().find(isMarkOf(subject));
    const deliveries = [...hovered, ...subject ? [subject] : []].flatMap(deliveriesOf);
    layer.focus.attr("d", spokes(deliveries));
    routes.follow(deliveries);
    layer.halo.attr("d", mark ? disc({at: mark.at, radius: mark.radius + 6}) : null);
  }

  /** Brings a place into view, where the reader has zoomed in elsewhere. */
  function reveal(subject) {
    const at = placed[subject?.kind === "site" ? "sites" : "centers"][subject?.index], [x, y] = at ? zoom.apply(at) : [0, 0];
    if (x < 0 || y < 0 || x > width || y > height) svg.call(zoomer.translateTo, ...at);
    follow([]);
  }

  /** The nearest sign, center and site under the pointer. */
  function hitsAt(event, slack) {
    const [x, y] = d3.pointer(event, svg.node());
    const away = mark => Math.hypot(mark.at[0] - x, mark.at[1] - y);
    return d3.sort([signs, shown.centers, shown.sites]
        .map(marks => d3.least(marks.filter(mark => away(mark) < mark.radius + slack), away)).filter(Boolean), mark => Math.round(away(mark) / 2));
  }

  function hover(event) {
    if (event.pointerType === "touch") return;
    const hits = hitsAt(event, 3);
    Charts.tooltip(event, hits.map(Spotlight.describe).join("\n\n"));
    follow(hits);
  }

  /** Where a town is both a center and a site, a second tap gives the other. */
  function tap(event) {
    const near = hitsAt(event, 3), hits = near.length > 0 ? near : hitsAt(event, FINGER);
    const next = hits[(hits.findIndex(isMarkOf(Spotlight.current())) + 1) % hits.length];
    Spotlight.show(next ? subjectOf(next) : null);
    if (next) d3.select("#place").node().scrollIntoView({block: "nearest"});
  }

  /** Right and Left go through the places in view from west to east, and Down and Up from north to south, so that none is missed. */
  function step(event) {
    const [axis, way] = ARROWS[event.key] ?? [];
    if (way === undefined || event.altKey) return;
    event.preventDefault();
    const inside = ({at: [x, y]}) => x >= 0 && y >= 0 && x <= width && y <= height;
    const ordered = d3.sort(allMarks().filter(inside), mark => mark.at[axis]), from = ordered.findIndex(isMarkOf(Spotlight.current()));
    const next = ordered.at(from < 0 ? Math.min(way, 0) : (from + way) % ordered.length);
    if (next) Spotlight.show(subjectOf(next));
  }

  function drawLegend() {
    const legend = d3.select("#map-legend").text("");
    function entry(before, marks, after) {
      const item = legend.append("span");
      item.append("span").text(before);
      for (const {radius, shape, kind, fill} of marks) {
        item.append("svg").attr("width", 2 * radius + 2).attr("height", 2 * radius + 2).append("path")
            .attr("transform", `translate(${radius + 1},${radius + 1})`).attr("d", shape ?? disc({at: [0, 0], radius}))
            .attr("class", kind).attr("fill", fill).attr("stroke", "#a98b74");
      }
      item.append("span").text(after);
    }
    const hasRequired = centers.some(center => center.status === "required");
    if (hasRequired) entry("", [{radius: 8, shape: diamond(5.5), kind: "open-center"}], brief ? "Existing center" : "Required center");
    entry("", [{radius: 6, shape: square(6), kind: "open-center"}], (hasRequired && Places.unrequired === "new" ? "New center" : "Open center") + (question.stock ? ", sized by its stock" : ""));
    if (!brief || shown.centers.some(mark => !mark.depot && !Badges.isOn(mark.index))) entry("", [{radius: 4.5, shape: square(4.5), kind: "closed-center"}], "Not opened");
    const rounded = demand => brief || question.scenarios ? Math.round(demand) || Number(demand.toPrecision(1)) : demand;
    const demands = [...new Set(d3.extent(byDemand, supply => supply.site.demand[1]).map(demand => rounded(demand ?? 0)))];
    entry(`${brief?.unit ?? (question.scenarios && !Scene.current().scenario ? "Mean need" : "Site demand")} ${Charts.format(demands[0])}`, demands.map(demand => ({radius: radiusOf(demand, 1), fill: "#dfe4e8"})),
        demands.length > 1 ? Charts.format(demands[1]) : "");
    const {reach, shortage} = question, ever = question.scenarios && !Scene.current().scenario ? " at times" : "";
    if ((reach || shortage) && (!brief || byDemand.some(supply => !supply.covered))) {
      entry("", [{radius: 5, kind: "lacking-key", fill: "#dfe4e8"}], reach ? `Beyond ${reach}${shortage ? `, or goes short${ever}` : ""}` : `Goes short${ever}`);
    }
    if (byDemand.some(supply => supply.received === 0)) entry("", [{radius: 5, kind: "lacking-key unserved"}], "Gets nothing");
    if (byUrgency) entry(`Urgency ${Charts.format(urgencies[0])}`, shades.map(fill => ({radius: 5, fill})), Charts.format(urgencies[1]));
    else entry("", Model.chosen().depots.slice(0, 3).map(depot => ({radius: 5, fill: Colours.of(depot.index)})), `${brief ? "Places" : "Sites"}, in their center's colour`);
    Badges.explain(entry);
    Hazards.explain(legend);
  }

  function arrange() {
    const scene = Scene.current(), frame = svg.node().parentNode;
    byDemand = d3.sort(scene.bySite.filter(supply => !supply.site.spared), supply => -supply.site.demand[1]);
    greatestDemand = byDemand[0]?.site.demand[1] || 1;
    meanShare = d3.mean(byDemand, supply => supply.site.demand[1] / greatestDemand) || 1;
    width = printing && !brief ? PAPER.width : Math.max(280, frame.clientWidth);
    height = brief ? Math.max(120, frame.clientHeight) : Math.min(Layout.height(width), printing ? PAPER.height : Infinity);
    svg.attr("viewBox", [0, 0, width, height]);
    zoomer.extent([[0, 0], [width, height]]).translateExtent([[0, 0], [width, height]]);
    placed = Layout.place(scene, width, height);
    routes.show(Scene.drawnDeliveries());
    draw();
    drawLegend();
  }

  // The wheel and one finger scroll the page, until the reader has zoomed in.
  const zoomer = d3.zoom().scaleExtent([1, 500])
      .filter(event => event.type === "wheel" ? event.ctrlKey : !event.button && (!event.touches || event.touches.length > 1 || zoom.k > 1))
      .on("zoom", event => { zoom = event.transform; draw(); });
  svg.call(zoomer).on("click", tap).on("keydown", step).on("pointermove", hover).on("pointerleave", event => {
    Charts.tooltip(event, null);
    follow([]);
  });
  d3.select("#zoom-in").on("click", () => svg.call(zoomer.scaleBy, 2));
  d3.select("#zoom-out").on("click", () => svg.call(zoomer.scaleBy, 0.5));
  d3.select("#zoom-reset").on("click", () => svg.call(zoomer.transform, d3.zoomIdentity));
  d3.select("#map-note").text(Layout.note + (Charts.data.abridged ? ` Drawn: ${d3.format(",")(sites.length)} of ${Words.count(Model.siteCount, "site")}.` : "")
      + (Layout.project ? ` ${Basemap.credit}` : "")).append("span").attr("class", "screen-only")
      .text(" Tap a place for its figures and route, or step from place to place with the arrow keys.");
  d3.select("#by-urgency").attr("hidden", urgencies[0] < urgencies[1] ? null : true).select("input").on("change", event => {
    byUrgency = event.target.checked;
    arrange();
  });
  Spotlight.onShow(reveal);
  addEventListener("resize", arrange);
  for (const moment of ["beforeprint", "afterprint"]) {
    addEventListener(moment, () => {
      printing = moment === "beforeprint";
      arrange();
    });
  }
  Scene.onChange(arrange);
})();
