/** On a page that calculates, Python starts as soon as its first example is drawn, without waiting for the rest. */

import { core } from "./core.js";

function startOnceDrawn() {
  const isDrawn = document.readyState !== "loading" || document.querySelector("isuri-calculator output");
  if (isDrawn) setTimeout(() => core.state === "idle" && core.start());
  else requestAnimationFrame(startOnceDrawn);
}

core.prepare();
requestAnimationFrame(startOnceDrawn);
