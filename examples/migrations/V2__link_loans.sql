ALTER TABLE loan ADD CONSTRAINT loan_book FOREIGN KEY (book_id) REFERENCES book (id);

ALTER TABLE book ADD (cover NCLOB);
