/** On a page that calculates, Python starts as soon as its first example is drawn, without waiting for the rest. */

import { core } from "./core.js";
import { painted } from "./page.js";

async function startOnceDrawn() {
  for (let isThere = false; !isThere; await painted()) {
    isThere = document.readyState !== "loading" || Boolean(document.querySelector("isuri-calculator output"));
  }
  if (core.state === "idle") core.start();
}

core.prepare();
startOnceDrawn();
