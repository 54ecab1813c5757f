"use strict";
/* Names on the map, placed so that none covers another or a center. */
const Labels = (() => {
  const LONGEST = 48;
  const MOST = 70;
  const FONTS = {open: "bold 12.5px", other: "11px", city: "italic bold 13px", town: "italic 10.5px"};
  const ruler = document.createElement("canvas").getContext("2d");
  const family = getComputedStyle(document.body).fontFamily;
  const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

  /** On the spot if it has no mark; else right of the mark, left, above, below, then the corners. */
  function boxesAround({at: [x, y], radius}, width) {
    const gap = (radius || 6) + 3, corner = gap * 0.75;
    return [
      ...radius ? [] : [[-width / 2, -7]],
      [gap, -7], [-gap - width, -7], [-width / 2, -gap - 14], [-width / 2, gap],
      [corner, -corner - 14], [corner, corner], [-corner - width, -corner - 14], [-corner - width, corner],
    ].map(([dx, dy]) => ({left: x + dx, right: x + dx + width, top: y + dy, bottom: y + dy + 14}));
  }

  /**
   * wishes: [{text, at, radius, kind, insists?}], the most important first. obstacles: [{at, radius}], which one that
   * insists may cover. Labels keep `apart` pixels.
   */
  function draw(group, wishes, obstacles, width, height, apart) {
    const taken = obstacles.map(({at: [x, y], radius}) => ({left: x - radius, right: x + radius, top: y - radius, bottom: y + radius}));
    const inside = box => box.left > 2 && box.top > 14 && box.right < width - 2 && box.bottom < height - 2;
    const limit = Math.min(MOST, width * height / 9000);
    const placed = [];
    for (const wish of wishes) {
      if (placed.length >= limit) break;
      const letters = [...wish.text];
      const text = letters.length > LONGEST ? `${letters.slice(0, LONGEST - 1).join("")}…` : wish.text;
      ruler.font = `${FONTS[wish.kind]} ${family}`;
      const options = boxesAround(wish, ruler.measureText(text).width + 2).filter(inside);
      const clearOf = boxes => options.find(option => !boxes.some(other => overlap(option, other)));
      const box = clearOf(taken) ?? (wish.insists && d3.least(options.filter(option => !placed.some(other => overlap(option, other.box))),
          option => taken.filter(other => overlap(option, other)).length));
      if (box) {
        const room = Math.max(apart, wish.kind === "town" ? 10 : 0);
        taken.push({left: box.left - room, right: box.right + room, top: box.top - room, bottom: box.bottom + room});
        placed.push({box, text, kind: wish.kind});
      }
    }
    group.selectAll("text").data(placed).join("text").attr("class", label => `of-${label.kind}`)
        .attr("x", label => label.box.left + 1).attr("y", label => label.box.bottom - 3).text(label => label.text);
  }

  return {draw};
})();
