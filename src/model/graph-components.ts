// Finds the strongly connected components of a graph that is explored on demand.

/**
 * Gives for a node all the nodes that it reaches and that reach it, as one array for each component. This is the
 * path-based algorithm, without recursion since a chain can be long.
 */
export function createComponentFinder<Node>(next: (node: Node) => Node[]): (node: Node) => Node[] {
  const components = new Map<Node, Node[]>();
  /** Visited nodes that have no component yet, and where each stands among them. */
  const open: Node[] = [];
  const positions = new Map<Node, number>();
  /** The positions in `open` at which a component may start. */
  const starts: number[] = [];
  const path: { node: Node; waiting: Node[] }[] = [];

  function enter(node: Node): void {
    positions.set(node, open.length);
    starts.push(open.length);
    open.push(node);
    path.push({ node, waiting: [...next(node)] });
  }

  function leave(node: Node): void {
    path.pop();
    if (starts.at(-1) !== positions.get(node)) return;
    const component = open.splice(starts.pop() ?? 0);
    for (const member of component) components.set(member, component);
  }

  return (start) => {
    if (!components.has(start)) enter(start);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const target = step.waiting.pop();
      if (target === undefined) {
        leave(step.node);
        continue;
      }
      const position = positions.get(target);
      if (position === undefined) {
        enter(target);
      } else if (!components.has(target)) {
        // The edge closes a cycle, so all that was entered since the target belongs to the target's component.
        while ((starts.at(-1) ?? 0) > position) starts.pop();
      }
    }
    return components.get(start) ?? [];
  };
}
