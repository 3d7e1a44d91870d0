-- A small lending library, as it runs on Oracle.
SET DEFINE OFF
PROMPT Creating tables

CREATE TABLE category (
  id        NUMBER(6) PRIMARY KEY,
  parent_id NUMBER(6),
  name      VARCHAR2(60 BYTE) NOT NULL
);

CREATE TABLE book (
  id          NUMBER(10) PRIMARY KEY,
  category_id NUMBER(6),
  title       VARCHAR2(200 CHAR) NOT NULL,
  state       CHAR(1) DEFAULT 'A',
  summary     LONG
) PCTFREE 10 TABLESPACE library_data;

CREATE BITMAP INDEX book_by_state ON book (state);

CREATE TABLE loan (
  id       NUMBER(12) PRIMARY KEY,
  book_id  NUMBER(10) NOT NULL,
  lent     DATE NOT NULL,
  returned DATE
);

CREATE SEQUENCE loan_ids START WITH 1000 NOCACHE;
