// Addresses. "#pie/Crew/Male" is a view and the names down to a node, so a link
// still works after the numbers have changed. "+12" is the "Other" after the
// first 12, and "name;2" the second sibling of that name. Further reports in
// the page add their parts with their number: "#pie/Crew&2:bars/Europe".

function router(nodes, views, opening, number) {
  const prefix = number > 1 ? `${number}:` : "";
  const isOurs = (part) => part.startsWith(prefix) && views.includes(part.slice(prefix.length).split("/")[0]);
  const parts = () => location.hash.slice(1).split("&").filter(Boolean);

  const bySlug = new Map();
  const namesakes = new Map();
  for (const node of nodes.slice(1)) {
    const name = node.skipped ? `+${node.skipped}` : encodeURIComponent(node.name);
    const key = `${node.owner.id}/${name}`;
    const nth = (namesakes.get(key) ?? 0) + 1;
    namesakes.set(key, nth);
    node.slug = nth > 1 ? `${name};${nth}` : name;
    bySlug.set(`${node.owner.id}/${node.slug}`, node);
  }

  // Mail programs and people escape other characters than we do.
  function child(owner, slug) {
    try {
      const [name, ...nth] = slug.split(";");
      return bySlug.get(`${owner.id}/${slug}`) ?? bySlug.get(`${owner.id}/${[encodeURIComponent(decodeURIComponent(name)), ...nth].join(";")}`);
    } catch {
      return undefined;
    }
  }

  function address({ node, view }) {
    const ours = prefix + [view, ...trail(node).map((n) => n.slug)].join("/");
    return "#" + [...parts().filter((part) => !isOurs(part)), ours].join("&");
  }

  return {
    address,
    // read returns the place in the address. If a name in it is unknown, that is
    // the last known node, and lost is true.
    read() {
      const [view, ...slugs] = parts().find(isOurs)?.slice(prefix.length).split("/") ?? [opening];
      let node = nodes[0];
      for (const slug of slugs.filter(Boolean)) {
        const next = child(node, slug);
        if (!next) return { node, view, lost: true };
        node = next;
      }
      return { node, view };
    },
    write(place, isStep) {
      try {
        history[isStep ? "pushState" : "replaceState"](history.state, "", address(place));
      } catch {
        // A sandboxed frame may have no history. The report works without.
      }
    },
  };
}
