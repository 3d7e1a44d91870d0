export function loadStringWidth(): (text: string) => number;
export function loadPicocolors(): typeof import("picocolors");
