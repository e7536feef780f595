import "./Select.css";

interface SelectOption {
  readonly name: string;
  readonly group?: string | undefined;
  readonly selected?: boolean;
  choose(): void;
}

interface Props {
  label: string;
  /** Shown while no option is selected. */
  placeholder?: string;
  options: readonly SelectOption[];
}

/** The browser's own list to choose from. */
export function Select({ label, placeholder = "Choose…", options }: Props) {
  const selected = options.findIndex((option) => option.selected);
  const inGroup = (group: string | undefined) =>
    options.flatMap((option, index) =>
      option.group === group ? (
        <option key={index} value={index}>
          {option.name}
        </option>
      ) : (
        []
      ),
    );
  const groups = new Set(options.flatMap(({ group }) => group ?? []));
  return (
    <select
      class="select"
      aria-label={label}
      value={selected}
      onChange={({ currentTarget }) => options[Number(currentTarget.value)]?.choose()}
    >
      {selected < 0 && (
        <option value={-1} disabled>
          {placeholder}
        </option>
      )}
      {inGroup(undefined)}
      {[...groups].map((group) => (
        <optgroup key={group} label={group}>
          {inGroup(group)}
        </optgroup>
      ))}
    </select>
  );
}
