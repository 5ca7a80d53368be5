build/hello: src/hello.c src/greeting.h
	cc -o $@ src/hello.c

clean:
	rm -f build/hello
