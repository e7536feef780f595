import { useEffect, useState } from "preact/hooks";
import type { Facility, Instance } from "trunkline";
import { generate } from "../../networks/generator/generate.ts";
import { solverClient } from "../../workers/clients.ts";
import { EXAMPLES } from "./catalogue.ts";
import { Thumbnail } from "./Thumbnail.tsx";
import "./Gallery.css";

const INSTANCES: readonly Instance[] = Object.values(EXAMPLES);

const RANDOM: Instance = {
  ...generate({ shape: "grid", size: 45, weights: "varied", seed: 1 }),
  title: "A random network…",
  description:
    "Choose a shape, a size, weights and a seed, and get a tree or a street grid of your own.",
};

/** In seconds. A thumbnail needs a good line, and no proof. */
const TIME_LIMIT = 0.5;

/** The examples' best lines, as they are solved one by one. */
function useFacilities(): readonly (Facility | undefined)[] {
  const [facilities, setFacilities] = useState<readonly (Facility | undefined)[]>([]);
  useEffect(() => {
    const client = solverClient();
    function solveFrom(index: number): void {
      const instance = INSTANCES[index];
      if (!instance) {
        client.close();
        return;
      }
      client.request("solve", [instance, { timeLimit: TIME_LIMIT }], (report) => {
        if (report.type !== "done") return;
        setFacilities((earlier) => [...earlier, report.value.facility]);
        solveFrom(index + 1);
      });
    }
    solveFrom(0);
    return () => client.close();
  }, []);
  return facilities;
}

interface Props {
  onOpen(instance: Instance): void;
  onGenerate(): void;
}

export function Gallery({ onOpen, onGenerate }: Props) {
  const facilities = useFacilities();
  return (
    <div class="gallery">
      {INSTANCES.map((instance, index) => (
        <Card
          key={instance.title}
          instance={instance}
          facility={facilities[index]}
          onChoose={() => onOpen(instance)}
        />
      ))}
      <Card instance={RANDOM} onChoose={onGenerate} />
    </div>
  );
}

interface CardProps {
  instance: Instance;
  facility?: Facility | undefined;
  onChoose(): void;
}

function Card({ instance, facility, onChoose }: CardProps) {
  return (
    <button type="button" class="gallery__card" onClick={onChoose}>
      <Thumbnail instance={instance} facility={facility} />
      <strong>{instance.title}</strong> <span>{instance.description}</span>
    </button>
  );
}
