SELECT FROM memo;
SELECT FROM memo;
-- gaussdb-lint-ignore long_support
DELETE FROM memo;
