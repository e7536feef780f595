// Everything here is loaded on demand.

import "./editor.css";

export { Extensions } from "./extensions/Extensions.tsx";
export { Handles } from "./handles/Handles.tsx";
export { TitleField } from "./TitleField.tsx";
export { Guide, Toolbar } from "./Toolbar.tsx";
