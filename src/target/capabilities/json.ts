import { type Capability, yes } from "../capability.js";

const HISTORY = { "8.1": yes("manual", "JSON/JSONB functions and operators") };

export const JSON_FUNCTIONS: Capability = {
  title: "json_each, json_array_elements and the other JSON functions",
  centralized: HISTORY,
  distributed: HISTORY,
  openGauss: yes("engine"),
};
