;;; The procedures of SRFI 13 that may call a procedure, and those that ignore case.

;; A criterion is a character to look for, or a predicate on characters.
(define (%predicate who criterion)
  (cond ((char? criterion) (lambda (char) (char=? char criterion)))
        ((procedure? criterion) criterion)
        (else (reject-argument who "a character or a predicate" criterion))))

(define (%expect-string who string)
  (if (string? string) string (reject-argument who "a string" string)))

(define (%range who string optional)
  (optional-range who optional (string-length (%expect-string who string))))

(define (%characters who string optional)
  (let ((range (%range who string optional)))
    (string->list string (car range) (cdr range))))

;;; Searching. These two find a character for which `test` is `wanted`, a boolean.

(define (%forward string test wanted start end)
  (let loop ((index start))
    (cond ((= index end) #f)
          ((eq? (not (test (string-ref string index))) wanted) (loop (+ index 1)))
          (else index))))

(define (%backward string test wanted start end)
  (let loop ((index (- end 1)))
    (cond ((< index start) #f)
          ((eq? (not (test (string-ref string index))) wanted) (loop (- index 1)))
          (else index))))

(define (%search who direction wanted string criterion optional)
  (let ((range (%range who string optional)))
    (direction string (%predicate who criterion) wanted (car range) (cdr range))))

(define (string-index string criterion . range)
  "The index of the first character that meets a criterion, or #f."
  (%search 'string-index %forward #t string criterion range))

(define (string-index-right string criterion . range)
  "The index of the last character that meets a criterion, or #f."
  (%search 'string-index-right %backward #t string criterion range))

(define (string-skip string criterion . range)
  "The index of the first character that fails a criterion, or #f."
  (%search 'string-skip %forward #f string criterion range))

(define (string-skip-right string criterion . range)
  "The index of the last character that fails a criterion, or #f."
  (%search 'string-skip-right %backward #f string criterion range))

;; Goes on while the results are `usual`, a boolean. The last call is a tail call.
(define (%quantify who usual criterion string optional)
  (let* ((range (%range who string optional))
         (last (- (cdr range) 1))
         (test (%predicate who criterion)))
    (let loop ((index (car range)))
      (cond ((> index last) usual)
            ((= index last) (test (string-ref string index)))
            (else (let ((result (test (string-ref string index))))
                    (if (eq? (not result) usual) result (loop (+ index 1)))))))))

(define (string-any criterion string . range)
  "The first true result of a criterion on the characters of a string, or #f."
  (%quantify 'string-any #f criterion string range))

(define (string-every criterion string . range)
  "#f if a character fails a criterion, and else its last result, or #t."
  (%quantify 'string-every #t criterion string range))

;;; Trimming and splitting

(define (%leading-criterion who optional default)
  (if (null? optional) default (%predicate who (car optional))))

(define (%range-after-criterion who string optional)
  (%range who string (if (null? optional) '() (cdr optional))))

(define (%trim who left? right? string optional)
  (let* ((range (%range-after-criterion who string optional))
         (test (%leading-criterion who optional char-whitespace?))
         (end (cdr range))
         (start (if left? (or (%forward string test #f (car range) end) end) (car range)))
         (last (if right? (%backward string test #f start end) (- end 1))))
    (substring string start (if last (+ last 1) start))))

(define (string-trim string . criterion-and-range)
  "A string without the white space, or other characters, at its start."
  (%trim 'string-trim #t #f string criterion-and-range))

(define (string-trim-right string . criterion-and-range)
  "A string without the white space, or other characters, at its end."
  (%trim 'string-trim-right #f #t string criterion-and-range))

(define (string-trim-both string . criterion-and-range)
  "A string without the white space, or other characters, at both ends."
  (%trim 'string-trim-both #t #t string criterion-and-range))

(define (string-tokenize string . criterion-and-range)
  "A list of the runs of characters that meet a criterion: by default, the words."
  (let* ((range (%range-after-criterion 'string-tokenize string criterion-and-range))
         (test (%leading-criterion 'string-tokenize
                                   criterion-and-range
                                   (lambda (char) (not (char-whitespace? char)))))
         (end (cdr range)))
    (let loop ((index (car range)) (tokens '()))
      (let ((from (%forward string test #t index end)))
        (if from
            (let ((to (or (%forward string test #f (+ from 1) end) end)))
              (loop to (cons (substring string from to) tokens)))
            (reverse tokens))))))

;;; Folding and building

(define (%fold procedure result characters)
  (if (null? characters)
      result
      (%fold procedure (procedure (car characters) result) (cdr characters))))

(define (string-fold procedure initial string . range)
  "Calls (procedure char result) on each character from the left, starting from initial."
  (%fold (expect-procedure 'string-fold procedure) initial (%characters 'string-fold string range)))

(define (string-fold-right procedure initial string . range)
  "Calls (procedure char result) on each character from the right, starting from initial."
  (%fold (expect-procedure 'string-fold-right procedure)
         initial
         (reverse (%characters 'string-fold-right string range))))

(define (reverse-list->string characters)
  "A string of the characters in a list, last first."
  (for-each (lambda (char)
              (unless (char? char)
                (reject-argument 'reverse-list->string "a list of characters" characters)))
            (expect-list 'reverse-list->string characters))
  (list->string (reverse characters)))

(define (string-tabulate procedure length)
  "A string of the results of a procedure on 0, 1 and so on, below length."
  (expect-procedure 'string-tabulate procedure)
  (let ((string (make-string (expect-integer 'string-tabulate length 0))))
    (do ((index 0 (+ index 1))) ((= index length) string)
      (let ((char (procedure index)))
        (unless (char? char)
          (reject-argument 'string-tabulate "a character from the procedure" char))
        (string-set! string index char)))))

;; The characters for which the criterion is `wanted`, last first.
(define (%choose who wanted criterion string range)
  (let ((test (%predicate who criterion)))
    (%fold (lambda (char kept) (if (eq? (not (test char)) wanted) kept (cons char kept)))
           '()
           (%characters who string range))))

(define (string-filter criterion string . range)
  "A new string of the characters that meet a criterion."
  (list->string (reverse (%choose 'string-filter #t criterion string range))))

(define (string-delete criterion string . range)
  "A new string of the characters that fail a criterion."
  (list->string (reverse (%choose 'string-delete #f criterion string range))))

(define (string-count string criterion . range)
  "The number of characters that meet a criterion."
  (length (%choose 'string-count #t criterion string range)))

(define (string-for-each-index procedure string . range)
  "Calls a procedure on each index of a string, for its effects."
  (let ((range (%range 'string-for-each-index string range)))
    (expect-procedure 'string-for-each-index procedure)
    (do ((index (car range) (+ index 1))) ((= index (cdr range)))
      (procedure index))))

;;; Ignoring case. Characters are folded one by one, so that indexes stay as they are.

(define (%ignoring-case who procedure a b ranges)
  (define (folded string) (string-map char-foldcase (%expect-string who string)))
  (apply procedure (folded a) (folded b) ranges))

(define (string-prefix-ci? prefix string . ranges)
  "Whether a string starts with a prefix, ignoring case."
  (%ignoring-case 'string-prefix-ci? string-prefix? prefix string ranges))

(define (string-suffix-ci? suffix string . ranges)
  "Whether a string ends with a suffix, ignoring case."
  (%ignoring-case 'string-suffix-ci? string-suffix? suffix string ranges))

(define (string-contains-ci string pattern . ranges)
  "The first index at which a pattern occurs in a string, ignoring case, or #f."
  (%ignoring-case 'string-contains-ci string-contains string pattern ranges))
