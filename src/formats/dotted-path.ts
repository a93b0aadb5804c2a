type Container = Record<string, unknown>;

export const isContainer = (value: unknown): value is Container =>
  typeof value === 'object' && value !== null;

/** The value at a path such as `firms.1.speed`, or undefined. */
export function valueAt(root: unknown, path: string): unknown {
  return path
    .split('.')
    .reduce((node, key) => (isContainer(node) && Object.hasOwn(node, key) ? node[key] : undefined), root);
}

/** Makes copies of `root` with one value replaced. The path is read once, since a map asks for a copy a cell. */
export function variantsAt<Root>(root: Root, path: string): (value: unknown) => Root {
  const [name, ...rest] = path.split('.');
  const key = Array.isArray(root) && /^\d+$/.test(name) ? Number(name) : name;
  const inner = rest.length > 0 && variantsAt((root as Container | undefined)?.[key], rest.join('.'));
  return (value) => {
    const copy = (Array.isArray(root) ? root.slice() : { ...root }) as Container;
    copy[key] = inner ? inner(value) : value;
    return copy as Root;
  };
}

/** A copy of `root` with one value replaced. Whatever is off the path is shared. */
export function withValueAt<Root>(root: Root, path: string, value: unknown): Root {
  return variantsAt(root, path)(value);
}

/** The path of every plain value, with N standing for a position in a list. */
export function leafPaths(root: unknown): string[] {
  const paths = new Set<string>();
  const visit = (node: unknown, path: string[]): void => {
    if (Array.isArray(node) && node.length > 0) node.forEach((item) => visit(item, [...path, 'N']));
    else if (isContainer(node) && !Array.isArray(node))
      Object.entries(node).forEach(([key, item]) => visit(item, [...path, key]));
    else paths.add(path.join('.'));
  };
  visit(root, []);
  return [...paths];
}
