import { useLayoutEffect } from "preact/hooks";
import { useLazy } from "../../controls/use-lazy.ts";
import { useImporting } from "./importing.ts";

/** Fetches the dialog's code when an import begins. If that fails, the import is called off. */
export function ImportDialog() {
  const importing = useImporting();
  const { module, open } = useLazy(() =>
    import("./ImportWorkspace.tsx").catch((error) => {
      importing.cancel();
      throw error;
    }),
  );
  useLayoutEffect(() => void open(), []);
  return module ? <module.ImportWorkspace /> : null;
}
