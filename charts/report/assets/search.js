// Search by name, whatever the letter case and the accents.

function setUpSearch(box, nodes, link) {
  const most = 30;
  const input = box.querySelector("input");
  const results = box.querySelector(".results");
  const fold = (s) => s.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("ß", "ss");
  let named;

  // Whole names come first, then beginnings, then the rest; among equals, the upper levels.
  function find(text) {
    named ??= nodes.filter((n) => n.owner && !n.skipped).map((node) => ({ node, name: fold(node.name), depth: trail(node).length }));
    const words = text.split(/\s+/);
    const rank = ({ name }) => (name === text ? 0 : name.startsWith(text) ? 1 : 2);
    return named.filter(({ name }) => words.every((w) => name.includes(w))).sort((a, b) => rank(a) - rank(b) || a.depth - b.depth);
  }

  function update() {
    const text = fold(input.value).trim();
    const found = text ? find(text) : [];
    results.hidden = !text;
    results.firstElementChild.replaceChildren(...found.slice(0, most).map(({ node }) => {
      const above = [nodes[0], ...trail(node.owner)].map((n) => n.name).join(" › ");
      const a = element("a", element("bdi", node.name), element("span", node.value), element("small", above));
      a.dataset.node = node.id;
      link(a);
      return element("li", a);
    }));
    results.lastElementChild.textContent =
      found.length > most ? `The first ${most} of ${found.length.toLocaleString("en")}` : found.length ? "" : "No name matches";
  }

  function close() {
    input.value = "";
    results.hidden = true;
  }

  input.addEventListener("input", update);
  input.addEventListener("focus", update);
  // Safari gives a link no focus, so a press on a result would hide it before the click.
  results.addEventListener("mousedown", (e) => e.preventDefault());
  results.addEventListener("click", (e) => e.target.closest("a") && close());
  box.addEventListener("focusout", (e) => {
    if (!box.contains(e.relatedTarget)) results.hidden = true;
  });
  box.addEventListener("keydown", (e) => {
    if (e.isComposing) return;
    const stops = [input, ...(results.hidden ? [] : results.querySelectorAll("a"))];
    const step = { ArrowDown: 1, ArrowUp: -1 }[e.key];
    if (step) stops.at((stops.indexOf(e.target) + step) % stops.length).focus();
    else if (e.key === "Enter" && e.target === input) stops[1]?.click();
    else if (e.key === "Escape") input.focus(), close();
    else return;
    e.preventDefault();
  });
}
