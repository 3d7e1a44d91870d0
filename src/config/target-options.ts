import type { Option } from "../rule/option.js";
import {
  type Deployment,
  GAUSS_VERSIONS,
  OPENGAUSS,
  parseDeployment,
  parseVersion,
  type TargetVersion,
} from "../target/versions.js";

export const deploymentType: Option<Deployment> = {
  name: "deployment_type",
  origin: "ugo",
  description:
    "The edition of GaussDB. The default is the stricter one, so that a gate with no settings errs on the safe side.",
  shape: "text",
  takes: "distributed or centralized (also primary/standby)",
  default: "distributed",
  defaultLabel: "distributed",
  parse: (raw) => (typeof raw === "string" ? parseDeployment(raw) : undefined),
};

export const gaussVersion: Option<TargetVersion> = {
  name: "gauss_version",
  origin: "ugo",
  description:
    `The version of GaussDB. A number between two lines is read as the older line. ${OPENGAUSS} is always ` +
    "centralized.",
  shape: "text",
  takes: `${GAUSS_VERSIONS.join(", ")} or ${OPENGAUSS}; also V5R1, V5R2, and engine numbers such as 3.223 or V2.0-8.102`,
  default: "8.1",
  defaultLabel: "8.1",
  parse: (raw) => (typeof raw === "string" ? parseVersion(raw) : undefined),
};
