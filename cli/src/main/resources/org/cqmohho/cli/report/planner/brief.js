"use strict";
/* Puts the words of Brief.java on the sheet, and fits them to it. Runs last, and has the map drawn. */

/** @typedef {{title: string, today?: string, proposal: string, change?: string, verdict?: string}} BriefRow */
/**
 * @typedef {object} BriefData
 * @property {string} title
 * @property {number} made in milliseconds since 1970
 * @property {string} unit what demand counts
 * @property {string} decision
 * @property {string} details
 * @property {BriefRow[]} rows
 * @property {string} note on the rows
 * @property {{title: string, text: string, at?: Pair}[]} risks
 * @property {string} sure
 */
(() => {
  /** @type {BriefData} */
  const brief = Charts.data.brief;
  const LEAST_MAP_PIXELS = 300, LEAST_FIT = 0.6, FIT_STEP = 0.04, PAPER_PIXELS = 780;
  const sheet = d3.select("#sheet");
  let printing = false;

  function drawFigures() {
    const hasToday = brief.rows.some(row => row.today !== undefined);
    /** @type {(title: string, field: "today" | "proposal" | "change") => object} */
    const column = (title, field) => ({title, number: true, draw(/** @type {any} */ cell, /** @type {BriefRow} */ row) {
      cell.text(row[field] ?? "").classed(field === "change" ? row.verdict ?? "same" : field, true);
    }});
    Charts.table("#figures", [
      {title: hasToday ? "What changes" : "What it gives", text: (/** @type {BriefRow} */ row) => row.title},
      ...hasToday ? [column("Today", "today"), column("Proposal", "proposal"), column("Change", "change")] : [column("Proposal", "proposal")],
    ], brief.rows);
    d3.select("#beside .note").text(brief.note);
  }

  function drawRisks() {
    brief.risks.forEach(({title, text}, index) => {
      const item = d3.select("#risks ol").append("li");
      Hazards.drawPin(item.append("svg").attr("viewBox", "-10 -10 20 20"), index + 1);
      const words = item.append("span");
      words.append("strong").text(title);
      words.append("span").text(text.replace(/(?<=\d) (?=(min|h)\b)|(?<=\d h) (?=\d)/g, "\u00a0"));
    });
    d3.select("#risks").attr("hidden", brief.risks.length === 0 || null);
  }

  /** Fonts differ from one machine to the next, so only the page can tell how large its text may be. */
  function fit() {
    const onPaper = printing || innerWidth >= PAPER_PIXELS, frame = d3.select(".map-frame").node();
    const isCrowded = () => frame.clientHeight < LEAST_MAP_PIXELS || d3.select("#risks").node().scrollHeight > d3.select("#middle").node().clientHeight;
    sheet.classed("paper", onPaper).style("--fit", 1);
    // The legend comes with the map, and takes room too.
    Model.choose(0);
    for (let size = 1 - FIT_STEP; onPaper && isCrowded() && size >= LEAST_FIT; size -= FIT_STEP) {
      sheet.style("--fit", size);
    }
    Model.choose(0);
  }

  sheet.classed("tall", Layout.isTall);
  d3.select("#title").text(brief.title);
  d3.select("#date").text(new Date(brief.made).toLocaleDateString("en-GB", {dateStyle: "long"}));
  d3.select("#decision h2").text(brief.decision);
  d3.select("#decision p").text(brief.details);
  drawFigures();
  drawRisks();
  d3.select("#sure p").text(brief.sure);
  addEventListener("resize", fit);
  for (const moment of ["beforeprint", "afterprint"]) {
    addEventListener(moment, () => {
      printing = moment === "beforeprint";
      fit();
    });
  }
  fit();
})();
