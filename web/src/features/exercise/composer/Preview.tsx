import { accessTo, hidesOptimum, type Scene, titleOf } from "../../../exercises/scene.ts";
import { useNetwork } from "../../../exercises/use-network.ts";
import { CONTROLS } from "../../../state/stage.ts";
import { Prompt } from "../Prompt.tsx";
import { Figure } from "../print/Figure.tsx";

function rulesOf({ view }: Scene): string {
  const having = (access: string, heading: string) => {
    const controls = CONTROLS.filter(({ id }) => accessTo(view, id) === access);
    const names = controls.map(({ name }) => name.toLowerCase()).join(", ");
    return names && ` ${heading}: ${names}.`;
  };
  const sequel = view.compare === "0" ? "and are not shown" : "then compare it with";
  const optimum = view.challenge
    ? `Students build a line, ${sequel} the optimum.`
    : `The optimum is ${hidesOptimum(view) ? "hidden" : "shown"}.`;
  return optimum + having("lock", "Locked") + having("hide", "Hidden");
}

/** What a student is given. */
export function Preview({ scene, kicker }: { scene: Scene; kicker: string }) {
  const network = useNetwork(scene.instance);
  return (
    <section class="composer__preview" aria-label="Preview" tabindex={0}>
      <div>
        <p class="composer__kicker">{kicker}</p>
        <h3 dir="auto">{titleOf(scene)}</h3>
      </div>
      <Prompt text={scene.view.prompt} />
      <Figure network={network} existing={scene.instance.existing} facility={undefined} />
      <p class="composer__hint">{rulesOf(scene)}</p>
    </section>
  );
}
