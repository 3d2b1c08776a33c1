/** Keeps the amounts of a calculator's example from passing for the plant's own. */

/** @type {(value: unknown) => unknown[]} */
const leaves = (value) => (value && typeof value === "object" ? Object.values(value).flatMap(leaves) : [value]);

/**
 * A source's `marks`, with those of the example's amounts that the calculator still holds.
 * @param {import("../calculator.js").IsuriCalculator} calculator one that has a result
 * @param {unknown} [marks] those that the source has
 * @returns {Record<string, unknown> | undefined}
 */
export function withSampleMarks({ dataset, inputs }, marks) {
  const held = new Set(leaves(inputs));
  const left = Object.entries(JSON.parse(dataset.invented ?? "{}")).filter(([, value]) => held.has(value));
  const all = { ...Object(marks), invented: Object.fromEntries(left) };
  if (!left.length) delete all.invented;
  return Object.keys(all).length ? all : undefined;
}
