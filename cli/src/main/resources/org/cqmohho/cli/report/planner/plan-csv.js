"use strict";
/* Saves the chosen plan, byte for byte as PlanCsv.java writes it. Text cells arrive ready for a spreadsheet. */
(() => {
  const {centers, planColumns, planFlags, evaluateCommand} = Charts.data;
  const quoted = cell => /[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const trimmed = value => value < 1e11 ? Words.rint(value * 1e4) / 1e4 : value;
  const cellsOf = place => place.cells ?? [place.id, place.name];

  function row(site, center, numbers) {
    const [[siteId, siteName], [centerId, centerName]] = [site, center].map(cellsOf);
    return [siteId, centerId, siteName, centerName].map(quoted).concat(numbers).join(",");
  }

  function rowsOf({site, deliveries, missing}) {
    const numbers = (share, trip) => [
      ...site.demand.map(vertex => vertex * share),
      ...trip,
      ...planColumns.includes("share") ? [share] : [],
      ...planColumns.includes("distance_estimated") ? [trip[0] === "" ? "" : "true"] : [],
    ];
    const sent = deliveries.map(one => row(site, centers[one.center], numbers(one.share, [trimmed(one.distance), ...one.hours])));
    return missing > 0 ? [...sent, row(site, {id: "", name: ""}, numbers(missing, ["", "", "", ""]))] : sent;
  }

  function text({bySite, depots}) {
    const served = bySite.flatMap(rowsOf);
    const idle = depots.filter(depot => depot.served.length === 0)
        .map(depot => row({id: "", name: ""}, depot.center, planColumns.slice(4).map(() => "")));
    const lines = [planColumns.join(","), ...served, ...idle];
    return `\ufeff${lines.map((line, at) => planFlags ? `${line},${quoted(planFlags[at] ?? "")}` : line).join("\r\n")}\r\n`;
  }

  d3.select("#saved code").text(evaluateCommand);
  d3.select("#save").on("click", () => {
    d3.select("#saved").attr("hidden", null);
    const address = URL.createObjectURL(new Blob([text(Model.chosen())], {type: "text/csv"}));
    d3.create("a").attr("href", address).attr("download", "plan.csv").node().click();
    setTimeout(() => URL.revokeObjectURL(address), 60000);
  });
})();
