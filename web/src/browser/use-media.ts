import { useLayoutEffect, useState } from "preact/hooks";

/** Whether a media query holds, for changes that CSS alone cannot make. */
export function useMedia(query: string): boolean {
  const [matches, setMatches] = useState(() => matchMedia(query).matches);
  useLayoutEffect(() => {
    const list = matchMedia(query);
    const update = () => setMatches(list.matches);
    list.addEventListener("change", update);
    return () => list.removeEventListener("change", update);
  }, [query]);
  return matches;
}

/** Whether the window is too small for the strip of charts under the network. */
export const useIsCompact = () => useMedia("(max-width: 999px), (max-height: 559px)");
