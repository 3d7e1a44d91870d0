CREATE OR REPLACE FORCE VIEW category_tree AS
  SELECT id, LEVEL AS depth, SYS_CONNECT_BY_PATH(name, '/') AS full_name
  FROM category
  START WITH parent_id IS NULL
  CONNECT BY parent_id = PRIOR id;
