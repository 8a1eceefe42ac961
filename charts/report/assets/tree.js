// The nodes of the report, and the levels that Go drew for them.

// readTree returns the nodes by id. A parent comes before its children.
function readTree(rows) {
  const nodes = [];
  for (const [name, parentID, value, share, context, skipped, bundle] of rows) {
    const parent = nodes[parentID];
    // The owner is the nearest node above that is no "Other".
    const owner = parent?.skipped ? parent.owner : parent;
    nodes.push({ id: nodes.length, name, parent, owner, value, share, context, skipped, bundle, opens: bundle >= 0 });
  }
  return nodes;
}

// trail returns the owners of a node below the root, and the node.
function trail(node) {
  const steps = [];
  for (let n = node; n.owner; n = n.owner) steps.unshift(n);
  return steps;
}

// levelLoader returns a function that promises the level of a node.
function levelLoader(bundles) {
  const unpacked = new Map();
  const unpack = async (base64) => {
    const bytes = Uint8Array.from(atob(base64), (c) => c.charCodeAt(0));
    const stream = new DecompressionStream("gzip");
    const writer = stream.writable.getWriter();
    const [levels] = await Promise.all([new Response(stream.readable).json(), writer.write(bytes), writer.close()]);
    return levels;
  };
  return async (node) => {
    if (!unpacked.has(node.bundle)) unpacked.set(node.bundle, unpack(bundles[node.bundle]));
    return (await unpacked.get(node.bundle))[node.id];
  };
}

// element makes an element whose strings are text, whatever they hold.
function element(tag, ...children) {
  const e = document.createElement(tag);
  e.append(...children);
  return e;
}
