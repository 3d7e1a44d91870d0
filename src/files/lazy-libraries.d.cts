export function loadIgnore(): typeof import("ignore");
export function loadMinimatch(): typeof import("minimatch");
