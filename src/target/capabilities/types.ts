import { nowhere } from "../capability.js";

export const LONG_TYPE = nowhere("The LONG type", "Oracle compatibility: data types");
