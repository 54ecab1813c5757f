"use strict";
/*
 * Where centers and sites lie on the drawing. A layout has
 *   height(width)                 the height that suits it
 *   place(chosen, width, height)  {centers, sites}: [x, y], or null for a place that is not drawn
 *   backdrop(group, zoom, width, height)  draws what lies beneath them, and may return what labels must avoid
 * A geographic one also has, once it has placed them,
 *   project([lon, lat])           [x, y]; projectUnwrapped lets a longitude run on past the far side of the globe
 *   isTall                        whether they span more from south to north than from west to east
 *   view(zoom, width, height)     {west, east, south, north, kmPerPixel}
 */
const Layout = (() => {
  const {centers, sites} = Charts.data;
  const KM_PER_DEGREE = 111.195;
  const RADIANS = Math.PI / 180;

  /** Mercator, turned so that the case lies in the middle even where it spans the 180th meridian. */
  function geographic() {
    const located = [...centers, ...sites].filter(place => place.at).map(place => place.at);
    const middle = Math.atan2(d3.sum(located, at => Math.sin(at[0] * RADIANS)), d3.sum(located, at => Math.cos(at[0] * RADIANS))) / RADIANS;
    const wrapped = longitude => ((longitude + 180) % 360 + 360) % 360 - 180;
    const northing = latitude => Math.asinh(Math.tan(Math.max(-85, Math.min(85, latitude)) * RADIANS)) / RADIANS;
    const latitudeOf = north => Math.atan(Math.sinh(north * RADIANS)) / RADIANS;
    const flat = at => [middle + wrapped(at[0] - middle), northing(at[1])];
    // A detour may lead far from every place.
    const [west, south, east, north] = Charts.data.map.roads?.corners ?? [];
    const spanned = west === undefined ? located : [...located, [west, south], [east, north]];
    const extents = [0, 1].map(axis => d3.extent(spanned, at => flat(at)[axis]));
    const spans = extents.map(([low, high]) => Math.max(high - low, 0.005));
    let x, y;
    const project = at => [x(middle + wrapped(at[0] - middle)), y(northing(at[1]))];
    const projectUnwrapped = at => [x(at[0]), y(northing(at[1]))];

    function place(_, width, height) {
      const pixels = Math.min((width - 90) / spans[0], (height - Math.min(70, height / 7)) / spans[1]);
      const around = (axis, size) => [-1, 1].map(side => d3.mean(extents[axis]) + side * size / pixels / 2);
      x = d3.scaleLinear(around(0, width), [0, width]);
      y = d3.scaleLinear(around(1, height), [height, 0]);
      const locate = one => one.at ? project(one.at) : null;
      return {centers: centers.map(locate), sites: sites.map(locate)};
    }

    function view(zoom, width, height) {
      const [left, right] = zoom.rescaleX(x).domain(), up = zoom.rescaleY(y);
      const kmPerPixel = KM_PER_DEGREE * Math.cos(latitudeOf(up.invert(height / 2)) * RADIANS) * (right - left) / width;
      return {west: left, east: right, south: latitudeOf(up.domain()[0]), north: latitudeOf(up.domain()[1]), kmPerPixel};
    }

    function backdrop(group, zoom, width, height) {
      const [across, up] = [zoom.rescaleX(x), zoom.rescaleY(y)];
      const graticule = group.append("g").attr("class", "graticule");
      const degrees = (value, sides) => `${d3.format(".4~f")(Math.abs(value))}°${Math.abs(value) % 180 < 1e-9 ? "" : sides[+(value < 0)]}`;
      for (const longitude of across.ticks(width / 150)) {
        graticule.append("line").attr("x1", across(longitude)).attr("x2", across(longitude)).attr("y2", height);
        if (across(longitude) < width - 95) graticule.append("text").attr("x", across(longitude) + 4).attr("y", 12).text(degrees(wrapped(longitude), "EW"));
      }
      for (const latitude of d3.ticks(...up.domain().map(latitudeOf), height / 130)) {
        const level = up(northing(latitude));
        graticule.append("line").attr("y1", level).attr("y2", level).attr("x2", width);
        if (level > 30 && level < height - 36) graticule.append("text").attr("x", 4).attr("y", level - 4).text(degrees(latitude, "NS"));
      }
      const {kmPerPixel} = view(zoom, width, height);
      const km = d3.tickStep(0, kmPerPixel * Math.min(110, width / 5), 1);
      const bar = group.append("g").attr("class", "scale").attr("transform", `translate(14,${height - 12})`);
      bar.append("path").attr("d", `M0,-5V0H${km / kmPerPixel}V-5`);
      bar.append("text").attr("x", 5).attr("y", -6).text(km < 1 ? `${Charts.format(km * 1000)} m` : `${Charts.format(km)} km`);
    }

    const missing = centers.length + sites.length - located.length;
    return {
      place, backdrop, project, projectUnwrapped, view,
      isTall: spans[1] > spans[0],
      height: width => Math.max(Math.min(width, 540), Math.min(sites.length > 100 ? 780 : 640, width * spans[1] / spans[0])),
      note: (Charts.data.map.roads ? "Deliveries follow their quickest routes." : "Lines show who serves whom, not roads.") + (missing ? ` Not drawn, for lack of coordinates: ${Words.count(missing, "place")}.` : ""),
    };
  }

  /** A grid of the open centers, each ringed by its sites, the nearest innermost, and a ring of those that get nothing; closed centers stand below. */
  function schematic() {
    const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    function around(hub, radius, rank, count) {
      const [reach, angle] = count <= 12
        ? [0.8, 2 * Math.PI * (rank + 0.5) / count - Math.PI / 2]
        : [Math.sqrt(0.15 + 0.85 * (rank + 1) / count), rank * GOLDEN_ANGLE];
      return [hub[0] + radius * reach * Math.cos(angle), hub[1] + radius * reach * Math.sin(angle)];
    }

    let caption;

    function place({plan, depots, bySite}, width, height) {
      const closed = d3.difference(Places.shown(plan.open), plan.open);
      const perRow = Math.max(1, Math.min(closed.size, Math.max(Math.floor(width / 100), Math.ceil(closed.size / 4))));
      const top = height - 26 * Math.ceil(closed.size / perRow) - 10;
      const unserved = bySite.filter(supply => supply.received === 0);
      const groups = [...depots, ...unserved.length > 0 ? [{served: unserved}] : []];
      const cellOf = columns => Math.min(width / columns, top / Math.ceil(groups.length / columns));
      const columns = d3.greatest(d3.range(1, groups.length + 1), cellOf), rows = Math.ceil(groups.length / columns);
      const placed = {centers: [], sites: []};
      caption = null;
      groups.forEach(({index, served}, cell) => {
        const hub = [(cell % columns + 0.5) * width / columns, (Math.floor(cell / columns) + 0.5) * top / rows];
        const rankOf = new Map(d3.sort(served, one => one.distance).map((one, rank) => [one, rank]));
        if (index === undefined) caption = hub;
        else placed.centers[index] = hub;
        for (const one of served) placed.sites[one.siteIndex] = around(hub, cellOf(columns) * 0.42, rankOf.get(one), rankOf.size);
      });
      [...closed].forEach((index, slot) => {
        placed.centers[index] = [20 + slot % perRow * (width - 30) / perRow, top + 16 + 26 * Math.floor(slot / perRow)];
      });
      return placed;
    }

    return {
      place,
      backdrop(group, zoom) {
        if (caption) group.append("text").attr("class", "caption").attr("transform", `translate(${zoom.apply(caption)})`).text("Get nothing");
        return caption ? [-30, -10, 10, 30].map(dx => ({at: [zoom.applyX(caption[0]) + dx, zoom.applyY(caption[1])], radius: 12})) : [];
      },
      height: width => Math.min(640, width * 1.3),
      note: "This case lacks coordinates, so this is a diagram of who serves whom. It is not to scale.",
    };
  }

  const mostlyLocated = places => places.filter(place => place.at).length * 2 > places.length;
  return mostlyLocated(centers) && mostlyLocated(sites) ? geographic() : schematic();
})();
