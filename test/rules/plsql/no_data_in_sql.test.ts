import rule from "../../../rules/plsql/no_data_in_sql.js";
import { testRule } from "../../support/rule-tester.js";

const files = {
  "a.sql": `CREATE PACKAGE k IS
  FUNCTION bare (p NUMBER) RETURN NUMBER; FUNCTION guarded (p NUMBER) RETURN NUMBER; FUNCTION counted (p NUMBER) RETURN NUMBER;
END;
/
CREATE PACKAGE BODY k IS
  r NUMBER;
  FUNCTION bare (p NUMBER) RETURN NUMBER IS BEGIN SELECT n INTO r FROM t WHERE id = p; RETURN r; END;
  FUNCTION guarded (p NUMBER) RETURN NUMBER IS
  BEGIN SELECT n INTO r FROM t WHERE id = p; RETURN r; EXCEPTION WHEN NO_DATA_FOUND THEN RETURN 0; END;
  FUNCTION counted (p NUMBER) RETURN NUMBER IS BEGIN SELECT COUNT(*) INTO r FROM t WHERE id = p; RETURN r; END;
END;
/`,
};

testRule(rule, {
  "only the function that may find no row": {
    files,
    sql: "SELECT k.bare(id), k.guarded(id), k.counted(id) FROM u;",
    finds: [["warning", "k.bare"]],
  },
  "PL/SQL gets the exception in Oracle too": { files, sql: "DECLARE n NUMBER := k.bare(1); BEGIN NULL; END;" },
});
