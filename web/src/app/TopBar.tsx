import { otherTheme, toggleTheme } from "../browser/theme.ts";
import { Button } from "../controls/Button.tsx";
import { Menu } from "../controls/Menu.tsx";
import { useLazy } from "../controls/use-lazy.ts";
import { UndoButtons } from "../features/edit/UndoButtons.tsx";
import { useBlankStart } from "../features/edit/use-blank-start.ts";
import { ExamplesButton } from "../features/examples/ExamplesButton.tsx";
import { ExportMenu } from "../features/export/ExportMenu.tsx";
import { useImporting } from "../features/import/importing.ts";
import { CopyLink } from "../features/share/CopyLink.tsx";
import { Staged } from "../stage/Staged.tsx";
import { usePlayground } from "../state/playground.ts";
import logo from "./logo.svg";
import "./TopBar.css";

const ABOUT = "About and licences";

export function TopBar() {
  const { stage } = usePlayground();
  const importing = useImporting();
  const startBlank = useBlankStart();
  const about = useLazy(() => import("./About.tsx"));
  const share = useLazy(() => import("../features/share/ShareDialog.tsx"));
  const learn = useLazy(() => import("./LearnDialog.tsx"));
  const composer = useLazy(() => import("../features/exercise/Composer.tsx"));
  const theme = otherTheme.value;
  const switchTheme = `Use the ${theme} theme`;
  const newItem = { group: "Network", name: "New", hint: "Draw your own", choose: startBlank };
  const importItem = {
    group: "Network",
    name: "Import",
    hint: "Open your own files",
    choose: importing.open,
  };
  const overflow = () => [
    ...(stage.allows("library") ? [newItem, importItem] : []),
    { group: "Page", name: switchTheme, hint: "Kept in this browser", choose: toggleTheme },
    { group: "Page", name: ABOUT, hint: "The problem and its source", choose: about.open },
  ];
  return (
    <header class="top-bar">
      <div class="top-bar__brand">
        <img src={logo} alt="" />
        <h1>Trunkline</h1>
        <p>The best line to build on a network, with proof</p>
      </div>
      <div class="top-bar__group">
        <UndoButtons />
      </div>
      <div class="top-bar__group">
        <Button shrinks icon="learn" label="Learn" onClick={learn.open} />
        <Staged control="library" kind="button">
          <div class="top-bar__wide">
            <Button icon="plus" label="New" onClick={startBlank} />
          </div>
          <ExamplesButton />
          <div class="top-bar__wide">
            <Button icon="upload" label="Import" onClick={importing.open} />
          </div>
        </Staged>
        <ExportMenu />
        <Button shrinks icon="qr" label="Share" onClick={share.open} />
        <div class="top-bar__wide">
          <CopyLink />
        </div>
      </div>
      <div class="top-bar__group">
        <div class="top-bar__wide">
          <Button kind="icon" icon={theme} label={switchTheme} onClick={toggleTheme} />
          <Button kind="icon" icon="info" label={ABOUT} onClick={about.open} />
        </div>
        <div class="top-bar__narrow">
          <Menu icon="more" label="More" items={overflow} />
        </div>
      </div>
      {about.module && <about.module.About onClose={about.close} />}
      {share.module && <share.module.ShareDialog onClose={share.close} />}
      {learn.module && <learn.module.LearnDialog onClose={learn.close} onCompose={composer.open} />}
      {composer.module && <composer.module.default onClose={composer.close} />}
    </header>
  );
}
