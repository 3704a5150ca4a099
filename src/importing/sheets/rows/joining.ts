import { append } from '../../long-lists.ts';
import { isContainerRole, isDateRole, isGroupRole, isSteeringRole, NOTE_ROLES } from '../roles.ts';
import { madeFact, type Fact } from '../units/fact.ts';
import type { Entry } from './entry.ts';
import { factsToLend, type ListRow } from './list-row.ts';

/** Gives `entry` what a row says that is a note on it, or that goes on with its cells. */
export function joinTo(entry: Entry, row: ListRow): void {
  const facts = factsToLend(row).filter(({ role }) => !isSteeringRole(role));
  entry.rows.push(row);
  row.became = row.kind === 'note' ? 'Note' : 'Part of the row above';
  if (row.kind === 'note') {
    append(entry.facts, asNotes(facts, row));
    return;
  }
  for (const fact of facts.map((one) => (isGroupRole(one.role) ? { ...one, role: 'unittitle' } : one))) {
    const at = entry.facts.findLastIndex(
      ({ role, isForStaff }) => role === fact.role && !isForStaff === !fact.isForStaff,
    );
    const old = entry.facts[at];
    if (!old) entry.facts.push(fact);
    else if (old.text !== fact.text) {
      const runs = (old.runs ?? fact.runs) && [...(old.runs ?? [old]), { text: ' ' }, ...(fact.runs ?? [fact])];
      const gap = isContainerRole(fact.role) || isDateRole(fact.role) ? (/[-–,]$/.test(old.text) ? ' ' : ', ') : ' ';
      entry.facts[at] = {
        ...old,
        text: old.text + gap + fact.text,
        runs,
        normal: old.normal === null || fact.normal === null ? null : undefined,
      };
    }
  }
}

/** The facts of a row as notes. Cells that are no notes already make one general note together. */
function asNotes(facts: readonly Fact[], { id, correction }: ListRow): Fact[] {
  const isKept = ({ role }: Fact): boolean =>
    !correction || /^(note|staff-note|link.*)$/.test(role) || NOTE_ROLES.includes(role);
  const isLoose = (fact: Fact): boolean => fact.role === 'unittitle' || !isKept(fact);
  const notes = [false, true].flatMap((isForStaff) => {
    const loose = facts.filter((fact) => isLoose(fact) && !!fact.isForStaff === isForStaff);
    const runs = loose.length === 1 ? loose[0]?.runs : undefined;
    return loose.length ? { ...madeFact('odd', loose.map(({ text }) => text).join(', ')), isForStaff, runs } : [];
  });
  return [...notes, ...facts.filter((fact) => !isLoose(fact))].map((fact) => ({
    ...fact,
    group: `${fact.group} ${id}`,
  }));
}
