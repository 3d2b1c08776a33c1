/**
 * Text as it is compared: lower case, with no accents and no raised or lowered digits.
 * @param {string} text
 * @returns {string}
 */
export function fold(text) {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}
