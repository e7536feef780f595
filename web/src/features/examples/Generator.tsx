import { useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Instance } from "trunkline";
import { Button } from "../../controls/Button.tsx";
import { Choice } from "../../controls/Choice.tsx";
import { NumberField } from "../../controls/Field.tsx";
import { Select } from "../../controls/Select.tsx";
import { Slider } from "../../controls/Slider.tsx";
import { generate, type Recipe, SIZES, WEIGHTINGS } from "../../networks/generator/generate.ts";
import { LARGEST_SEED } from "../../networks/generator/random.ts";
import { SHAPES } from "../../networks/generator/shapes.ts";
import { Thumbnail } from "./Thumbnail.tsx";
import "./Generator.css";

const SHAPE_SAMPLES = (Object.keys(SHAPES) as Recipe["shape"][]).map((shape) => ({
  shape,
  sample: generate({ shape, size: 31, weights: "equal", seed: 1 }),
}));

/** Outlasts the dialog, so that the next network can be a variation of the last. */
let lastRecipe: Recipe = { shape: "roads", size: 60, weights: "varied", seed: 1 };

interface Props {
  onOpen(instance: Instance): void;
  onBack(): void;
}

export function Generator({ onOpen, onBack }: Props) {
  const [recipe, setRecipe] = useState(lastRecipe);
  const instance = useMemo(() => generate(recipe), [recipe]);
  const group = useId();
  const shapes = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => shapes.current?.querySelector<HTMLElement>(":checked")?.focus(), []);
  function change(changes: Partial<Recipe>): void {
    lastRecipe = { ...recipe, ...changes };
    setRecipe(lastRecipe);
  }
  const settings = useRef<HTMLDivElement>(null);
  /** The recipe holds the last values that were taken, which a refused field no longer shows. */
  function open(): void {
    const refused = settings.current?.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (refused) refused.focus();
    else onOpen(instance);
  }

  return (
    <div class="generator">
      <div class="generator__shapes" role="radiogroup" aria-label="Shape" ref={shapes}>
        {SHAPE_SAMPLES.map(({ shape, sample }) => (
          <Choice
            key={shape}
            group={group}
            name={SHAPES[shape].name}
            term=""
            checked={shape === recipe.shape}
            onChoose={() => change({ shape })}
          >
            <Thumbnail instance={sample} />
          </Choice>
        ))}
      </div>
      <div class="generator__preview">
        <Thumbnail instance={instance} />
      </div>
      <div class="generator__settings" ref={settings}>
        <Slider
          label="Nodes"
          value={recipe.size}
          range={{ min: SIZES.min, max: 500, step: 1 }}
          limits={{ ...SIZES, integer: true }}
          onChange={(size) => change({ size })}
        />
        <div class="generator__setting">
          <span>Weights</span>
          <Select
            label="Weights"
            options={(Object.keys(WEIGHTINGS) as Recipe["weights"][]).map((weights) => ({
              name: WEIGHTINGS[weights].name,
              selected: weights === recipe.weights,
              choose: () => change({ weights }),
            }))}
          />
        </div>
        <div class="generator__setting generator__seed">
          <span>Seed</span>
          <NumberField
            label="Seed"
            value={recipe.seed}
            max={LARGEST_SEED}
            integer
            onChange={(seed) => change({ seed })}
          />
          <Button
            icon="dice"
            label="Another"
            onClick={() => change({ seed: (recipe.seed % LARGEST_SEED) + 1 })}
          />
        </div>
        <div class="generator__actions">
          <Button label="Back" onClick={onBack} />
          <Button kind="primary" label="Open this network" onClick={open} />
        </div>
      </div>
    </div>
  );
}
