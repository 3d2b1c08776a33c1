/** Every page's script. */

import "./calculator.js";
