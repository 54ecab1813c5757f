"use strict";
/* exported Columns */

/**
 * @typedef {object} Column
 * @property {string} name
 * @property {"minimize" | "maximize" | "real" | "integer" | "choice" | "constraint"} role
 * @property {number[]} [bounds] of a variable
 * @property {string[]} [options] of a choice
 * @property {boolean} [log]
 *
 * @typedef {object} Point
 * @property {number} number of its evaluation
 * @property {Array<number | null>} values by column; null where it has none
 * @property {string[]} extras
 * @property {boolean} [isDefault]
 * @property {Array<number[] | null>} [intervals] by objective, where it is an estimate
 *
 * @typedef {object} Axis
 * @property {Column} column
 * @property {number} index its place in a point's values
 * @property {(value: number | null) => string} format
 */

/** Words and numbers that tell a column's values apart. */
const Columns = (() => {
  const [USUAL_DIGITS, MOST_DIGITS, LONGEST_LABEL] = [4, 15, 15];

  /**
   * Four significant digits, or as many more as show a thousandth of the values' spread.
   * @param {Array<number | null>} values
   * @param {number[]} [bounds] stand in for the spread where all values agree
   * @returns {(value: number) => string}
   */
  function formatFor(values, bounds) {
    const [low = 0, high = 0] = d3.extent(values);
    const [lower, upper] = d3.quantile(values, 0.25) < d3.quantile(values, 0.75)
      ? [d3.quantile(values, 0.25), d3.quantile(values, 0.75)] : high > low || !bounds ? [low, high] : bounds;
    /** @param {number} size */
    const decade = size => Math.floor(Math.log10(Math.abs(size)));
    return value => {
      const digits = Math.min(MOST_DIGITS, decade(value) - decade(upper - lower) + 3);
      if (upper === lower || !(digits > Math.max(USUAL_DIGITS, decade(value) + 1))) return Charts.format(value);
      const plain = Math.abs(value) >= 1e-4 && Math.abs(value) < 1e15;
      return d3.format(plain ? `,.${digits}~r` : `.${digits - 1}~e`)(value).replace("\u2212", "-");
    };
  }

  /**
   * @param {Column[]} columns
   * @param {Point[]} points
   * @returns {Axis[]}
   */
  function axesOf(columns, points) {
    return columns.map((column, index) => {
      const number = column.role === "integer" ? d3.format(",d")
        : formatFor(points.map(point => point.values[index]), column.bounds);
      /** @param {number | null} value */
      const format = value => value === null ? "" : column.role === "choice" ? (column.options ?? [])[value] : number(value);
      return {column, index, format};
    });
  }

  /**
   * Cuts texts to fit an axis, keeping the part in which each differs from the one most like it.
   * @param {string[]} texts all different
   * @returns {string[]}
   */
  function labels(texts) {
    const sorted = [...texts].sort();
    const places = new Map(sorted.map((text, place) => [text, place]));
    /** @type {(one: string, other?: string) => number} */
    const shared = (one, other = "") => {
      let length = 0;
      while (length < one.length && one[length] === other[length]) length++;
      return length;
    };
    const cut = texts.map(text => {
      if (text.length <= LONGEST_LABEL) return text;
      const place = places.get(text) ?? 0;
      const differsAt = Math.max(shared(text, sorted[place - 1]), shared(text, sorted[place + 1]));
      if (differsAt < LONGEST_LABEL - 1) return `${text.slice(0, LONGEST_LABEL - 1)}\u2026`;
      if (differsAt - 3 + LONGEST_LABEL > text.length) return `\u2026${text.slice(1 - LONGEST_LABEL)}`;
      return `\u2026${text.slice(differsAt - 3, differsAt + LONGEST_LABEL - 5)}\u2026`;
    });
    return new Set(cut).size === cut.length ? cut : cut.map((text, place) => `${place + 1} ${text}`);
  }

  /** @type {(point: Point, axes: Axis[]) => string[]} */
  const named = (point, axes) => axes.filter(({index}) => point.values[index] !== null)
      .map(({column, index, format}) => `${column.name} = ${format(point.values[index])}`);

  /** @param {Point} point */
  const nameOf = point => (point.number === 0 ? "--from" : d3.format(",d")(point.number)) + (point.isDefault ? " (default)" : "");

  return {nameOf, formatFor, axesOf, labels, named};
})();
