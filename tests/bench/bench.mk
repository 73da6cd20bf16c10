.PHONY: bench

bench: all ## Time switchboard against the installed rivals; R7RS=CHECKOUT adds r7rs-benchmarks
	$(Q)python3 -B tests/bench/run.py $(COMMAND) $(if $(R7RS),--r7rs $(R7RS)) $(BENCH)
