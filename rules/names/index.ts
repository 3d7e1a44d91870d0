import defaultSchema from "./default_schema.js";
import duplicateName from "./duplicate_name.js";
import floatConstant from "./float_constant.js";
import longName from "./long_name.js";
import nameLetterCase from "./name_letter_case.js";
import quotedName from "./quoted_name.js";
import reservedKeywordObjectnameSupport from "./reserved_keyword_objectname_support.js";
import reservedPrefix from "./reserved_prefix.js";
import shadowedObject from "./shadowed_object.js";
import sharedNamespace from "./shared_namespace.js";
import specialCharacterObjectnameSupport from "./special_character_objectname_support.js";
import systemColumnName from "./system_column_name.js";

export default [
  defaultSchema,
  duplicateName,
  floatConstant,
  longName,
  nameLetterCase,
  quotedName,
  reservedKeywordObjectnameSupport,
  reservedPrefix,
  shadowedObject,
  sharedNamespace,
  specialCharacterObjectnameSupport,
  systemColumnName,
];
