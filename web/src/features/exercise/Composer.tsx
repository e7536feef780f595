import { Button } from "../../controls/Button.tsx";
import { Dialog } from "../../controls/Dialog.tsx";
import { Message } from "../../controls/Message.tsx";
import { Handout } from "./composer/Handout.tsx";
import { storageTrouble } from "./composer/kept-draft.ts";
import { SceneForm } from "./composer/SceneForm.tsx";
import { SceneList } from "./composer/SceneList.tsx";
import { useComposer } from "./composer/use-composer.ts";
import "./Composer.css";

/** Turns the work on the screen into an exercise, or into one more scene of a sequence. */
export default function Composer({ onClose }: { onClose(): void }) {
  const composing = useComposer();
  const { index, remark, takeOffer } = composing;
  function changeProblem(): void {
    composing.openFreely();
    onClose();
  }
  return (
    <Dialog title="Make an exercise" kind="workspace" onClose={onClose}>
      <div class="composer">
        <SceneList composing={composing} />
        <div>
          {storageTrouble.value && <Message {...storageTrouble.value} />}
          {takeOffer && (
            <Message tone="info" title="What is playing is not your draft" message="">
              <Button label="Edit it instead" onClick={takeOffer} />
            </Message>
          )}
          {remark && (
            <Message
              tone={remark.before ? "info" : "bad"}
              title={remark.title}
              message={remark.message}
            >
              {remark.before && <Button icon="undo" label="Undo" onClick={composing.undo} />}
            </Message>
          )}
          <SceneForm scene={composing.scene} onChange={composing.setView} />
          {index !== undefined && (
            <div
              class="composer__row"
              title="To change this scene’s problem, put it on the screen, change it there, and take it back."
            >
              <Button label="Put on the screen" onClick={changeProblem} />
              <Button label="Take from the screen" onClick={() => composing.retake(index)} />
            </div>
          )}
        </div>
        <Handout composing={composing} />
      </div>
    </Dialog>
  );
}
