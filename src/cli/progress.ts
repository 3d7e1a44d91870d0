import type { Progress } from "../engine/run.js";
import { printable } from "../report/printable.js";

const FIRST_AFTER_MS = 1000;
const EVERY_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

type Terminal = Pick<NodeJS.WriteStream, "isTTY" | "columns"> & { write(text: string): unknown };

/** One line on a terminal that says how far a long run is. Anywhere else it writes nothing. */
export class ProgressLine {
  private nextAt = Date.now() + FIRST_AFTER_MS;
  private isShown = false;

  /** `terminal` is only asked for once the run is long, because opening standard error takes time. */
  constructor(private readonly terminal: () => Terminal = () => process.stderr) {}

  readonly update = ({ done, total, path }: Progress): void => {
    const now = Date.now();
    if (now < this.nextAt) return;
    this.nextAt = now + EVERY_MS;
    const terminal = this.terminal();
    if (!terminal.isTTY || process.env.TERM === "dumb") return;
    const count = `Checking ${done + 1} of ${total}: `;
    // Half the room, since a Chinese character takes two columns and a wrapped line cannot be cleared.
    const room = Math.max(1, Math.floor(((terminal.columns || 80) - count.length - 1) / 2));
    terminal.write(`${CLEAR_LINE}${count}${printable(path).slice(-room)}`);
    this.isShown = true;
  };

  /** Clears the line when the work ends, however it ends. */
  async during<Value>(work: () => Promise<Value>): Promise<Value> {
    try {
      return await work();
    } finally {
      if (this.isShown) this.terminal().write(CLEAR_LINE);
    }
  }
}
