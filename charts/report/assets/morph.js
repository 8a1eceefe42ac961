// The way from one picture to the next. Both ends are sheets that Go computed
// (see sheet.go); all that happens here is to blend them.

const blend = (a, b, t) => a + (b - a) * t;
const clamp = (v, low, high) => Math.min(Math.max(v, low), high);
const SVG = "http://www.w3.org/2000/svg";

// boxesOf returns the boxes of a picture by node. Marks that have no node, or
// share one, get keys that are theirs alone.
function boxesOf(picture, nodes) {
  const boxes = new Map();
  picture.sheet.boxes.forEach((box, i) => {
    if (!box) return;
    const [from, to, low, high, hex] = box;
    const [red, green, blue, alpha] = hex.match(/\w\w/g).map((pair) => parseInt(pair, 16));
    const node = nodes[picture.nodes[i]];
    boxes.set(node && !boxes.has(node) ? node : `mark ${i}`, { from, to, low, high, red, green, blue, alpha });
  });
  return boxes;
}

// standIns gives a box to each mark that is only here and not there. Children
// divide their parent's box, or lie flat on it if the parent is here as well.
// The siblings of an opened mark are pushed to the ends, and fade.
function standIns(here, there) {
  const elders = (key) => [key.parent, key.parent?.parent];
  const above = new Set([...there.keys()].flatMap(elders));
  const opened = [...here].find(([key]) => above.has(key) && !there.has(key))?.[1];
  const aside = (box) => {
    if (!opened) return box;
    const [from, to] = [box.from, box.to].map((along) => Number(along > (opened.from + opened.to) / 2));
    return { ...box, from, to, high: from === to ? box.high : box.low };
  };
  const families = new Map();
  const boxes = new Map();
  for (const [key, box] of here) {
    if (there.has(key)) continue;
    const elder = elders(key).find((n) => there.has(n));
    if (!elder) boxes.set(key, { ...aside(box), alpha: 0 });
    else if (families.has(elder)) families.get(elder).push(key);
    else families.set(elder, [key]);
  }
  for (const [elder, keys] of families) {
    const into = there.get(elder);
    const start = Math.min(...keys.map((key) => here.get(key).from));
    const span = Math.max(...keys.map((key) => here.get(key).to)) - start || 1;
    const within = (along) => blend(into.from, into.to, (along - start) / span);
    for (const key of keys) {
      const { from, to } = here.get(key);
      boxes.set(key, { ...into, from: within(from), to: within(to), low: here.has(elder) ? into.high : into.low });
    }
  }
  return { boxes, divided: new Set(families.keys()) };
}

// pairs returns each moving mark's box at the start and at the end.
function pairs(before, after) {
  const leaving = standIns(before, after);
  const coming = standIns(after, before);
  const moving = [];
  for (const [key, box] of before) {
    if (!after.has(key) && !coming.divided.has(key)) moving.push([box, leaving.boxes.get(key)]);
  }
  for (const [key, box] of after) {
    if (before.has(key) || !leaving.divided.has(key)) moving.push([before.get(key) ?? coming.boxes.get(key), box]);
  }
  return moving;
}

// outline returns the corners of a box on a baseline that starts at 0, 0.
function outline(box, { angle, bend, length }) {
  const point = (along, height) => {
    const turn = bend * along;
    const chord = length * along * (turn ? Math.sin(turn / 2) / (turn / 2) : 1);
    return [
      height * Math.cos(angle + turn) - chord * Math.sin(angle + turn / 2),
      height * Math.sin(angle + turn) + chord * Math.cos(angle + turn / 2),
    ];
  };
  const steps = Math.max(1, Math.ceil((box.to - box.from) * bend * 16));
  const edge = (height) => Array.from({ length: steps + 1 }, (_, i) => point(blend(box.from, box.to, i / steps), height));
  return [...edge(box.high), ...edge(box.low).reverse()];
}

// bounds returns the middle and the size of some outlines, each as [x, y].
function bounds(outlines) {
  const low = [Infinity, Infinity];
  const high = [-Infinity, -Infinity];
  for (const point of outlines.flat()) {
    for (const d of [0, 1]) [low[d], high[d]] = [Math.min(low[d], point[d]), Math.max(high[d], point[d])];
  }
  return { middle: [0, 1].map((d) => (low[d] + high[d]) / 2), size: [0, 1].map((d) => high[d] - low[d]) };
}

// morph returns an SVG element, and a function that draws in it the state at t,
// from 0 to 1. Each end is a picture with its size.
function morph(a, b, nodes) {
  const moving = pairs(boxesOf(a, nodes), boxesOf(b, nodes));
  const svg = document.createElementNS(SVG, "svg");
  svg.setAttribute("class", "morph");
  svg.setAttribute("aria-hidden", "true");
  svg.setAttribute("viewBox", `0 0 ${b.size.join(" ")}`);
  const group = svg.appendChild(document.createElementNS(SVG, "g"));
  const paths = moving.map(() => group.appendChild(document.createElementNS(SVG, "path")));

  const mixed = (from, to, t, fields) => Object.fromEntries(fields.map((f) => [f, blend(from[f], to[f], t)]));
  const state = (t) => {
    const baseline = mixed(a.sheet, b.sheet, t, ["angle", "bend", "length"]);
    const boxes = moving.map(([from, to]) => mixed(from, to, t, Object.keys(from)));
    const outlines = boxes.map((box) => outline(box, baseline));
    return { boxes, outlines, ...bounds(outlines) };
  };
  const [first, last] = [a, b].map((end, t) => state(t).middle.map((v, d) => v + end.sheet.origin[d]));
  const room = [0, 1].map((d) => Math.max(a.size[d], b.size[d]));

  function draw(t) {
    const { boxes, outlines, middle, size } = state(t);
    boxes.forEach(({ red, green, blue, alpha }, i) => {
      paths[i].setAttribute("d", `M${outlines[i].map((p) => p.map((v) => v.toFixed(1)).join(" ")).join("L")}Z`);
      paths[i].setAttribute("fill", `rgba(${[red, green, blue].map(Math.round)},${(alpha / 255).toFixed(3)})`);
    });
    // Half bent, the marks fan out further than at either end. They shrink to stay in the picture.
    const zoom = Math.min(1, room[0] / size[0], room[1] / size[1]);
    const shift = [0, 1].map((d) => {
      const half = (zoom * size[d]) / 2;
      return clamp(blend(first[d], last[d], t), half, room[d] - half) - zoom * middle[d];
    });
    group.setAttribute("transform", `translate(${shift.map((v) => v.toFixed(2))}) scale(${zoom})`);
  }
  return { svg, draw };
}
