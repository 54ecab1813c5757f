"use strict";
/* The page's opening words and the chosen plan's figures. Runs last, and makes the first choice. */
(() => {
  const {title, centers, abridged, omission, scenarios, plans, warnings, facts, exact, question, bestSeen, keepsEveryBest, proofs, cutShort} = Charts.data;

  function meaning(index, given) {
    if (Model.objectives.length === 1) return `${Model.objectives[0].title} ${Words.glossed(plans[0], 0)}: ${proofs[0]}`;
    if (plans.length === 1 && cutShort) return "The only one so far";
    if (plans.length === 1) return keepsEveryBest ? `The best found on ${Model.everyGoal} at once` : "The only one that --archive had room for";
    if (given) {
      const parts = Model.objectives.map((objective, k) => `${objective.title.toLowerCase()} ${d3.format(".0%")(given[k] / d3.sum(given))}`);
      return `The best for these weights: ${parts.join(", ")}`;
    }
    return Model.namesOf(index).map(name => name.meaning).join(". ") || `No other plan here is better on ${Model.everyGoal}`;
  }

  function versusBest(value, k) {
    const best = bestSeen[k];
    if (value <= best * (1 + 1e-6)) return "the best found";
    return best > 0 ? `${Words.percent(value / best - 1)} above the best found` : "the best found is 0";
  }

  function goalFigures(plan) {
    return Model.objectives.flatMap((objective, k) => objective.pick === "centers" ? [] : [[
      objective.title, Words.value(plan.objectives[k], k),
      (["travel", "missed", "unbacked", "moved"].includes(objective.pick) && plan.glosses[k]) || (plans.length === 1 ? proofs[k] : versusBest(plan.objectives[k], k)),
    ]]);
  }

  function limitFigures(plan) {
    return question.limits.map((limit, k) => [limit.title, Words.measure(plan.limited[k], limit), `the limit is ${Words.measure(limit.most, limit)}`])
        .filter(([title]) => title !== "Centers open" && !Model.objectives.some(objective => objective.title === title));
  }

  function serviceFigures({deliveries, bySite, plan: {totals, service, free, backed}}) {
    const shareOf = (some, given) => Words.atLeast(Model.totalDemand > 0 ? (given ?? d3.sum(some, one => one.share * Model.crisp(one.site.demand))) / Model.totalDemand : 1);
    const sitesThat = (test, given) => `${d3.format(",")(given ?? bySite.filter(test).length)} of ${Words.count(Model.siteCount, "site")}`;
    return [
      question.reach && [`Within ${question.reach}`, shareOf(deliveries.filter(one => one.covered), totals?.coveredDemand), `of demand${question.busy ? ", if no vehicle is busy" : ""}; ${sitesThat(one => one.covered, totals?.coveredSites)}`],
      free !== undefined && ["Finds a free vehicle", Words.atLeast(free), `of demand, with vehicles busy ${Words.percent(question.busy)} of the time`],
      backed !== undefined && ["Has a backup", Words.atLeast(backed), `of demand has two centers within ${question.reach}`],
      question.shortage && (scenarios
        ? ["Need met", shareOf(deliveries, totals.sentDemand), `on average; all of it in ${d3.format(",")(service.whollyMet)} of ${Words.count(scenarios.length, "scenario")}`]
        : ["Demand sent", shareOf(deliveries, totals?.sentDemand), `${sitesThat(one => one.missing > 0, totals?.shortSites)} go short`]),
      service && totals?.sentDemand !== 0 && ["Mean trip", Words.duration(service.meanHours), "for each unit that is sent"],
    ].filter(Boolean);
  }

  function worstOff(trips) {
    const worst = d3.greatest(trips, one => question.aboutTime ? one.time : one.distance);
    if (!worst) return [];
    const trip = question.aboutTime ? Words.duration(worst.time) : Words.km(worst.distance);
    const shown = [...Model.objectives, ...question.limits].some(({pick}) => pick === (question.aboutTime ? "slowest" : "farthest"));
    const from = `from ${Words.label(centers[worst.center])}${worst.scenario ? `, in ${worst.scenario}` : ""}`;
    return [shown ? ["Worst-off place", Words.label(worst.site), `${trip} ${from}`] : ["Longest delivery", trip, `to ${Words.label(worst.site)}, ${from}`]];
  }

  function drawFigures({index, weights: given, plan, deliveries, trips, bySite}) {
    const names = plans.length === 1 ? "" : Model.namesOf(index).map(name => name.title.toLowerCase()).join(", ");
    d3.select("#plan-name").text(plans.length === 1 ? "The plan" : `Plan ${index + 1} of ${plans.length}${names && `: ${names}`}`);
    d3.select("#plan-meaning").text(`${meaning(index, given)}.`);
    d3.select("#caveats").selectAll("p").data([...cutShort ? [cutShort] : [], ...plan.caveats]).join("p").attr("class", "callout low").text(caveat => caveat);
    const required = plan.open.filter(center => centers[center].status === "required").length;
    const figures = d3.select("#figures").text("").selectAll("div").data([
      ["Centers open", d3.format(",")(plan.open.length), `of ${Words.count(Places.count, "candidate")}`
          + (required > 0 ? `: ${required} required, ${plan.open.length - required} ${Places.unrequired}` : "")],
      ...serviceFigures({deliveries, bySite, plan}),
      ...goalFigures(plan),
      ...limitFigures(plan),
      ...worstOff(trips),
    ]).join("div");
    figures.append("dt").text(figure => figure[0]);
    figures.append("dd").attr("class", "value").text(figure => figure[1]);
    figures.append("dd").text(figure => figure[2]);
  }

  d3.select("body").classed("one-plan", plans.length === 1).classed("one-goal", Model.objectives.length === 1);
  d3.select("#abridged").attr("hidden", omission ? null : true).text(omission ? `To stay fit to mail, ${omission}` : "");
  d3.select("#save").attr("hidden", abridged && !scenarios && !question.stock ? true : null);
  d3.select("#title").text(title);
  d3.select("#lede").text(`${Words.count(Places.count, "candidate center")}, ${Words.count(Model.siteCount, "site")} to supply${scenarios ? `, ${Words.count(scenarios.length, "scenario")}` : ""}. `
      + (question.paper ? "" : `${question.sentences} `)
      + (plans.length === 1
        ? `One plan meets every limit${keepsEveryBest && !cutShort ? ", and none was found that does better" : ""}.`
        : `These ${plans.length} plans meet every limit, and each gives up something on one goal to gain on another.`)
      + (exact ? " It is proved that no better plan exists." : ""));
  d3.select("#warnings").selectAll("li").data(warnings).join("li").text(warning => warning);
  d3.selectAll("#warned, #to-warnings").attr("hidden", warnings.length === 0 || null);
  d3.select("#to-warnings").text(`Read ${warnings.length === 1 ? "the warning" : `the ${warnings.length} warnings`} about the input`)
      .on("click", () => d3.select("#warned").node().focus());
  const lines = d3.select("#facts").selectAll("div").data(Object.entries(facts)).join("div");
  lines.append("dt").text(fact => fact[0]);
  lines.append("dd").text(fact => fact[1]);

  Model.onChoice(drawFigures);
  Address.follow();
})();
