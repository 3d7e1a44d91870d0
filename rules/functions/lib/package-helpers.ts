import type { Helper } from "./helpers.js";

export const RANDOM_STRING: Helper = {
  name: "dbms_random_string",
  signature: "(kind text, size numeric) RETURNS text VOLATILE",
  body: `
DECLARE
  letters text := 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
  pool text := CASE upper(kind) WHEN 'L' THEN lower(letters) WHEN 'A' THEN letters || lower(letters)
    WHEN 'X' THEN letters || '0123456789'
    WHEN 'P' THEN (SELECT string_agg(chr(i), NULL::text) FROM generate_series(32, 126) i) ELSE letters END;
BEGIN
  RETURN (SELECT string_agg(substr(pool, floor(random() * length(pool))::integer + 1, 1), NULL::text)
    FROM generate_series(1, trunc(size)::integer));
END `,
};

/** `kind` is `simple`, `qualified`, `object` or `schema`. The result is the name, unchanged. */
export const ASSERT_NAME: Helper = {
  name: "dbms_assert_name",
  signature: "(given text, kind text) RETURNS text STABLE",
  body: String.raw`
DECLARE
  part text := '([[:alpha:]][[:alnum:]_$#]*|"[^"]+")';
  is_sound boolean := given ~ concat('^\s*', part,
    CASE WHEN kind <> 'simple' THEN concat('(\s*[.]\s*', part, ')*(@', part, '([.@]', part, ')*)?') END, '\s*$');
  parts text[] := ARRAY(SELECT CASE WHEN m[1] LIKE '"%' THEN btrim(m[1], '"') ELSE lower(m[1]) END
    FROM regexp_matches(given, part, 'g') m);
BEGIN
  IF kind = 'schema' THEN is_sound := EXISTS (SELECT 1 FROM pg_namespace WHERE nspname IN (given, lower(given)));
  ELSIF kind = 'object' AND is_sound THEN
    is_sound := array_length(parts, 1) <= 2 AND strpos(given, '@') = 0 AND EXISTS (SELECT 1 FROM pg_namespace n JOIN (
      SELECT relnamespace AS home, relname AS title FROM pg_class UNION ALL SELECT pronamespace, proname FROM pg_proc
      UNION ALL SELECT typnamespace, typname FROM pg_type UNION ALL SELECT pkgnamespace, pkgname FROM gs_package
      UNION ALL SELECT synnamespace, synname FROM pg_synonym) o ON o.home = n.oid
      WHERE o.title = coalesce(parts[2], parts[1])
      AND CASE WHEN parts[2] IS NULL THEN n.nspname = ANY (current_schemas(true)) ELSE n.nspname = parts[1] END);
  END IF;
  IF is_sound IS NOT TRUE THEN RAISE EXCEPTION 'Invalid % name', kind USING ERRCODE = 'invalid_name'; END IF;
  RETURN given;
END `,
};

export const ENQUOTE_LITERAL: Helper = {
  name: "dbms_assert_literal",
  signature: "(given text) RETURNS text IMMUTABLE",
  body: `
DECLARE
  quoted text := CASE WHEN given LIKE '''%''' THEN given ELSE concat('''', given, '''') END;
BEGIN
  IF quoted !~ '^''([^'']|'''')*''$' THEN RAISE EXCEPTION 'A quote is not paired' USING ERRCODE = 'data_exception'; END IF;
  RETURN quoted;
END `,
};

// The ampersand is written as chr(38), so that no client takes an entity for a variable.
export const XML_ENTITIES: Helper = {
  name: "dbms_xmlgen_convert",
  signature: "(source text, decodes numeric DEFAULT 0) RETURNS text IMMUTABLE STRICT",
  body: `
DECLARE
  marks text[] := ARRAY[chr(38), '<', '>', '"', ''''];
  entities text[] := ARRAY['amp;', 'lt;', 'gt;', 'quot;', 'apos;'];
  converted text := source;
BEGIN
  FOR i IN 1 .. 5 LOOP
    converted := CASE decodes WHEN 0 THEN replace(converted, marks[i], chr(38) || entities[i])
      ELSE replace(converted, chr(38) || entities[6 - i], marks[6 - i]) END;
  END LOOP;
  RETURN converted;
END `,
};

export const URL_ESCAPE: Helper = {
  name: "utl_url_escape",
  signature: "(url text, escapes_reserved boolean DEFAULT false) RETURNS text IMMUTABLE STRICT",
  body: String.raw`
BEGIN
  RETURN (SELECT string_agg(CASE WHEN octet_length(c) = 1 AND (c ~ '[A-Za-z0-9_.!~*''()-]'
      OR (NOT escapes_reserved AND strpos(';/?:@=+$,[]%#' || chr(38), c) > 0)) THEN c
    ELSE regexp_replace(upper(encode(convert_to(c, 'UTF8'), 'hex')), '(..)', '%\1', 'g') END, NULL::text)
    FROM (SELECT substr(url, i, 1) AS c FROM generate_series(1, length(url)) i) characters);
END `,
};

