import { useState } from "preact/hooks";
import { formatCount } from "../../basics/format.ts";
import { Button } from "../../controls/Button.tsx";
import { Chip } from "../../controls/Chip.tsx";

const FIRST_SHOWN = 12;

type Props = { items: readonly number[]; nameOf(item: number): string } & (
  | { onRemove(item: number): void }
  | { onOpen(item: number): void }
);

/** Nodes, edges or groups by index, of which a long list shows only its start until asked. */
export function Chips(props: Props) {
  const { items, nameOf } = props;
  const [shown, setShown] = useState(FIRST_SHOWN);
  return (
    <div class="edit-row">
      {items
        .slice(0, shown)
        .map((item) =>
          "onRemove" in props ? (
            <Chip key={item} label={nameOf(item)} onRemove={() => props.onRemove(item)} />
          ) : (
            <Button
              key={item}
              icon="edit"
              label={nameOf(item)}
              onClick={() => props.onOpen(item)}
            />
          ),
        )}
      {items.length > shown && (
        <button type="button" class="text-button" onClick={() => setShown(shown * 4)}>
          {formatCount(items.length - shown)} more
        </button>
      )}
    </div>
  );
}
