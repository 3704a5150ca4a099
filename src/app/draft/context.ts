import { createContext, useContext } from 'react';
import { useStore, type StoreApi } from 'zustand';
import type { Draft } from './draft.ts';
import type { EditorPart } from './editor-part.ts';

/** The draft that a part of the page belongs to. Each draft is drawn in a tree of its own, so it never changes. */
export const DraftContext = createContext<Draft | null>(null);

export function useDraft(): Draft {
  const draft = useContext(DraftContext);
  if (!draft) throw new Error('This part of the page needs an open draft.');
  return draft;
}

/** What a hook needs of a store. */
interface Source<Part> extends Pick<StoreApi<Part>, 'getState' | 'getInitialState'> {
  subscribe(listener: () => void): () => void;
}

export type EditorSource = Source<EditorPart>;

/** Takes the place of the draft's editor store in a panel that is `Trailing`. */
export const EditorContext = createContext<EditorSource | null>(null);

interface PartHook<Part> {
  (): Part;
  <T>(select: (part: Part) => T): T;
}

/** A hook that draws its component again when the selected value of one of the draft's stores changes. */
function hookFor<Part>(useSource: (draft: Draft) => Source<Part>): PartHook<Part> {
  return function usePart(select: (part: Part) => unknown = (part) => part) {
    return useStore(useSource(useDraft()) as StoreApi<Part>, select);
  } as PartHook<Part>;
}

export const useEditor = hookFor(function useEditorSource(draft) {
  return useContext(EditorContext) ?? draft.editor;
});
export const useInput = hookFor((draft) => draft.input);
export const useScreen = hookFor((draft) => draft.screen);
export const useProblems = hookFor((draft) => draft.problems);
export const useSaving = hookFor((draft) => draft.saving);
export const useList = hookFor((draft) => draft.list.store);
export const useChecking = hookFor((draft) => draft.checker.progress);
export const useRulesProgress = hookFor((draft) => draft.rules.progress);
