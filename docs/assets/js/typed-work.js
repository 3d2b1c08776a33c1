/** Carry what the calculators hold across a reload. It travels in the history entry, which no setting blocks. */

/** @returns {import("./calculator.js").IsuriCalculator[]} */
function calculators() {
  return [...document.querySelectorAll("isuri-calculator")];
}

/** Other modules put their work in the `detail` of `isuri:reload`, and find it in `carried` afterwards. */
export function reloadWithWork() {
  const work = { calculators: {} };
  for (const calculator of calculators()) {
    work.calculators[calculator.id] = {
      kind: calculator.getAttribute("calculator"),
      values: calculator.values,
      regime: calculator.querySelector(".calc-regime select")?.value,
    };
  }
  document.dispatchEvent(new CustomEvent("isuri:reload", { detail: work }));
  history.replaceState({ ...history.state, work }, "");
  location.reload();
}

/** @type {Record<string, any>} */
export const carried = history.state?.work ?? {};

export async function restoreWork() {
  if (!carried.calculators) return;
  await customElements.whenDefined("isuri-calculator");
  const shown = calculators().map((calculator) => {
    const { kind, values, regime } = carried.calculators[calculator.id] ?? {};
    if (!values || kind !== calculator.getAttribute("calculator")) return undefined;
    const chooser = calculator.querySelector(".calc-regime select");
    if (chooser && regime) chooser.value = regime;
    return calculator.show(values);
  });
  await Promise.all(shown);
  // Until the forms show it, this is the only copy.
  if (document.querySelector("isuri-calculator[state=failed]")) return;
  history.replaceState({ ...history.state, work: undefined }, "");
}
