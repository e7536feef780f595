import { useEffect, useState } from "preact/hooks";
import { Button } from "../../controls/Button.tsx";
import { copyLink } from "../../links/clipboard.ts";
import { linkTo } from "../../links/page-link.ts";
import { usePlayground } from "../../state/playground.ts";

const CONFIRMATION_MS = 1600;

export function CopyLink() {
  const { document, notice } = usePlayground();
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    if (!copied) return;
    const timer = setTimeout(() => setCopied(false), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy(): Promise<void> {
    setCopied(await copyLink(() => linkTo(document.snapshot.peek()), notice));
  }

  return (
    <Button
      kind="primary"
      icon={copied ? "check" : "link"}
      label={copied ? "Copied" : "Copy link"}
      onClick={copy}
    />
  );
}
