import { computed } from "@preact/signals";
import type { ComponentChildren, ComponentType } from "preact";
import type { PlaygroundDocument, View } from "./document.ts";
import type { LayerProps } from "./layer-props.ts";
import { createSlots } from "./slots.ts";
import type { Substitute } from "./solution.ts";

/** What the view keys `hide` and `lock` can list. Parts that only show something have no lock. */
export const CONTROLS = [
  { id: "amount", name: "Budget or price", canLock: true },
  { id: "model", name: "Model", canLock: true },
  { id: "objective", name: "Objective", canLock: true },
  { id: "method", name: "Method", canLock: true },
  { id: "extensions", name: "More options", canLock: true },
  { id: "edit", name: "Editing the network", canLock: true },
  { id: "library", name: "Examples and import", canLock: true },
  { id: "value", name: "Value", canLock: false },
  { id: "bars", name: "Who pays what", canLock: false },
  { id: "curve", name: "Cost against length", canLock: false },
  { id: "proof", name: "Proof", canLock: false },
  { id: "pin", name: "Pin to compare", canLock: false },
] as const;

export type Control = (typeof CONTROLS)[number]["id"];

/** What a guide's text can point at. `strip` is a step-through's table, program or chart. */
export type Sight = "map" | "slider" | "model" | "objective" | "value" | "bars" | "curve" | "strip";

/** Something that guides the visitor from a panel beside the network, such as a lesson. */
export interface Activity {
  /** Any of these keys of the view starts it. */
  readonly keys: readonly string[];
  /** Whether its author chose the controls, so that presenting leaves them as they are. */
  readonly choosesControls?: boolean;
  load(): Promise<{ default: ComponentType }>;
}

/** A handler that returns false passes the key outwards. */
export interface Clicker {
  next?(): unknown;
  previous?(): unknown;
}

const PRESENTER_KEYS = ["present", "show"];

/** Presenter mode, its controls and the numbers belong to the room, and outlast a scene or a step. */
export const ROOM_KEYS = [...PRESENTER_KEYS, "numbers"];

export const roomIn = (view: View): View =>
  Object.fromEntries(Object.entries(view).filter(([key]) => ROOM_KEYS.includes(key)));

const IMPOSED_KEYS = [
  "hide",
  "lock",
  "conceal",
  "task",
  "prompt",
  "scenes",
  "scene",
  ...PRESENTER_KEYS,
];

/** Without what a link, a lesson or a presenter imposed on it. A challenge's sketch is work. */
export function freed(view: View): View {
  if (view.lesson !== undefined) return {};
  return Object.fromEntries(Object.entries(view).filter(([key]) => !IMPOSED_KEYS.includes(key)));
}

/** Whoever is taught or set a task must be able to read the problem off the map. */
const TEACHING_KEYS = ["lesson", "scenes", "prompt", "task", "challenge"];
/** Up to this many nodes, numbers leave the map calm. */
const FEW_NODES = 20;

const ALL = CONTROLS.map(({ id }) => id);
const FIRST_PRESENTED: readonly Control[] = ["value", "bars", "proof"];

const listed = (list = "") => ALL.filter((id) => list.split(",").includes(id));

/** Until the presenter chooses, a scene keeps the controls that its author left in it. */
function presentedIn(view: View, activity: Activity | undefined): readonly Control[] {
  if (view.show !== undefined) return listed(view.show);
  if (view.hide !== undefined || activity?.choosesControls) return ALL;
  return activity ? FIRST_PRESENTED : ["amount", ...FIRST_PRESENTED];
}

/** How the playground is set for teaching: by the link, and by the activity that is mounted. */
export function createStage(
  { view, instance, setView }: PlaygroundDocument,
  activities: readonly Activity[],
) {
  const activity = computed(() =>
    activities.find(({ keys }) => keys.some((key) => view.value[key] !== undefined)),
  );
  const isPresenting = computed(() => view.value.present === "1");
  const isSealed = computed(() => view.value.compare === "0");
  const isConcealed = computed(() => view.value.conceal === "1" || isSealed.value);
  const hidden = computed(() => listed(view.value.hide));
  const locked = computed(() => listed(view.value.lock));
  const presented = computed(() => presentedIn(view.value, activity.value));
  const needsNumbers = computed(
    () =>
      instance.value.nodes.length <= FEW_NODES ||
      TEACHING_KEYS.some((key) => view.value[key] !== undefined),
  );
  const showsNumbers = computed(
    () => view.value.numbers === "1" || (view.value.numbers !== "0" && needsNumbers.value),
  );
  const strips = createSlots<ComponentChildren>();
  const sights = createSlots<readonly Sight[]>();

  /** Whether the link leaves it on the page, whatever the presenter chooses. */
  const offers = (control: Control) =>
    !hidden.value.includes(control) && !(control === "curve" && isConcealed.value);

  return {
    activity,
    isPresenting,
    isConcealed,
    /** Whether the lecturer turned Compare off, so that nothing may lead to the optimum. */
    isSealed,
    presented,
    /** Whether the map writes out weights and lengths. */
    showsNumbers,
    /** A choice that is the default leaves no key, so that it cannot overrule a later task's. */
    toggleNumbers(): void {
      const wanted = !showsNumbers.peek();
      setView({ numbers: wanted === needsNumbers.peek() ? undefined : String(Number(wanted)) });
    },
    hasLocks: computed(() => locked.value.length > 0),
    offers,
    shows: (control: Control) =>
      offers(control) && (!isPresenting.value || presented.value.includes(control)),
    /** Whether what it sets may be changed, by it or by any other way. */
    allows: (control: Control) => offers(control) && !locked.value.includes(control),

    substitutes: createSlots<Substitute | null>(),
    layers: createSlots<(props: LayerProps) => ComponentChildren>(),
    clickers: createSlots<Clicker>(),
    sights,
    /** Whether the guide needs it on the screen beside its text. */
    pointsAt: (part: Sight | Control) =>
      sights.top.value?.some((sight) => sight === (part === "amount" ? "slider" : part)) ?? false,
    strips,
    hasStrip: computed(() => strips.top.value !== undefined),
  };
}

export type Stage = ReturnType<typeof createStage>;
