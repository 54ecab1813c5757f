"use strict";

/** Draws a program's run, and ties the filters to the points to choose from. */
(() => {
  /** @type {Run} */
  const data = Charts.data;
  const [MOST_SCATTERS, MOST_OPEN_FILTERS] = [6, 18];
  const axes = Columns.axesOf(data.columns, data.points);
  const objectives = axes.filter(({column}) => column.role === "minimize" || column.role === "maximize");
  const variables = axes.filter(({column}) => column.bounds);
  const whole = d3.format(",d");
  const [title, explanation] = {
    front: ["The front", "No evaluated point beats one of these in every objective. The best is at the top of an objective's axis."],
    best: ["The best points", "The best comes first. Where these agree on a variable, it matters."],
    nearest: ["The nearest points", `None is feasible. The first comes nearest: it breaks ${data.broken}.`],
  }[data.shown];
  const finalists = "The chosen points and the default, each with the mean of its measurements. evaluations.csv has all the others.";

  /** @param {Point[]} kept */
  function drawScatters(kept) {
    const pairs = objectives.flatMap((one, k) => objectives.slice(k + 1).map(other => [one, other]));
    const parent = d3.select("#scatters").text("");
    if (data.shown !== "front") return;
    pairs.slice(0, MOST_SCATTERS).forEach(pair => {
      /** @param {Array<number | null>} values */
      const project = values => pair.map(axis => Number(values[axis.index]));
      const front = data.points.map(point => project(point.values));
      const spans = [0, 1].map(k => d3.extent(front.map(values => values[k])));
      // Early points lie far behind the front, and would shrink it to a dot.
      const near = data.background.map(project).filter(values => spans.every(([low, high], k) =>
        Math.abs(values[k] - (low + high) / 2) <= 0.75 * (high - low)));
      const series = [
        {name: "other feasible points", points: near, color: "#c5ced6", radius: 2},
        {name: "front", points: kept.map(point => project(point.values)), color: Charts.palette[0], radius: 3.5},
      ];
      /** @type {(which: number, index: number) => string} */
      const describe = (which, index) => which === 0 ? "" :
        [`Evaluation ${kept[index].number}`, ...Columns.named(kept[index], [...objectives, ...variables].slice(0, 20))].join("\n");
      /** @type {(which: number, index: number) => void} */
      const onPick = (which, index) => which === 1 && parallel.mark(kept[index]);
      const element = parent.append("div").node();
      Charts.scatter(element, {series, describe, onPick, include: front, size: [520, 360],
        axes: pair.map(({column}) => `${column.name} (${column.role})`)});
      Charts.legend(element, series);
    });
  }

  /** A row for each point, with its mean and interval in one objective. */
  function drawEstimates() {
    const [WIDTH, LEFT, ROW] = [520, 130, 30];
    for (const {column, index, format} of objectives) {
      const rows = data.points.flatMap(point => point.intervals?.[index] ? [{point, ends: point.intervals[index] ?? []}] : []);
      if (rows.length === 0) continue;
      d3.select("#estimates-card").attr("hidden", null);
      const x = d3.scaleLinear(d3.extent(rows.flatMap(({ends}) => ends)), [LEFT + 10, WIDTH - 30]).nice();
      const bottom = ROW * rows.length;
      const svg = d3.select("#estimates").append("div").append("svg").attr("class", "chart").attr("viewBox", [0, 0, WIDTH, bottom + 40])
          .attr("role", "img").attr("aria-label", `Intervals of ${column.name}`);
      svg.append("g").attr("transform", `translate(0,${bottom})`).call(d3.axisBottom(x).ticks(4).tickFormat(format).tickSize(-bottom))
          .attr("font-size", null).attr("font-family", null);
      svg.append("text").attr("class", "title").attr("text-anchor", "middle").attr("x", d3.mean(x.range())).attr("y", bottom + 34)
          .text(`${column.name} (${column.role})`);
      rows.forEach(({point, ends}, place) => {
        const color = Charts.palette[point.isDefault ? 1 : 0];
        const row = svg.append("g").attr("transform", `translate(0,${ROW * (place + 0.5)})`);
        row.append("title").text(Columns.named(point, [...objectives, ...variables]).join("\n"));
        row.append("text").attr("x", LEFT).attr("dy", "0.35em").attr("text-anchor", "end").text(`point ${Columns.nameOf(point)}`);
        row.append("line").attr("class", "interval").attr("x1", x(ends[0])).attr("x2", x(ends[1])).attr("stroke", color);
        row.append("circle").attr("cx", x(point.values[index])).attr("r", 4.5).attr("fill", color);
      });
    }
  }

  /** @param {boolean} typed whether the axes have yet to show the filters */
  function show(typed) {
    const passes = filters.test();
    const kept = data.points.filter(passes);
    d3.select("#count").text(`${whole(kept.length)} of ${whole(data.points.length)} points.`);
    d3.select("#clear").attr("hidden", filters.isActive() ? null : true);
    if (typed) parallel.moveBrushes();
    parallel.dim(passes);
    drawScatters(kept);
    showRows(kept);
  }

  d3.select("#name").text(data.name);
  d3.select("#headline").text(data.headline);
  d3.select("#remarks").selectAll("li").data(data.remarks).join("li").text(String);
  d3.select("#paste").attr("hidden", data.paste.length > 0 ? null : true).text(data.paste.join("\n"));
  d3.select("#command").text(data.command);
  d3.select("#shown").text(title);
  d3.select("#explanation").text(data.noisy && data.shown !== "nearest" ? finalists : explanation);
  const shade = d3.scaleLinear(d3.extent(data.points.map(point => point.values[0])), [0.05, 0.85]);
  const filters = Filters.draw("#filters", axes, show);
  const parallel = Parallel.draw("#parallel", axes, data.points, point => d3.interpolateViridis(shade(point.values[0])), filters);
  const showRows = PointTable.draw(axes, data.extras, data.points, parallel.mark);
  d3.select("#clear").on("click", filters.clear);
  d3.select("#filter-form").attr("open", axes.length <= MOST_OPEN_FILTERS ? true : null);
  show(false);
  drawEstimates();
  Course.draw(variables);
})();
