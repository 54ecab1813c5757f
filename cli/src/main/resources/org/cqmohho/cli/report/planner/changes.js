"use strict";
/* The chosen plan beside today's: each measure, what opens and closes, and who moves. ChangesData.java writes them. */

/** @typedef {{site: string, from: string, to: string, quantity: number, before: string, after: string}} Move */
/**
 * @typedef {object} Changes
 * @property {number[]} opened
 * @property {number[]} closed
 * @property {string[]} gone centers that the case no longer has
 * @property {[number, number][]} resized today's option at a place, and the plan's
 * @property {string[][]} measures a title, today's figure, the plan's, and the change
 * @property {string[][]} restocked a center, today's stock, the plan's, and the change
 * @property {Move[]} moves the largest
 * @property {string} whoMoves a sentence
 */
(() => {
  const {centers, today} = Charts.data;
  d3.select("#changed").attr("hidden", today === undefined ? true : null);
  if (today === undefined) return;
  d3.select("#today-note").text(today);

  /**
   * @param {string} element
   * @param {string} subject
   * @param {string[][]} rows
   */
  function drawBeside(element, subject, rows) {
    Charts.table(element, [subject, "Today", "This plan", "Change"]
        .map((title, at) => ({title, number: at > 0, text: (/** @type {string[]} */ row) => row[at]})), rows);
    d3.select(element).attr("hidden", rows.length === 0 || null);
  }

  /** @param {Changes} changes */
  function drawCenters({opened, closed, gone, resized}) {
    const box = d3.select("#opens-closes").text("");
    /**
     * @template T
     * @param {string} title
     * @param {T[]} items
     * @param {(parent: any, item: T) => void} draw
     */
    function list(title, items, draw) {
      if (items.length === 0) return;
      const line = box.append("p");
      line.append("strong").text(`${title} `);
      items.forEach((item, at) => draw(line.append("span").text(at ? ", " : ""), item));
    }
    /** @type {(parent: any, center: number) => void} */
    const link = (parent, center) => Spotlight.link(parent, "center", center);
    list("Opens", opened, link);
    list("Closes", closed, link);
    list("No longer in the case", gone, (parent, id) => parent.append("span").text(id));
    list("Changes size", resized, (parent, [from, to]) => {
      parent.append("span").text(`${Words.label(centers[from])} to `);
      link(parent, to);
    });
    if (box.select("p").empty()) box.append("p").text("The same centers stay open.");
  }

  /** @param {Changes} changes */
  function drawMoves({moves, whoMoves}) {
    d3.select("#moves-part").attr("hidden", whoMoves ? null : true);
    d3.select("#moves-note").text(whoMoves);
    /** @type {(title: string, name: "from" | "to", trip: "before" | "after") => object} */
    const end = (title, name, trip) => ({title, draw(/** @type {any} */ cell, /** @type {Move} */ move) {
      cell.append("span").text(move[name]);
      cell.append("small").text(move[trip]);
    }});
    Charts.table("#moves", [
      {title: "Site", text: (/** @type {Move} */ move) => move.site},
      {title: "Moves", number: true, text: (/** @type {Move} */ move) => Charts.format(move.quantity)},
      end("From", "from", "before"),
      end("To", "to", "after"),
    ], moves);
    d3.select("#moves").attr("hidden", moves.length === 0 || null);
  }

  Model.onChoice((/** @type {Choice} */ {plan: {changes}}) => {
    if (!changes) return;
    drawCenters(changes);
    drawBeside("#beside", "Measure", changes.measures);
    drawBeside("#restocked", "Stock at", changes.restocked);
    drawMoves(changes);
  });
})();
