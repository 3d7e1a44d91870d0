export { UsageError } from "./files/errors.js";
