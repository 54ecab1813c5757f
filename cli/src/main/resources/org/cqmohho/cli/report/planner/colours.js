"use strict";
/* A colour for each open center, which its sites share. Where colours must repeat, they do so far apart. */
const Colours = (() => {
  const {centers} = Charts.data;
  // Okabe and Ito's hues come first, since colour-blind readers can tell them apart. Purple is kept for who goes short.
  const PALETTE = ["#0072b2", "#e69f00", "#009e73", "#d55e00", "#56b4e9", "#9e1b32", "#8c6d31", "#c5cf2e", "#5b6b78"];
  /** @type {Map<number, string>} */
  let ofCenter = new Map();

  /**
   * Any measure that grows with distance will do. Without coordinates, neighbours in the diagram are those in the list.
   * @param {number} one
   * @param {number} other
   */
  function apart(one, other) {
    const [here, there] = [centers[one].at, centers[other].at];
    return here && there ? (here[0] - there[0]) ** 2 + (here[1] - there[1]) ** 2 : Math.abs(one - other);
  }

  Scene.onChange(({depots}) => {
    /** @type {number[][]} */
    const wearers = PALETTE.map(() => []);
    ofCenter = new Map(depots.map(({index}) => {
      const gaps = wearers.map(some => some.reduce((least, other) => Math.min(least, apart(index, other)), Infinity));
      // A center keeps its colour from plan to plan, where no other has taken it.
      const usual = index % PALETTE.length;
      const colour = gaps[usual] === Infinity ? usual : gaps.indexOf(Math.max(...gaps));
      wearers[colour].push(index);
      return [index, PALETTE[colour]];
    }));
  });

  return {palette: PALETTE, of: (/** @type {number} */ center) => ofCenter.get(center)};
})();
