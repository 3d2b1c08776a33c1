/** A form's text as nested values. Each control's `data-path`, such as `samples.1.flow`, says where it belongs. */

/** @typedef {Record<string, any>} Values */

/**
 * @param {HTMLElement} form
 * @returns {Values}
 */
export function readValues(form) {
  const values = {};
  for (const control of form.querySelectorAll("[data-path]")) readControl(control, values);
  return values;
}

/**
 * @param {HTMLInputElement | HTMLSelectElement} control
 * @param {Values} values to put its value in
 */
export function readControl(control, values) {
  const [holder, name] = locate(values, control.dataset.path);
  if (control.type === "checkbox") holder[name] = control.checked;
  else holder[name] = control.type === "hidden" ? JSON.parse(control.value) : control.value;
}

/**
 * @param {Values} values
 * @param {string} path of a list
 * @returns {string} the new row's path
 */
export function addRow(values, path) {
  const [holder, name] = locate(values, path);
  return `${path}.${(holder[name] ??= []).push({}) - 1}`;
}

/**
 * @param {Values} values
 * @param {string} path of a row
 * @returns {string} the list's path
 */
export function removeRow(values, path) {
  const [list, index] = locate(values, path);
  list.splice(Number(index), 1);
  return path.slice(0, path.lastIndexOf("."));
}

/**
 * The object or list that holds a path's last part, made if need be, and that part.
 * @param {Values} values
 * @param {string} path
 * @returns {[any, string]}
 */
function locate(values, path) {
  const parts = path.split(".");
  let holder = values;
  for (const [index, part] of parts.slice(0, -1).entries()) {
    holder = holder[part] ??= /^\d+$/.test(parts[index + 1]) ? [] : {};
  }
  return [holder, parts.at(-1)];
}
