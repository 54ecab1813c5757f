"use strict";
/* The ground under a plan: land and sea, an extract's water and roads, and an inset that shows where that is. */
const Basemap = (() => {
  const LAND_UNITS_PER_DEGREE = 1000;
  const TILE_DEGREES = 10;
  const INSET = {width: 132, height: 96, margin: 8, degrees: 44, widestView: 15};
  /**
   * From the bottom up: the layer, its width in pixels, and the km per pixel from which it would only be clutter.
   * @type {[string, number, number][]}
   */
  const LAYERS = [
    ["streams", 0.6, 0.06], ["rivers", 1.3, Infinity], ["water", 0.5, Infinity], ["borders", 3, Infinity],
    ["streets", 0.7, 0.15], ["tertiary", 1, 0.5], ["secondary", 1.4, 1.5], ["primary", 1.9, Infinity],
    ["highways", 2.4, Infinity],
  ];
  const {roads} = Geo;

  /**
   * Returns each ring once for every turn of the globe at which it meets a range of longitudes.
   * @param {string} text
   * @param {number} west
   * @param {number} east
   * @returns {Pair[][]}
   */
  function ringsBetween(text, west, east) {
    return Geo.decode(text, LAND_UNITS_PER_DEGREE).flatMap(ring => {
      const [low, high] = d3.extent(ring, (/** @type {Pair} */ at) => at[0]);
      return [-360, 0, 360].filter(turn => low + turn < east && high + turn > west)
          .map(turn => ring.map(([lon, lat]) => /** @type {Pair} */ ([lon + turn, lat])));
    });
  }

  /**
   * Rounds the corners of a coast, whose points lie on a coarse grid, but not those where a tile was cut.
   * @param {Pair[]} ring
   */
  function smoothCoast(ring) {
    /** @type {Pair[]} */
    const points = ring.map(Layout.projectUnwrapped);
    return `M${Geo.spot(points[0])}${points.map((point, index) => {
      const next = points[(index + 1) % points.length];
      const halfway = Geo.spot([(point[0] + next[0]) / 2, (point[1] + next[1]) / 2]);
      const cut = ring[index].some(degrees => degrees % TILE_DEGREES === 0);
      return `${cut ? "L" : "Q"}${Geo.spot(point)} ${halfway}`;
    }).join("")}Z`;
  }

  /**
   * @param {any} ground a D3 selection
   * @param {number} width
   * @param {number} height
   */
  function drawGround(ground, width, height) {
    const {west, east} = Layout.view(d3.zoomIdentity, width, height);
    ground.text("").append("rect").attr("class", "sea").attr("width", width).attr("height", height);
    ground.append("path").attr("class", "land")
        .attr("d", (Geo.land ?? []).flatMap(tile => ringsBetween(tile, west, east)).map(smoothCoast).join(""));
    if (!roads) return;
    if (roads.sea && roads.seaBox) {
      const [left, bottom, right, top] = roads.seaBox;
      ground.append("path").attr("class", "land").attr("d", Geo.path([[left, bottom], [right, bottom], [right, top], [left, top]]));
      ground.append("path").attr("class", "sea").attr("d", Geo.paths(roads.sea));
    }
    for (const [name] of LAYERS) {
      ground.append("path").attr("class", `line ${name}`).attr("d", Geo.paths(roads.layers[name] ?? ""));
    }
  }

  /**
   * @param {any} inset a D3 selection
   * @param {number} width
   * @param {number} height
   * @returns {Pair | undefined} its top left corner, unless it would hide a place, or the view is wide already
   */
  function drawInset(inset, width, height) {
    const view = Layout.view(d3.zoomIdentity, width, height);
    inset.text("");
    const corner = freeCorner(width, height);
    if (!corner || width < 500 || view.east - view.west > INSET.widestView) return undefined;
    const [lon, lat] = [(view.west + view.east) / 2, (view.south + view.north) / 2];
    const across = INSET.width / INSET.degrees, up = across / Math.max(0.3, Math.cos(lat * Math.PI / 180));
    /** @type {(at: Pair) => Pair} */
    const project = at => [INSET.width / 2 + across * (at[0] - lon), INSET.height / 2 - up * (at[1] - lat)];
    const pane = inset.append("svg").attr("x", corner[0]).attr("y", corner[1]).attr("width", INSET.width).attr("height", INSET.height);
    /** @type {(kind: string, boxWidth: number, boxHeight: number) => void} */
    const box = (kind, boxWidth, boxHeight) => pane.append("rect").attr("class", kind).attr("width", boxWidth).attr("height", boxHeight)
        .attr("x", (INSET.width - boxWidth) / 2).attr("y", (INSET.height - boxHeight) / 2);
    box("sea", INSET.width, INSET.height);
    pane.append("path").attr("class", "land").attr("d", ringsBetween(Geo.world ?? "", lon - INSET.degrees, lon + INSET.degrees)
        .map(ring => `M${ring.map(project).map(Geo.spot).join(" ")}`).join(""));
    box("here", Math.max(5, across * (view.east - view.west)), Math.max(5, up * (view.north - view.south)));
    box("edge", INSET.width, INSET.height);
    return corner;
  }

  /**
   * The buttons and the scale bar have the other two corners.
   * @param {number} width
   * @param {number} height
   */
  function freeCorner(width, height) {
    /** @type {Pair[]} */
    const corners = [[width - INSET.width - INSET.margin, height - INSET.height - INSET.margin], [INSET.margin, 3 * INSET.margin]];
    /** @type {Pair[]} */
    const places = [...Charts.data.centers, ...Charts.data.sites].filter(place => place.at).map(place => Layout.project(place.at));
    return corners.find(([left, top]) => !places.some(([x, y]) => x > left - INSET.margin && y > top - INSET.margin
        && x < left + INSET.width + INSET.margin && y < top + INSET.height + INSET.margin));
  }

  /**
   * @param {any} ground the group under the plan
   * @param {any} inset the group above it
   */
  function attach(ground, inset) {
    /** @type {Pair | undefined} */
    let insetAt;
    const build = Geo.onResize((width, height) => {
      drawGround(ground, width, height);
      insetAt = drawInset(inset, width, height);
    });

    /**
     * @param {Zoom} zoom
     * @param {number} width
     * @param {number} height
     * @returns {{at: Pair, radius: number}[]} what labels must keep clear of
     */
    function draw(zoom, width, height) {
      if (!Layout.project) return [];
      build(width, height);
      ground.attr("transform", zoom);
      const {kmPerPixel} = Layout.view(zoom, width, height);
      const weight = Math.max(0.6, Math.min(2.6, (0.04 / kmPerPixel) ** 0.35));
      for (const [name, pixels, coarsest] of LAYERS) {
        ground.select(`.${name}`).attr("stroke-width", pixels * weight).attr("display", kmPerPixel < coarsest ? null : "none");
      }
      if (!insetAt) return [];
      const [left, top] = insetAt, radius = INSET.height / 2;
      return [radius, INSET.width - radius].map(inward => ({at: [left + inward, top + radius], radius}));
    }

    return {draw};
  }

  /**
   * Returns the extract's place names as wishes for labels, the greatest first.
   * @param {Zoom} zoom
   */
  function towns(zoom) {
    return (roads?.towns ?? []).map(town => ({
      text: town.name, at: zoom.apply(Layout.project(town.at)), radius: 0, kind: town.rank < 2 ? "city" : "town",
    }));
  }

  return {attach, towns, credit: `Map data: ${roads ? "© OpenStreetMap contributors (ODbL), and " : ""}Natural Earth.`};
})();
