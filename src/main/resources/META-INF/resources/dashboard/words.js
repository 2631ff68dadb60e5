import { param } from "./address.js";
import { en } from "./words/en.js";
import { fr } from "./words/fr.js";

/** @typedef {keyof typeof en} Key */

const STORED = "drave.language";
let preferred = stored() ?? navigator.language.slice(0, 2);

/** The address's, else the user's last choice, else the browser's. @returns {Api.Language} */
export function language() {
  return (param("lang") || preferred) === "fr" ? "fr" : "en";
}

export function locale() {
  return `${language()}-CA`;
}

/** @param {Api.Language} choice */
export function rememberLanguage(choice) {
  preferred = choice;
  try {
    localStorage.setItem(STORED, choice);
  } catch {
    // Storage may be switched off; the address still has the choice.
  }
}

function stored() {
  try {
    return localStorage.getItem(STORED);
  } catch {
    return null;
  }
}

/**
 * A phrase with its {placeholders} filled, once: a user's text is never read as one.
 * @param {Key} key
 * @param {Record<string, string | number>} values
 */
export function say(key, values = {}) {
  return (language() === "fr" ? fr : en)[key].replace(/\{(\w+)}/g, (_, name) => String(values[name]));
}

/**
 * A phrase written as "singular|plural". French keeps the singular for 0.
 * @param {Key} key @param {number} amount
 */
export function count(key, amount) {
  const [one = "", many = one] = say(key, { n: amount.toLocaleString(locale()) }).split("|");
  return amount === 1 || (amount === 0 && language() === "fr") ? one : many;
}

/** The service words its notices itself. @param {Api.Notice} notice */
export function told(notice) {
  return notice.text[language()].replaceAll(" m³", "\u00a0m³");
}
