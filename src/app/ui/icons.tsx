import { ChevronDown, ChevronRight, Ellipsis, Plus } from 'lucide-react';
import type { ReactElement } from 'react';

// For what is drawn again at every key: React skips an element that is the same object as before.
export const DOWN_ICON: ReactElement = <ChevronDown aria-hidden />;
export const RIGHT_ICON: ReactElement = <ChevronRight aria-hidden />;
export const MORE_ICON: ReactElement = <Ellipsis aria-hidden />;
export const PLUS_ICON: ReactElement = <Plus aria-hidden />;
