export interface Outcome {
  readonly verdict: "met" | "MISSED" | "not run";
  readonly subject: string;
  readonly figures: string;
}

export function judged(subject: string, isMet: boolean, figures: string): Outcome {
  return { verdict: isMet ? "met" : "MISSED", subject, figures };
}

export function notRun(subject: string, why: string): Outcome {
  return { verdict: "not run", subject, figures: why };
}

/** `time` against `reference`, of which it may be `most` times. */
export function ratioOf(subject: string, [time = NaN, reference = NaN]: number[], most: number): Outcome {
  const ratio = time / reference;
  return judged(
    subject,
    ratio <= most,
    `${duration(time)} / ${duration(reference)} = ${ratio.toFixed(2)} (at most ${most})`,
  );
}

export function duration(seconds: number): string {
  return seconds < 1 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(2)} s`;
}
