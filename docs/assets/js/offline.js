/** Offline use, and news of a later version. */
