import connectByForm from "./connect_by_form.js";
import dualTable from "./dual_table.js";
import hierarchialClauseSupport from "./hierarchial_clause_support.js";
import rownumForm from "./rownum_form.js";
import rownumSupport from "./rownum_support.js";

export default [connectByForm, dualTable, hierarchialClauseSupport, rownumForm, rownumSupport];
