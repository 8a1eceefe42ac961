// start brings one report to life. Until it has, the page shows the first level.

async function start(root) {
  const $ = (selector) => root.querySelector(selector);
  const all = (selector) => [...root.querySelectorAll(selector)];
  const data = JSON.parse($('script[type="application/json"]').textContent);
  const nodes = readTree(data.nodes);
  const load = levelLoader(data.bundles);
  const buttons = all(".views button");
  const views = buttons.map((b) => b.dataset.view);
  const reports = document.getElementsByClassName("origami-report");
  const route = router(nodes, views, data.view, [...reports].indexOf(root) + 1);
  const stageBox = $(".stage");
  const stage = makeStage(stageBox, nodes);
  const tooltip = $(".tooltip");
  const note = $(".note");

  // place is the node and the view that the reader asked for, and shown is what
  // came of it: a leaf is shown in its parent's level, and a refused view as bars.
  let place = route.read();
  let shown = {};
  // active is the node under the pointer, or the one that the keys have reached.
  let active;

  const rows = () => all("tbody tr").map((tr) => nodes[tr.dataset.node]);
  const linkOf = (node) => node && $(`tbody a[data-node="${node.id}"]`);
  const link = (a) => a.setAttribute("href", route.address({ node: nodes[a.dataset.node], view: place.view }));

  function describe(node) {
    const isTop = node.parent === nodes[0];
    const lines = [node.share && !isTop && `${node.share} of ${node.parent.name}`, node.context];
    return lines.filter(Boolean);
  }

  // activate marks a node in the chart and the table, with its tooltip at a point if one is given.
  function activate(node, point) {
    if (node !== active) stage.highlight(node);
    active = node;
    stageBox.classList.toggle("opens", Boolean(node?.opens));
    for (const tr of all("tbody tr")) tr.classList.toggle("active", nodes[tr.dataset.node] === node);
    tooltip.hidden = !(node && point);
    if (tooltip.hidden) return;
    tooltip.replaceChildren(element("bdi", node.name), element("strong", node.value), ...describe(node).map((line) => element("small", line)));
    const { left, top, width } = root.getBoundingClientRect();
    const below = point.clientY + 18;
    const y = below + tooltip.offsetHeight < innerHeight ? below : point.clientY - 12 - tooltip.offsetHeight;
    tooltip.style.left = `${clamp(point.clientX - left + 14, 8, width - tooltip.offsetWidth - 8)}px`;
    tooltip.style.top = `${y - top}px`;
  }

  async function render(animate) {
    const asked = place;
    const node = asked.node.opens ? asked.node : asked.node.parent;
    const level = await load(node);
    if (asked !== place) return;
    const old = shown;
    const view = level.views[asked.view] ? asked.view : "bars";
    const picture = level.views[view][stage.isNarrow() ? 1 : 0];
    shown = { node, level, picture };

    const focus = document.activeElement;
    const wasInside = asked.focus || root.contains(focus);
    if (old.picture) activate(undefined);
    if (picture !== old.picture) stage.show(picture, animate);
    if (node !== old.node) {
      $(".head").innerHTML = level.head;
      $(".numbers").innerHTML = level.table;
    }
    all(".head a, .numbers a").forEach(link);
    if (old.node && node !== old.node) {
      $(".spoken").textContent = `${node.name}, ${node.value}`;
      if (wasInside && $(".head").getBoundingClientRect().top < 0) $(".head").scrollIntoView();
    }
    // The focus must not be lost with the old table. On the way up it goes to where the reader was.
    if (asked.focus || (wasInside && !focus.isConnected)) {
      (linkOf(asked.node) ?? linkOf(old.node) ?? linkOf(rows()[0])).focus({ preventScroll: true });
      asked.focus = false;
    }
    for (const tr of all("tbody tr")) tr.classList.toggle("chosen", nodes[tr.dataset.node] === asked.node);
    if (asked.node !== node) activate(asked.node);
    for (const b of buttons) {
      const refused = !level.views[b.dataset.view];
      b.setAttribute("aria-pressed", b.dataset.view === view);
      b.setAttribute("aria-disabled", refused);
      b.title = refused ? level.refusal : "";
    }
    note.textContent = asked.lost ? "The link names an entry that this report does not have. This is the nearest one above it." : level.refusal;
    note.classList.toggle("asked", Boolean(asked.lost) || view !== asked.view);
    Object.assign(root.dataset, { ready: "", node: node.id, view });
  }

  // go moves to a node, which is a step for the back button unless it stays in the level.
  // With focus, the table takes the keys afterwards.
  function go(node, focus) {
    if (!node) return;
    const isStep = (node.opens ? node : node.parent) !== shown.node;
    place = { node, view: place.view, focus };
    route.write(place, isStep);
    render(true);
  }

  function switchTo(view) {
    if (!shown.level.views[view]) return note.classList.add("asked");
    place = { node: place.node, view };
    route.write(place, false);
    render(true);
  }

  // choose moves by some rows, in the table or in the chart, whichever has the focus.
  function choose(step, target) {
    const list = rows();
    const at = list.indexOf(target.matches("tbody a") ? nodes[target.dataset.node] : active);
    const node = at < 0 ? list.at(step > 0 ? 0 : -1) : list.at((at + step) % list.length);
    if (target !== stageBox) return linkOf(node).focus();
    activate(node, stage.middleOf(node));
    $(".spoken").textContent = [node.name, node.value, ...describe(node)].join(", ");
  }

  function onKey(e) {
    const { key, target } = e;
    if (e.defaultPrevented || e.altKey || e.ctrlKey || e.metaKey || target.closest(".search")) return;
    const inChart = target === stageBox;
    const inRows = inChart || target.matches("tbody a, .views button");
    const step = { ArrowDown: 1, ArrowUp: -1, ...(inChart && { ArrowRight: 1, ArrowLeft: -1 }) }[key];
    if (step && inRows) choose(step, target);
    else if (inChart && (key === "Enter" || key === " ")) go(active);
    else if (key === "Escape" && !tooltip.hidden) activate(undefined);
    else if (key === "Backspace" || key === "Escape") go(shown.node.parent);
    else if (key === "/") $("input").focus();
    else if (views[key - 1]) switchTo(views[key - 1]);
    else return;
    e.preventDefault();
  }

  // A browser that cannot unpack the levels keeps the first one, as without scripts.
  if (!window.DecompressionStream) return;
  await render(false);

  Object.assign(stageBox, { tabIndex: 0, role: "application", ariaLabel: "Chart. The arrow keys choose a mark, and Enter opens it." });
  setUpSearch($(".search"), nodes, link);
  for (const b of buttons) b.addEventListener("click", () => switchTo(b.dataset.view));

  stageBox.addEventListener("pointermove", (e) => {
    if (e.pointerType !== "touch" && !("moving" in stageBox.dataset)) activate(stage.nodeAt(e), e);
  });
  stageBox.addEventListener("click", (e) => {
    // The second click of a double click would open whatever has come under the pointer.
    if (e.detail > 1 && "moving" in stageBox.dataset) return;
    const node = stage.nodeAt(e);
    if (node?.opens) go(node);
    else activate(node, e);
  });
  const rowAt = (e) => nodes[e.target.closest("tbody tr")?.dataset.node];
  $(".numbers").addEventListener("pointermove", (e) => e.pointerType !== "touch" && activate(rowAt(e)));
  $(".numbers").addEventListener("focusin", (e) => e.target.matches(":focus-visible") && activate(rowAt(e)));
  for (const area of [stageBox, $(".numbers")]) {
    area.addEventListener("pointerleave", (e) => e.pointerType !== "touch" && activate(undefined));
    area.addEventListener("focusout", () => activate(undefined));
  }
  root.addEventListener("click", (e) => {
    const target = e.target.closest("a[data-node], tr[data-node]");
    if (!target || e.ctrlKey || e.metaKey || e.shiftKey) return;
    e.preventDefault();
    go(nodes[target.dataset.node], true);
  });

  root.addEventListener("keydown", onKey);
  // A report that is the whole page takes the keys before anything has the focus.
  document.addEventListener("keydown", (e) => {
    if (e.target === document.body && document.body.childElementCount === 1 && root.parentElement === document.body) onKey(e);
  });
  addEventListener("hashchange", () => {
    place = route.read();
    render(true);
  });
  new ResizeObserver(() => {
    if (!Object.values(shown.level.views).some((both) => both[stage.isNarrow() ? 1 : 0] === shown.picture)) render(false);
  }).observe(stageBox);
}
