"use strict";
/*
 * Saves the chosen plan, byte for byte as PlanCsv.java writes it. Text cells arrive ready for a spreadsheet. Where the
 * page lacks some of a plan's deliveries it saves the layout, from which evaluate works them out.
 */
(() => {
  const {centers, abridged, planColumns, planFlags, evaluateCommand} = Charts.data;
  const LAYOUT_COLUMNS = ["center", "stock", "center_name"];
  const quoted = cell => /[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const trimmed = value => value < 1e11 ? Words.rint(value * 1e4) / 1e4 : value;
  const cellsOf = (kind, {id, name, cells = [id, name]}) => ({[kind]: cells[0], [`${kind}_name`]: cells[1]});
  const ranged = (column, [low, likely, high]) => ({[`${column}_low`]: low, [column]: likely, [`${column}_high`]: high});
  const depotRow = ({center, stock}) => ({...cellsOf("center", center), stock});

  function rowsOf({site, deliveries, missing}, scenario) {
    const part = share => ({...cellsOf("site", site), ...ranged("quantity", site.demand.map(vertex => vertex * share)), share, scenario});
    const sent = deliveries.map(one => ({
      ...part(one.share), ...cellsOf("center", centers[one.center]), ...ranged("hours", one.hours), distance_km: trimmed(one.distance), distance_estimated: true,
    }));
    return missing > 0 ? [...sent, part(missing)] : sent;
  }

  function planRows({plan, bySite, depots}) {
    const served = !plan.outcomes ? bySite.flatMap(supply => rowsOf(supply)) : d3.sort(plan.outcomes, one => one.scenario).flatMap(outcome => {
      const scenario = Scene.scenarios[outcome.scenario];
      return Model.supplies(outcome, Scene.struckBy(scenario)).flatMap(supply => rowsOf(supply, scenario.cell ?? scenario.id));
    });
    const sending = new Set(served.map(row => row.center));
    return [...served, ...depots.map(depotRow).filter(row => row.stock !== undefined || !sending.has(row.center))];
  }

  function text(columns, rows) {
    const lines = [columns, ...rows.map(row => columns.map(column => String(row[column] ?? "")))];
    return `\ufeff${lines.map((cells, at) => [...cells, ...planFlags ? [planFlags[at] ?? ""] : []].map(quoted).join(",")).join("\r\n")}\r\n`;
  }

  const isWhole = ({outcomes}) => !abridged && (!outcomes || outcomes.filter(one => one.shares).length === Scene.scenarios.length);
  const fileOf = plan => isWhole(plan) ? "plan.csv" : "layout.csv";

  Model.onChoice(({plan}) => d3.select("#save").text(`Save this plan as ${fileOf(plan)}`));
  d3.select("#save").on("click", () => {
    const choice = Model.chosen(), file = fileOf(choice.plan);
    d3.select("#saved").attr("hidden", null).select("code").text(evaluateCommand.replace("--plan plan.csv", `--plan ${file}`));
    const content = isWhole(choice.plan) ? text(planColumns, planRows(choice)) : text(LAYOUT_COLUMNS, choice.depots.map(depotRow));
    const address = URL.createObjectURL(new Blob([content], {type: "text/csv"}));
    d3.create("a").attr("href", address).attr("download", file).node().click();
    setTimeout(() => URL.revokeObjectURL(address), 60000);
  });
})();
