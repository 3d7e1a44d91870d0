import type { Helper } from "../helpers.js";

const STRICT: Helper = {
  name: "sqljson_strict",
  signature: "(source text) RETURNS json IMMUTABLE",
  body: `
BEGIN
  RETURN source::json;
EXCEPTION WHEN data_exception THEN
  RETURN NULL;
END `,
};

/** A number as Oracle writes it in JSON: 0.5, never .5 or 0.50. */
export const NUMBER: Helper = {
  name: "sqljson_number",
  signature: "(amount numeric) RETURNS text IMMUTABLE STRICT",
  body: `
BEGIN
  IF amount = trunc(amount) THEN RETURN trunc(amount)::text; END IF;
  RETURN concat(CASE WHEN amount < 0 THEN '-' END, trunc(abs(amount)), rtrim(substring(amount::text FROM '[.].*'), '0'));
END `,
};

/** Oracle also reads bare names, single quotes, trailing commas, TRUE in any case, and numbers such as +1 and .5. */
const LAX: Helper = {
  name: "sqljson_lax",
  signature: "(source text) RETURNS json IMMUTABLE",
  calls: [STRICT, NUMBER],
  body: String.raw`
DECLARE
  tokens text[] := ARRAY(SELECT (regexp_matches(source,
    '"(?:[^"\\]|\\.)*"|''(?:[^''\\]|\\.)*''|[^][{}:,"''[:space:]]+|\S', 'g'))[1]);
  token text;
BEGIN
  FOR i IN 1 .. coalesce(array_length(tokens, 1), 0) LOOP
    token := tokens[i];
    IF token ~ '^''.' THEN
      token := replace(replace(replace(replace(token, '\\', '\u005c'), '\''', '\u0027'), '\"', '"'), '"', '\"');
      token := replace(token, '''', '"');
    ELSIF tokens[i + 1] = ':' AND token ~ '^[^][{}:,"]' THEN token := to_json(token)::text;
    ELSIF token = ',' AND tokens[i + 1] IN (']', '}') AND tokens[i - 1] NOT IN ('[', '{') THEN token := ' ';
    ELSIF lower(token) IN ('true', 'false', 'null') THEN token := lower(token);
    ELSIF token ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)$' THEN
      token := sqljson_number(token::numeric);
    END IF;
    tokens[i] := token;
  END LOOP;
  RETURN sqljson_strict(array_to_string(tokens, ' '));
END `,
};

export const PARSE: Helper = {
  name: "sqljson_parse",
  signature: "(doc anyelement, is_lax boolean DEFAULT true) RETURNS json[] IMMUTABLE STRICT",
  calls: [LAX],
  body: `
DECLARE
  source text := doc::text;
BEGIN
  IF pg_typeof(doc)::text IN ('blob', 'raw') THEN source := convert_from(decode(source, 'hex'), 'UTF8'); END IF;
  RETURN ARRAY[coalesce(sqljson_strict(source), CASE WHEN is_lax THEN sqljson_lax(source) END)];
EXCEPTION WHEN data_exception THEN
  RETURN ARRAY[NULL::json];
END `,
};
