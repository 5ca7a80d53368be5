#define GREETING "Hello from make"
