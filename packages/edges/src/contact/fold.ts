/** Combines a tree from its leaves up. A tree of types may be deeper than the call stack, so nothing recurses on one. */
export function foldTree<N, T>(root: N, childrenOf: (node: N) => readonly N[], combine: (node: N, below: T[]) => T): T {
  const frameOf = (node: N) => ({ node, children: childrenOf(node), below: [] as T[] });
  for (const stack = [frameOf(root)]; ; ) {
    const { node, children, below } = stack[stack.length - 1];
    if (below.length < children.length) {
      stack.push(frameOf(children[below.length]));
      continue;
    }
    const value = combine(node, below);
    stack.pop();
    if (stack.length === 0) return value;
    stack[stack.length - 1].below.push(value);
  }
}
