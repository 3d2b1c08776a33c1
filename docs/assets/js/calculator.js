/**
 * `<isuri-calculator calculator="landfill">`. It sends its form's text to the core and shows the HTML that comes back.
 *
 * `state` is `example` until Python is asked, then `loading`, `ready` or `failed`. While an answer is late it has
 * `aria-busy`. It fires a bubbling `isuri:edit` when its values change and `isuri:result` after each answer; other
 * modules add buttons to `.calc-actions`, and replace all its values with the `detail` of an `isuri:values` from inside
 * it. `regime` presets the thresholds of an element that builds its own form. `data-invented` holds the amounts of the
 * example that it last showed.
 */

import { asError, core } from "./core.js";
import { failure, showCoreStatus } from "./core-status.js";
import { addRow, isControl, readControl, readValues, regimeChooser, removeRow } from "./form-values.js";
import { isUntouched, morph } from "./morph.js";
import { button, element, ofKind, one, painted, required, t } from "./page.js";

/** @typedef {import("./form-values.js").Values} Values */

const SLOW_ANSWER_MS = 200;
const ANNOUNCE_AFTER_MS = 800;
let unnamed = 0;

/** @type {Promise<unknown> | undefined} the last example in line, until its answer is painted */
let examples;

/**
 * A page's examples are calculated one by one, so that the later ones do not hold up the first.
 * @template T
 * @param {() => Promise<T>} ask
 * @returns {Promise<T>}
 */
function inTurn(ask) {
  const answer = examples ? examples.then(ask) : ask();
  const done = answer.then(painted, () => {});
  examples = done;
  done.then(() => examples === done && (examples = undefined));
  return answer;
}

export class IsuriCalculator extends HTMLElement {
  /**
   * The form's values as a facility file holds them. Null while any is at fault or not yet calculated.
   * @type {Values | null}
   */
  inputs = null;
  /** False for a check or a design aid, which adds nothing to a declaration. */
  emits = false;
  /** Whether its values have changed since the page brought it. */
  edited = false;

  /**
   * Values that the form does not show yet. `null` asks for the calculator's example.
   * @type {Values | null | undefined}
   */
  #next;
  #changes = 0;
  /** @type {Promise<void> | undefined} */
  #running;
  #announcement = 0;
  #follow = () => this.#followCore();

