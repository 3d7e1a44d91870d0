import type { Rule } from "../../src/rule/index.js";
import collectionParameter from "./collection_parameter.js";
import overloadedCall from "./overloaded_call.js";
import packageCompile from "./package_compile.js";
import packageCursor from "./package_cursor.js";
import packageDeclaration from "./package_declaration.js";
import packageEndName from "./package_end_name.js";
import packageFunctionInView from "./package_function_in_view.js";
import packageHeading from "./package_heading.js";
import packageInitialization from "./package_initialization.js";
import packageNameSameSchema from "./package_name_same_schema.js";
import packageOverload from "./package_overload.js";
import packageSubtype from "./package_subtype.js";
import packageVariable from "./package_variable.js";
import pkgCursorVariableSupport from "./pkg_cursor_variable_support.js";
import pkgNaming from "./pkg_naming.js";
import recordTypeUsageHandling from "./record_type_usage_handling.js";
import udtSupport from "./udt_support.js";
import udtSupportInsidePackage from "./udt_support_inside_package.js";

export default [
  pkgNaming,
  packageNameSameSchema,
  pkgCursorVariableSupport,
  udtSupportInsidePackage,
  udtSupport,
  recordTypeUsageHandling,
  packageEndName,
  packageHeading,
  packageOverload,
  overloadedCall,
  packageSubtype,
  packageVariable,
  packageDeclaration,
  packageInitialization,
  packageCursor,
  packageFunctionInView,
  packageCompile,
  collectionParameter,
] satisfies readonly Rule[];
