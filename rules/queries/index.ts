import dualTable from "./dual_table.js";

export default [dualTable];
