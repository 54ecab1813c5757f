"use strict";
/* exported Filters */

/** @typedef {ReturnType<typeof Filters.draw>} FilterForm */

/** The form that holds the filters: two limits for each number, and a box for each option of a choice. */
const Filters = (() => {
  /**
   * @param {string} selector
   * @param {Axis[]} axes
   * @param {(typed: boolean) => void} onChange
   */
  function draw(selector, axes, onChange) {
    const sets = d3.select(selector).selectAll("fieldset").data(axes).join("fieldset");
    sets.append("legend").text((/** @type {Axis} */ axis) => axis.column.name);
    /** @type {HTMLInputElement[][]} */
    const inputs = sets.nodes().map((/** @type {Element} */ node, /** @type {number} */ place) => fill(d3.select(node), axes[place].column));
    d3.select(selector).on("input", () => onChange(true));

    /** @type {(set: any, column: Column) => HTMLInputElement[]} */
    function fill(set, {name, role, options = []}) {
      if (role !== "choice") {
        return ["from", "to"].map(end => set.append("input").attr("type", "number").attr("step", "any")
            .attr("placeholder", end).attr("aria-label", `${name} ${end}`).node());
      }
      const list = set.append("div").attr("class", "options");
      return options.map(option => {
        const label = list.append("label");
        const box = label.append("input").attr("type", "checkbox").property("checked", true);
        label.append("span").text(option);
        return box.node();
      });
    }

    /** @param {number} place */
    const isChoice = place => axes[place].column.role === "choice";

    /**
     * The least and the greatest value that pass, or null where all do.
     * @param {number} place
     * @returns {number[] | null}
     */
    function span(place) {
      if (isChoice(place)) {
        const checked = inputs[place].flatMap((box, option) => box.checked ? [option] : []);
        return checked.length === inputs[place].length ? null : [checked[0] ?? Infinity, checked.at(-1) ?? -Infinity];
      }
      const [from, to] = inputs[place].map(input => input.valueAsNumber);
      return Number.isNaN(from) && Number.isNaN(to) ? null : [Number.isNaN(from) ? -Infinity : from, Number.isNaN(to) ? Infinity : to];
    }

    /** @type {(place: number, limits: number[] | null) => void} */
    function set(place, limits) {
      inputs[place].forEach((input, k) => {
        if (isChoice(place)) input.checked = !limits || (k >= limits[0] && k <= limits[1]);
        else input.value = limits ? String(limits[k]) : "";
      });
    }

    /** @returns {(point: Point) => boolean} */
    function test() {
      const active = axes.flatMap((axis, place) => span(place) ? [{axis, place, limits: span(place) ?? []}] : []);
      return point => active.every(({axis, place, limits}) => {
        const value = point.values[axis.index];
        return value !== null && (isChoice(place) ? inputs[place][value].checked : value >= limits[0] && value <= limits[1]);
      });
    }

    return {
      span,
      test,
      isActive: () => axes.some((_, place) => span(place)),
      /** @type {(place: number, limits: number[] | null) => void} */
      drag: (place, limits) => {
        set(place, limits);
        onChange(false);
      },
      clear: () => {
        axes.forEach((_, place) => set(place, null));
        onChange(true);
      },
    };
  }

  return {draw};
})();
