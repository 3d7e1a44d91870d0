// Charts are SVG with their sizes in attributes, because the page's policy allows no inline style.
import { grouped } from "../../report/summary.js";
import { type Status, STATUS_LABELS, STATUSES } from "../kinds.js";
import type { Readiness } from "../readiness.js";
import { type Markup, markup } from "./markup.js";

interface Slice {
  readonly status: Status;
  /** Both in percent. */
  readonly offset: string;
  readonly size: string;
}

export function ring(readiness: Readiness): Markup {
  const arcs = slicesOf(readiness).map(
    ({ status, offset, size }) => markup`
      <circle class="${status}" r="44" pathLength="100" stroke-dasharray="${size} 100" stroke-dashoffset="-${offset}"/>`,
  );
  return markup`
    <svg class="ring" viewBox="-50 -50 100 100" role="img" aria-label="${describe(readiness)}">
      <g transform="rotate(-90)"><circle class="track" r="44"/>${arcs}</g>
    </svg>`;
}

export function stackedBar(readiness: Readiness): Markup {
  const parts = slicesOf(readiness).map(
    ({ status, offset, size }) => markup`<rect class="${status}" x="${offset}%" width="${size}%" height="100%"/>`,
  );
  return markup`<svg class="bar" role="img" aria-label="${describe(readiness)}">${parts}</svg>`;
}

/** Only repeats the number beside it, so screen readers skip it. */
export function blockedBar(count: number, most: number): Markup {
  const width = share(count, most);
  return markup`<svg class="bar" aria-hidden="true"><rect class="manual" width="${width}%" height="100%"/></svg>`;
}

function slicesOf(readiness: Readiness): Slice[] {
  let before = 0;
  return STATUSES.filter((status) => readiness[status] > 0).map((status) => {
    const offset = share(before, readiness.objects);
    before += readiness[status];
    return { status, offset, size: share(readiness[status], readiness.objects) };
  });
}

function share(part: number, whole: number): string {
  return ((part * 100) / whole).toFixed(2);
}

function describe(readiness: Readiness): string {
  return STATUSES.map((status) => `${STATUS_LABELS[status]}: ${grouped(readiness[status])}`).join(", ");
}
