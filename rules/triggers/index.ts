import type { Rule } from "../../src/rule/index.js";

export default [] as Rule[];