export const URL_UNESCAPE: Helper = {
  name: "utl_url_unescape",
  signature: "(url text) RETURNS text IMMUTABLE STRICT",
  body: `
BEGIN
  RETURN (SELECT convert_from(decode(string_agg(CASE WHEN m[1] LIKE '!%%' ESCAPE '!' THEN rpad(substr(m[1] || 'xx', 2), 2)
    ELSE encode(convert_to(m[1], 'UTF8'), 'hex') END, NULL::text), 'hex'), 'UTF8')
    FROM regexp_matches(url, '%.?.?|[^%]+', 'g') m);
END `,
};

/** On hexadecimal text. The rest of the longer value follows unchanged. */
export const RAW_BITS: Helper = {
  name: "utl_raw_bits",
  signature: "(one text, operation text, other text) RETURNS text IMMUTABLE STRICT",
  body: `
DECLARE
  a bytea := decode(CASE WHEN length(one) >= length(other) THEN one ELSE other END, 'hex');
  b bytea := decode(CASE WHEN length(one) >= length(other) THEN other ELSE one END, 'hex');
BEGIN
  FOR i IN 0 .. length(b) - 1 LOOP
    a := set_byte(a, i, CASE operation WHEN 'and' THEN int4and(get_byte(a, i), get_byte(b, i))
      WHEN 'or' THEN int4or(get_byte(a, i), get_byte(b, i)) ELSE int4xor(get_byte(a, i), get_byte(b, i)) END);
  END LOOP;
  RETURN encode(a, 'hex');
END `,
};

export const RAW_REVERSE: Helper = {
  name: "utl_raw_reverse",
  signature: "(digits text) RETURNS text IMMUTABLE STRICT",
  body: String.raw`
BEGIN
  RETURN regexp_replace(reverse(digits), '(.)(.)', '\2\1', 'g');
END `,
};

export const RAW_TO_INTEGER: Helper = {
  name: "utl_raw_to_integer",
  signature: "(digits text, byte_order numeric DEFAULT 1) RETURNS integer IMMUTABLE STRICT",
  calls: [RAW_REVERSE],
  body: `
BEGIN
  RETURN ('x' || lpad(CASE byte_order WHEN 1 THEN left(digits, 8) ELSE utl_raw_reverse(left(digits, 8)) END, 8, '0'))::bit(32)::integer;
END `,
};

export const RAW_FROM_INTEGER: Helper = {
  name: "utl_raw_from_integer",
  signature: "(amount numeric, byte_order numeric DEFAULT 1) RETURNS text IMMUTABLE STRICT",
  calls: [RAW_REVERSE],
  body: `
DECLARE
  digits text := lpad(to_hex(amount::integer), 8, '0');
BEGIN
  RETURN CASE byte_order WHEN 1 THEN digits ELSE utl_raw_reverse(digits) END;
END `,
};

export const EDIT_DISTANCE: Helper = {
  name: "utl_match_edit_distance",
  signature: "(one text, other text) RETURNS integer IMMUTABLE",
  body: `
DECLARE
  costs integer[] := ARRAY(SELECT generate_series(0, length(other)));
  above integer[];
BEGIN
  IF one IS NULL OR other IS NULL THEN RETURN -1; END IF;
  FOR i IN 1 .. length(one) LOOP
    above := costs;
    costs[1] := i;
    FOR j IN 1 .. length(other) LOOP
      costs[j + 1] := least(costs[j] + 1, above[j + 1] + 1, above[j] + (substr(one, i, 1) <> substr(other, j, 1))::integer);
    END LOOP;
  END LOOP;
  RETURN costs[length(other) + 1];
END `,
};

// A context's attribute is kept in a setting of the session. Hashing makes any pair of names a valid name for one.
const SETTING = "'sys_context.k' || md5(upper(space || '.' || label))";

export const SET_CONTEXT: Helper = {
  name: "sys_context_set",
  signature: "(space text, label text, content text) RETURNS void VOLATILE",
  body: `
BEGIN
  PERFORM set_config(${SETTING}, concat('=', content), false);
END `,
};

export const GET_CONTEXT: Helper = {
  name: "sys_context_get",
  signature: "(space text, label text) RETURNS text STABLE STRICT",
  body: `
BEGIN
  RETURN substring(current_setting(${SETTING}) FROM '^=(.+)');
EXCEPTION WHEN undefined_object THEN
  RETURN NULL;
END `,
};
