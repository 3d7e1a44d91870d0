import { EventEmitter } from "node:events";
import { closeSync, mkdirSync, openSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { describeFailure, errorCode, UsageError } from "../files/errors.js";
import { MAX_SOURCE_BYTES } from "../source/size-limit.js";

export type Chunk = string | Uint8Array;

export interface Appearance {
  readonly color: boolean;
  readonly columns: number | undefined;
}

/** What is needed of `process.stdout` and `process.stderr`. */
export interface Output {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(chunk: Chunk, done: (error?: unknown) => void): unknown;
}

const BATCH_LENGTH = 64 * 1024;

/** FORCE_COLOR beats NO_COLOR, as it does in Node itself. */
export function appearanceOf(stream: Output): Appearance {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  const isForced = FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : undefined;
  const color = isForced ?? (!NO_COLOR && stream.isTTY === true && TERM !== "dumb");
  return { color, columns: (stream.isTTY && stream.columns) || undefined };
}

/** Waits for the reader between batches, and stops quietly when the reader has gone. */
export async function writeTo(stream: Output, chunks: Iterable<Chunk>): Promise<void> {
  ignoreErrorEvents(stream);
  for (const batch of inBatches(chunks)) {
    const error = await new Promise((resolve) => stream.write(batch, resolve));
    if (["EPIPE", "ECONNRESET", "ERR_STREAM_DESTROYED"].includes(errorCode(error) ?? "")) return;
    if (error) throw new UsageError(`The output cannot be written: ${describeFailure(error)}.`, { cause: error });
  }
}

/** A write's callback gets the error too; without a listener it would also end the process. */
export function ignoreErrorEvents(stream: Output): void {
  if (stream instanceof EventEmitter && stream.listenerCount("error") === 0) stream.on("error", () => undefined);
}

/** Streams, so that a report is never held whole and the file may be a device or a pipe. */
export function writeToFile(file: string, chunks: Iterable<Chunk>): void {
  const attempt = <Value>(operation: () => Value): Value => {
    try {
      return operation();
    } catch (error) {
      throw new UsageError(`${file} cannot be written: ${describeFailure(error)}.`, { cause: error });
    }
  };
  attempt(() => mkdirSync(dirname(file), { recursive: true }));
  const descriptor = attempt(() => openSync(file, "w"));
  try {
    for (const batch of inBatches(chunks)) attempt(() => writeFileSync(descriptor, batch));
  } finally {
    closeSync(descriptor);
  }
}

export async function readStandardInput(): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    length += chunk.length;
    // Decoding refuses it from here on, so an endless stream need not fill the memory.
    if (length > MAX_SOURCE_BYTES) break;
  }
  return Buffer.concat(chunks);
}

function* inBatches(chunks: Iterable<Chunk>): Generator<Chunk> {
  let text = "";
  for (const chunk of chunks) {
    if (typeof chunk === "string") text += chunk;
    if (text !== "" && (typeof chunk !== "string" || text.length >= BATCH_LENGTH)) {
      yield text;
      text = "";
    }
    if (typeof chunk !== "string") yield chunk;
  }
  if (text !== "") yield text;
}