  constructor() {
    super();
    this.addEventListener("input", (event) => this.#onInput(event));
    this.addEventListener("click", (event) => this.#onClick(event));
    this.addEventListener("isuri:values", (event) => event instanceof CustomEvent && this.show(event.detail));
    this.addEventListener("submit", (event) => event.preventDefault());
  }

  connectedCallback() {
    this.id ||= `calculator-${++unnamed}`;
    core.addEventListener("change", this.#follow);
    // Something may have been typed before this script ran.
    if (!isUntouched(this)) this.#outdate();
    const begin = () => {
      if (this.isConnected && !this.#running) this.#update();
    };
    // The text, the tables and the example are painted before any of Python is fetched.
    if (core.state !== "ready") painted().then(begin);
    // A page that a link has brought asks at once, so that Python works while it is laid out.
    else if (this.getAttribute("state") === "example") begin();
    else queueMicrotask(begin);
  }

  disconnectedCallback() {
    core.removeEventListener("change", this.#follow);
  }

  /**
   * What the form holds, as typed.
   * @returns {Values | null}
   */
  get values() {
    if (this.#next !== undefined) return this.#next;
    const form = this.querySelector(".calc-form");
    return form && readValues(form);
  }

  /**
   * Put these values in the form, in place of all that it holds, and calculate.
   * An empty element gets its whole form this way.
   * @param {Values | null} values numbers or typed text; null for the example
   * @returns {Promise<void>}
   */
  show(values) {
    this.#next = structuredClone(values);
    this.#outdate();
    return this.#update();
  }

  /**
   * Resolves when the result is that of what the form holds now.
   * @returns {Promise<void>}
   */
  async settled() {
    while (this.#running) await this.#running;
  }

  /** @param {Event} event */
  #onInput({ target }) {
    if (!isControl(target) || !target.matches("[data-path], .calc-regime select")) return;
    // While new values wait to be shown, what is typed goes into them.
    if (this.#next) readControl(target, this.#next);
    this.#outdate();
    this.#update();
  }

  /** @param {MouseEvent} event */
  async #onClick({ target }) {
    const { add, remove } = ofKind(ofKind(target, Element)?.closest("[data-add], [data-remove]"))?.dataset ?? {};
    const path = add || remove;
    if (!path) return;
    // The rows on show are about to move, so this button may no longer mean the same row.
    if (remove && this.#next !== undefined) return;
    await this.settled();
    if (core.state !== "ready") return;
    const values = required(this.values, "the form");
    const focus = add ? `[data-row="${addRow(values, path)}"] [name]` : `[data-add="${removeRow(values, path)}"]`;
    await this.show(values);
    ofKind(this.querySelector(focus))?.focus();
  }

  /** A figure must not stay beside inputs that it does not belong to, unless its successor is a moment away. */
  #outdate() {
    this.edited = true;
    this.inputs = null;
    this.dispatchEvent(new CustomEvent("isuri:edit", { bubbles: true }));
    if (this.getAttribute("state") === "ready") return;
    const waiting = t("El resultado aparecerá cuando termine de cargarse la calculadora.");
    this.querySelector(".calc-result")?.replaceChildren(element("p", { class: "no-result" }, waiting));
  }

  /** One request at a time. Whatever changes meanwhile goes into the next. */
  #update() {
    this.#changes++;
    this.#running ??= this.#calculate();
    return this.#running;
  }

  async #calculate() {
    // Marking every keystroke's wait would cost more in painting than the answer does.
    const marking = setTimeout(() => this.setAttribute("aria-busy", "true"), SLOW_ANSWER_MS);
    // Asking may start the core, whose news must find this request already under way.
    if (core.state !== "ready") await undefined;
    if (core.state === "loading") this.#showCore();
    let changes, answer, fault;
    try {
      do {
        changes = this.#changes;
        answer = await (this.#isExample ? inTurn(() => this.#ask()) : this.#ask());
      } while (changes !== this.#changes);
    } catch (error) {
      fault = asError(error);
    }
    this.#running = undefined;
    clearTimeout(marking);
    this.removeAttribute("aria-busy");
    if (fault) this.#showFailure(fault);
    else if (answer) this.#showAnswer(answer);
  }

  get #isExample() {
    return !this.edited && isUntouched(this);
  }

  #ask() {
    const data = {
      calculator: this.getAttribute("calculator"),
      values: this.values,
      regime: regimeChooser(this)?.value ?? this.getAttribute("regime"),
      uid: this.id,
      frame: !this.querySelector(".calc-form"),
    };
    return core.ask("calculator.update", data, { isExample: this.#isExample });
  }

  /** @param {Answers["calculator.update"]} answer */
  #showAnswer({ frame, form, result, summary, inputs, emits, invented }) {
    this.#next = undefined;
    if (invented) this.dataset.invented = JSON.stringify(invented);
    if (frame) this.innerHTML = frame;
    morph(one(this, ".calc-form"), form);
    morph(one(this, ".calc-result"), result);
    this.#status().replaceChildren();
    Object.assign(this, { inputs, emits });
    this.setAttribute("state", "ready");
    if (this.edited) this.#announce(summary);
    this.dispatchEvent(new CustomEvent("isuri:result", { bubbles: true }));
  }

  /** @param {Error} error */
  #showFailure(error) {
    this.setAttribute("state", "failed");
    this.inputs = null;
    if (this.edited) this.querySelector(".calc-result")?.replaceChildren();
    if (core.state === "failed") return this.#showCore();
    const message = t("No se ha podido calcular con estos datos.");
    const retry = button(t("Volver a intentarlo"), () => this.#update());
    return this.#status().replaceChildren(failure(message, error.message, retry));
  }

  #followCore() {
    if (core.state === "ready") return;
    this.#showCore();
    if (core.state === "loading" && !this.#running) this.#update();
  }

  #showCore() {
    this.setAttribute("state", core.state === "failed" ? "failed" : "loading");
    showCoreStatus(this.#status());
  }

  /** @returns {HTMLElement} */
  #status() {
    return (
      this.querySelector(".calc-status") ?? this.appendChild(element("div", { class: "calc-status", role: "status" }))
    );
  }

  /** @param {string} summary spoken once the typing pauses */
  #announce(summary) {
    clearTimeout(this.#announcement);
    this.#announcement = setTimeout(() => (one(this, ".calc-summary").textContent = summary), ANNOUNCE_AFTER_MS);
  }
}

customElements.define("isuri-calculator", IsuriCalculator);
