/** Every page's script. */

import "./calculator.js";
import "./facility/start.js";
import "./imports/start.js";
import "./report.js";
import "./months.js";
import "./navigation.js";
import "./offline.js";
import "./header.js";
import "./reading-place.js";
import "./search/box.js";
import "./table-filter.js";
