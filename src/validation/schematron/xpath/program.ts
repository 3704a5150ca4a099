// What expressions are compiled to. None of it depends on a finding aid.

import type { Namespaces } from '../../../xml/reader/start-tag.ts';
import type { Syntax } from './syntax.ts';

/** An expression that is ready to be worked out for a batch of nodes. It gives its results for one after the other. */
export type Query = Syntax;

/** One step of a path that only goes down. */
export interface Step {
  /** The step follows `//`, or begins a path that can start anywhere. */
  readonly isAtAnyDepth: boolean;
  readonly isAttribute: boolean;
  /** Each of these three is undefined where any will do. */
  readonly nodeType: number | undefined;
  readonly localName: string | undefined;
  readonly namespace: string | null | undefined;
  /** Applies the predicates. It is asked of each node, or of each parent if they may depend on a node's position. */
  readonly filter?: { readonly query: Query; readonly isOfParents: boolean };
}

/** A way to find nodes: by steps from the top, or else by asking a query at the top or at every node. */
export type Path = { readonly steps: readonly Step[] } | { readonly query: Query; readonly isEverywhere: boolean };

/** The nodes that any of these paths finds. */
export type Selection = readonly Path[];

/** Nodes by their values, for `key()` and for comparisons with the whole file. */
export interface Index {
  readonly selection: Selection;
  /** Gives each node, followed by its values as texts. */
  readonly values: Query;
}

/** What the queries of one rules file refer to by number or by name. */
export interface Program {
  readonly namespaces: Namespaces;
  readonly fixed: readonly Selection[];
  readonly indexes: readonly Index[];
  readonly keys: ReadonlyMap<string, readonly Index[]>;
}
