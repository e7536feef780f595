// What a column's name suggests. Each score is 0 for no sign, and higher for a surer one.

/** Names are compared many times over, and a damaged file can have one of any length. */
const MOST_NAME_LENGTH = 200;

const anyOf = (words: string) => new RegExp(`^(${words.trim().split(/\s+/).join("|")})$`);

/** "Peak power [kW]" and "peakPower_kW" both give peak, power, kw. */
export function wordsOf(name: string): string[] {
  const spaced = name
    .slice(0, MOST_NAME_LENGTH)
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/^(x|y|lon|lat)(from|to|start|end)$|^(from|to|start|end)(x|y|lon|lat)$/i, "$1$3 $2$4")
    .replace(/(\p{Ll}{2})(\p{Lu})/gu, "$1 $2");
  return spaced.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
}

const withoutUnit = (name: string) => wordsOf(name.replace(/[[(][^[(]*[\])]\s*$/, ""));

const NODE_WORDS = `node nodes bus busbar vertex junction knoten noeud nodo nudo barra station
  stop town city site place location point manhole`;
const NODE = anyOf(`(${NODE_WORDS.split(/\s+/).join("|")})(id|name|no|nr)?`);
const KEY = anyOf("id name no nr num number code key index i");

/** Pairs that name the two ends, once words such as "node" and "id" are set aside. */
const ENDS = [
  ["from f fr", "to t"],
  ["source src", "target tgt dst dest destination sink"],
  ["start begin beginning", "end ending stop finish"],
  ["origin orig", "destination dest"],
  ["upstream up us inlet", "downstream down ds outlet"],
  ["sending send", "receiving receive recv"],
  ["tail", "head"],
  ["hv", "lv"],
  ["parent", "child"],
  ["von anfang", "nach bis zu ende"],
  ["de desde origen origem depart da van", "a vers hasta destino arrivee para naar"],
  ["u", "v"],
  ["i", "j"],
  ["a", "b"],
  ["1", "2"],
  ["0", "1"],
].map((pair) => pair.map((words) => anyOf(`(${words.replaceAll(" ", "|")})(node|bus|id)?`)));

function endWord(name: string): string {
  const words = withoutUnit(name);
  const isNumbered = words.length === 2 && /^(n|v|end|terminal)$/.test(words[0] ?? "");
  const rest = words.filter((word) => !NODE.test(word) && !KEY.test(word));
  if (isNumbered && rest.length === 2) return rest[1] ?? "";
  // A bare number is no sign: pandas heads nameless columns so.
  return words.length === 1 ? (words[0] ?? "").replace(/^\d+$/, "") : rest.join(" ");
}

export function namesEnds(from: string, to: string): boolean {
  const [first, second] = [endWord(from), endWord(to)];
  return ENDS.some(([one, other]) => one?.test(first) && other?.test(second));
}

/** Whether only a pair of ends tells the names apart, as in start_node_ref and end_node_ref. */
export function namesEndsAtLength(from: string, to: string): boolean {
  const [first, second] = [withoutUnit(from), withoutUnit(to)];
  const [at, other] = first.flatMap((word, place) => (word === second[place] ? [] : place));
  if (at === undefined || other !== undefined || first.length !== second.length) return false;
  const [one = "", two = ""] = [first[at], second[at]];
  // Numbers and letters also tell phases and variants apart.
  if (one.length < 2 && !first.some((word) => NODE.test(word))) return false;
  return ENDS.some(([start, end]) => start?.test(one) && end?.test(two));
}

/** What data frames, databases and GIS call a row's own number. */
export const namesRowNumber = (name: string) =>
  /^(column 1|unnamed: 0|index|row|(ogc_)?fid|objectid|oid)$/i.test(name);

export const namesState = (name: string) =>
  /^((br.)?status|state|closed|cond|active|enabled|in.?service)$/i.test(name);

export const namesReactive = (name: string) =>
  wordsOf(name).some((word) => /^([km]?var|q|qload|ql|qd|reactive)$/.test(word));

const PARENT = anyOf("parent(id)? predecessor pred father vorganger");
export const namesParent = (name: string) => PARENT.test(endWord(name));

export function idScore(name: string): number {
  const words = withoutUnit(name);
  const isPlain = words.every((word) => NODE.test(word) || KEY.test(word) || word === "1");
  if (words.some((word) => NODE.test(word))) return isPlain ? 3 : 1;
  return isPlain && words.some((word) => KEY.test(word)) ? 2 : 0;
}

const LENGTH = anyOf(`(length|len|dist|distance)(km|m|ft|mi)? leng lange laenge longueur longitud
  lunghezza comprimento lengte langd distanz distancia distanza entfernung strecke`);
const LENGTH_UNIT = anyOf("km m mi ft feet miles? (kilo)?met(er|re)s? l");
const LENGTH_PROXY = anyOf("weight w cost time minutes value gewicht");

/** "weight" is the length in most graph software, but only where nothing better is. */
export function lengthScore(name: string): number {
  const words = withoutUnit(name);
  const telling = words.filter((word) => !LENGTH_UNIT.test(word));
  if (words.includes("per")) return 0;
  if (words.some((word) => LENGTH.test(word))) return telling.length === 1 ? 4 : 3;
  if (words.length > 0 && telling.length === 0) return 2;
  return words.length === 1 && LENGTH_PROXY.test(words[0] ?? "") ? 1 : 0;
}

const DEMAND = anyOf(
  "demands? weights? w bedarf nachfrage gewicht demande demanda domanda poids peso",
);
const PEOPLE = anyOf(`population pop inhabitants residents customers households einwohner habitants
  habitantes poblacion`);
const POWER = anyOf(
  `loads? power consumption [a-z]*verbrauch [a-z]+bedarf (base|heat)demand kw mw kwh mwh kva p pd pl
  pload last leistung puissance carga`,
);
const NOT_DEMAND = anyOf(`[km]?var q reactive factor pf id name type model shape pattern profile
  category class density min`);

export function demandScore(name: string): number {
  const words = wordsOf(name.replace(/\[[^[/]*\/[^[]*\]/, ""));
  const plain = withoutUnit(name);
  if (words.some((word) => NOT_DEMAND.test(word))) return 0;
  if (plain.length === 1 && DEMAND.test(plain[0] ?? "")) return 3;
  if (words.some((word) => [DEMAND, PEOPLE, POWER].some((kind) => kind.test(word)))) {
    // A maximum may be a peak load or a limit.
    return words.includes("max") ? 1 : 2;
  }
  if (words.some((word) => /^(heat|warme|energy|energie|mdot)$/.test(word))) return 1;
  return /^area/.test(words[0] ?? "") || /^(kw|p)[abc]$/.test(words.join("")) ? 1 : 0;
}

/** What kw_ph1, kw_ph2 and kw_ph3 share. Years and scenarios are not phases, so they have none. */
export function phaseStem(name: string): string | undefined {
  const words = wordsOf(name.replace(/^(kw|p)([abc])$/i, "$1 $2"));
  const stem = words.filter((word) => !/^[123abc]$/.test(word));
  const isElectric = stem.some((word) => /^(ph|phase|l|kw|mw|kva|p)$/.test(word));
  return isElectric && stem.length === words.length - 1 ? stem.join(" ") : undefined;
}

const DEGREES = { x: anyOf("lon lng long longitude longitud"), y: anyOf("lat latitude latitud") };
const PLANE = {
  x: anyOf("x (coord|pos)x x(coord|pos) easting east rechtswert"),
  y: anyOf("y (coord|pos)y y(coord|pos) northing north hochwert"),
};

export const namesDegrees = (name: string, axis: "x" | "y") =>
  wordsOf(name).some((word) => DEGREES[axis].test(word));

export function axisScore(name: string, axis: "x" | "y"): number {
  const words = withoutUnit(name);
  if (!words.some((word) => PLANE[axis].test(word) || DEGREES[axis].test(word))) return 0;
  return words.length === 1 ? 2 : 1;
}

/** What a coordinate's name says besides its axis: "from" for from_lon, and "1" for x1. */
export function besideAxis(name: string, axis: "x" | "y"): string {
  const isAxis = (word: string) => PLANE[axis].test(word) || DEGREES[axis].test(word);
  const words = withoutUnit(name).filter((word) => !/^coord/.test(word));
  return words.some(isAxis) ? words.filter((word) => !isAxis(word)).join(" ") : "";
}

/** Whether the name speaks of an amount, so that the column holds no ids. */
export const namesAmount = (name: string) =>
  idScore(name) < 2 &&
  lengthScore(name) + demandScore(name) + axisScore(name, "x") + axisScore(name, "y") > 0;

/** What transit networks give in place of a length. */
export const namesTravelTime = (name: string) =>
  /^(travel|run(ning)?|driv(e|ing)) ?time( (s|sec|min|minutes))?$/.test(
    withoutUnit(name).join(" "),
  );

export const namesRunningTotal = (name: string) =>
  wordsOf(name).some((word) => /^(cum|cumul.*|accum.*|kumul.*|downstream|upstream)$/.test(word));

export const namesUnit = (name: string) =>
  wordsOf(name).some((word) => /^(units?|uom|einheit|unite|unidad)$/.test(word));
