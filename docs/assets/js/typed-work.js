/** Carry what the calculators hold across a reload, in the history entry, which no setting blocks; or back to a page. */

import { regimeChooser } from "./form-values.js";

/** @typedef {Record<string, {kind: string | null, values: Values | null, regime?: string}>} Work by element id */

/** @returns {import("./calculator.js").IsuriCalculator[]} */
function calculators() {
  return [...document.querySelectorAll("isuri-calculator")];
}

/**
 * A facility is not carried: it is in the browser's storage, and its own code warns if it could not be put there.
 * @returns {Work} of the calculators that no longer show their example
 */
export function typedWork() {
  /** @type {Work} */
  const work = {};
  for (const calculator of calculators().filter((each) => each.edited && !each.closest("dialog"))) {
    work[calculator.id] = {
      kind: calculator.getAttribute("calculator"),
      values: calculator.values,
      regime: regimeChooser(calculator)?.value,
    };
  }
  return work;
}

/** @param {Work} work */
export function showWork(work) {
  const shown = calculators().map((calculator) => {
    const { kind, values, regime } = work[calculator.id] ?? {};
    if (!values || kind !== calculator.getAttribute("calculator")) return undefined;
    const chooser = regimeChooser(calculator);
    if (chooser && regime) chooser.value = regime;
    return calculator.show(values);
  });
  return Promise.all(shown);
}

export function reloadWithWork() {
  history.replaceState({ ...history.state, work: typedWork() }, "");
  location.reload();
}

export async function restoreWork() {
  /** @type {Work | undefined} */
  const work = history.state?.work;
  if (!work) return;
  await customElements.whenDefined("isuri-calculator");
  await showWork(work);
  // Until the forms show it, this is the only copy.
  if (document.querySelector("isuri-calculator[state=failed]")) return;
  history.replaceState({ ...history.state, work: undefined }, "");
}
