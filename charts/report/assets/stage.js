// The stage shows one picture, moves on to the next, and knows its marks.

function makeStage(box, nodes) {
  const duration = 850;
  const calm = matchMedia("(prefers-reduced-motion: reduce)");
  const ease = (t) => (t < 0.5 ? 4 * t ** 3 : 1 - 4 * (1 - t) ** 3);
  let current;
  let frame;

  const nodeOf = (mark) => nodes[current.nodes[mark.dataset.mark]];
  const marks = () => [...current.layer.querySelectorAll("[data-mark]")];

  function rest() {
    cancelAnimationFrame(frame);
    current.layer.classList.remove("bare");
    current.layer.style.opacity = "";
    for (const layer of [...box.children]) if (layer !== current.layer) layer.remove();
    delete box.dataset.moving;
  }

  // The old labels fade, the marks travel, and the new labels come up.
  function move(old) {
    const { svg, draw } = morph(old, current, nodes);
    const start = performance.now();
    const step = () => {
      const t = (performance.now() - start) / duration;
      if (t >= 1) return rest();
      const phase = (from, to) => clamp((t - from) / (to - from), 0, 1);
      const arrival = 0.85;
      draw(ease(phase(0, arrival)));
      old.layer.style.opacity = 1 - phase(0, 0.18);
      current.layer.style.opacity = phase(0.62, arrival);
      current.layer.classList.toggle("bare", t < arrival);
      svg.style.opacity = 1 - phase(arrival, 1);
      frame = requestAnimationFrame(step);
    };
    old.layer.classList.add("bare");
    box.append(svg);
    box.dataset.moving = "";
    step();
  }

  // laneAt returns the node whose mark is in line with a point: a bar's label,
  // or the room beyond a petal. A small mark would otherwise be hard to hit.
  function laneAt(clientX, clientY) {
    const { sheet, size, layer } = current;
    if (!sheet) return undefined;
    const { left, top, width } = layer.getBoundingClientRect();
    const [x, y] = [clientX - left, clientY - top].map((v, d) => (v * size[0]) / width - sheet.origin[d]);
    let along = (sheet.angle ? x : y) / sheet.length;
    if (sheet.bend) {
      const boxes = sheet.boxes.filter(Boolean);
      const radius = Math.hypot(x, y);
      if (boxes.every((b) => radius > b[3]) || boxes.every((b) => radius < b[2])) return undefined;
      along = ((Math.atan2(y, x) - sheet.angle) / sheet.bend + 1) % 1;
    }
    const within = (slack) => sheet.boxes.findLastIndex((b) => b && Math.abs(along - (b[0] + b[1]) / 2) < (b[1] - b[0]) * slack);
    return nodes[current.nodes[within(0.5)]] ?? nodes[current.nodes[within(0.7)]];
  }

  return {
    isNarrow: () => getComputedStyle(box).getPropertyValue("--narrow") !== "",

    show(picture, animate) {
      if (current) rest();
      const old = current;
      const layer = element("div");
      layer.className = "picture";
      layer.innerHTML = picture.svg;
      const { width, height } = layer.firstElementChild.viewBox.baseVal;
      current = { ...picture, layer, size: [width, height] };
      box.append(layer);
      if (animate && !calm.matches && old?.sheet && current.sheet && old.size[0] === width) move(old);
      else rest();
    },

    nodeAt({ clientX, clientY }) {
      const mark = document.elementsFromPoint(clientX, clientY).find((e) => current.layer.contains(e) && e.dataset.mark);
      return mark ? nodeOf(mark) : laneAt(clientX, clientY);
    },

    // middleOf returns a point in the window near the mark of a node.
    middleOf(node) {
      const { left, top, width, height } = (marks().find((m) => nodeOf(m) === node) ?? box).getBoundingClientRect();
      return { clientX: left + width / 2, clientY: top + height / 2 };
    },

    // highlight dims all marks but those of a node, and of those above and below it.
    highlight(node) {
      const under = (a, b) => b && [a, a?.parent, a?.parent?.parent].includes(b);
      for (const mark of marks()) {
        mark.classList.toggle("dim", Boolean(node) && !under(nodeOf(mark), node) && !under(node, nodeOf(mark)));
      }
    },
  };
}
