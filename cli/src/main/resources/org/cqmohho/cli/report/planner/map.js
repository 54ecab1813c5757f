"use strict";
/* The map. Sites of one colour share one path, and so do all spokes, which keeps 40,000 sites quick. */
(() => {
  const {centers, sites} = Charts.data;
  const FEW_SITES = 70, CROWD = 600, LANDMARKS = 20;
  const PAPER = {width: 690, height: 600};
  const svg = d3.select("#map");
  const layer = Object.fromEntries(["ground", "backdrop", "damage", "routes", "spokes", "sites", "lacking", "unserved", "focus", "centers", "signs", "labels", "inset"]
      .map(name => [name, svg.append(["spokes", "lacking", "unserved", "focus"].includes(name) ? "path" : "g").attr("class", name)]));
  const ground = Basemap.attach(layer.ground, layer.inset), routes = Routes.attach(layer.routes), hazards = Hazards.attach(layer.damage, layer.signs);
  const urgencies = d3.extent(sites, site => site.urgency);
  const shades = ["#fde3a7", "#fbbd63", "#f28e3b", "#d9542b", "#a11d2a"];
  const shadeOf = urgencies[0] < urgencies[1] ? d3.scaleQuantize(urgencies, shades) : () => shades[1];
  const greatestDemand = d3.max(sites, site => site.demand[1]) || 1;
  const meanShare = d3.mean(sites, site => site.demand[1] / greatestDemand) || 1;
  const byDemand = d3.sort(d3.range(sites.length), j => -sites[j].demand[1]);
  let width, height, placed, shown, signs, printing = false, zoom = d3.zoomIdentity;

  /** Area follows demand, scaled so that all sites together ink a small share of the map. */
  function radiusOf(demand, magnified) {
    const largest = Math.min(width / 36, Geo.roads ? 13 : 19, magnified * Math.sqrt((Geo.roads ? 0.02 : 0.055) * width * height / (Math.PI * sites.length * meanShare)));
    return Math.max(sites.length > 1000 ? 0.9 : sites.length > FEW_SITES ? 2.5 : 3.5, largest * Math.sqrt(demand / greatestDemand));
  }

  const visible = at => at && at[0] > -20 && at[1] > -20 && at[0] < width + 20 && at[1] < height + 20;
  const spot = at => `${at[0].toFixed(1)},${at[1].toFixed(1)}`;
  const disc = ({at, radius: r}) => `M${spot([at[0] - r, at[1]])}a${r},${r} 0 1 0 ${2 * r},0a${r},${r} 0 1 0 ${-2 * r},0`;
  const square = radius => `M${-radius},${-radius}h${2 * radius}v${2 * radius}h${-2 * radius}z`;

  function spokes(deliveries) {
    if (Geo.roads) return null;
    return deliveries.filter(one => placed.centers[one.center] && placed.sites[one.siteIndex])
        .map(one => `M${spot(zoom.apply(placed.centers[one.center]))}L${spot(zoom.apply(placed.sites[one.siteIndex]))}`).join("");
  }

  /** The marks in view: sites by falling demand, and centers by falling load. */
  function marksInView({depots, bySite}) {
    const depotOf = d3.index(depots, depot => depot.index);
    const size = Math.max(3, Math.min(6.5, 0.07 * Math.sqrt(zoom.k * width * height / centers.length)));
    const on = at => at && zoom.apply(at);
    const siteMarks = byDemand.map(j => ({
      place: sites[j], supply: bySite[j], at: on(placed.sites[j]),
      radius: +radiusOf(sites[j].demand[1], Math.sqrt(zoom.k)).toFixed(1),
    }));
    const centerMarks = centers.map((place, i) => ({place, depot: depotOf.get(i), at: on(placed.centers[i]), radius: depotOf.has(i) ? size + 1 : size * 0.7}));
    // A crowd of unopened candidates would cover the plan. They return as the reader zooms in.
    const inView = centerMarks.filter(mark => visible(mark.at));
    return {
      sites: siteMarks.filter(mark => visible(mark.at)),
      centers: d3.sort(inView.filter(mark => mark.depot || inView.length <= CROWD), mark => mark.depot ? -mark.depot.load[1] : 1),
    };
  }

  function drawLabels(covered) {
    const wish = mark => ({text: Words.label(mark.place), at: mark.at, radius: mark.radius, kind: mark.depot ? "open" : "other"});
    const few = shown.sites.length <= FEW_SITES;
    const sameSpot = (a, b) => Math.hypot(a.at[0] - b.at[0], a.at[1] - b.at[1]) < 1;
    // A town is often both a site and a center: it gets one label, clear of the larger mark.
    const hosts = shown.centers.filter(mark => mark.depot || (few && shown.centers.length <= 40)).map(mark => ({
      ...wish(mark), radius: Math.max(mark.radius, few ? shown.sites.find(site => sameSpot(site, mark))?.radius ?? 0 : 0),
    }));
    const hostOf = site => hosts.find(host => host.text === site.text && sameSpot(host, site));
    const others = few ? shown.sites.map(wish).filter(site => !hostOf(site)) : [];
    // With no map to name the cities, a reader finds the way by the greatest sites.
    const landmarks = few || Geo.roads ? [] : shown.sites.slice(0, LANDMARKS).map(wish).map(site => hostOf(site) ?? {...site, kind: "city"});
    const named = new Set([...hosts, ...others].map(label => label.text));
    const towns = Basemap.towns(zoom).filter(town => visible(town.at) && !named.has(town.text));
    const cities = towns.filter(town => town.kind === "city").slice(0, 12);
    const obstacles = [...shown.centers.filter(mark => mark.depot || few), ...few ? shown.sites : []]
        .map(mark => ({at: mark.at, radius: mark.radius * 0.8}));
    Labels.draw(layer.labels, new Set([...landmarks, ...hosts, ...cities, ...others, ...towns]), [...obstacles, ...covered], width, height, shown.sites.length > CROWD ? 26 : 0);
  }

  function draw() {
    const chosen = Model.chosen();
    shown = marksInView(chosen);
    const crowded = shown.sites.length > CROWD;
    Layout.backdrop(layer.backdrop.text(""), zoom, width, height);
    layer.spokes.attr("d", spokes(chosen.deliveries)).attr("stroke-width", crowded ? 0.45 : 1.1).attr("stroke-opacity", crowded ? 0.6 : 0.7);
    layer.routes.attr("transform", zoom);
    follow([]);
    const byShade = d3.group(shown.sites, mark => shadeOf(mark.place.urgency));
    layer.sites.selectAll("path").data(shades).join("path").attr("fill", shade => shade).attr("fill-opacity", 0.9)
        .attr("stroke-width", crowded ? 0.25 : 0.8).attr("d", shade => byShade.get(shade)?.map(disc).join(""));
    layer.lacking.attr("stroke-width", crowded ? 0.8 : 2)
        .attr("d", shown.sites.filter(mark => !mark.supply.covered).map(mark => disc({at: mark.at, radius: mark.radius + (crowded ? 0.4 : 1)})).join(""));
    layer.unserved.attr("d", shown.sites.filter(mark => mark.supply.received === 0).map(disc).join(""));
    layer.centers.selectAll("path").data(d3.reverse(shown.centers)).join("path")
        .attr("class", mark => mark.depot ? "open-center" : "closed-center")
        .attr("transform", mark => `translate(${spot(mark.at)})`).attr("d", mark => square(mark.radius));
    signs = hazards.draw(zoom, width, height, [...shown.centers, ...shown.sites.length > FEW_SITES ? [] : shown.sites]);
    drawLabels([...ground.draw(zoom, width, height), ...signs]);
  }

  function follow(deliveries) {
    layer.focus.attr("d", spokes(deliveries));
    routes.follow(deliveries);
  }

  function describe({place, depot, supply, text}) {
    if (text) return text;
    const name = place.name && place.name !== place.id ? `${place.name} (${place.id})` : place.id;
    if (supply) {
      return `${name}\nDemand ${Words.fuzzy(place.demand)}, urgency ${Charts.format(place.urgency)}\n`
          + supply.deliveries.map(one => `${one.share < 1 ? `${Words.atLeast(one.share)} from` : "From"} ${Words.label(centers[one.center])}: `
              + `${Charts.format(one.distance)} km, ${Words.duration(one.hours[1])}`)
              .concat(supply.missing > 0 ? `Gets ${supply.received > 0 ? `${Words.atLeast(supply.received)} of it` : "nothing"}` : []).join("\n");
    }
    if (!depot) return `${name}\n${place.status === "excluded" ? "Excluded" : "Closed in this plan"}`;
    return `${name}\nServes ${Words.count(depot.served.length, "site")}\nSends ${Words.fuzzy(depot.load)}`
        + (depot.full === null ? "" : `\n${Words.percent(depot.full)} full`);
  }

  function hover(event) {
    const [x, y] = d3.pointer(event);
    const away = mark => Math.hypot(mark.at[0] - x, mark.at[1] - y);
    const under = (marks, slack) => d3.least(marks.filter(mark => away(mark) < mark.radius + slack), away);
    const hits = [under(signs, 2), under(shown.centers, 2), under(shown.sites, 4)].filter(Boolean);
    Charts.tooltip(event, hits.map(describe).join("\n\n"));
    follow(hits.flatMap(hit => hit.depot?.served ?? hit.supply?.deliveries ?? []));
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
    entry("", [{radius: 6, shape: square(6), kind: "open-center"}], "Open center");
    entry("", [{radius: 4.5, shape: square(4.5), kind: "closed-center"}], "Not opened");
    const demands = [...new Set(d3.extent(sites, site => site.demand[1]))];
    entry(`Site demand ${Charts.format(demands[0])}`, demands.map(demand => ({radius: radiusOf(demand, 1), fill: shades[1]})),
        demands.length > 1 ? Charts.format(demands[1]) : "");
    const {reach, shortage} = Charts.data.question;
    if (reach || shortage) {
      entry("", [{radius: 5, kind: "lacking-key", fill: shades[1]}], reach ? `Beyond ${reach}${shortage ? ", or goes short" : ""}` : "Goes short");
    }
    if (Model.chosen().bySite.some(supply => supply.received === 0)) entry("", [{radius: 5, kind: "lacking-key unserved"}], "Gets nothing");
    if (urgencies[0] < urgencies[1]) {
      entry(`Urgency ${Charts.format(urgencies[0])}`, shades.map(fill => ({radius: 5, fill})), Charts.format(urgencies[1]));
    }
    Hazards.explain(legend);
  }

  function arrange() {
    width = printing ? PAPER.width : Math.max(280, svg.node().parentNode.clientWidth);
    height = Math.min(Layout.height(width), printing ? PAPER.height : Infinity);
    svg.attr("viewBox", [0, 0, width, height]);
    zoomer.extent([[0, 0], [width, height]]).translateExtent([[0, 0], [width, height]]);
    placed = Layout.place(Model.chosen(), width, height);
    routes.show(Model.chosen().deliveries);
    drawLegend();
    draw();
  }

  // The wheel and one finger scroll the page, until the reader has zoomed in.
  const zoomer = d3.zoom().scaleExtent([1, 500])
      .filter(event => event.type === "wheel" ? event.ctrlKey : !event.button && (!event.touches || event.touches.length > 1 || zoom.k > 1))
      .on("zoom", event => { zoom = event.transform; draw(); });
  svg.call(zoomer).on("pointermove", hover).on("pointerleave", event => {
    Charts.tooltip(event, null);
    follow([]);
  });
  d3.select("#zoom-in").on("click", () => svg.call(zoomer.scaleBy, 2));
  d3.select("#zoom-out").on("click", () => svg.call(zoomer.scaleBy, 0.5));
  d3.select("#zoom-reset").on("click", () => svg.call(zoomer.transform, d3.zoomIdentity));
  d3.select("#map-note").text(Layout.note + (Layout.project ? ` ${Basemap.credit}` : "")).append("span").attr("class", "screen-only").text(" Point at a place for its figures.");
  addEventListener("resize", arrange);
  for (const moment of ["beforeprint", "afterprint"]) {
    addEventListener(moment, () => {
      printing = moment === "beforeprint";
      arrange();
    });
  }
  Model.onChoice(arrange);
})();
