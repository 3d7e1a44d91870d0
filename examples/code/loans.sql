CREATE OR REPLACE TRIGGER loan_defaults
  BEFORE INSERT ON loan
  FOR EACH ROW
BEGIN
  :NEW.lent := NVL(:NEW.lent, SYSDATE);
END;
/

CREATE OR REPLACE PROCEDURE lend (wanted IN NUMBER) IS
  open_loans PLS_INTEGER;
BEGIN
  SELECT COUNT(*) INTO open_loans FROM loan WHERE book_id = wanted AND returned IS NULL;
  IF open_loans > 0 THEN
    RAISE_APPLICATION_ERROR(-20001, q'[That book isn't on the shelf]');
  END IF;
  INSERT INTO loan (id, book_id) VALUES (loan_ids.NEXTVAL, wanted);
END lend;
/
