export function loadChildProcess(): typeof import("node:child_process");
