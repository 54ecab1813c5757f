"use strict";
/* The plans, what follows from each, and which one is chosen. ReportData.java describes the data. */
const Model = (() => {
  const {centers, sites, plans, picks, question, abridged} = Charts.data;
  const objectives = question.goals;
  const everyGoal = ["its goal", "both goals", "all three goals", "all four goals"][objectives.length - 1];
  const names = [
    {pick: "balanced", title: "Balanced", meaning: `Nearest to the best on ${everyGoal}${question.shortage ? ", of those that send 90% of the most" : ""}`},
    ...objectives.map(({pick, bestPlan, least}) => ({pick, title: bestPlan, meaning: least.replace("the", "The")})),
    {pick: "ideal", title: "Ideal", meaning: "The compromise least like its neighbours"},
  ];
  const crisp = ([low, likely, high]) => (low + question.gmirK * likely + high) / (question.gmirK + 2);
  const siteCount = abridged?.sites ?? sites.length;
  const totalDemand = abridged?.demand ?? d3.sum(sites, site => crisp(site.demand));
  const extents = objectives.map((_, k) => d3.extent(plans, plan => plan.objectives[k]));
  const listeners = [];
  const ROUNDING = 1e-9, ROUNDING_OF_MEANS = 1e-5;
  let chosen;

  function trip(site, siteIndex, link, share = 1) {
    const [center, distance, unitCost, time, low, likely, high, within = 1] = site.links[link];
    return {site, siteIndex, center, distance, unitCost, time, hours: [low, likely, high], share, covered: within === 1};
  }

  /** What each site gets, in the order of the sites. It is covered if all its demand comes from within reach. */
  function supplies(plan, needs = sites) {
    const sharesOf = d3.group(plan.shares, ([j]) => j);
    return needs.map((site, j) => {
      if (site.spared || plan.received) {
        const received = plan.received?.[j] ?? 1;
        return {site, siteIndex: j, deliveries: [], missing: 1 - received, received, covered: true, unknown: !site.spared};
      }
      const parts = plan.choices?.[j] >= 0 ? [[j, plan.choices[j]]] : sharesOf.get(j) ?? [];
      const deliveries = parts.map(([, link, share]) => trip(site, j, link, share));
      const rest = deliveries.reduce((left, one) => left - one.share, 1), missing = rest > (plan.outcomes ? ROUNDING_OF_MEANS : ROUNDING) ? rest : 0;
      return {site, siteIndex: j, deliveries, missing, received: 1 - missing, covered: missing === 0 && deliveries.every(one => one.covered)};
    });
  }

  /** Some deliveries, among which are a plan's longest. With scenarios, each of these names its own. */
  function trips(plan) {
    return plan.longest?.map(([j, link, scenario]) => ({...trip(sites[j], j, link), scenario: Charts.data.scenarios[scenario].id}))
        ?? supplies(plan).flatMap(supply => supply.deliveries);
  }

  function fullness(load, capacity) {
    if (!capacity) return null;
    const towards = (triple, end) => (1 - question.caution) * triple[1] + question.caution * triple[end];
    const rows = question.caution === undefined ? d3.zip(load, capacity) : [[towards(load, 2), towards(capacity, 0)]];
    return d3.max(rows, ([used, room]) => used === 0 ? 0 : used / room);
  }

  /** Each open center with its deliveries, and its load and cost as triples. */
  function depots(plan, all) {
    const byCenter = d3.group(all, delivery => delivery.center);
    return plan.open.map((index, at) => {
      const center = centers[index], served = byCenter.get(index) ?? [], given = plan.totals?.depots?.[at];
      const load = [0, 1, 2].map(v => given?.[1 + v] ?? d3.sum(served, one => one.share * one.site.demand[v]));
      const cost = center.fixedCost.map((fixed, v) => fixed + (given?.[4 + v] ?? d3.sum(served, one => one.unitCost * one.share * one.site.demand[v])));
      const [count = given?.[0] ?? served.length, peak, chanceOfUse] = plan.work?.[at] ?? [];
      const longest = given ? count > 0 && {time: given[7], hours: given.slice(8)} : slowest(served);
      const stock = plan.stocks?.[at];
      const full = question.scenarios ? null : stock === undefined ? fullness(load, center.capacity) : stock > 0 ? crisp(load) / stock : null;
      return {index, center, served, count, load, cost: cost.map(part => part + (stock ?? 0) * (center.stockCost ?? 0)), stock, peak, chanceOfUse, full, slowest: longest};
    });
  }

  function slowest(some) {
    return d3.greatest(some, delivery => delivery.time);
  }

  /** Makes plan `index` the chosen one; `weights` are given where they led to it. */
  function choose(index, weights) {
    const plan = plans[index], bySite = supplies(plan), all = bySite.flatMap(supply => supply.deliveries);
    chosen = {index, weights, plan, bySite, deliveries: all, trips: plan.longest ? trips(plan) : all, depots: depots(plan, all), knowsDepots: !plan.totals || Boolean(plan.totals.depots)};
    for (const listener of listeners) listener(chosen);
  }

  /** The plan of least weighted sum, each objective scaled to the front's range, as --weights picks it. */
  function weighted(weights) {
    return d3.minIndex(plans, plan =>
      d3.sum(extents, ([low, high], k) => high > low ? weights[k] * (plan.objectives[k] - low) / (high - low) : 0));
  }

  return {
    objectives, everyGoal, names, extents, crisp, siteCount, totalDemand, supplies, trips, depots, slowest, choose, weighted,
    chosen: () => chosen,
    onChoice: listener => listeners.push(listener),
    namesOf: index => names.filter(name => picks[name.pick] === index),
  };
})();

