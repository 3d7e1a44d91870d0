import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { ProgressLine } from "../../src/cli/progress.js";

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubEnv("TERM", "xterm");
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

async function written(isTTY: boolean, millisecondsPerFile: number) {
  const writes: string[] = [];
  const progress = new ProgressLine(() => ({ isTTY, columns: 80, write: (text) => writes.push(text) }));
  await progress.during(async () => {
    for (const [done, path] of ["a.sql", "b\x1b.sql"].entries()) {
      progress.update({ done, total: 2, path });
      vi.advanceTimersByTime(millisecondsPerFile);
    }
  });
  return writes;
}

it("shows a long run's progress on a terminal, and clears it", async () => {
  expect(await written(true, 2000)).toEqual(["\r\x1b[KChecking 2 of 2: b\\x1b.sql", "\r\x1b[K"]);
});

it("writes nothing for a short run, or to a pipe", async () => {
  expect([await written(true, 100), await written(false, 2000)]).toEqual([[], []]);
});
