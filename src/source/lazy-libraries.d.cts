export function loadIconv(): typeof import("iconv-lite");
export function loadChardet(): typeof import("chardet");
