"use strict";
/* What the map shows: the chosen plan as a whole, or in one of the case's scenarios. ScenarioData.java writes those. */

/**
 * @typedef {object} Scenario
 * @property {string} id
 * @property {string} [cell] its id for a spreadsheet, where that differs
 * @property {number} chance
 * @property {number[]} sites those that it strikes. It and what follows are absent where no plan is drawn in it
 * @property {(number | number[])[]} demands
 * @property {[number, number][]} damage a center, and the share of it that survives
 * @property {DamageData & RouteData} [roads] its own closures, and the routes that they send another way
 */
/**
 * How one plan does in one scenario.
 * @typedef {object} Outcome
 * @property {number} scenario
 * @property {number} demand
 * @property {number} unsent
 * @property {number} meanHours
 * @property {number} slowest
 * @property {number} shortSites
 * @property {number[][]} [shares] absent where the page has no room for them
 */
/** @typedef {Choice & {scenario?: Scenario, outcome?: Outcome}} View */
const Scene = (() => {
  const {sites, question} = Charts.data;
  /** @type {Scenario[]} */
  const scenarios = Charts.data.scenarios ?? [];
  /** @type {((view: View) => void)[]} */
  const listeners = [];
  /** @type {View} */
  let current;
  /** @type {string | undefined} It stays while plans change, even past one for which the page lacks it. */
  let wanted = Address.get("scenario") ?? undefined;

  /**
   * Returns the sites with their needs in a scenario.
   * @param {Scenario} scenario
   * @returns {Site[]} sparse, without those that it spares
   */
  function struckBy(scenario) {
    /** @type {Site[]} */
    const struck = [];
    scenario.sites.forEach((site, at) => {
      const need = scenario.demands[at];
      struck[site] = {...sites[site], demand: Array.isArray(need) ? need : [need, need, need], spared: false};
    });
    return struck;
  }

  /**
   * @param {Choice} choice
   * @param {Outcome} outcome
   * @returns {View}
   */
  function during(choice, outcome) {
    const scenario = scenarios[outcome.scenario], struck = struckBy(scenario);
    const plan = {open: choice.plan.open, stocks: choice.plan.stocks, shares: outcome.shares};
    /** @type {Supply[]} */
    const bySite = Model.supplies(plan, sites.map((/** @type {Site} */ site, /** @type {number} */ j) => struck[j] ?? {...site, spared: true}));
    const deliveries = bySite.flatMap(supply => supply.deliveries);
    return {...choice, scenario, outcome, bySite, deliveries, depots: Model.depots(plan, deliveries), knowsDepots: !Charts.data.abridged};
  }

  function update() {
    /** @type {Choice} */
    const choice = Model.chosen();
    const outcome = choice.plan.outcomes?.find(one => one.shares && scenarios[one.scenario].id === wanted);
    current = outcome ? during(choice, outcome) : choice;
    for (const listener of listeners) listener(current);
  }

  /**
   * @param {string | undefined} id a scenario's, or none for all together
   * @param {boolean} [asStep] whether Back should undo it
   */
  function show(id, asStep = false) {
    if (id === wanted) return;
    wanted = id;
    Address.set({scenario: id}, asStep);
    update();
  }

  /** Over all scenarios a site draws a little on many centers, and lines for all of those would hide the map. */
  function drawnDeliveries() {
    if (!question.scenarios || current.scenario) return current.deliveries;
    return current.bySite.flatMap(({deliveries}) => {
      const greatest = Math.max(...deliveries.map(one => one.share));
      return deliveries.filter(one => one.share >= greatest / 2);
    });
  }

  Model.onChoice(update);
  Address.onFollow(() => show(Address.get("scenario") ?? undefined));

  return {
    scenarios, struckBy, show, drawnDeliveries,
    current: () => current,
    wanted: () => wanted,
    surviving: (/** @type {number} */ center) => current.scenario?.damage.find(([index]) => index === center)?.[1] ?? 1,
    onChange: (/** @type {(view: View) => void} */ listener) => listeners.push(listener),
  };
})();
