import { isClassOpen } from "../links/class-link.ts";
import { OnDemand } from "../stage/OnDemand.tsx";
import { App } from "./App.tsx";

const loadClass = () => import("../features/class/ClassView.tsx");

/** The playground, or the class view in its place. */
export function Page() {
  return isClassOpen.value ? <OnDemand load={loadClass} /> : <App />;
}