/* How figures and names are worded. */
const Words = {
  label: place => place.label || place.name || place.id,
  count: (amount, noun) => `${d3.format(",")(amount)} ${noun}${amount === 1 ? "" : "s"}`,
  percent: share => d3.format(share > 0 && share < 0.1 ? ".2~p" : ",.0%")(share),
  /** Rounded down, so that 100% means all. */
  atLeast: share => `${Math.floor(share * 1000 + 1e-6) / 10}%`,
  /** To the nearest whole number, and a half to the even one, as Java's Math.rint. */
  rint: value => value % 2 === 0.5 ? Math.floor(value) : Math.round(value),
  /** With one decimal at most, as the summary gives it. */
  share: share => `${Charts.format(Words.rint(share * 1000) / 10)}%`,
  km: distance => `${Charts.format(distance)} km`,
  measure: (amount, {unit}) => unit === "h" ? Words.duration(amount) : `${Charts.format(amount)} ${unit}`.trim(),
  value: (amount, k) => Words.measure(amount, Model.objectives[k]),
  glossed: (plan, k) => Words.value(plan.objectives[k], k) + (plan.glosses[k] && ` (${plan.glosses[k]})`),
  axis: k => Model.objectives[k].title + (Model.objectives[k].unit && ` (${Model.objectives[k].unit})`),

  duration(hours) {
    const minutes = Math.round(hours * 60);
    if (hours > 0 && minutes < 10) return `${Words.rint(hours * 600) / 10} min`;
    return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${d3.format("02")(minutes % 60)} min`;
  },

  /** Empty where both ends read alike. Minutes are named once: "24 to 32 min". */
  range([low, , high], format = Charts.format) {
    const [from, to] = [format(low), format(high)];
    return from === to ? "" : `${from} to ${to}`.replace(/^([\d.]+) min (to [\d.]+ min)$/, "$1 $2");
  },

  fuzzy(triple, format = Charts.format) {
    const range = Words.range(triple, format);
    return format(triple[1]) + (range && ` (${range})`);
  },

  plan(index) {
    const plan = Charts.data.plans[index];
    const figures = Model.objectives.flatMap((objective, k) => objective.pick === "centers" ? [] : `${objective.title} ${Words.glossed(plan, k)}`);
    return [`Plan ${index + 1}: ${Words.count(plan.open.length, "center")}`, ...figures, ...plan.unsent ? [`Demand unmet ${plan.unsent}`] : []].join("\n");
  },
};
