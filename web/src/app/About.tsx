import mathFontLicence from "@fontsource/noto-sans-math/LICENSE?raw";
import fontLicence from "@fontsource-variable/inter/LICENSE?raw";
import licence from "../../../LICENSE?raw";
import notice from "../../../NOTICE.md?raw";
import lgplUrl from "../../../wasm/LGPL-2.1.txt?url";
import { Dialog } from "../controls/Dialog.tsx";
import "./About.css";

/** Put in by the build. */
declare const LICENCES_URL: string;

const TEXTS = [
  ["Trunkline: MIT licence", licence],
  ["lp_solve: LGPL notice and source", notice],
  ["Inter: SIL Open Font License", fontLicence],
  ["Noto Sans Math: SIL Open Font License", mathFontLicence],
] as const;

const LINKS = [
  ["GNU Lesser General Public License 2.1", lgplUrl],
  ["Licences of the JavaScript libraries", LICENCES_URL],
] as const;

export function About({ onClose }: { onClose(): void }) {
  return (
    <Dialog title="About Trunkline" onClose={onClose}>
      <p>
        Trunkline places a connected line on a network. Each customer pays its weight times its
        distance to the line. The costs are sorted from the largest down and added up with weights
        λ, and the line makes that sum, the ordered median, as small as it can be.
      </p>
      <p>
        The problem is that of Puerto and Tamir, “Locating tree-shaped facilities using the ordered
        median objective” (2005). It is solved in your browser, and your network is sent nowhere.
      </p>
      <div>
        {TEXTS.map(([title, text]) => (
          <details key={title} class="about__licence">
            <summary>{title}</summary>
            <pre>{text}</pre>
          </details>
        ))}
      </div>
      {LINKS.map(([title, url]) => (
        // The single file has them as data: URLs, which browsers save but do not open.
        <a
          key={title}
          href={url}
          download={url.startsWith("data:") ? `${title}.txt` : undefined}
          target="_blank"
          rel="noopener"
        >
          {title}
        </a>
      ))}
    </Dialog>
  );
}
