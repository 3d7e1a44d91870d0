import alterSynonymOwner from "./alter_synonym_owner.js";
import dependentView from "./dependent_view.js";
import materializedView from "./materialized_view.js";
import materializedViewLog from "./materialized_view_log.js";
import materializedViewRefresh from "./materialized_view_refresh.js";
import objectView from "./object_view.js";
import readOnlyView from "./read_only_view.js";
import synonymTarget from "./synonym_target.js";
import viewEditioning from "./viewEditioning.js";
import viewCheckOption from "./view_check_option.js";
import viewClauses from "./view_clauses.js";
import viewModifiers from "./view_modifiers.js";
import viewReplacement from "./view_replacement.js";
import viewWrite from "./view_write.js";

export default [
  alterSynonymOwner,
  dependentView,
  materializedView,
  materializedViewLog,
  materializedViewRefresh,
  objectView,
  readOnlyView,
  synonymTarget,
  viewEditioning,
  viewCheckOption,
  viewClauses,
  viewModifiers,
  viewReplacement,
  viewWrite,
];
