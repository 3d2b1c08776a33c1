/** Takes a pasted table or files to the core, shows their preview, and puts what they give into a calculator. */

import { asError, core, InputError } from "../core.js";
import { failure } from "../core-status.js";
import { isControl } from "../form-values.js";
import { morph } from "../morph.js";
import { button, element, ofKind, t } from "../page.js";
import { recall, remember } from "./remembered.js";

/** @typedef {Answers["imports.preview"]} Answer */

/** These options change what the columns are, so corrections to the columns go with them. */
const RESHAPING = ["sheet", "header_row"];

export class Importer {
  /** @type {Blob[] | undefined} */
  #files;
  /** @type {ArrayBuffer | undefined} */
  #content;
  /** @type {Record<string, string>} */
  #options = {};
  /**
   * The answers to an earlier file, and the headers that it shares with this one.
   * @type {{headers: string | null, answers: Record<string, string>}}
   */
  #earlier = { headers: null, answers: {} };
  /** @type {Answer | undefined} */
  #answer;
  /** @type {Promise<void> | undefined} */
  #running;
  #changes = 0;
  #status = element("div", { class: "import-status", role: "status" });
  #preview = element("div", { class: "import-preview" });
  #calculator;
  #fold;
  #uid;
  #readsWeather;

  /**
   * @param {import("../calculator.js").IsuriCalculator} calculator
   * @param {HTMLDetailsElement} fold to build the controls in
   * @param {boolean} readsWeather
   */
  constructor(calculator, fold, readsWeather) {
    this.#readsWeather = readsWeather;
    this.#calculator = calculator;
    this.#fold = fold;
    this.#uid = `${calculator.id}-import`;
    fold.append(this.#sources(), this.#status, this.#preview);
    this.#preview.addEventListener("change", ({ target }) => isControl(target) && this.#correct(target));
    this.#preview.addEventListener("click", ({ target }) => {
      const { use, forget } = ofKind(target)?.dataset ?? {};
      if (use) this.#use(use);
      if (forget !== undefined) this.#forget();
    });
    // Inside a dialog's form, Enter would submit that form.
    this.#preview.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement)) return;
      event.preventDefault();
      this.#correct(event.target);
    });
    // What fails to arrive now is asked for again, and reported, when a file needs it.
    this.#prepare().catch(() => {});
  }

  /** Gets the readers ready while the user looks for a file. The larger libraries never hold up one already chosen. */
  async #prepare() {
    const calculator = this.#calculator.getAttribute("calculator");
    await core.ask("imports.prepare", { calculator, workbooks: false });
    if (!this.#files && !navigator.connection?.saveData)
      await core.ask("imports.prepare", { calculator, workbooks: true });
  }

  /** @returns {HTMLElement} */
  #sources() {
    const text = element("textarea", { id: `${this.#uid}-text`, rows: "3", wrap: "off", spellcheck: "false" });
    const picker = element("input", {
      id: `${this.#uid}-file`,
      type: "file",
      multiple: "",
      accept: ".csv,.tsv,.txt,.dat,.xlsx,.xlsm,.xls,.ods,.htm,.html,.json,.xml,.zip",
    });
    const readText = () => this.#open([new Blob([text.value])]);
    text.addEventListener("input", (event) => {
      if (event instanceof InputEvent && event.inputType === "insertFromPaste") readText();
      else if (this.#files && !(this.#files[0] instanceof File)) this.#open(undefined);
    });
    text.addEventListener("paste", (event) => {
      const pasted = event.clipboardData?.getData("text/plain") ?? "";
      // Laying out a long table in the box would stall the page.
      if (pasted.length < 50_000) return;
      event.preventDefault();
      text.value = "";
      this.#open([new Blob([pasted])]);
    });
    picker.addEventListener("change", () => {
      if (picker.files?.length) this.#open([...picker.files]);
    });
    // So that the same file can be chosen again once it is mended.
    picker.addEventListener("click", () => (picker.value = ""));
    const hints = [
      t("CSV, TSV, XLSX, XLS u ODS."),
      ...(this.#readsWeather ? [t("También el JSON de AEMET y el XML de Euskalmet.")] : []),
      t("Si tienes uno por mes, elígelos todos a la vez. No salen de tu navegador."),
    ];
    const hint = element("p", { class: "field-hint", id: `${picker.id}-hint` }, hints.join(" "));
    picker.setAttribute("aria-describedby", hint.id);
    /** @type {(label: string, ...controls: HTMLElement[]) => HTMLElement} */
    const field = (label, ...controls) =>
      element("div", { class: "field" }, element("label", { for: controls[0].id }, label), ...controls);
    return element(
      "div",
      { class: "import-sources" },
      field(t("Pega las celdas, con su cabecera"), text, button(t("Leer la tabla"), readText, "button button-quiet")),
      field(t("O abre un archivo, o varios"), picker, hint),
    );
  }

  /** @param {Blob[] | undefined} files none drops those on show */
  #open(files) {
    this.#files = files;
    this.#earlier = { headers: null, answers: {} };
    this.#content = undefined;
    this.#options = {};
    this.#preview.replaceChildren();
    this.#update();
  }

  /** @param {import("../form-values.js").Control} control */
  #correct({ dataset: { option }, value }) {
    if (!option || this.#options[option] === value) return;
    if (RESHAPING.includes(option)) this.#earlier = { headers: null, answers: {} };
    for (const answers of [this.#options, this.#earlier.answers]) {
      for (const key of Object.keys(answers)) {
        const ofColumn =
          /^(column|unit|basis|reference_oxygen|use|scale|decimal|spikes|negatives|running_total)\./.test(key) &&
          RESHAPING.includes(option);
        if (ofColumn || key === option.replace("column.", "unit.")) delete answers[key];
      }
    }
    this.#options[option] = value;
    this.#update();
  }

  async #forget() {
    remember(this.#earlier.headers, {});
    this.#earlier.answers = {};
    this.#update();
    await this.#running;
    ofKind(this.#preview.querySelector("[aria-invalid]") ?? this.#preview.querySelector("select, summary"))?.focus();
  }

  /**
   * The first reading tells the headers. If they are known, the file is read again with the answers given to them.
   * @param {Answer} answer
   */
  #recall({ headers }) {
    if (this.#earlier.headers || !headers) return;
    this.#earlier = { headers, answers: recall(headers) };
    if (Object.keys(this.#earlier.answers).length) this.#changes++;
  }

  /** One request at a time. Whatever changes meanwhile goes into the next. */
  #update() {
    this.#changes++;
    this.#answer = undefined;
    this.#running ??= this.#read();
  }

  async #read() {
    const words = t("Leyendo…");
    const progress = element("progress", { "aria-label": words });
    this.#status.replaceChildren(element("p", {}, words, progress));
    this.#fold.setAttribute("aria-busy", "true");
    let changes, answer, fault;
    do {
      changes = this.#changes;
      answer = fault = undefined;
      try {
        answer = await this.#ask((done) => (progress.value = done));
        if (answer && changes === this.#changes) this.#recall(answer);
      } catch (error) {
        fault = asError(error);
      }
    } while (changes !== this.#changes);
    this.#running = undefined;
    this.#fold.removeAttribute("aria-busy");
    this.#answer = answer;
    if (!answer) return this.#showFault(fault);
    remember(this.#earlier.headers, answer.lasting);
    return this.#show(answer);
  }

  /**
   * @param {(fraction: number) => void} onProgress
   * @returns {Promise<Answer | undefined>}
   */
  async #ask(onProgress) {
    const files = this.#files;
    if (!files) return undefined;
    if (core.state === "failed") core.start();
    if (!this.#content) {
      await core.ask("imports.admit", { sizes: files.map(({ size }) => size) });
      const content = await new Blob(files).arrayBuffer();
      if (files !== this.#files) return undefined;
      this.#content = content;
    }
    const data = {
      calculator: this.#calculator.getAttribute("calculator"),
      files: files.map((file) => ({ name: file instanceof File ? file.name : "", size: file.size })),
      options: this.#options,
      earlier: this.#earlier.answers,
      uid: this.#uid,
    };
    return core.ask("imports.preview", data, { content: this.#content, onProgress });
  }

  /** @param {Answer} answer */
  #show({ html, summary }) {
    const focused = this.#preview.contains(document.activeElement) ? document.activeElement : undefined;
    const typed =
      focused instanceof HTMLInputElement && focused.value !== focused.defaultValue ? focused.value : undefined;
    morph(this.#preview, html);
    // A column that gains or loses its role moves to the other list, and a box may have been typed in meanwhile.
    const again = focused?.id && document.getElementById(focused.id);
    if (again) {
      if (typed !== undefined && isControl(again)) again.value = typed;
      again.closest("details")?.toggleAttribute("open", true);
      again.focus();
    }
    this.#preview.querySelector(".import-problem")?.scrollIntoView({ block: "nearest" });
    this.#status.replaceChildren(element("p", { class: "visually-hidden" }, summary));
  }

  /** @param {Error | undefined} error */
  #showFault(error) {
    this.#preview.replaceChildren();
    if (!error) return this.#status.replaceChildren();
    if (error instanceof InputError) return this.#complain(error.message);
    const message = t("No se ha podido leer el archivo.");
    const retry = button(t("Volver a intentarlo"), () => this.#update());
    return this.#status.replaceChildren(failure(message, error.message, retry));
  }

  /** @param {string} words */
  #complain(words) {
    const problem = element("p", { class: "import-problem" }, words);
    this.#status.replaceChildren(problem);
    problem.scrollIntoView({ block: "nearest" });
  }

  /** @param {string} which the index of a set of values, or `all` */
  async #use(which) {
    // Leaving a box for this button has just asked for another reading.
    await this.#running;
    const calculator = this.#calculator;
    if (which === "all" && this.#answer?.sources)
      return (await import("./add-all.js")).addAll(this.#answer.sources, calculator);
    if (which === "all" && this.#answer?.values.length) {
      return this.#complain(t("Indica antes las horas y el contaminante de cada fuente."));
    }
    const values = this.#answer?.values[Number(which)];
    if (!values) return undefined;
    await calculator.show({ ...calculator.values, ...values });
    this.#fold.open = false;
    const filled = Object.keys(values).filter((name) => values[name] !== null && name !== "series_note");
    const controls = [...calculator.querySelectorAll(".calc-form [name]")]
      .filter(isControl)
      .filter(({ name }) => filled.includes(name));
    for (const control of controls) control.closest(".calc-form details")?.setAttribute("open", "");
    return ofKind(calculator.querySelector(".calc-form [aria-invalid]") ?? controls[0])?.focus();
  }
}
