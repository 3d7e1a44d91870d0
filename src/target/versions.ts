/** The release lines that differ in what they accept, oldest first. */
export const GAUSS_VERSIONS = ["1.4", "2.0", "2.7", "3.1", "3.2", "8.1", "10.0"] as const;
export type GaussVersion = (typeof GAUSS_VERSIONS)[number];

export const OPENGAUSS = "opengauss-6";
export type TargetVersion = GaussVersion | typeof OPENGAUSS;

export const DEPLOYMENTS = ["distributed", "centralized"] as const;
export type Deployment = (typeof DEPLOYMENTS)[number];

const KERNEL_NAMES: Readonly<Record<string, GaussVersion>> = { v5r1: "1.4", v5r2: "2.7" };
const KNOWN_MAJORS = [1, 2, 3, 8, 9, 10];

/** Reads a line (`3.2`), a kernel name (`V5R2`) or an engine number (`3.223`, `V2.0-8.102`). */
export function parseVersion(text: string): TargetVersion | undefined {
  const name = text.trim().toLowerCase();
  if (/^opengauss[-_ ]?6(\.\d+)*$/.test(name)) return OPENGAUSS;
  if (Object.hasOwn(KERNEL_NAMES, name)) return KERNEL_NAMES[name];

  const [, major, firstMinorDigit] = /^(?:v2\.0-|v)?(\d+)(?:\.(\d)\d*(?:\.\d+)*)?$/.exec(name) ?? [];
  if (!KNOWN_MAJORS.includes(Number(major))) return undefined;
  const firstOfMajor = GAUSS_VERSIONS.find((line) => line.startsWith(`${major}.`));
  if (firstMinorDigit === undefined && firstOfMajor) return firstOfMajor;
  // A version between two lines gets the older one, which accepts less.
  const number = Number(`${major}.${firstMinorDigit ?? 0}`);
  return GAUSS_VERSIONS.findLast((line) => Number(line) <= number) ?? GAUSS_VERSIONS[0];
}

export function parseDeployment(text: string): Deployment | undefined {
  const name = text.trim().toLowerCase();
  if (/^primary[/_ -]standby$/.test(name)) return "centralized";
  return DEPLOYMENTS.find((deployment) => deployment === name);
}
