import { useMemo, useState } from "preact/hooks";
import { item } from "../../../basics/arrays.ts";
import { Button } from "../../../controls/Button.tsx";
import { Icon } from "../../../controls/Icon.tsx";
import { Message } from "../../../controls/Message.tsx";
import { packSequence } from "../../../exercises/packing.ts";
import { exerciseView, sceneView } from "../../../exercises/playing.ts";
import { kickerOf, nameOf, type Scene, type Sequence, titleOf } from "../../../exercises/scene.ts";
import { CopyField } from "../../../links/CopyField.tsx";
import { openClass } from "../../../links/class-link.ts";
import { linkIfAny } from "../../../links/page-link.ts";
import { RoomCode } from "../../../links/RoomCode.tsx";
import { worksOnlyHere } from "../../../links/sharing.ts";
import { Preview } from "./Preview.tsx";
import { PrintButtons } from "./PrintButtons.tsx";
import type { Composing } from "./use-composer.ts";
import "../../../links/sharing.css";
import "./Handout.css";

const exerciseLink = (scene: Scene) => linkIfAny({ ...scene, view: exerciseView(scene) });

function sequenceLink(sequence: Sequence, index: number): string | undefined {
  const scene = item(sequence.scenes, index);
  const packed = packSequence(sequence, index === 0 ? "short" : undefined);
  return linkIfAny({ ...scene, view: sceneView(packed, index, scene) });
}

/** The exercise on the screen, or else the whole sequence, as a link, a code and on paper. */
export function Handout({ composing: { scene, sequence, index } }: { composing: Composing }) {
  const [showsCode, setShowsCode] = useState(false);
  const isSequence = index !== undefined;
  const [link, trial] = useMemo(() => {
    const start = isSequence ? sequenceLink(sequence, 0) : exerciseLink(scene);
    return [start, index ? sequenceLink(sequence, index) : start];
  }, [scene, sequence, index]);
  const sheets = isSequence
    ? sequence.scenes.map((scene, at) => ({ scene, kicker: kickerOf(sequence, at) }))
    : [{ scene, kicker: "Exercise" }];
  return (
    <div class="composer__handout">
      {showsCode ? (
        <RoomCode link={link} title={isSequence ? nameOf(sequence) : titleOf(scene)} />
      ) : (
        <Preview scene={scene} kicker={isSequence ? nameOf(sequence) : "Exercise"} />
      )}
      <div class="composer__row">
        <Button
          icon={showsCode ? "file" : "qr"}
          label={showsCode ? "Show preview" : "Show QR code"}
          onClick={() => setShowsCode(!showsCode)}
        />
        {trial && (
          <a class="button" href={trial} target="_blank" rel="noopener">
            <Icon name="external" />
            Try as a student
          </a>
        )}
        {link && <Button icon="table" label="Class view" onClick={() => openClass(link)} />}
      </div>
      <PrintButtons sheets={sheets} />
      {link ? (
        <CopyField
          kind="primary"
          label={isSequence ? "Link to the whole sequence" : "Link to this exercise"}
          action="Copy link"
          hint={
            worksOnlyHere(link)
              ? "It works only on this computer. Open it and use Share to point it at a published page."
              : "Everything is inside the link. Nothing is uploaded."
          }
          text={link}
        />
      ) : (
        <Message
          title="Too large for a link"
          message="Use smaller or fewer networks, or print it."
        />
      )}
    </div>
  );
}
