import { createContext } from "preact";
import { useContext } from "preact/hooks";

/** A provider for state that the shell creates, and the hook by which components get it. */
export function createStateContext<State>() {
  const Context = createContext<State | undefined>(undefined);
  function useProvided(): State {
    const state = useContext(Context);
    if (!state) throw new Error("This component needs a provider around it.");
    return state;
  }
  return [Context.Provider, useProvided] as const;
}
