"use strict";
/* exported Parallel */

/**
 * @typedef {object} Column
 * @property {string} name
 * @property {"minimize" | "maximize" | "real" | "integer" | "choice" | "constraint"} role
 * @property {number[]} [bounds] of a variable
 * @property {string[]} [options] of a choice
 * @property {boolean} [log]
 *
 * @typedef {{number: number, values: number[], extras: string[]}} Point
 * @typedef {{column: Column, index: number}} Axis a column, and its place in a point's values
 */

/** Parallel coordinates: an axis for each column and a line for each point. Dragging along an axis filters them. */
const Parallel = (() => {
  const [HEIGHT, TOP, BOTTOM, MARGIN] = [360, 48, 346, 80];
  const [USUAL_WIDTH, LEAST_GAP, LONGEST_LABEL, MOST_OPTION_TICKS] = [1200, 96, 15, 20];

  /** @param {string} text */
  const shortened = text => text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}\u2026` : text;

  /**
   * A variable spans its bounds, which shows where the points press against one. An objective's best is at the top.
   * @param {Axis} axis
   * @param {Point[]} points
   */
  function scaleOf({column, index}, points) {
    const [low, high] = column.bounds ?? d3.extent(points.map(point => point.values[index]));
    const room = column.role === "choice" ? 0.4 : 0;
    const range = column.role === "minimize" ? [TOP, BOTTOM] : [BOTTOM, TOP];
    return (column.log ? d3.scaleLog : d3.scaleLinear)([low - room, high + room], range);
  }

  /**
   * @param {Column} column
   * @param {any} scale
   */
  function ticksOf(column, scale) {
    const ticks = d3.axisLeft(scale).tickSize(4);
    const options = column.options ?? [];
    if (column.role === "choice") {
      return ticks.tickValues(d3.range(0, options.length, Math.ceil(options.length / MOST_OPTION_TICKS)))
          .tickFormat((/** @type {number} */ option) => shortened(options[option]));
    }
    if (column.log) return ticks.ticks(5, "~g");
    return ticks.tickValues(scale.ticks(5).filter(column.role === "integer" ? Number.isInteger : Number.isFinite))
        .tickFormat(Charts.format);
  }

  /**
   * @param {string} selector
   * @param {Axis[]} axes
   * @param {Point[]} points
   * @param {(point: Point) => string} colorOf
   * @param {(kept: Point[], filtering: boolean) => void} [onFilter] without it, there are no filters
   */
  function draw(selector, axes, points, colorOf, onFilter) {
    const width = Math.max(USUAL_WIDTH, 2 * MARGIN + LEAST_GAP * (axes.length - 1));
    const across = d3.scaleLinear([0, axes.length - 1], [MARGIN, width - MARGIN]);
    const scales = axes.map(axis => scaleOf(axis, points));
    const svg = d3.select(selector).append("svg").attr("class", "chart parallel").attr("viewBox", [0, 0, width, HEIGHT])
        .style("min-width", `${0.75 * width}px`).attr("role", "img").attr("aria-label", "Parallel coordinates");
    /** @type {(point: Point, place: number) => number} */
    const heightOf = (point, place) => scales[place](point.values[axes[place].index]);
    /** @param {Point} point */
    const pathOf = point => d3.line()(axes.map((_, place) => [across(place), heightOf(point, place)]));
    const lines = svg.append("g").selectAll("path").data(points).join("path")
        .attr("class", "point").attr("d", pathOf).attr("stroke", colorOf);
    const marked = svg.append("path").attr("class", "marked");
    /** @type {Map<number, number[]>} the span on each filtered axis */
    const filters = new Map();
    /** @type {Array<() => void>} */
    const clearers = [];

    /** @param {Point} point */
    const passes = point => [...filters].every(([place, [top, bottom]]) =>
      heightOf(point, place) >= top && heightOf(point, place) <= bottom);

    axes.forEach(({column}, place) => {
      const group = svg.append("g").attr("class", "axis").attr("transform", `translate(${across(place)},0)`);
      group.append("line").attr("class", "spine").attr("y1", TOP).attr("y2", BOTTOM);
      group.append("g").call(ticksOf(column, scales[place])).attr("font-size", null).attr("font-family", null);
      group.append("text").attr("class", "title").attr("text-anchor", "middle").attr("y", 16)
          .text(shortened(column.name)).append("title").text(column.name);
      group.append("text").attr("text-anchor", "middle").attr("y", 31).text(column.log ? "log scale" : column.role);
      if (!onFilter) return;
      const brush = d3.brushY().extent([[-12, TOP - 6], [12, BOTTOM + 6]]);
      brush.on("brush end", (/** @type {{selection: number[] | null}} */ event) => {
        if (event.selection) filters.set(place, event.selection);
        else filters.delete(place);
        lines.classed("out", (/** @type {Point} */ point) => !passes(point));
        onFilter(points.filter(passes), filters.size > 0);
      });
      const handle = group.append("g").attr("class", "brush").call(brush);
      clearers.push(() => handle.call(brush.clear));
    });

    return {
      /** @param {Point} point */
      mark: point => marked.attr("d", pathOf(point)),
      clear: () => clearers.forEach(clear => clear()),
    };
  }

  return {draw};
})();
