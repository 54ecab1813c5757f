"use strict";
/* The map's data, which the package report.map writes, and its lines as SVG paths in the unzoomed drawing. */

/** @typedef {[number, number]} Pair [lon, lat], or [x, y] on the drawing */
/** @typedef {{k: number, x: number, y: number, apply(at: Pair): Pair}} Zoom */
/** @typedef {{name: string, rank: number, at: Pair}} Town */
/** @typedef {{name: string, slowdown?: number, at: Pair}} Closure */
/** @typedef {{name: string, harm: string, at: Pair, lines: string}} CriticalRoad */
/**
 * The routes from one center. A branch's parent, and a site's end, is a branch of this tree, or -1 for the center.
 * @typedef {{center: number, parents: number[], sites: number[], ends: number[]}} RouteTree
 */
/**
 * Each text, here and below, is a list of encoded polylines, parted by spaces. `branches` holds those of all trees in turn.
 * @typedef {{branches: string, trees: RouteTree[]}} RouteData
 */
/** @typedef {{closed: string, slowed: string, closedAreas: string, slowedAreas: string, closures: Closure[]}} DamageData */
/** @typedef {ExtractData & RouteData & DamageData} RoadData */
/**
 * @typedef {object} ExtractData
 * @property {number[]} corners the bounds of all routes: west, south, east, north
 * @property {Record<string, string>} layers
 * @property {string} [sea]
 * @property {[number, number, number, number]} [seaBox] where the extract's own coast holds: west, south, east, north
 * @property {Town[]} towns the greatest first
 * @property {CriticalRoad[]} critical those of the plan that is shown first
 * @property {boolean} criticalComplete
 */
const Geo = (() => {
  /** @type {{land?: string[], world?: string, roads?: RoadData}} */
  const data = Charts.data.map;

  /**
   * @param {string} text
   * @param {number} [unitsPerDegree]
   * @returns {Pair[][]}
   */
  function decode(text, unitsPerDegree = 1e5) {
    return text === "" ? [] : text.split(" ").map(encoded => {
      /** @type {Pair[]} */
      const line = [];
      let position = 0, lat = 0, lon = 0;
      function next() {
        let value = 0;
        for (let shift = 0, more = true; more; shift += 5) {
          const digit = encoded.charCodeAt(position++) - 63;
          value |= (digit & 31) << shift;
          more = digit >= 32;
        }
        return value & 1 ? ~(value >> 1) : value >> 1;
      }
      while (position < encoded.length) {
        lat += next();
        lon += next();
        line.push([lon / unitsPerDegree, lat / unitsPerDegree]);
      }
      return line;
    });
  }

  /** @param {Pair} at */
  const spot = at => `${Math.round(at[0] * 100) / 100},${Math.round(at[1] * 100) / 100}`;

  /** @param {Pair[]} line */
  const path = line => `M${line.map(at => spot(Layout.project(at))).join(" ")}`;

  /** @param {string} text */
  const paths = text => decode(text).map(path).join("");

  /**
   * Returns a function that calls `build` again only when the drawing's size, or its subject, has changed.
   * @param {(width: number, height: number) => void} build
   * @returns {(width: number, height: number, subject?: string) => void}
   */
  function onResize(build) {
    let built = "";
    return (width, height, subject = "") => {
      if (built !== `${width},${height},${subject}`) build(width, height);
      built = `${width},${height},${subject}`;
    };
  }

  return {...data, decode, spot, path, paths, onResize};
})();
