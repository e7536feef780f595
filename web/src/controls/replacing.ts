type InputEvent = { readonly currentTarget: HTMLInputElement };

/** The inputs that were clicked or typed in since they got the focus. */
const entered = new WeakSet<HTMLInputElement>();

/** For an input whose first click selects its text, so that typing replaces it. The next sets the caret. */
export const REPLACING = {
  onClick({ currentTarget: input }: InputEvent): void {
    if (!entered.has(input) && input.selectionStart === input.selectionEnd) input.select();
    entered.add(input);
  },
  onInputCapture: ({ currentTarget }: InputEvent) => void entered.add(currentTarget),
  onBlurCapture: ({ currentTarget }: InputEvent) => void entered.delete(currentTarget),
};
