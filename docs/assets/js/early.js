/** On a page with a calculator, Python starts as soon as the page is drawn, without waiting for the other scripts. */

import { core } from "./core.js";

core.prepare();
requestAnimationFrame(() => setTimeout(() => core.state === "idle" && core.start()));
