import type { ComponentChildren } from "preact";
import { Icon } from "./Icon.tsx";
import "./Message.css";

interface Props {
  title: string;
  message: string;
  tone?: "bad" | "info" | undefined;
  /** Buttons. */
  children?: ComponentChildren;
}

/** Reports a failure, or something to know. */
export function Message({ title, message, tone = "bad", children }: Props) {
  return (
    <div class={`message message--${tone}`} role={tone === "bad" ? "alert" : "status"}>
      <Icon name={tone === "bad" ? "alert" : "info"} />
      <p class="message__text">
        <strong>{title}</strong> {message}
      </p>
      {children}
    </div>
  );
}
