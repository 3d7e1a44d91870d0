export { parseOrderBy } from "./ordering.js";
export { atQuery, parseQuery, parseSubquery } from "./query.js";
