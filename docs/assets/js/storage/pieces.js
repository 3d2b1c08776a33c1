/** A facility's text in pieces, so that a keystroke costs only the source that it changes. */

/**
 * What comes before the sources, each source, and what follows them. Or one piece that is the whole text.
 * @typedef {readonly string[]} Pieces
 */
/** @typedef {(string | [number, number])[]} Patch new pieces, and the start and end of each stretch that stays */
/** @typedef {{kind: "added" | "removed" | "changed" | "details" | "several" | "recovered", source?: string | number}} Step */
/** @typedef {import("../facility/document.js").Content} Content */
/** @typedef {import("../facility/document.js").Source} Source */

/**
 * @param {Content} data
 * @param {(source: Source) => string} [textOf]
 * @returns {Pieces}
 */
export function split(data, textOf = (source) => JSON.stringify(source)) {
  const fields = Object.entries(data).filter(([, value]) => value !== undefined);
  const at = fields.findIndex(([name]) => name === "sources");
  /** @param {[string, unknown]} field */
  const written = ([name, value]) => `${JSON.stringify(name)}:${JSON.stringify(value)}`;
  return [
    `{${[...fields.slice(0, at).map(written), '"sources":['].join(",")}`,
    ...data.sources.map((source) => textOf(source)),
    `${["]", ...fields.slice(at + 1).map(written)].join(",")}}`,
  ];
}

/** @param {Pieces} pieces */
export function join(pieces) {
  return pieces.length > 1 ? pieces[0] + pieces.slice(1, -1).join(",") + pieces.at(-1) : (pieces[0] ?? "");
}

/**
 * @param {string | null} text
 * @returns {Content | null} null unless it has a facility's outline
 */
export function parse(text) {
  try {
    const data = JSON.parse(text ?? "null");
    return Array.isArray(data?.sources) ? data : null;
  } catch {
    return null;
  }
}

/**
 * @param {Pieces} pieces
 * @returns {Content | null} without reading its sources, where they are pieces of their own
 */
export function outline(pieces) {
  return parse(pieces.length > 1 ? pieces[0] + pieces.at(-1) : join(pieces));
}

/**
 * @param {Pieces} before
 * @param {Pieces} after
 * @returns {Patch}
 */
export function diff(before, after) {
  /** @type {Patch} */
  const patch = [];
  const shift = before.length - after.length;
  let unused = 0;
  after.forEach((piece, index) => {
    const from = [index, index + shift].find((place) => place >= unused && before[place] === piece);
    const last = patch.at(-1);
    if (from === undefined) patch.push(piece);
    else if (Array.isArray(last) && last[1] === from) last[1]++;
    else patch.push([from, from + 1]);
    if (from !== undefined) unused = from + 1;
  });
  return patch;
}

/**
 * @template T
 * @param {readonly T[]} before the pieces, or something for each
 * @param {Patch} patch
 * @param {(piece: string) => T} make that for a new piece
 * @returns {T[]}
 */
export function apply(before, patch, make) {
  return patch.flatMap((item) => (typeof item === "string" ? [make(item)] : before.slice(...item)));
}

/**
 * @param {Pieces} before
 * @param {Pieces} after
 * @returns {Step} what was done, for the history. A source goes by its name, or else by its number
 */
export function describe(before, after) {
  const [old, now] = [before.slice(1, -1), after.slice(1, -1)];
  const [longer, shorter] = old.length > now.length ? [old, now] : [now, old];
  const extra = longer.length - shorter.length;
  const at = longer.findIndex((piece, index) => piece !== shorter[index]);
  if (at < 0) return { kind: "details" };
  if (extra > 1 || longer.some((piece, index) => index > at && piece !== shorter[index - extra]))
    return { kind: "several" };
  const { name, process } = Object(JSON.parse((extra ? longer : old)[at]));
  const source = String(name || process || "") || at + 1;
  return { kind: extra ? (longer === old ? "removed" : "added") : "changed", source };
}
