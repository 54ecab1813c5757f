"use strict";
/* Draws a comparison: for each target its tables, the time to reach a quality, its fronts and their convergence. */
(() => {
  const {paragraphs, effort, overview, targets} = Charts.data;
  const names = targets[0].contenders.map(contender => contender.name);
  const colors = names.length <= Charts.palette.length ? Charts.palette : d3.quantize(d3.interpolateSinebow, names.length + 1);
  const colorOf = d3.scaleOrdinal(names, colors);
  const marks = {"+": ["+", "better"], "-": ["\u2212", "worse"], "=": ["=", "undecided"], "": ["", ""]};

  function drawName(cell, {text}) {
    cell.append("i").attr("class", "swatch").style("background", colorOf(text));
    cell.append("span").text(text);
  }

  function drawFigure(cell, {text, detail, mark, best}) {
    const [sign, meaning] = marks[mark];
    cell.append("span").classed("best", best).text(text);
    cell.append("span").attr("class", `mark ${meaning}`).attr("title", meaning).text(sign);
    if (detail) cell.append("small").text(`(${detail})`);
  }

  function drawTable(parent, {note, header, rows}) {
    parent.append("p").attr("class", "note").text(note);
    const columns = header.map((title, column) =>
        ({title, number: column > 0, draw: (cell, row) => (column > 0 ? drawFigure : drawName)(cell, row[column])}));
    Charts.table(parent.append("div").node(), columns, rows);
  }

  function heading(card, title, note, series) {
    card.append("h3").text(title);
    card.append("p").attr("class", "note").text(note);
    Charts.legend(card.node(), series);
  }

  function seriesOf(target, pointsOf) {
    return target.contenders.map(one => ({name: one.name, color: colorOf(one.name), radius: 2.8, points: pointsOf(one)}));
  }

  function drawFronts(card, target) {
    const axes = target.objectives;
    const reference = {name: target.referenceName, color: "#a9b4be", radius: 1.5, points: target.reference};
    const fronts = seriesOf(target, one => one.front);
    const solid = axes.length > 2;
    const scatter = solid ? Charts.scatter3d : Charts.scatter;
    heading(card, "Fronts", "Each algorithm's run with the median IGD: all together, and each on axes of its own."
        + (solid ? " Drag a box to turn it." : ""), [...fronts, reference]);
    const layout = card.append("div").attr("class", "overlay fronts");
    // The control is drawn last, so that it lies on top.
    scatter(layout.append("div").node(), {series: [reference, ...d3.reverse(fronts)], axes: axes.slice(0, 3), size: [480, 430]});
    const multiples = layout.append("div").attr("class", "multiples");
    fronts.forEach((front, index) => {
      const figure = multiples.append("figure");
      figure.append("figcaption").text(front.name).append("span").text(` seed ${target.contenders[index].seed}`);
      scatter(figure.node(), {series: [reference, front], axes: axes.slice(0, 3), size: solid ? [300, 270] : [260, 220]});
    });
    if (!solid) return;
    const pairs = card.append("div").attr("class", "grid");
    for (const pair of d3.cross(d3.range(axes.length), d3.range(axes.length)).filter(([x, y]) => x < y)) {
      const project = values => pair.map(k => values[k]);
      const series = [reference, ...d3.reverse(fronts)].map(one => ({...one, points: one.points.map(project)}));
      Charts.scatter(pairs.append("div").node(), {series, axes: project(axes)});
    }
  }

  function drawConvergence(card, target) {
    heading(card, "Convergence", "The hypervolume of the front so far, and its least value of each objective:"
        + " medians of the first runs, 11 at most.", seriesOf(target, () => []));
    const curves = card.append("div").attr("class", "grid curves");
    const draw = (title, pointsOf) => Charts.lines(curves.append("div").node(),
        {series: d3.reverse(seriesOf(target, pointsOf)), axes: [effort, title], logX: true, size: [340, 260]});
    draw("hypervolume", one => one.hypervolume);
    target.objectives.forEach((name, k) => draw(`least ${name}`, one => one.least[k]));
  }

  /** The course of the quality, on a log scale where that shows more. A dashed line is the quality to reach. */
  function drawQuality(parent, target, clock, pointsOf) {
    const series = d3.reverse(seriesOf(target, pointsOf));
    const all = series.flatMap(one => one.points);
    if (all.length === 0) return;
    const [low, high] = d3.extent(all, point => point[1]);
    const logY = low >= 0 && high > 10 * d3.min(all, point => point[1] || undefined);
    if (Number.isFinite(target.level)) {
      series.push({name: "to reach", color: "#5a6876", dashed: true, points: d3.extent(all, point => point[0]).map(at => [at, target.level])});
    }
    Charts.lines(parent.append("div").node(), {series, axes: [clock, target.qualityName], logX: true, logY, size: [340, 260]});
  }

  function drawReached(parent, target, clock, pointsOf) {
    const moments = target.contenders.flatMap(pointsOf).map(point => point[0]).filter(at => at > 0);
    if (moments.length === 0) return;
    const [first, last] = [d3.min(moments) / 1.2, d3.max(moments) * 1.2];
    const steps = points => [[first, 0], ...points, [last, points.at(-1)?.[1] ?? 0]];
    const known = one => one.bySeconds.length + pointsOf(one).length > 0;
    Charts.lines(parent.append("div").node(), {series: d3.reverse(seriesOf(target, one => known(one) ? steps(pointsOf(one)) : [])),
      axes: [clock, "% of runs that have reached it"], logX: last > 100 * first, step: true, include: [[first, 100]], size: [340, 260]});
  }

  function drawSpeed(card, target) {
    card.append("h3").text(target.speed.title);
    card.append("p").text(target.winners[1]);
    drawTable(card, target.speed);
    const charts = card.append("div").attr("class", "grid speeds");
    drawQuality(charts, target, "seconds", one => one.bySeconds);
    drawReached(charts, target, "seconds", one => one.reachedBySeconds);
    drawReached(charts, target, "evaluations", one => one.reachedByEvaluations);
  }

  function drawObjective(card, target) {
    heading(card, "Convergence", "The best value so far, and its gap to the best known: medians of the first runs, 11 at most.",
        seriesOf(target, () => []));
    const curves = card.append("div").attr("class", "grid curves");
    drawQuality(curves, target, effort, one => one.byEffort);
    const series = d3.reverse(seriesOf(target, one => one.byEffort.map(([at, value]) => [at, Math.abs(value - target.best)])));
    if (!series.some(one => one.points.some(point => point[1] > 0))) return;
    Charts.lines(curves.append("div").node(), {series, axes: [effort, "gap to the best known"], logX: true, logY: true, size: [340, 260]});
  }

  function addCard(title) {
    const card = d3.select("#sections").append("section").attr("class", "card");
    card.append("h2").text(title);
    return card;
  }

  d3.select("#conditions").selectAll("p").data(paragraphs).join("p").text(text => text);
  if (overview.rows.length > 0) drawTable(addCard(overview.title), overview);
  targets.forEach((target, index) => {
    d3.select("#contents").append("a").attr("href", `#target-${index}`).text(target.results.title);
    const card = addCard(target.results.title).attr("id", `target-${index}`);
    card.append("p").text(target.winners[0]);
    drawTable(card, target.results);
    if (target.speed.rows.length > 0) drawSpeed(card, target);
    if (target.tests.rows.length > 0) {
      const tests = card.append("details");
      tests.append("summary").text("p-values and effect sizes");
      drawTable(tests, target.tests);
    }
    if (target.objectives.length === 1) return drawObjective(card, target);
    drawFronts(card, target);
    drawConvergence(card, target);
  });
  addEventListener("beforeprint", () => d3.selectAll("details").attr("open", true));
})();
