"use strict";
/* exported PointTable */

/** The table of points, which sorts by any column. */
const PointTable = (() => {
  /** More rows would slow the filters, so they wait until they are asked for. */
  const FIRST_ROWS = 1000;
  const NUMBER = /^-?\d+(\.\d+)?(e[-+]?\d+)?$/i;

  /**
   * @typedef {{title: string, number: boolean, key: (point: Point) => number | string | null, text: (point: Point) => string}} Field
   * @type {(name: string, index: number, points: Point[]) => Field}
   */
  function extraField(name, index, points) {
    /** @param {Point} point */
    const text = point => point.extras[index];
    if (!points.every(point => text(point) === "" || NUMBER.test(text(point)))) return {title: name, number: false, key: text, text};
    /** @param {Point} point */
    const key = point => text(point) === "" ? null : Number(text(point));
    const format = Columns.formatFor(points.map(key));
    return {title: name, number: true, key, text: point => /\.\d{5}/.test(text(point)) ? format(Number(text(point))) : text(point)};
  }

  /** @type {(axis: Axis) => Field} */
  function axisField({column, index, format}) {
    /** @param {Point} point */
    const text = ({values, intervals}) => format(values[index])
        + (intervals?.[index] ? ` (${intervals[index]?.map(format).join(" to ")})` : "");
    const number = column.role !== "choice";
    return {title: column.name, number, text, key: point => number ? point.values[index] : text(point) || null};
  }

  /**
   * @param {Axis[]} axes
   * @param {string[]} extras
   * @param {Point[]} points
   * @param {(point: Point) => void} onPoint
   * @returns {(kept: Point[]) => void} shows those points
   */
  function draw(axes, extras, points, onPoint) {
    /** @type {Field[]} */
    const fields = [
      {title: "evaluation", number: true, key: point => point.number, text: Columns.nameOf},
      ...axes.map(axisField),
      ...extras.map((name, index) => extraField(name, index, points)),
    ];
    const words = new Intl.Collator("en", {numeric: true});
    let [shown, sortedBy, rising, most] = [points, -1, true, FIRST_ROWS];

    /** @type {(one: Point, other: Point) => number} */
    function compare(one, other) {
      const [a, b] = [one, other].map(fields[sortedBy].key);
      if (a === null || b === null) return Number(a === null) - Number(b === null);
      return (rising ? 1 : -1) * (fields[sortedBy].number ? Number(a) - Number(b) : words.compare(String(a), String(b)));
    }

    function render() {
      Charts.table("#points", fields, (sortedBy < 0 ? shown : [...shown].sort(compare)).slice(0, most))
          .on("pointerenter", (/** @type {Event} */ _, /** @type {Point} */ point) => onPoint(point));
      d3.selectAll("#points th").text("")
          .attr("aria-sort", (/** @type {Field} */ field) => field !== fields[sortedBy] ? null : rising ? "ascending" : "descending")
          .append("button").text((/** @type {Field} */ field) => field.title)
          .on("click", (/** @type {Event} */ _, /** @type {Field} */ field) => sortBy(fields.indexOf(field)));
      d3.select("#more").attr("hidden", shown.length > most ? null : true).text(`Show all ${d3.format(",d")(shown.length)} rows`);
    }

    /** @param {number} place */
    function sortBy(place) {
      [rising, sortedBy] = [sortedBy !== place || !rising, place];
      render();
      d3.selectAll("#points th button").nodes()[place].focus();
    }

    function showAll() {
      most = Infinity;
      render();
    }

    d3.select("#more").on("click", showAll);
    addEventListener("beforeprint", showAll);
    return kept => {
      shown = kept;
      render();
    };
  }

  return {draw};
})();
