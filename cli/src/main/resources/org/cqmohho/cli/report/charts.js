"use strict";
/*
 * The charts that every report shares. Each takes an element (or a selector) to draw into, and options:
 *
 *   series   [{name, points: [[x, y], ...], color?, radius?}]; a 3-D point has three values
 *   axes     a title for each value of a point
 *   size     [width, height] of the drawing, which then scales to its element
 *   describe (series, index) => a point's tooltip, whose first line is bold
 *   onPick   (series, index) => what a click on a point does
 *
 * Both scatters return {mark(index)}, which rings that point of the first series.
 */
const Charts = (() => {
  const data = JSON.parse(document.getElementById("data").textContent);
  // Okabe and Ito's palette, which colour-blind readers can tell apart.
  const palette = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#333333", "#8c6d31"];
  const tip = d3.select("body").append("div").attr("class", "tooltip").attr("hidden", true);

  // These round the decimal that a number is written as, as the summary does. D3 rounds its binary value.
  const whole = new Intl.NumberFormat("en-US", {maximumFractionDigits: 0});
  const fourDigits = new Intl.NumberFormat("en-US", {maximumSignificantDigits: 4});

  /** Four significant digits, but never fewer than the whole part has. */
  function format(value) {
    const size = Math.abs(value);
    if (size >= 1e15 || (size > 0 && size < 1e-4)) return d3.format(".3~e")(value);
    return (size >= 1000 ? whole : fourDigits).format(value || 0);
  }

  /** Shows text beside the pointer, or hides the tooltip where there is none. */
  function tooltip(event, text) {
    tip.attr("hidden", text ? null : true).text(text);
    if (!text) return;
    const box = tip.node().getBoundingClientRect();
    tip.style("left", `${Math.max(4, Math.min(event.clientX + 14, innerWidth - box.width - 20))}px`)
        .style("top", `${Math.min(event.clientY + 14, innerHeight - box.height - 4)}px`);
  }

  function colorOf(series, position) {
    return series.color ?? palette[position % palette.length];
  }

  function legend(element, series) {
    const items = d3.select(element).append("div").attr("class", "legend").selectAll("span").data(series).join("span");
    items.append("i").style("background", colorOf);
    items.append("span").text(one => one.name);
  }

  /** Replaces the element's content. columns: [{title, number?, text(row)} or {title, number?, draw(cell, row)}]. */
  function table(element, columns, rows) {
    const root = d3.select(element).classed("scroll", true).text("").append("table");
    root.append("thead").append("tr").selectAll("th").data(columns).join("th")
        .attr("scope", "col").classed("number", column => column.number).text(column => column.title);
    const lines = root.append("tbody").selectAll("tr").data(rows).join("tr");
    for (const column of columns) {
      const cells = lines.append("td").classed("number", column.number === true).attr("data-title", column.title);
      if (column.text) cells.text(column.text);
      else cells.each(function (row) { column.draw(d3.select(this), row); });
    }
    return lines;
  }

  /** Replaces the element's content. rows: [{drawLabel(element), share, text, strong?, tight?}] */
  function bars(element, rows) {
    const lines = d3.select(element).text("").selectAll("div").data(rows).join("div");
    lines.append("span").attr("class", "label").each(function (row) { row.drawLabel(d3.select(this)); });
    lines.append("span").attr("class", "meter").classed("strong", row => row.strong).classed("tight", row => row.tight)
        .append("span").style("width", row => `${100 * row.share}%`);
    lines.append("span").attr("class", "number").text(row => row.text);
  }

  function canvas(element, [width, height], axes) {
    return d3.select(element).append("svg").attr("class", "chart").attr("viewBox", [0, 0, width, height])
        .attr("role", "img").attr("aria-label", axes.join(" against "));
  }

  /** Spans one value of all points, with some room even where they all agree. */
  function scaleOf(series, axis, log) {
    const values = series.flatMap(one => one.points.map(point => point[axis]));
    const [low = 1, high = 1] = d3.extent(values.filter(value => Number.isFinite(value) && (!log || value > 0)));
    if (log) return d3.scaleLog([low / 1.1, high * 1.1], [0, 1]).clamp(true);
    const room = (high - low) * 0.05 || Math.abs(high) * 0.1 || 1;
    return d3.scaleLinear([low - room, high + room], [0, 1]);
  }

  function tickFormat(scale, count) {
    if (scale.base) return scale.tickFormat(count, "~g");
    const [low, high] = scale.domain();
    return scale.tickFormat(count, high >= 1e5 && high - low > high / 1000 ? "s" : ",f");
  }

  /** Draws two axes with their grid. Further options: logX, logY, wholeX for counts, and points to `include`. */
  function frame(element, {series, axes, size = [380, 290], logX, logY, wholeX, include = []}) {
    const spanned = [...series, {points: include}];
    const [width, height] = size;
    const svg = canvas(element, size, axes);
    const y = scaleOf(spanned, 1, logY).range([height - 42, 8]);
    const left = 30 + 6.5 * Math.max(2, ...y.ticks(5).map(tick => tickFormat(y, 5)(tick).length));
    const x = scaleOf(spanned, 0, logX).range([left, width - 16]);
    const across = width < 450 && !logX ? 4 : 5;
    const below = d3.axisBottom(x).ticks(across).tickFormat(tickFormat(x, across)).tickSize(50 - height).tickPadding(7);
    if (wholeX) below.tickValues(x.ticks(x.domain()[1] < 1000 ? 6 : across).filter(Number.isInteger)).tickFormat(d3.format(",d"));
    const decades = x.ticks().filter(tick => Math.abs(Math.log10(tick) - Math.round(Math.log10(tick))) < 1e-9);
    if (logX && decades.length > 1) below.tickValues(decades).tickFormat(d3.format(",~g"));
    const beside = d3.axisLeft(y).ticks(5).tickFormat(tickFormat(y, 5)).tickSize(left + 16 - width).tickPadding(6);
    svg.append("g").attr("transform", `translate(0,${height - 42})`).call(below);
    svg.append("g").attr("transform", `translate(${left},0)`).call(beside);
    svg.selectAll("g").attr("font-size", null).attr("font-family", null);
    const title = (text, place) => svg.append("text").attr("class", "title").attr("text-anchor", "middle")
        .attr("transform", place).text(text);
    title(axes[0], `translate(${d3.mean(x.range())},${height - 5})`);
    title(axes[1], `translate(12,${d3.mean(y.range())}) rotate(-90)`);
    return {svg, x, y};
  }

  /** Draws every point; the returned place(project) positions them. */
  function dots(svg, {series, describe, onPick}) {
    const all = series.flatMap((one, position) => one.points.map((point, index) => ({one, position, point, index})));
    const circles = svg.append("g").selectAll("circle").data(all).join("circle")
        .attr("r", dot => dot.one.radius ?? 4).attr("fill", dot => colorOf(dot.one, dot.position))
        .attr("fill-opacity", 0.72).classed("pickable", Boolean(onPick));
    const text = dot => describe ? describe(dot.position, dot.index) : `${dot.one.name}\n${dot.point.map(format).join(", ")}`;
    circles.on("pointermove", (event, dot) => tooltip(event, text(dot))).on("pointerleave", event => tooltip(event, null));
    if (onPick) circles.on("click", (event, dot) => onPick(dot.position, dot.index));
    const ring = svg.append("circle").attr("class", "ring").attr("r", 0);
    let project, marked;
    function mark(index) {
      marked = index;
      const point = series[0].points[index];
      if (point) ring.attr("r", 8).attr("transform", `translate(${project(point)})`);
    }
    function place(projection) {
      project = projection;
      circles.attr("transform", dot => `translate(${project(dot.point)})`);
      mark(marked);
    }
    return {place, mark};
  }

  /** A scatter of two values. The option `path` lists points to join by a line beneath it. */
  function scatter(element, options) {
    const {svg, x, y} = frame(element, options);
    const project = point => [x(point[0]), y(point[1])];
    if (options.path) {
      svg.append("path").attr("d", d3.line()(options.path.map(project))).attr("fill", "none").attr("stroke", "#8fa0ae");
    }
    const {place, mark} = dots(svg, options);
    place(project);
    return {mark};
  }

  /** A line for each series. With the option `step`, a value holds until the next; `dashed` is a series' own. Returns the frame. */
  function lines(element, options) {
    const {svg, x, y} = frame(element, options);
    const line = d3.line(point => x(point[0]), point => y(point[1])).defined(point => Number.isFinite(point[1]))
        .curve(options.step ? d3.curveStepAfter : d3.curveLinear);
    svg.append("g").selectAll("path").data(options.series).join("path")
        .attr("d", one => line(one.points)).attr("fill", "none").attr("stroke", colorOf).attr("stroke-width", 2)
        .attr("stroke-linecap", "round").attr("stroke-dasharray", one => one.dashed ? "4 5" : null)
        .append("title").text(one => one.name);
    return {svg, x, y};
  }

  /** A scatter of three values in a box that starts at `turn` and `tilt`, and turns when dragged. The third value points up. */
  function scatter3d(element, options) {
    const {series, axes, size = [460, 400]} = options;
    let {turn = 2.2, tilt = 0.38} = options;
    const svg = canvas(element, size, axes).classed("rotatable", true);
    const scales = axes.map((_, axis) => scaleOf(series, axis));
    const box = svg.append("g");
    const {place, mark} = dots(svg, options);
    const unit = Math.min(size[0] / 2.05, size[1] / 1.8);

    /** From the unit cube to the drawing. */
    function project([a, b, c]) {
      const across = (a - 0.5) * Math.cos(turn) + (b - 0.5) * Math.sin(turn);
      const away = (b - 0.5) * Math.cos(turn) - (a - 0.5) * Math.sin(turn);
      const up = (c - 0.5) * Math.cos(tilt) + away * Math.sin(tilt);
      return [size[0] / 2 + 12 + unit * across, size[1] / 2 - 16 - unit * up];
    }
    const moved = (corner, axis, value) => corner.map((old, k) => k === axis ? value : old);
    const path = (kind, corners) => box.append("path").attr("class", kind).attr("d", d3.line()(corners.map(project)));

    function drawWall(far, normal) {
      const [first, second] = [0, 1, 2].filter(axis => axis !== normal);
      const at = (u, v) => moved(moved(far, first, u), second, v);
      path("wall", [at(0, 0), at(1, 0), at(1, 1), at(0, 1), at(0, 0)]);
      for (const u of scales[first].ticks(4).map(scales[first])) path("mesh", [at(u, 0), at(u, 1)]);
      for (const v of scales[second].ticks(4).map(scales[second])) path("mesh", [at(0, v), at(1, v)]);
    }

    /** Labels the edge along `axis` through `corner`, on its outer side. */
    function labelEdge(corner, axis) {
      const [from, to] = [0, 1].map(end => project(moved(corner, axis, end)));
      const middle = project([0.5, 0.5, 0.5]);
      const angle = axis === 2 ? -Math.PI / 2 : Math.atan((to[1] - from[1]) / (to[0] - from[0]));
      let normal = [-Math.sin(angle), Math.cos(angle)];
      if (normal[0] * (from[0] - middle[0]) + normal[1] * (from[1] - middle[1]) < 0) normal = normal.map(part => -part);
      const label = (along, offset, text, degrees) => box.append("text").attr("text-anchor", "middle").attr("dy", "0.35em")
          .attr("transform", `translate(${project(moved(corner, axis, along)).map((at, k) => at + normal[k] * offset)}) rotate(${degrees})`)
          .text(text);
      const room = 11 + 12 * Math.abs(normal[0]);
      // Labels at an edge's ends would meet those of the next edge.
      const inner = scales[axis].ticks(4).filter(tick => Math.abs(scales[axis](tick) - 0.5) < 0.44);
      for (const tick of inner.filter((_, rank) => inner.length < 4 || axis === 2 || rank % 2 === 0)) {
        label(scales[axis](tick), room, tickFormat(scales[axis], 4)(tick), 0);
      }
      label(0.5, 2 * room + 6, axes[axis], angle * 180 / Math.PI).attr("class", "title");
    }

    function draw() {
      const far = [Math.sin(turn) < 0 ? 1 : 0, Math.cos(turn) > 0 ? 1 : 0, 0];
      box.text("");
      for (const normal of [0, 1, 2]) drawWall(far, normal);
      const sides = [0, 1].map(axis => moved(far, 1 - axis, 1 - far[1 - axis]));
      sides.forEach(labelEdge);
      labelEdge(d3.least(sides, corner => project(corner)[0]), 2);
      place(point => project(scales.map((scale, axis) => scale(point[axis]))));
    }

    svg.call(d3.drag().clickDistance(4).on("drag", event => {
      turn -= event.dx / 120;
      tilt = Math.max(0.05, Math.min(0.8, tilt + event.dy / 160));
      draw();
    }));
    draw();
    return {mark};
  }

  return {data, palette, format, tooltip, legend, table, bars, scatter, scatter3d, lines};
})();
