CREATE TABLE memo (
  id NUMBER(9),
  body LONG -- 正文
);
