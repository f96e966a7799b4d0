import { builder, type Ref } from "./builder.ts";
import { DEFAULT_PAGE, MAX_PAGE, type Page } from "./paging.ts";

export const pageArguments = builder.args((t) => ({
  first: t.int({ description: `How many to give: ${DEFAULT_PAGE} by default, and ${MAX_PAGE} at most.` }),
  after: t.string({ description: "The `endCursor` of the page before." }),
}));

interface Edge {
  page: Page<object>;
  node: object;
}

/** All the connections of a type have one type of edge. */
const edges = new WeakMap<Ref<object>, Ref<Edge>>();

function defineEdge(node: Ref<object>): Ref<Edge> {
  return builder.objectRef<Edge>(`${node.name}Edge`).implement({
    description: "One node of a page, with its place in the list.",
    fields: (t) => ({
      cursor: t.string({
        description: "Pass it as `after` to go on from this node.",
        resolve: ({ page, node }) => page.cursorOf(node),
      }),
      node: t.expose("node", { type: node, description: "The node." }),
    }),
  });
}

/** A Relay connection of a type. `P` may carry more than a page, for further fields. */
export function defineConnection<T extends object, P extends Page<T> = Page<T>>(
  type: Ref<T>,
  { counted = true, prefix = "" } = {},
): Ref<P> {
  const node = type as unknown as Ref<object>;
  const edge = edges.get(node) ?? defineEdge(node);
  edges.set(node, edge);
  const connection = builder.objectRef<Page<object>>(`${prefix}${type.name}Connection`).implement({
    description: `A page of a list of \`${type.name}\`.`,
    fields: (t) => ({
      nodes: t.expose("nodes", { type: [node], description: "The page's nodes." }),
      edges: t.field({
        type: [edge],
        description: "The page's nodes, each with its cursor.",
        resolve: (page) => page.nodes.map((node) => ({ page, node })),
      }),
      pageInfo: t.field({
        type: builder.pageInfoRef(),
        description: "Where this page lies in the list.",
        resolve(page) {
          const [startCursor, endCursor] = [page.nodes[0], page.nodes.at(-1)].map((end) => end && page.cursorOf(end));
          return { hasNextPage: page.hasNextPage, hasPreviousPage: page.hasPreviousPage, startCursor, endCursor };
        },
      }),
      ...(counted && {
        totalCount: t.int({
          description: "How many there are on all pages.",
          resolve: (page) => page.totalCount(),
        }),
      }),
    }),
  });
  return connection as unknown as Ref<P>;
}
