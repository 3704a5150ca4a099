import type { Habits } from '../../../boxlist/habits.ts';
import type { Flavour } from '../../../ead/flavour.ts';
import type { Run } from '../sheet.ts';

/** A cell with something in it, and what its column stands for. */
export interface Fact {
  readonly role: string;
  readonly header: string;
  readonly text: string;
  readonly column: number;
  /** Facts that make one statement have the same value here, as a start date and its end do. */
  readonly group: string;
  readonly isForStaff?: boolean;
  readonly runs?: readonly Run[];
  readonly link?: string;
  /** Tags in its text are meant as tags, as they are in ArchivesSpace. */
  readonly hasTags?: boolean;
  /** Its normalized date, where the text alone does not give it. Null if nothing may be read from it. */
  readonly normal?: string | null;
}

export interface Style {
  readonly habits: Habits;
  readonly flavour: Flavour;
  /** There is no finding aid to add to, so a row may describe the collection itself. */
  readonly isNew?: boolean;
}

/** The facts that make one statement, by their roles. */
export type Statement = ReadonlyMap<string, Fact>;

/** Takes a sentence about something that was guessed. */
export type Doubting = (doubt: string) => void;

/** A fact that no cell holds as it is. */
export const madeFact = (role: string, text: string, header: string = ''): Fact => ({
  role,
  text,
  header,
  column: -1,
  group: `made ${role}`,
});

export const factFor = (facts: readonly Fact[], role: string): Fact | undefined =>
  facts.find((fact) => fact.role === role);

/** Facts as statements, in the order of their columns. Facts for staff never join those for readers. */
export function statementsIn(facts: readonly Fact[]): Statement[] {
  const statements: Map<string, Fact>[] = [];
  const open = new Map<string, Map<string, Fact>>();
  for (const fact of facts) {
    const key = fact.isForStaff ? `staff ${fact.group}` : fact.group;
    let statement = open.get(key);
    if (!statement || statement.has(fact.role)) {
      statement = new Map();
      statements.push(statement);
      open.set(key, statement);
    }
    statement.set(fact.role, fact);
  }
  return statements;
}
