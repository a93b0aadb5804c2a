/** Each dotted path in the JSON, with N for a position in a list, and the type of what stands there. */
export function keyTypes(node, path = '', found = {}) {
  const type = node === null ? 'null' : Array.isArray(node) ? 'array' : typeof node;
  if (path && (found[path] ?? 'null') === 'null') found[path] = type;
  if (type === 'array' || type === 'object') {
    for (const [key, item] of Object.entries(node))
      keyTypes(item, `${path}${path && '.'}${type === 'array' ? 'N' : key}`, found);
  }
  return found;
}

/** The --set paths in a study's help. */
export function settingPaths(help) {
  return help.split('(N counts from 0):')[1].trim().split(/\s+/);
}
