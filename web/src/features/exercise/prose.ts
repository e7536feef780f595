import temml from "temml";

export interface Run {
  readonly type: "text" | "formula";
  readonly source: string;
  /** After a formula: punctuation that must not start a line. */
  readonly stop?: string;
}

/** Commands that only set symbols. None defines a macro, links, colours or takes a size. */
const COMMANDS = new Set(
  `alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi
  rho sigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega
  ell infty partial nabla emptyset varnothing forall exists prime star ast circ
  sum prod int bigcup bigcap min max inf sup lim arg argmin argmax log ln exp deg limits
  frac tfrac dfrac binom sqrt cdot times div pm cup cap setminus wedge vee land lor neg
  le leq ge geq lt gt ne neq approx sim equiv ll gg prec preceq succ succeq mid colon not
  in notin ni subset subseteq subsetneq supset supseteq to mapsto gets rightarrow leftarrow
  Rightarrow Leftarrow Leftrightarrow iff implies dots ldots cdots quad qquad
  left right big Big lvert rvert lVert rVert vert lfloor rfloor lceil rceil langle rangle
  bar hat tilde vec overline underline text textrm mathrm mathbf mathit mathbb mathcal boldsymbol
  operatorname displaystyle`.split(/\s+/),
);
const MOST_FORMULA_CHARACTERS = 300;

/** `\$`, or a formula with no space just inside its dollars and no digit after, unlike "$5 or $6". */
const MARKUP = /\\\$|(\$\$?)(?=[^\s$])((?:\\.|[^\\$\n])+)(?<!\s)\1(?!\d)([.,;:?!)]*)/g;

function canTypeset(source: string): boolean {
  if (source.length > MOST_FORMULA_CHARACTERS) return false;
  const names = Array.from(source.matchAll(/\\([a-z@]+|.)/gi), ([, name = ""]) => name);
  if (!names.every((name) => COMMANDS.has(name) || "{}|,;:! %$#&_".includes(name))) return false;
  // An unescaped % would drop the rest as a comment.
  if (/(?<!\\)%/.test(source)) return false;
  try {
    temml.renderToString(source, { throwOnError: true });
    return true;
  } catch {
    return false;
  }
}

/** Splits a user's text into text and harmless formulas. Any other formula stays as typed. */
export function runsOf(text: string): Run[] {
  const runs: Run[] = [];
  let end = 0;
  for (const { 0: markup, 2: formula, 3: stop = "", index } of text.matchAll(MARKUP)) {
    if (formula !== undefined && !canTypeset(formula)) continue;
    runs.push({ type: "text", source: text.slice(end, index) });
    runs.push(formula ? { type: "formula", source: formula, stop } : { type: "text", source: "$" });
    end = index + markup.length;
  }
  runs.push({ type: "text", source: text.slice(end) });
  return runs.filter(({ source }) => source !== "");
}
