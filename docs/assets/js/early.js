/** On a page that calculates, Python starts as soon as the page is drawn, without waiting for the other scripts. */

import { core } from "./core.js";

const afterPaint = () => requestAnimationFrame(() => setTimeout(() => core.state === "idle" && core.start()));

core.prepare();
if (document.readyState === "loading") document.addEventListener("readystatechange", afterPaint, { once: true });
else afterPaint();
