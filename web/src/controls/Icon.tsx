import "./Icon.css";

const PATHS = {
  alert: "M10 2.5a7.5 7.5 0 1 0 0 15 7.5 7.5 0 0 0 0-15ZM10 6.5v4M10 13.5v.1",
  check: "m4.5 10.5 3.5 3.5 7.5-8",
  close: "m5 5 10 10M15 5 5 15",
  dark: "M16.5 11.8A7 7 0 1 1 8.2 3.5a6 6 0 0 0 8.3 8.3Z",
  download: "M10 3v9.5M6 9l4 4 4-4M3.5 13.5v3h13v-3",
  file: "M11.5 2.5H5v15h10V6ZM11.5 2.5V6H15",
  info: "M10 2.5a7.5 7.5 0 1 0 0 15 7.5 7.5 0 0 0 0-15ZM10 9.5v4M10 6.5v.1",
  light:
    "M10 6.8a3.2 3.2 0 1 0 0 6.4 3.2 3.2 0 0 0 0-6.4ZM10 2v1.5M10 16.5V18M2 10h1.5M16.5 10H18M4.3 4.3l1.1 1.1M14.6 14.6l1.1 1.1M4.3 15.7l1.1-1.1M14.6 5.4l1.1-1.1",
  link: "m8 12 4-4M9 5.5l1.2-1.2a3.9 3.9 0 0 1 5.5 5.5L14.5 11M11 14.5l-1.2 1.2a3.9 3.9 0 0 1-5.5-5.5L5.5 9",
  paste: "M7 4H4.5v13.5h11V4H13M7 2.5h6v3H7Z",
  plus: "M10 4.5v11M4.5 10h11",
  upload: "M10 13V3.5M6 7l4-4 4 4M3.5 13.5v3h13v-3",
  chevron: "m5.5 8 4.5 4.5L14.5 8",
  dice: "M3.5 3.5h13v13h-13ZM7 7v.1M13 7v.1M10 10v.1M7 13v.1M13 13v.1",
  edit: "m12.5 4.5 3 3M3.5 16.5l.7-3.7L14 3l3 3-9.8 9.8Z",
  examples: "M3.5 3.5h5v5h-5ZM11.5 3.5h5v5h-5ZM3.5 11.5h5v5h-5ZM11.5 11.5h5v5h-5Z",
  external: "M8.5 4.5h-5v12h12v-5M11.5 3.5h5v5M16.5 3.5l-7 7",
  fit: "M3.5 7.5v-4h4M12.5 3.5h4v4M16.5 12.5v4h-4M7.5 16.5h-4v-4",
  help: "M10 2.5a7.5 7.5 0 1 0 0 15 7.5 7.5 0 0 0 0-15ZM7.8 8a2.2 2.2 0 1 1 3.3 1.9c-.7.4-1.1.8-1.1 1.5M10 14v.1",
  learn: "m10 4 8.5 4-8.5 4-8.5-4ZM5 10v4c2.5 2.3 7.5 2.3 10 0v-4",
  lock: "M4.5 9h11v8h-11ZM7 9V6a3 3 0 0 1 6 0v3",
  flag: "M5 17.5V3.5h10.5L13 7l2.5 3.5H5",
  next: "m8 5 5 5-5 5",
  previous: "m12 5-5 5 5 5",
  present: "M2.5 3.5h15v10h-15ZM10 13.5v3M6.5 16.5h7",
  print: "M6 7V3h8v4M6 14H3V7h14v7h-3M6 11.5h8V17H6Z",
  sliders: "M3 6.5h14M3 13.5h14M7.5 4v5M12.5 11v5",
  steps: "M3 16.5h4.5V12H12V7.5h4.5V3",
  minus: "M4.5 10h11",
  more: "M4.5 9.5v1M10 9.5v1M15.5 9.5v1",
  pause: "M7 4.5v11M13 4.5v11",
  pin: "M7 3h6M8 3v5l-3 4h10l-3-4V3M10 12v5.5",
  play: "M6.5 4v12l9.5-6Z",
  qr: "M3.5 3.5h5v5h-5ZM11.5 3.5h5v5h-5ZM3.5 11.5h5v5h-5ZM11.5 11.5H14V14h2.5v2.5M11.5 16.5v.1M16.5 11.5v.1",
  redo: "m12.5 4 4 4-4 4M16.5 8h-9a4 4 0 0 0 0 8H10",
  split: "M2.5 10h5M12.5 10h5M10 7.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5Z",
  table: "M3 4h14v12H3ZM3 8h14M3 12h14M8 4v12",
  trash: "M3.5 5.5h13M8 5.5V3h4v2.5M5 5.5l.8 11.5h8.4L15 5.5",
  undo: "m7.5 4-4 4 4 4M3.5 8h9a4 4 0 0 1 0 8H10",
} as const;

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
