;;; The part of mit-system that calls procedures, or only gives another name.

(define condition? error-object?)
(define error? error-object?)
(define error-message error-object-message)
(define error-irritants error-object-irritants)
(define call-with-escape-continuation call/cc)

(define (with-values producer consumer)
  "Calls the consumer on the values of the producer."
  (call-with-values producer consumer))

(define (access-condition condition field)
  "The message or the irritants of an error."
  (case field
    ((message) (error-object-message condition))
    ((irritants) (error-object-irritants condition))
    (else (error 'access-condition "the field must be message or irritants, not" field))))

(define (%milliseconds seconds)
  (exact (round (* 1000 seconds))))

(define (with-timings thunk receiver)
  "Calls a thunk, and then the receiver on its run time, collection time and real time in ms."
  (let* ((run (runtime))
         (real (real-time-clock))
         (value (thunk)))
    (receiver (%milliseconds (- (runtime) run)) 0 (- (real-time-clock) real))
    value))

(define (internal-time/ticks->seconds ticks)
  "The seconds in a time from real-time-clock or with-timings."
  (/ ticks 1000.))

(define system-clock runtime)
