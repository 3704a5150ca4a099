// A change that takes a tag off some words takes its marks off them too, so it must first ask what those marks hide.

import type { Node } from 'prosemirror-model';
import { isForStaff } from '../../description/audience.ts';
import { containing } from '../../document/large/containing.ts';

/** Whether a node is for staff, or anything in it is. */
export const hasStaffPart: (node: Node) => boolean = containing(isForStaff);
