import type { ComponentChildren } from "preact";
import { useErrorBoundary, useLayoutEffect } from "preact/hooks";
import { usePlayground } from "../state/playground.ts";
import { Button } from "./Button.tsx";
import { Message } from "./Message.tsx";

/** Keeps a fault in drawing its children from the rest of the page. `name` begins a sentence. */
export function Contained({ name, children }: { name: string; children: ComponentChildren }) {
  const [fault, retry] = useErrorBoundary((error) => reportError(error));
  return fault ? <Fault name={name} onRetry={retry} /> : children;
}

function Fault({ name, onRetry }: { name: string; onRetry(): void }) {
  const { snapshot } = usePlayground().document;
  useLayoutEffect(() => {
    const faulty = snapshot.peek();
    return snapshot.subscribe((current) => current !== faulty && onRetry());
  }, [snapshot, onRetry]);
  return (
    <Message
      title={`${name} could not be shown`}
      message="Your work is unharmed. Try again, undo the last change, or reload the page."
    >
      <Button label="Try again" onClick={onRetry} />
    </Message>
  );
}
