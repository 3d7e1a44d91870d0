export function loadCrypto(): typeof import("node:crypto");
export function loadDiff(): typeof import("diff");
