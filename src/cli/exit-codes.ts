export const PASSED = 0;
export const FAILED = 1;
/** The tool could not do its job: usage, config or I/O. */
export const TROUBLE = 2;
