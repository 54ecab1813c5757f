"use strict";
/*
 * The page's address holds what the reader has chosen, as in #plan=7&scenario=flood&site=B3, so that Back, a reload
 * and a link all show the same. What it does not name, or names wrongly, is as solve left it.
 */
const Address = (() => {
  const {plans, chosen: picked, weights: pickedBy} = Charts.data;
  const RETRY_MILLISECONDS = 1000;
  /** @type {(() => void)[]} */
  const listeners = [];
  let fields = new URLSearchParams(location.hash.slice(1));
  let following = false;

  /** @param {boolean} asStep whether Back should undo it */
  function write(asStep) {
    const hash = `#${fields}`.replaceAll("%2C", ",");
    if (hash === (location.hash || "#")) return;
    try {
      history[asStep ? "pushState" : "replaceState"](null, "", hash);
    } catch {
      // Safari refuses as many changes as a dragged slider makes.
      setTimeout(() => write(false), RETRY_MILLISECONDS);
    }
  }

  /**
   * @param {Record<string, string | undefined>} changes a field without a value is dropped
   * @param {boolean} [asStep]
   */
  function set(changes, asStep = false) {
    if (following) return;
    for (const [key, value] of Object.entries(changes)) {
      if (value === undefined) fields.delete(key);
      else fields.set(key, value);
    }
    write(asStep);
  }

  /** @returns {[number, number[] | undefined]} a plan, and the weights if they do lead to it */
  function choice() {
    const index = Number(fields.get("plan")) - 1;
    if (!plans[index]) return [picked, pickedBy];
    const weights = (fields.get("weights") ?? "").split(",").map(Number);
    const sound = weights.length === Model.objectives.length && weights.every(weight => weight >= 0) && d3.sum(weights) > 0;
    return [index, sound && Model.weighted(weights) === index ? weights : undefined];
  }

  /** Makes the page show what the address says. */
  function follow() {
    fields = new URLSearchParams(location.hash.slice(1));
    following = true;
    const [index, weights] = choice(), shown = Model.chosen();
    if (index !== shown?.index || String(weights) !== String(shown.weights)) Model.choose(index, weights);
    for (const listener of listeners) listener();
    following = false;
  }

  Model.onChoice((/** @type {{index: number, weights?: number[]}} */ {index, weights}) => plans.length > 1 &&
    set({plan: String(index + 1), weights: weights?.map(weight => Number(weight.toPrecision(6))).join(",")}));
  addEventListener("hashchange", follow);

  return {
    set, follow,
    get: (/** @type {string} */ key) => fields.get(key),
    onFollow: (/** @type {() => void} */ listener) => listeners.push(listener),
  };
})();
