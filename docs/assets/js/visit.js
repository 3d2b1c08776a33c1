/** Scripts outlive a page, since `navigation.js` puts the next in its place. This tells them when each begins and ends. */

/** @typedef {(signal: AbortSignal) => void} Mount its signal is aborted when the reader leaves that page */

/** @type {Mount[]} */
const mounts = [];
let visit = new AbortController();

/** @param {Mount} mount for the page on show, and for each later one */
export function onEachPage(mount) {
  mounts.push(mount);
  if (!visit.signal.aborted) mount(visit.signal);
}

export function endVisit() {
  visit.abort();
}

export function beginVisit() {
  visit = new AbortController();
  for (const mount of mounts) mount(visit.signal);
}
