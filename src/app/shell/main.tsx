import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { useOpenDraft } from '../draft/open-draft.ts';
import { fitTextAreas } from '../ui/fit-text-areas.ts';
import { keepFocus } from '../ui/focus.ts';
import { followAddress } from './address.ts';
import { App } from './App.tsx';
import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/source-serif-4/wght.css';
import '@fontsource-variable/source-serif-4/wght-italic.css';
import '../ui/styles/tokens.css';
import '../ui/styles/base.css';
import '../ui/styles/controls.css';
import '../ui/styles/dialogs.css';

keepFocus(() => useOpenDraft.getState().draft?.focusText());
followAddress();
if (!CSS.supports('field-sizing', 'content')) fitTextAreas();

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

// The worker keeps the app for use offline. A new one waits until every tab is closed, so no update ever reloads a page.
if (import.meta.env.PROD && 'serviceWorker' in navigator)
  addEventListener('load', () => void navigator.serviceWorker.register('./sw.js').catch(() => undefined));
