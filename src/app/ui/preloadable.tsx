import { type ComponentType, lazy, type ReactNode, useState } from 'react';

interface Preloadable {
  (): ReactNode;
  readonly preload: () => Promise<unknown>;
}

/**
 * As `lazy`, but once it has been preloaded it shows at once. `lazy` would still show its fallback, and React keeps
 * a fallback up for 300 ms.
 */
export function preloadable(load: () => Promise<{ default: ComponentType }>): Preloadable {
  const Lazy = lazy(load);
  let loaded: ComponentType | undefined;
  function Shown(): ReactNode {
    const [Component] = useState(() => loaded ?? Lazy);
    return <Component />;
  }
  const preload = async (): Promise<void> => {
    loaded = (await load()).default;
  };
  return Object.assign(Shown, { preload });
}
