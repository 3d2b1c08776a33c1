/** Adds the facility buttons to calculators, and starts the facility page. */
