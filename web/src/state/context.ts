import { createContext } from "preact";
import { useContext } from "preact/hooks";

/** A provider for state that the shell creates, and the hook by which components get it. */
export function createStateContext<State>(name: string) {
  const Context = createContext<State | undefined>(undefined);
  function useProvided(): State {
    const state = useContext(Context);
    if (!state) throw new Error(`This component needs the ${name} provided around it.`);
    return state;
  }
  return [Context.Provider, useProvided] as const;
}
