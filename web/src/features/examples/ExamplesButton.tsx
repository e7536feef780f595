import { Button } from "../../controls/Button.tsx";
import { useLazy } from "../../controls/use-lazy.ts";

export function ExamplesButton() {
  const { module, open, close } = useLazy(() => import("./ExamplesDialog.tsx"));
  return (
    <>
      <Button shrinks icon="examples" label="Examples" onClick={open} />
      {module && <module.ExamplesDialog onClose={close} />}
    </>
  );
}
