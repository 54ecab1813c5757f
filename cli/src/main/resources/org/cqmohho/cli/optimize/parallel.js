"use strict";
/* exported Parallel */

/** Parallel coordinates: an axis for each column and a line for each point. Dragging along an axis filters them. */
const Parallel = (() => {
  const [HEIGHT, TOP, BOTTOM, ABSENT, MARGIN] = [380, 48, 346, 370, 110];
  const [USUAL_WIDTH, LEAST_GAP, MOST_OPTION_TICKS] = [1200, 110, 20];

  /**
   * A variable spans its bounds, which shows where the points press against one. An objective's best is at the top.
   * @param {Axis} axis
   * @param {Point[]} points
   */
  function scaleOf({column, index}, points) {
    const [low = 0, high = 0] = column.bounds ?? d3.extent(points.map(point => point.values[index]));
    const room = column.role === "choice" ? 0.4 : 0;
    const range = column.role === "minimize" ? [TOP, BOTTOM] : [BOTTOM, TOP];
    return (column.log ? d3.scaleLog : d3.scaleLinear)([low - room, high + room], range);
  }

  /** @type {(group: any, column: Column, scale: any) => void} */
  function drawTicks(group, {role, log, options = []}, scale) {
    const ticks = d3.axisLeft(scale).tickSize(4);
    if (role === "choice") {
      const labels = Columns.labels(options);
      ticks.tickValues(d3.range(0, options.length, Math.ceil(options.length / MOST_OPTION_TICKS)))
          .tickFormat((/** @type {number} */ option) => labels[option]);
    } else if (log && scale.domain()[1] > 10 * scale.domain()[0]) {
      ticks.ticks(5, "~g");
    } else {
      const values = d3.ticks(...scale.domain(), 5).filter(role === "integer" ? Number.isInteger : Number.isFinite);
      ticks.tickValues(values).tickFormat(Columns.formatFor(values));
    }
    group.call(ticks).attr("font-size", null).attr("font-family", null);
    if (role === "choice") group.selectAll(".tick").append("title").text((/** @type {number} */ option) => options[option]);
  }

  /**
   * The values between two heights, rounded outward to about a pixel so that the form shows short numbers.
   * @type {(scale: any, heights: number[]) => number[]}
   */
  function limitsOf(scale, heights) {
    const [top, bottom] = heights;
    if (scale.domain()[0] === scale.domain()[1]) {
      const [only] = scale.domain();
      return scale(only) >= top && scale(only) <= bottom ? [only, only] : [only + 1, only + 1];
    }
    return heights.sort((one, other) => scale.invert(one) - scale.invert(other)).map((height, end) => {
      const value = scale.invert(height);
      const unit = 10 ** Math.floor(Math.log10(Math.abs(scale.invert(height + 1) - value)));
      return Number(((end === 0 ? Math.floor : Math.ceil)(value / unit) * unit).toPrecision(15));
    });
  }

  /**
   * @param {string} selector
   * @param {Axis[]} axes
   * @param {Point[]} points
   * @param {(point: Point, index: number) => string} colorOf
   * @param {FilterForm} [filters] without them, nothing can be dragged
   */
  function draw(selector, axes, points, colorOf, filters) {
    const width = Math.max(USUAL_WIDTH, 2 * MARGIN + LEAST_GAP * (axes.length - 1));
    const across = d3.scaleLinear([0, axes.length - 1], [MARGIN, width - MARGIN / 2]);
    const scales = axes.map(axis => scaleOf(axis, points));
    const titles = Columns.labels(axes.map(axis => axis.column.name));
    const svg = d3.select(selector).append("svg").attr("class", "chart parallel").attr("viewBox", [0, 0, width, HEIGHT])
        .style("min-width", `${0.75 * width}px`).attr("role", "img").attr("aria-label", "Parallel coordinates");
    /** @type {(value: number | null, place: number) => number[]} */
    const spot = (value, place) => [across(place), value === null ? ABSENT : scales[place](value)];
    /** @param {Point} point */
    const pathOf = point => {
      const spots = axes.map(({index}, place) => spot(point.values[index], place));
      return d3.line()(spots.length > 1 ? spots : [-30, 30].map(aside => [spots[0][0] + aside, spots[0][1]]));
    };
    const lines = svg.append("g").selectAll("path").data(points).join("path")
        .attr("class", "point").attr("d", pathOf).attr("stroke", colorOf);
    const marked = svg.append("path").attr("class", "marked");

    const brushes = axes.map(({column, index}, place) => {
      const group = svg.append("g").attr("class", "axis").attr("transform", `translate(${across(place)},0)`);
      group.append("line").attr("class", "spine").attr("y1", TOP).attr("y2", BOTTOM);
      drawTicks(group.append("g"), column, scales[place]);
      group.append("text").attr("class", "title").attr("text-anchor", "middle").attr("y", 16)
          .text(titles[place]).append("title").text(column.name);
      group.append("text").attr("text-anchor", "middle").attr("y", 31).text(column.log ? "log scale" : column.role);
      if (points.some(point => point.values[index] === null)) {
        group.append("g").attr("class", "tick").append("text").attr("text-anchor", "end").attr("x", -7).attr("y", ABSENT + 4).text("left out");
      }
      const brush = d3.brushY().extent([[-12, TOP - 6], [12, BOTTOM + 6]]);
      brush.on("brush end", (/** @type {{selection: number[] | null, sourceEvent?: Event}} */ {selection, sourceEvent}) =>
        sourceEvent && filters?.drag(place, selection && limitsOf(scales[place], [...selection])));
      return {brush, handle: filters && group.append("g").attr("class", "brush").call(brush)};
    });

    /** @param {number} place */
    function moveBrush(place) {
      const room = axes[place].column.role === "choice" ? 0.3 : 0;
      const [low, high] = scales[place].domain();
      const span = filters?.span(place)?.map((limit, end) => Math.max(low, Math.min(high, limit + (end === 0 ? -room : room))));
      const {brush, handle} = brushes[place];
      handle.call(brush.move, span && span[0] < span[1] ? d3.extent(span.map(scales[place])) : null);
    }

    return {
      /** @param {Point} point */
      mark: point => marked.attr("d", pathOf(point)),
      /** @param {(point: Point) => boolean} passes */
      dim: passes => lines.classed("out", (/** @type {Point} */ point) => !passes(point)),
      /** Shows on the axes what was typed into the filters. */
      moveBrushes: () => axes.forEach((_, place) => moveBrush(place)),
    };
  }

  return {draw};
})();
